import { InputError, quote } from '../grid/errors'
import { BLANK, hasOddSide, OPEN, type Shape } from '../grid/grid'
import type { PuzzleModel } from '../grid/model'
import { BOTH_SYMBOLS, phrase, type Phrase } from '../phrases/phrase'
import { offers } from './offers'
import { violations } from './rules'

function parseClue(symbol: string, column: number): number {
  if (symbol === '.') return BLANK
  if (symbol === '0') return 0
  if (symbol === '1') return 1
  throw new InputError(`column ${column + 1} holds ${quote(symbol)}, but a Binairo cell is 0, 1 or "." for a blank`)
}

function balanceRule({ width, height, rules }: Shape): Phrase {
  const odd = rules.oddLines === 'extra-one' ? 'extra' : 'either'
  if (width % 2 === 0) return phrase(`rule.balance.even.${height % 2 === 0 ? 'even' : odd}`, BOTH_SYMBOLS)
  if (height % 2 === 0) return phrase(`rule.balance.${odd}.even`, BOTH_SYMBOLS)
  return odd === 'extra' ? phrase('rule.balance.extra.extra', BOTH_SYMBOLS) : phrase('rule.balance.either.either')
}

export const model: PuzzleModel = {
  title: 'Binairo',
  variants: ['distinctLines', 'oddLines'],
  clueRange: { min: 0, max: 1 },
  needsEveryClue: false,
  takesSigns: true,
  offers,
  solutionSymbols: ['0', '1'],
  valueNames: ['0', '1'],
  cycle: [0, 1],
  unmarked: OPEN,
  parseRow(row) {
    if (typeof row !== 'string') throw new InputError(`a Binairo row is text such as "01..", not ${quote(row)}`)
    const clues: number[] = []
    for (const symbol of row) clues.push(parseClue(symbol, clues.length))
    return clues
  },
  makeRow: (clues) => clues.map((clue) => (clue === BLANK ? '.' : clue)).join(''),
  givens: ({ clues }) => new Int8Array(clues),
  violations,
  describeRules: (shape) => [
    phrase('rule.fill', BOTH_SYMBOLS),
    phrase('rule.noTriples'),
    balanceRule(shape),
    phrase(shape.rules.distinctLines ? 'rule.distinctLines' : 'rule.linesMayRepeat'),
    ...(shape.signs ? [phrase('rule.signs')] : []),
  ],
  normaliseClues(grid) {
    const { clues, rules } = grid
    const symbolsDiffer = rules.oddLines === 'extra-one' && hasOddSide(grid)
    if (symbolsDiffer || clues.find((clue) => clue !== BLANK) !== 1) return clues
    return clues.map((clue) => (clue === BLANK ? BLANK : 1 - clue))
  },
  cellFace(clue, mark) {
    const given = clue !== BLANK
    return { text: given ? String(clue) : mark === OPEN ? '' : String(mark), shaded: false, given }
  },
}
