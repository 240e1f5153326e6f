import { openSat } from '../../../core/engine/sat/back-ends'
import { Finder } from '../../../core/engine/setter-tools'
import { Budget } from '../../../core/grid/budget'
import { NO_LOCKS } from '../../../core/grid/locks'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { randomSmallGrid } from '../../support/brute-force'

const auto = (query) => kindOf(query.grid).solving.auto(query, openSat)

export const finder = (ms = Infinity) => new Finder(auto, openSat, new Budget({ ms }))
export const workshop = (seed, locks = NO_LOCKS) => ({ finder: finder(), random: new Random(seed), locks })

export function smallGrids(kind, count) {
  const random = new Random(`editor ${kind}`)
  return Array.from({ length: count }, () => randomSmallGrid(kind, random, kind === 'hitori' ? 4 : 5))
}

/** The first thing that an async generator gives. */
export async function first(items) {
  for await (const item of items) return item
}
