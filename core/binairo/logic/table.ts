import type { Round, TechniqueRow } from '../../engine/technique'
import type { Grid } from '../../grid/grid'
import { gap, pair, quota } from './easy'
import { gapCounting, lineElimination } from './hard'
import { oneLeft, twinLine } from './medium'
import type { LineState, Position } from './position'
import type { Reach } from './refutation'
import type { Finding } from './wording'

export interface LineTechnique extends TechniqueRow {
  /** Adds to `found` all that the technique yields in a line that has a blank. */
  inLine(line: LineState, found: Finding[]): void
}

export interface ChainTechnique extends TechniqueRow {
  readonly reach: Reach
}

/** What a player can follow without notes, or nearly. */
export const SHORT_REACH: Reach = { level: 'medium', waves: 5 }

/** Easiest first. */
export const TECHNIQUES: readonly (LineTechnique | ChainTechnique)[] = [
  { name: 'Pair', level: 'easy', points: 1, inLine: pair },
  { name: 'Gap', level: 'easy', points: 1, inLine: gap },
  { name: 'Quota', level: 'easy', points: 3, inLine: quota },
  { name: 'One left', level: 'medium', points: 10, inLine: oneLeft },
  { name: 'Twin line', level: 'medium', points: 20, inLine: twinLine },
  { name: 'Gap counting', level: 'hard', points: 30, inLine: gapCounting },
  { name: 'Line elimination', level: 'hard', points: 50, inLine: lineElimination },
  { name: 'Assume and refute', level: 'expert', points: 80, reach: SHORT_REACH },
  { name: 'Long chain', level: 'expert', points: 120, reach: { level: 'hard', waves: Infinity } },
]

/** All that a technique yields in all lines. Lines where it is known to yield nothing are not read again. */
export function findInLines(position: Position, technique: LineTechnique): Finding[] {
  const bit = 1 << TECHNIQUES.indexOf(technique)
  const found: Finding[] = []
  for (const line of position.lines) {
    if (line.open === 0 || line.barren & bit) continue
    const before = found.length
    technique.inLine(line, found)
    if (found.length === before) line.barren |= bit
  }
  return found
}

/** Needing a technique at all says more about a puzzle than needing it once more, so the hardest counts again. */
const HARDEST_AGAIN = 10
/** Stands in for the hardest technique where none is enough. */
const SEARCH_POINTS = 300

/** A round costs its technique's points, and up to twice as much when there were few cells to find. */
export function score(rounds: readonly Round[], _grid: Grid, undecided: number): number {
  let work = 0
  let hardest = undecided > 0 ? SEARCH_POINTS : 0
  for (const { technique, decided } of rounds) {
    work += technique.points * (1 + 1 / decided)
    hardest = Math.max(hardest, technique.points)
  }
  return work + HARDEST_AGAIN * hardest
}
