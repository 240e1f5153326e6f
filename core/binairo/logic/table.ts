import type { Round, TechniqueRow } from '../../engine/technique'
import type { Grid } from '../../grid/grid'
import { gap, pair, quota } from './easy'
import { example } from './examples'
import { gapCounting, lineElimination } from './hard'
import { oneLeft, twinLine } from './medium'
import type { LineState, Position } from './position'
import type { Reach } from './refutation'
import { crossCounting, equalCounting, equalPair, lastTwo, sign } from './signs'
import type { LineDeduction } from './wording'

export interface LineTechnique extends TechniqueRow {
  readonly needsSigns?: boolean
  /** Adds to `found` all that the technique yields in a line that has a blank. */
  inLine(line: LineState, found: LineDeduction[]): void
}

export interface ChainTechnique extends TechniqueRow {
  readonly reach: Reach
}

/** What a player can follow without notes, or nearly. */
export const SHORT_REACH: Reach = { level: 'medium', waves: 5 }
export const LONG_REACH: Reach = { level: 'hard', waves: Infinity }

/** Easiest first. */
export const TECHNIQUES: readonly (LineTechnique | ChainTechnique)[] = [
  {
    name: 'Sign',
    key: 'binairo.sign',
    level: 'easy',
    points: 1,
    inLine: sign,
    needsSigns: true,
    example: example(['. 0=. .']),
  },
  {
    name: 'Pair',
    key: 'binairo.pair',
    level: 'easy',
    points: 1,
    inLine: pair,
    example: example(['. 0 0 . . .']),
  },
  {
    name: 'Gap',
    key: 'binairo.gap',
    level: 'easy',
    points: 1,
    inLine: gap,
    example: example(['0 . 0 . . .']),
  },
  {
    name: 'Quota',
    key: 'binairo.quota',
    level: 'easy',
    points: 3,
    inLine: quota,
    example: example(['0 1 0 . . 0']),
  },
  {
    name: 'Equal pair',
    key: 'binairo.equalPair',
    level: 'easy',
    points: 3,
    inLine: equalPair,
    needsSigns: true,
    example: example(['0 .=. . . .']),
  },
  {
    name: 'Cross counting',
    key: 'binairo.crossCounting',
    level: 'medium',
    points: 6,
    inLine: crossCounting,
    needsSigns: true,
    example: example(['0 .×. . . 0']),
  },
  {
    name: 'Equal counting',
    key: 'binairo.equalCounting',
    level: 'medium',
    points: 6,
    inLine: equalCounting,
    needsSigns: true,
    example: example(['0 0 1 . .=.']),
  },
  {
    name: 'One left',
    key: 'binairo.oneLeft',
    level: 'medium',
    points: 10,
    inLine: oneLeft,
    example: example(['1 1 0 . . .']),
  },
  {
    name: 'Twin line',
    key: 'binairo.twinLine',
    level: 'medium',
    points: 20,
    inLine: twinLine,
    example: example(['0 1 1 0 1 0', '0 1 1 0 . .'], true),
  },
  {
    name: 'Last two',
    key: 'binairo.lastTwo',
    level: 'hard',
    points: 20,
    inLine: lastTwo,
    needsSigns: true,
    example: example(['.=. . . 0 1']),
  },
  {
    name: 'Gap counting',
    key: 'binairo.gapCounting',
    level: 'hard',
    points: 30,
    inLine: gapCounting,
    example: example(['0 . . 1 . . 0 .']),
  },
  {
    name: 'Line elimination',
    key: 'binairo.lineElimination',
    level: 'hard',
    points: 50,
    inLine: lineElimination,
    example: example(['0 . . 1 . . . 0']),
  },
  {
    name: 'Assume and refute',
    key: 'binairo.assumeAndRefute',
    level: 'expert',
    points: 80,
    reach: SHORT_REACH,
    example: example(['1 1 0 0', '. . . 1', '. . . 0', '0 1 0 1', '. . . 1']),
  },
  {
    name: 'Long chain',
    key: 'binairo.longChain',
    level: 'expert',
    points: 120,
    reach: LONG_REACH,
    example: example(['. . . . 0 1', '. . . . . .', '1 . . 1 . .', '0 . 1 0 . 1', '1 . . 1 0 0', '0 1 . . 1 0']),
  },
]

/** All that a technique yields in all lines. Lines where it is known to yield nothing are not read again. */
export function findInLines(position: Position, technique: LineTechnique): LineDeduction[] {
  if (technique.needsSigns && !position.shape.signs) return []
  const bit = 1 << TECHNIQUES.indexOf(technique)
  const found: LineDeduction[] = []
  for (const line of position.lines) {
    if (line.open === 0 || line.barren & bit || (technique.needsSigns && !line.signs)) continue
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
