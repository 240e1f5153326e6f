import Papa from 'papaparse'
import { BLANK, makeSize, toRows, type Grid } from '../../grid/grid'
import { modelOf } from '../../models'
import type { Credits } from '../reading'
import { EXTRA_ONE, REPEATS } from './details'

/** On one line, and with nothing that could drive a terminal. */
export function plainWords(text = ''): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu, ' ').trim()
}

/** Whether anyone can tell the kind and the size of `grid` from its cells alone. */
function speaksForItself({ kind, width, height, clues }: Grid): boolean {
  if (width !== height || width < 4) return false
  const symbols = new Set(clues)
  return kind === 'binairo' ? symbols.size === 3 : !symbols.has(BLANK) && symbols.size > 2
}

/** What the cells do not show. Each line starts with #, so a spreadsheet never takes a title for a formula. */
function commentsOn(grid: Grid, { title, author }: Credits): string[] {
  const { variants } = modelOf(grid)
  const rules = [
    variants.includes('distinctLines') && !grid.rules.distinctLines && REPEATS,
    variants.includes('oddLines') && grid.rules.oddLines === 'extra-one' && EXTRA_ONE,
  ]
  const details = {
    title: plainWords(title),
    author: plainWords(author),
    ...(!speaksForItself(grid) && { kind: grid.kind, size: makeSize(grid) }),
    rules: rules.filter(Boolean).join(', '),
  }
  return Object.entries(details).flatMap(([key, value]) => (value ? [`# ${key}: ${value}`] : []))
}

function rowsOf({ clues, width }: Grid): string[][] {
  return toRows(
    clues.map((clue) => (clue === BLANK ? '.' : String(clue))),
    width,
  )
}

export function makeText(grid: Grid, credits: Credits): string {
  const digits = String(Math.max(1, ...grid.clues)).length
  const separator = grid.kind === 'binairo' ? '' : ' '
  const rows = rowsOf(grid).map((row) => row.map((cell) => cell.padStart(digits)).join(separator))
  // Commas at the very end of a line would be taken for a spreadsheet's padding.
  const comments = commentsOn(grid, credits).map((comment) => comment.replace(/[,;]$/, '$& '))
  return [...comments, ...rows].join('\n')
}

export function makeTable(grid: Grid, credits: Credits, delimiter: string): string {
  // Always quoted, or a spreadsheet that splits at semicolons could start a cell inside a title.
  const comments = commentsOn(grid, credits).map((comment) => Papa.unparse([[comment]], { quotes: true }))
  return [...comments, ...rowsOf(grid).map((row) => row.join(delimiter))].join('\n')
}
