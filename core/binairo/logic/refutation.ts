// Failed-literal probing: assume a value, propagate, and keep the quickest contradictions.
import type { Decision } from '../../engine/technique'
import type { Budget } from '../../grid/budget'
import type { Size } from '../../grid/grid'
import type { LineLevel, Propagator } from './propagator'

/** How far an assumption is followed: with the techniques up to `level`, for so many waves. */
export interface Reach {
  readonly level: LineLevel
  readonly waves: number
}

/** After how many waves the opposite of `value` in `cell` breaks a rule; Infinity if not within reach. */
export function wavesToRefute(
  propagator: Propagator,
  cell: number,
  value: number,
  level: LineLevel,
  waves: number,
): number {
  const { size } = propagator
  propagator.assume(cell, 1 - value)
  const holds = propagator.propagate(level, waves)
  propagator.undoTo(size)
  return holds ? Infinity : propagator.waves
}

/**
 * Every step of a chain holds in any solution that has the assumed value. If they break a rule there is no such
 * solution, and the cell takes the other value. Returns the `candidates` that are proved so in the fewest waves.
 *
 *     1 1 0 0       1 1 0 0
 *     ? . . 1       1 . 0 1
 *     . . . 0   →   0 . . 0     A 1 at ? leads to three 1s in row 5.
 *     0 1 0 1       0 1 0 1
 *     . . . 1       1 . 1 1
 */
export function quickestProofs(
  propagator: Propagator,
  candidates: readonly Decision[],
  reach: Reach,
  budget: Budget,
): Decision[] {
  let fewest = reach.waves
  let proved: Decision[] = []
  for (const candidate of candidates) {
    if (!propagator.isOpen(candidate.cell)) continue
    const waves = wavesToRefute(propagator, candidate.cell, candidate.value, reach.level, fewest)
    if (!budget.spend(propagator.waves)) break
    if (waves === Infinity) continue
    if (waves < fewest) proved = []
    fewest = waves
    proved.push(candidate)
  }
  return proved
}

/** Tells cells apart in a way that turning and mirroring do not change. */
function placeOf({ width, height }: Size, cell: number): number {
  const [row, column] = [Math.floor(cell / width), cell % width]
  const [down, across] = [Math.min(row, height - 1 - row), Math.min(column, width - 1 - column)]
  return Math.min(down, across) * (width + height) + Math.max(down, across)
}

/**
 * Of proofs that run through each other's cells, keeps the one that touches the fewest. The rest are mostly the same
 * argument entered at another point, and would make no sense once the first is on the board.
 */
export function separateProofs(
  propagator: Propagator,
  size: Size,
  proved: readonly Decision[],
  reach: Reach,
): Decision[] {
  const start = propagator.size
  const proofs = proved.map((decision) => {
    propagator.assume(decision.cell, 1 - decision.value)
    propagator.propagate(reach.level, reach.waves)
    const touches = propagator.cellsSince(start)
    propagator.undoTo(start)
    return { decision, touches, place: placeOf(size, decision.cell) }
  })
  const [decided, touched] = [new Set<number>(), new Set<number>()]
  const kept: Decision[] = []
  for (const { decision, touches } of proofs.sort((a, b) => a.touches.length - b.touches.length || a.place - b.place)) {
    if (touched.has(decision.cell) || touches.some((cell) => decided.has(cell))) continue
    kept.push(decision)
    decided.add(decision.cell)
    for (const cell of touches) touched.add(cell)
  }
  return kept
}
