import { join } from 'node:path'
import type { gamesRequests } from '../../../preload/requests/games'
import { GameFolder } from '../../library/game-folder'
import type { Handlers, Services } from './handler'

export function gamesHandlers({ dataFolder }: Services): Handlers<typeof gamesRequests> {
  const folder = new GameFolder(join(dataFolder, 'games'))
  // Never cancelled, so that a move made just before a reload still arrives.
  return {
    'games.load': () => folder.load(),
    'games.store': (game) => folder.store(game.key, game),
    'games.forget': (key) => folder.store(key, undefined),
  }
}
