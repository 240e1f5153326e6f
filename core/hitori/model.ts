import { InputError, quote } from '../grid/errors'
import { BLANK, openMarks } from '../grid/grid'
import { LIMITS } from '../grid/limits'
import type { PuzzleModel } from '../grid/model'
import { phrase } from '../phrases/phrase'
import { offers } from './offers'
import { SHADED, UNSHADED, violations } from './rules'

function parseNumber(value: unknown, column: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= LIMITS.maxHitoriNumber) {
    return value === 0 ? BLANK : value
  }
  throw new InputError(
    `column ${column + 1} holds ${quote(value)}, but Hitori numbers are whole, from 1 to ${LIMITS.maxHitoriNumber} (0 for none)`,
  )
}

export const model: PuzzleModel = {
  title: 'Hitori',
  variants: [],
  clueRange: { min: 1, max: LIMITS.maxHitoriNumber },
  needsEveryClue: true,
  takesSigns: false,
  offers,
  solutionSymbols: ['.', '#'],
  valueNames: ['unshaded', 'shaded'],
  cycle: [SHADED, UNSHADED],
  unmarked: UNSHADED,
  parseRow(row) {
    if (!Array.isArray(row)) throw new InputError(`a Hitori row is a list of numbers, not ${quote(row)}`)
    return row.map(parseNumber)
  },
  makeRow: (clues) => clues.map((clue) => (clue === BLANK ? 0 : clue)),
  givens: openMarks,
  violations,
  describeRules: () => [phrase('rule.noDuplicates'), phrase('rule.shadesApart'), phrase('rule.connected')],
  normaliseClues({ clues }) {
    const renamed: number[] = []
    let used = 0
    return clues.map((clue) => (clue === BLANK ? BLANK : (renamed[clue] ||= ++used)))
  },
  cellFace: (clue, mark) => ({ text: clue === BLANK ? '' : String(clue), shaded: mark === SHADED, given: true }),
}
