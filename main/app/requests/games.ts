import { join } from 'node:path'
import { gamesRequests } from '../../../preload/requests/games'
import { GameFolder } from '../../library/game-folder'
import { feature, type Feature, type Services } from './handler'

export function gamesFeature({ dataFolder }: Services): Feature {
  const folder = new GameFolder(join(dataFolder, 'games'))
  // Never cancelled, so that a move made just before a reload still arrives.
  return feature(gamesRequests, {
    'games.load': () => folder.load(),
    'games.store': (game) => folder.store(game.key, game),
    'games.forget': (key) => folder.store(key, undefined),
  })
}
