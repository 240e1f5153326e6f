// Failed-literal probing: assume a mark, propagate, and keep the contradictions that come soonest.
import type { Decision, Deduction, Explanation } from '../../engine/technique'
import type { Budget } from '../../grid/budget'
import type { Value } from '../../grid/grid'
import { SHADED, UNSHADED } from '../rules'
import type { Position } from './position'
import { Propagation, SETTLED, UNFINISHED, type Reach } from './propagation'
import { Refutation } from './refutation'

/** The most waves of consequences in a short chain. */
const SHORT_WAVES = 3
/** The most in a chain that shows a player's entry to be wrong. */
const ENTRY_WAVES = 5

/** An assumption as one number: twice the cell, plus the value. */
export type Assumption = number

export const cellOf = (assumption: Assumption): number => assumption >> 1
export const valueOf = (assumption: Assumption) => (assumption & 1) as Value
export const opposite = (assumption: Assumption): Assumption => assumption ^ 1

export function refute(assumption: Assumption, explain: Deduction['explain']): Deduction {
  return { decides: [{ cell: cellOf(assumption), value: valueOf(opposite(assumption)) }], explain }
}

/** Unshading a cell with one rival only shades that rival, so the rival's own chain is the same and shorter. */
export function assumptionsIn(position: Position): Assumption[] {
  const assumptions: Assumption[] = []
  for (const cell of position.contested()) {
    assumptions.push(2 * cell + SHADED)
    if (position.rivalsOf(cell) > 1) assumptions.push(2 * cell + UNSHADED)
  }
  return assumptions
}

export function refutationOf(position: Position, { cell, value }: Decision): Explanation | undefined {
  const propagation = new Propagation(position)
  const fails = propagation.assume(cell, value, 'splits', ENTRY_WAVES) >= 0
  const explanation = fails ? new Refutation(propagation).explain() : undefined
  propagation.retract()
  return explanation
}

/** The assumptions that fail in the fewest waves, if that is at most `mostWaves`. */
function quickestChains(position: Position, reach: Reach, mostWaves: number, budget: Budget): Deduction[] {
  const propagation = new Propagation(position)
  // What follows from an assumption that settles would settle too.
  const harmless = new Uint8Array(2 * position.marks.length)
  let assumptions = assumptionsIn(position)
  let refuted: Assumption[] = []
  // A true assumption can run through the whole grid, so look at a few waves first, then at twice as many.
  for (let waves = SHORT_WAVES; waves <= mostWaves && assumptions.length > 0 && refuted.length === 0; waves *= 2) {
    assumptions = assumptions.filter((assumption) => {
      if (harmless[assumption] || !budget.spend()) return false
      const outcome = propagation.assume(cellOf(assumption), valueOf(assumption), reach, waves)
      if (outcome === SETTLED) propagation.note(harmless)
      else if (outcome !== UNFINISHED) {
        if (outcome < waves) refuted = []
        waves = outcome
        refuted.push(assumption)
      }
      propagation.retract()
      return outcome === UNFINISHED
    })
  }
  return refuted.map((assumption) =>
    refute(assumption, () => {
      propagation.assume(cellOf(assumption), valueOf(assumption), reach)
      const explanation = new Refutation(propagation).explain()
      propagation.retract()
      return explanation
    }),
  )
}

/**
 * A mark from which Neighbours, Copies and Last exit lead to a broken rule within three waves is wrong.
 *
 *     suppose #  ->  o  ->  #  ->  o  ->  a broken rule
 */
export function shortChain(position: Position, budget: Budget): Deduction[] {
  return quickestChains(position, 'exits', SHORT_WAVES, budget)
}

/**
 * The same with any number of waves, and with No split among the links. The patterns of numbers add nothing here: they
 * hold whatever is assumed, so they have been used already.
 *
 *     suppose #  ->  o  ->  #  ->  o  ->  ...  ->  a broken rule
 */
export function longChain(position: Position, budget: Budget): Deduction[] {
  return quickestChains(position, 'splits', Infinity, budget)
}
