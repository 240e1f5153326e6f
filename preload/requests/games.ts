import * as z from 'zod'
import { gameSchema } from '../../core/setting/game'
import { contract } from '../contract'

export interface StoredGames {
  /** A list of `Game`s as JSON text, because the bridge copies objects slowly. */
  readonly json: string
  /** A sentence for each kind of trouble with the files. */
  readonly problems: string[]
}

export const gamesRequests = {
  'games.load': contract(z.undefined()).gives<StoredGames>(),
  /** These two give a sentence for each file that had to be set aside or copied. */
  'games.store': contract(gameSchema).gives<string[]>(),
  'games.forget': contract(gameSchema.shape.key).gives<string[]>(),
}
