import { expect, test } from 'vitest'
import { deadEnd } from '../../../core/binairo/logic/clashes'
import { example } from '../../../core/binairo/logic/examples'
import { Position } from '../../../core/binairo/logic/position'
import { KIND_NAMES } from '../../../core/grid/grid'
import { kindOf } from '../../../core/kinds'
import { illustrations } from '../../../core/logic/driver'
import { english } from '../../../core/phrases/english'
import { SYMBOL_SETS } from '../../../core/phrases/phrasebook'
import { unlimited } from '../binairo/positions'

const { logic } = kindOf({ kind: 'binairo' })

/** What a technique says first about a row, which is written as in its example. */
function reasonIn(row, technique, symbols = 'digits') {
  const { grid, marks } = example([row])()
  const index = logic.techniques.findIndex(({ name }) => name === technique)
  const [first] = logic.open(grid, marks).find(index, unlimited())
  return english.withSymbols(symbols).word(first.explain().phrase)
}

test.each(KIND_NAMES)('a technique of %s is shown in English by the name that JSON has', (kind) => {
  for (const { step } of illustrations(kind)) expect(english.word(step.title)).toBe(step.technique)
})

test.each(SYMBOL_SETS.filter((symbols) => symbols !== 'digits'))('no reason speaks of digits among %s', (symbols) => {
  for (const { step } of illustrations('binairo')) {
    for (const { phrase } of [step, ...(step.chain ?? [])]) {
      const text = english.withSymbols(symbols).word(phrase)
      expect(text.replace(/r\d+c\d+|(row|column) \d+/gi, '')).toMatch(/^[^\d{}|]+\.$/)
    }
  }
})

test.each([
  ['0 . 0 .', 'Gap', 'xo', 'An O between r1c1 and r1c3 would make three Os together, so r1c2 is X.'],
  ['0 . 0 .', 'Gap', 'suns', 'A sun between r1c1 and r1c3 would make three suns together, so r1c2 is a moon.'],
  ['1 .', 'Quota', 'suns', 'Row 1 already has its one moon, so r1c2 is a sun.'],
  ['0×. . .', 'Sign', 'circles', 'A × sign joins r1c2 to the ○ at r1c1, so r1c2 is ●.'],
  ['1 1 0 . . .', 'Line elimination', 'suns', 'Row 1 can be finished only as MMSMSS or MMSSMS, so r1c6 is a sun.'],
])('symbols are named in good English: %s by %s in %s', (row, technique, symbols, text) => {
  expect(reasonIn(row, technique, symbols)).toBe(text)
})

test.each([
  [
    '0 1 0 .=.',
    'Equal counting',
    'Row 1 can take only one more 0, and the equal cells r1c4 and r1c5 would need two, so the rest are 1s.',
  ],
  [`${'1 0 '.repeat(10)}1 1 0 . . .`, 'Line elimination', 'Both ways to finish row 1 agree here, so r1c26 is 0.'],
  [`0 0${' .'.repeat(22)}`, 'Line elimination', 'All the ways to finish row 1 agree here, so r1c3 is 1.'],
  [
    `0=0${' .'.repeat(22)}`,
    'Line elimination',
    'All the ways to finish row 1, with its signs, agree here, so r1c3 is 1.',
  ],
])('a rare reason: %s by %s', (row, technique, text) => {
  expect(reasonIn(row, technique)).toBe(text)
})

test('a chain can end in a line that cannot be finished', () => {
  const { grid, marks } = example(['0 0 . 1 1 .'])()
  const [{ fault, args }] = deadEnd(new Position(grid, marks).lines[0])
  const text = english.word({ key: `binairo.clash.${fault}`, args })
  expect(text).toBe('But then row 1 could not be finished within the rules.')
})

test.each([
  ['hitori', 1, false, 'No technique applies here. A search shows that r2c3 is shaded.'],
  ['hitori', 0, true, 'More than one solution is left, so this is a choice: in one of them r2c3 is unshaded.'],
  ['binairo', 1, false, 'No technique applies here. A search shows that r2c3 is a moon.'],
  ['binairo', 0, true, 'More than one solution is left, so this is a choice: in one of them r2c3 is a sun.'],
])('a searched cell of %s that is %i', (kind, value, isChoice, text) => {
  const phrase = kindOf({ kind }).logic.searched({ width: 4, height: 4 }, { cell: 6, value }, isChoice)
  expect(english.withSymbols('suns').word(phrase)).toBe(text)
})
