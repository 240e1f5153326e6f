import type { Round, TechniqueRow } from '../../engine/technique'
import type { Grid } from '../../grid/grid'
import { gap, pair, quota } from './easy'
import { example } from './examples'
import { gapCounting, lineElimination } from './hard'
import { oneLeft, twinLine } from './medium'
import type { LineState, Position } from './position'
import type { Reach } from './refutation'
import { crossCounting, equalCounting, equalPair, lastTwo, sign } from './signs'
import type { Finding } from './wording'

export interface LineTechnique extends TechniqueRow {
  readonly needsSigns?: boolean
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
  {
    name: 'Sign',
    level: 'easy',
    points: 1,
    inLine: sign,
    needsSigns: true,
    meaning: 'A known cell fixes its neighbour across a sign: the same symbol across =, and the other across ×.',
    example: example(['. 0=. .']),
  },
  {
    name: 'Pair',
    level: 'easy',
    points: 1,
    inLine: pair,
    meaning: 'Two equal symbols side by side have the other symbol at both ends, or there would be three together.',
    example: example(['. 0 0 . . .']),
  },
  {
    name: 'Gap',
    level: 'easy',
    points: 1,
    inLine: gap,
    meaning: 'A blank between two equal symbols takes the other symbol, or there would be three together.',
    example: example(['0 . 0 . . .']),
  },
  {
    name: 'Quota',
    level: 'easy',
    points: 3,
    inLine: quota,
    meaning: 'Once a row or column has its full share of one symbol, all its blanks take the other.',
    example: example(['0 1 0 . . 0']),
  },
  {
    name: 'Equal pair',
    level: 'easy',
    points: 3,
    inLine: equalPair,
    needsSigns: true,
    meaning: 'Two blanks joined by = differ from a known cell beside them, or there would be three together.',
    example: example(['0 .=. . . .']),
  },
  {
    name: 'Cross counting',
    level: 'medium',
    points: 6,
    inLine: crossCounting,
    needsSigns: true,
    meaning:
      'Two blanks joined by × hold one of each symbol. If such pairs use up a symbol, the other blanks of their row or column take the other.',
    example: example(['0 .×. . . 0']),
  },
  {
    name: 'Equal counting',
    level: 'medium',
    points: 6,
    inLine: equalCounting,
    needsSigns: true,
    meaning:
      'Two blanks joined by = need two copies of a symbol, so they cannot take one that has a single copy left in their row or column.',
    example: example(['0 0 1 . .=.']),
  },
  {
    name: 'One left',
    level: 'medium',
    points: 10,
    inLine: oneLeft,
    meaning:
      'When a row or column has one copy of a symbol left, that copy must go where it prevents three of the other together. The blanks elsewhere take the other symbol.',
    example: example(['1 1 0 . . .']),
  },
  {
    name: 'Twin line',
    level: 'medium',
    points: 20,
    inLine: twinLine,
    meaning:
      'Where rows and columns may not repeat, the last copy of a symbol cannot stand where it would make a copy of a finished one.',
    example: example(['0 1 1 0 1 0', '0 1 1 0 . .'], true),
  },
  {
    name: 'Last two',
    level: 'hard',
    points: 20,
    inLine: lastTwo,
    needsSigns: true,
    meaning:
      'Two blanks joined by = cannot take the last two copies of a symbol if the rest of their row or column would then break a rule.',
    example: example(['.=. . . 0 1']),
  },
  {
    name: 'Gap counting',
    level: 'hard',
    points: 30,
    inLine: gapCounting,
    meaning:
      'Any three neighbours hold both symbols. If the threes that lack a symbol use up its copies in a row or column, the blanks outside them take the other.',
    example: example(['0 . . 1 . . 0 .']),
  },
  {
    name: 'Line elimination',
    level: 'hard',
    points: 50,
    inLine: lineElimination,
    meaning: 'List the legal ways to finish a row or column. A cell that is the same in all of them is decided.',
    example: example(['0 . . 1 . . . 0']),
  },
  {
    name: 'Assume and refute',
    level: 'expert',
    points: 80,
    reach: SHORT_REACH,
    meaning:
      'Suppose that a cell holds one symbol, and follow a few simple steps. If they break a rule, it holds the other.',
    example: example(['1 1 0 0', '. . . 1', '. . . 0', '0 1 0 1', '. . . 1']),
  },
  {
    name: 'Long chain',
    level: 'expert',
    points: 120,
    reach: { level: 'hard', waves: Infinity },
    meaning:
      'Suppose that a cell holds one symbol, and follow it as far as it leads, with any technique for a row or column. If a rule breaks, it holds the other.',
    example: example(['. . . . 0 1', '. . . . . .', '1 . . 1 . .', '0 . 1 0 . 1', '1 . . 1 0 0', '0 1 . . 1 0']),
  },
]

/** All that a technique yields in all lines. Lines where it is known to yield nothing are not read again. */
export function findInLines(position: Position, technique: LineTechnique): Finding[] {
  if (technique.needsSigns && !position.shape.signs) return []
  const bit = 1 << TECHNIQUES.indexOf(technique)
  const found: Finding[] = []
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
