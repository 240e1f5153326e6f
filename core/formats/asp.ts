// A puzzle as facts of answer set programming, as clingo reads them. Rows and columns count from 1, the row first.
import { at, InputError, quote } from '../grid/errors'
import { BLANK, DEFAULT_RULES, parseKind, toRows, type Grid } from '../grid/grid'
import { checkSides } from '../grid/limits'
import { modelOf } from '../models'
import { cellPlace } from '../phrases/phrase'
import type { Puzzle } from '../puzzle/puzzle'
import type { StoredSign } from '../puzzle/signs'
import { addInstance, instancesIn, makeLabels, type Instance } from './instance'
import type { Intake } from './intake'

/** By a sign's `differs`. */
const SIGN_FACTS = ['equal', 'opposite']
const FACTS = [
  /^kind\([a-z]+\)$/,
  /^(?:height|width)\(\d+\)$/,
  /^(?:distinct_lines|extra_one)$/,
  /^clue\(\d+,\d+,\d+\)$/,
  /^(?:equal|opposite)\(\d+,\d+,\d+,\d+\)$/,
]

export function makeFacts(grid: Grid, puzzle: Puzzle): string {
  const { kind, width, height, rules, signs = [] } = grid
  const { variants, takesSigns } = modelOf(grid)
  const place = (cell: number) => {
    const { row, column } = cellPlace(grid, cell)
    return `${row},${column}`
  }
  const clues = grid.clues.map((clue, cell) => (clue === BLANK ? '' : `clue(${place(cell)},${clue}).`))
  return [
    ...makeLabels(puzzle),
    `% clue(Row,Column,Value)${takesSigns ? '; a sign is equal or opposite(Row,Column,Row2,Column2)' : ''}`,
    `kind(${kind}). height(${height}). width(${width}).`,
    variants.includes('distinctLines') && rules.distinctLines && 'distinct_lines.',
    variants.includes('oddLines') && rules.oddLines === 'extra-one' && 'extra_one.',
    ...toRows(clues, width).map((row) => row.filter(Boolean).join(' ')),
    ...signs.map(({ cell, other, differs }) => `${SIGN_FACTS[differs]}(${place(cell)},${place(other)}).`),
  ]
    .filter(Boolean)
    .join('\n')
}

export function isFacts(text: string): boolean {
  return /^[^%#\n]*\bkind\((?:hitori|binairo)\) ?\./m.test(text) && /\b(?:height|width)\(\d+\) ?\./.test(text)
}

function parseFact({ text, line }: Instance['statements'][number]) {
  const fact = text.replace(/\s/g, '')
  if (!FACTS.some((form) => form.test(fact))) throw new InputError(`line ${line}: ${quote(text)} is no fact of ours`)
  const [name, ...terms] = fact.split(/[(,)]/).filter(Boolean)
  return { name, terms, line }
}

function signBetween(name: string, [row, column, otherRow, otherColumn]: number[]): StoredSign {
  if (Math.abs(row - otherRow) + Math.abs(column - otherColumn) !== 1) {
    throw new InputError(`r${row}c${column} and r${otherRow}c${otherColumn} are no neighbours`)
  }
  const first = { row: Math.min(row, otherRow), column: Math.min(column, otherColumn) }
  return { ...first, to: row === otherRow ? 'right' : 'down', sign: name === SIGN_FACTS[0] ? '=' : 'x' }
}

function readInstance(instance: Instance, intake: Intake): void {
  const facts = instance.statements.map(parseFact)
  const named = (...names: string[]) => facts.filter(({ name }) => names.includes(name))
  function only(name: string): string {
    const found = named(name)
    if (found.length === 1) return found[0].terms[0]
    if (found.length === 0) throw new InputError(`the puzzle at line ${instance.line} has no fact "${name}"`)
    throw new InputError(`line ${found[1].line}: a second fact "${name}" for one puzzle`)
  }
  const [kind, width, height] = [parseKind(only('kind')), Number(only('width')), Number(only('height'))]
  checkSides(width, height)
  const { title, clueRange, makeRow } = modelOf({ kind })
  const clues = new Array<number>(width * height).fill(BLANK)
  for (const { terms, line } of named('clue')) {
    const [row, column, clue] = terms.map(Number)
    const cell = (row - 1) * width + column - 1
    const refuse = (fault: string) => new InputError(`line ${line}: r${row}c${column} ${fault}`)
    if (row < 1 || row > height || column < 1 || column > width) throw refuse('lies outside the grid')
    if (clue < clueRange.min || clue > clueRange.max) throw refuse(`holds ${clue}, which is no ${title} clue`)
    if (clues[cell] !== BLANK && clues[cell] !== clue) throw refuse('has two clues')
    clues[cell] = clue
  }
  const signs = named(...SIGN_FACTS).map(({ name, terms, line }) =>
    at(`line ${line}`, () => signBetween(name, terms.map(Number))),
  )
  const rules = {
    distinctLines: named('distinct_lines').length > 0,
    oddLines: named('extra_one').length > 0 ? 'extra-one' : DEFAULT_RULES.oddLines,
  }
  const rows = toRows(clues, width).map(makeRow)
  addInstance(instance, { kind, rows, rules, signs }, intake)
}

export function readFacts(text: string, intake: Intake): void {
  for (const instance of instancesIn(text, '.')) readInstance(instance, intake)
}
