// A puzzle as MiniZinc data. A model must declare all that its data assigns, so each kind has a fixed set of names.
import { at, InputError, quote } from '../grid/errors'
import { BLANK, DEFAULT_RULES, parseKind, SIGN_SYMBOLS, toRows, type Grid, type Size } from '../grid/grid'
import { checkSides } from '../grid/limits'
import { counted, listed } from '../grid/words'
import { modelOf } from '../models'
import { cellPlace } from '../phrases/phrase'
import type { Puzzle } from '../puzzle/puzzle'
import { addInstance, instancesIn, makeLabels, type Instance } from './instance'
import type { Intake } from './intake'

const WAYS = ['right', 'down'] as const
const NAMES = ['kind', 'height', 'width', 'clues', 'distinct_lines', 'extra_one', 'sign_right', 'sign_down']

/** One below the least clue, so that a model's domain has no gap. */
const blankOf = (shape: Pick<Grid, 'kind'>) => modelOf(shape).clueRange.min - 1

function makeMatrix(name: string, cells: readonly number[], width: number): string {
  const digits = Math.max(...cells.map((cell) => String(cell).length))
  const rows = toRows(cells, width).map((row) => row.map((cell) => String(cell).padStart(digits)).join(', '))
  return `${name} =\n[| ${rows.join('\n | ')} |];`
}

function makeSigns({ clues, width, signs = [] }: Grid, way: (typeof WAYS)[number]): string {
  const cells = clues.map(() => 0)
  for (const { cell, other, differs } of signs)
    if ((other === cell + 1) === (way === 'right')) cells[cell] = differs + 1
  return makeMatrix(`sign_${way}`, cells, width)
}

export function makeDzn(grid: Grid, puzzle: Puzzle): string {
  const { kind, width, height, rules } = grid
  const { variants, takesSigns } = modelOf(grid)
  const clues = grid.clues.map((clue) => (clue === BLANK ? blankOf(grid) : clue))
  return [
    ...makeLabels(puzzle),
    `kind = "${kind}";`,
    `height = ${height};`,
    `width = ${width};`,
    variants.includes('distinctLines') && `distinct_lines = ${rules.distinctLines};`,
    variants.includes('oddLines') && `extra_one = ${rules.oddLines === 'extra-one'};`,
    `% ${blankOf(grid)} is a blank`,
    makeMatrix('clues', clues, width),
    ...(takesSigns ? ['% 0 is no sign, 1 equal, 2 opposite', ...WAYS.map((way) => makeSigns(grid, way))] : []),
  ]
    .filter(Boolean)
    .join('\n')
}

export function isDzn(text: string): boolean {
  return /^[^%#\n]*\bkind ?= ?"(?:hitori|binairo)" ?;/m.test(text) && /\bclues ?=\s*\[\|/.test(text)
}

function parseMatrix(text: string, { width, height }: Size, least: number, most: number): number[] {
  if (!text.startsWith('[|') || !text.endsWith('|]')) throw new InputError('a grid stands between [| and |]')
  const rows = text.slice(2, -2).split('|')
  if (rows.length !== height) throw new InputError(`has ${counted(rows.length, 'row')}, but the height is ${height}`)
  return rows.flatMap((row, index) => {
    const cells = row.trim().replace(/,$/, '').split(',')
    if (cells.length !== width) {
      throw new InputError(`row ${index + 1} has ${counted(cells.length, 'cell')}, but the width is ${width}`)
    }
    const bad = cells.find((cell) => !/^-?\d+$/.test(cell.trim()) || Number(cell) < least || Number(cell) > most)
    if (bad === undefined) return cells.map(Number)
    throw new InputError(`row ${index + 1} holds ${quote(bad.trim())}, but a cell is from ${least} to ${most}`)
  })
}

function parseBoolean(text: string): boolean {
  if (text === 'true' || text === 'false') return text === 'true'
  throw new InputError(`must be true or false, not ${quote(text)}`)
}

function parseSide(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new InputError(`must be a whole number, not ${quote(text)}`)
}

function readInstance(instance: Instance, intake: Intake): void {
  const assigned = new Map<string, { text: string; line: number }>()
  for (const { text, line } of instance.statements) {
    const [name, ...value] = text.split('=').map((side) => side.trim())
    if (!NAMES.includes(name)) throw new InputError(`line ${line}: ${quote(name)} is none of ${listed(NAMES, 'or')}`)
    if (assigned.has(name)) throw new InputError(`line ${line}: a second "${name}" for one puzzle`)
    assigned.set(name, { text: value.join('='), line })
  }
  function valueOf<Value>(name: string, parse: (text: string) => Value, fallback?: Value): Value {
    const found = assigned.get(name)
    if (found) return at(`line ${found.line}: "${name}"`, () => parse(found.text))
    if (fallback === undefined) throw new InputError(`the puzzle at line ${instance.line} has no "${name}"`)
    return fallback
  }
  const kind = valueOf('kind', (text) => parseKind(text.replaceAll('"', '')))
  const size = { width: valueOf('width', parseSide), height: valueOf('height', parseSide) }
  checkSides(size.width, size.height)
  const { clueRange, makeRow } = modelOf({ kind })
  const blank = blankOf({ kind })
  const clues = valueOf('clues', (text) => parseMatrix(text, size, blank, clueRange.max))
  const signs = WAYS.flatMap((to) =>
    valueOf(`sign_${to}`, (text) => parseMatrix(text, size, 0, SIGN_SYMBOLS.length), []).flatMap((sign, cell) =>
      sign === 0 ? [] : { ...cellPlace(size, cell), to, sign: SIGN_SYMBOLS[sign - 1] },
    ),
  )
  const rules = {
    distinctLines: valueOf('distinct_lines', parseBoolean, signs.length === 0),
    oddLines: valueOf('extra_one', parseBoolean, false) ? 'extra-one' : DEFAULT_RULES.oddLines,
  }
  const rows = toRows(clues, size.width).map((row) => makeRow(row.map((clue) => (clue === blank ? BLANK : clue))))
  addInstance(instance, { kind, rows, rules, signs }, intake)
}

export function readDzn(text: string, intake: Intake): void {
  for (const instance of instancesIn(text, ';')) readInstance(instance, intake)
}
