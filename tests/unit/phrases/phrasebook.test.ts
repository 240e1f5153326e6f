import { expect, test } from 'vitest'
import { en } from '../../../core/phrases/en/templates'
import { english } from '../../../core/phrases/english'
import { Phrasebook } from '../../../core/phrases/phrasebook'

const worded = (template, args, symbols = 'digits') =>
  new Phrasebook({ ...en, sample: template }, symbols).word({ key: 'sample', args })
const cells = [1, 2, 3].map((column) => ({ row: 4, column }))

test('a count stays a count, whatever the symbols are', () => {
  const args = { line: { line: 'row', number: 1 }, count: 2, symbol: { symbol: 0 }, roomCount: 1 }
  expect(english.withSymbols('suns').say('violation.balance', args)).toBe(
    'Row 1 has too many suns: two, with room for only one',
  )
})

test('lists, forms and plurals', () => {
  const template = '{cells} {cells: is {symbol.value}|are {symbol.plural}}'
  const symbol = { symbol: 1 }
  expect(worded(template, { cells, symbol })).toBe('r4c1, r4c2 and r4c3 are 1s')
  expect(worded(template, { cells: [cells[0]], symbol })).toBe('r4c1 is 1')
  expect(worded(template, { cells: [cells[0]], symbol }, 'suns')).toBe('r4c1 is a moon')
  expect(worded('{cells.or}', { cells: cells.slice(1) })).toBe('r4c2 or r4c3')
  expect(worded('{cells.commas}', { cells })).toBe('r4c1, r4c2, r4c3')
  expect(worded('{symbols.initial.joined}', { symbols: [{ symbol: 0 }, symbol] }, 'suns')).toBe('SM')
})

test('a third choice is for none', () => {
  const template = 'Look{cells: | at it| at {cells}}.'
  const sentences = [0, 1, 2].map((count) => worded(template, { cells: cells.slice(0, count) }))
  expect(sentences).toEqual(['Look.', 'Look at it.', 'Look at r4c1 and r4c2.'])
})

test('ranges of cells, and ways to fill a line', () => {
  expect(worded('{range}', { range: { firstCell: cells[0], lastCell: cells[2] } })).toBe('r4c1–r4c3')
  const fillings = [{ values: [0, 1, 1] }, { values: [1, 0, 1] }]
  expect(worded('{fillings.or}', { fillings }, 'suns')).toBe('SMM or MSM')
})

const [zeroSymbol, oneSymbol] = [{ symbol: 0 }, { symbol: 1 }]
const row = (number) => ({ line: 'row', number })
const fillingsOf = (...lines) => lines.map((line) => ({ values: Array.from(line, Number) }))

test.each([
  [
    '{Line} has its {count} {zeroSymbol.plural}, so {cell} is {oneSymbol.value}.',
    { line: row(1), count: 11, cell: { row: 1, column: 10 } },
    'Row 1 has its 11 Os, so r1c10 is X.',
  ],
  [
    '{ZeroSymbol.a} in {line} would make three {zeroSymbol.plural}.',
    { line: { line: 'column', number: 10 } },
    'An O in column 10 would make three Os.',
  ],
  [
    'All {count} legal ways agree; {line} can be only {fillings.or}.',
    { count: 10, line: row(11), fillings: fillingsOf('0110', '1010') },
    'All 10 legal ways agree; row 11 can be only OXXO or XOXO.',
  ],
])('symbols replace values, not counts or places: %s', (template, args, expected) => {
  expect(worded(template, { zeroSymbol, oneSymbol, ...args }, 'xo')).toBe(expected)
})

test.each([
  ['A third {zeroSymbol} may not join, so r2c6 is {oneSymbol.value}.', 'A third sun may not join, so r2c6 is a moon.'],
  [
    'If r1c1 were {zeroSymbol.value}, row 1 would have three {oneSymbol.plural}.',
    'If r1c1 were a sun, row 1 would have three moons.',
  ],
  [
    'Row 2 has only one {oneSymbol} left, and can be only {fillings.or}.',
    'Row 2 has only one moon left, and can be only SMM or MSM.',
  ],
])('suns and moons are named in good English: %s', (template, expected) => {
  expect(worded(template, { zeroSymbol, oneSymbol, fillings: fillingsOf('011', '101') }, 'suns')).toBe(expected)
})

test('numbers', () => {
  expect(worded('{count} {count.grouped} {count.word}', { count: 1200 })).toBe('1200 1,200 1,200')
  expect(worded('{Count.word} at {grade.decimal}', { count: 4, grade: 3 })).toBe('Four at 3.0')
})

test("a user's text is not read as a template", () => {
  expect(worded('{count: {title}|}', { count: 1, title: '{count} $& {a|b}' })).toBe('{count} $& {a|b}')
})

test('grammar that English lacks: genders, a singular 0, elision, more plurals, and lettered columns', () => {
  const inOther = (template, args, more = {}) =>
    new Phrasebook({ ...en, ...more, sample: template }, 'suns').word({ key: 'sample', args })
  const agreeing = '{count: {Symbol: un|une} {symbol}|{count} {symbol.plural}}'
  const genders = { 'term.suns.1.gender': '2' }
  expect([0, 1].map((symbol) => inOther(agreeing, { count: 1, symbol: { symbol } }, genders))).toEqual([
    'Un sun',
    'Une moon',
  ])
  expect(inOther('{count: case|cases}', { count: 0 }, { 'language.singular': '0 1' })).toBe('case')
  expect(inOther('{count: case|cases}', { count: 0 })).toBe('cases')
  expect(['Émile', 'Marie'].map((name) => inOther('{name.vowel: de |d’}{name}', { name }))).toEqual([
    'd’Émile',
    'de Marie',
  ])
  const polish = (count) => inOther('{count.forms: pole|pola|pól}', { count }, { 'language.tag': 'pl' })
  expect([1, 3, 5, 22].map(polish)).toEqual(['pole', 'pola', 'pól', 'pola'])
  const places = [3, 26, 27].map((column) => ({ row: 4, column }))
  expect(inOther('{cells}', { cells: places }, { 'term.cell': '{column.letter}{row}' })).toBe('C4, Z4 and AA4')
  expect(inOther('{text.lower}', { text: 'C4 touches' })).toBe('C4 touches')
  expect(inOther('{grade}', { grade: 1.5 }, { 'term.decimalMark': ',' })).toBe('1,5')
})
