import { en } from '../../core/phrases/en/templates'
import { parseTemplate, placeholdersIn } from '../../core/phrases/notation'
import type { Argument, Phrase, PhraseKey } from '../../core/phrases/phrase'

/** A value for a placeholder, whose name gives its type as in `phrase.ts`. `turn` varies it, from 0 to 3. */
function sampleOf(name: string, turn: number, mayBeEmpty: boolean): Argument {
  const some = <Item>(item: (at: number) => Item) =>
    Array.from({ length: mayBeEmpty && turn === 3 ? 0 : turn < 2 ? 1 : turn }, (_, at) => item(at))
  const cell = (at: number) => ({ row: name.length, column: at + 1 })
  const range = (at: number) => ({ firstCell: cell(3 * at), lastCell: cell(3 * at + 2) })
  const line = (at: number) => ({ line: turn % 2 ? ('column' as const) : ('row' as const), number: name.length + at })
  const symbol = name.startsWith('zero') ? 0 : name.startsWith('one') ? 1 : (turn + Number(name !== 'symbol')) % 2
  const byType: Record<string, Argument | undefined> = {
    cell: cell(turn),
    cells: some(cell),
    range: range(0),
    ranges: some(range),
    line: line(0),
    lines: some(line),
    symbol: { symbol },
    fillings: some((at) => ({ values: [0, 1, at % 2, 1 - (at % 2)] })),
    date: { weekday: turn + 1, day: turn + 1, month: turn + 1, year: 2027 },
    count: [1, 1, 3, 1200][turn],
    number: turn + 1,
    page: 12,
    grade: 4.5,
    names: some((at) => `Ω${at + 1}`),
  }
  return byType[name.replace(/^.*(?=[A-Z])/, '').toLowerCase()] ?? 'Ω'
}

/** The phrase of `key` with made-up arguments, in the ways that its grammar can differ. Text is Ω. */
export function samplesOf(key: PhraseKey): Phrase[] {
  const placeholders = placeholdersIn(parseTemplate(en[key]))
  const mayBeEmpty = (name: string) => placeholders.some((one) => one.name === name && one.choices?.length === 3)
  return [0, 1, 2, 3].map((turn) => ({
    key,
    args: Object.fromEntries(placeholders.map(({ name }) => [name, sampleOf(name, turn, mayBeEmpty(name))])),
  }))
}
