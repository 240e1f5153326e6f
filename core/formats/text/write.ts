import Papa from 'papaparse'
import { cellName } from '../../grid/geometry'
import { makeSize, SIGN_SYMBOLS, type Grid, type Marks } from '../../grid/grid'
import { modelOf } from '../../models'
import { makeSolution } from '../../puzzle/puzzle'
import type { Credits } from '../intake'
import { DISTINCT, EXTRA_ONE, REPEATS } from './details'
import { pictureOf, rowsOf, SOLUTION_HEADING, speaksForItself } from './plain'

/** On one line, and with nothing that could drive a terminal. */
export function plainWords(text = ''): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu, ' ').trim()
}

/** What the cells do not show. Each line starts with #, so a spreadsheet never takes a title for a formula. */
function commentsOn(grid: Grid, { title, author }: Credits): string[] {
  const { variants } = modelOf(grid)
  const rules = [
    variants.includes('distinctLines') && (grid.rules.distinctLines ? grid.signs && DISTINCT : REPEATS),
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

function solutionLines(grid: Grid, solution: Marks | undefined, separator: string): string[] {
  return solution ? ['', SOLUTION_HEADING, ...makeSolution(grid, solution).map((row) => [...row].join(separator))] : []
}

/** With `solution`, that follows the puzzle. */
export function makeText(grid: Grid, credits: Credits, solution?: Marks): string {
  const digits = String(Math.max(1, ...grid.clues)).length
  const separator = grid.kind === 'binairo' ? '' : ' '
  const rows = grid.signs
    ? pictureOf(grid)
    : rowsOf(grid).map((row) => row.map((cell) => cell.padStart(digits)).join(separator))
  // Commas at the very end of a line would be taken for a spreadsheet's padding.
  const comments = commentsOn(grid, credits).map((comment) => comment.replace(/[,;]$/, '$& '))
  return [...comments, ...rows, ...solutionLines(grid, solution, separator)].join('\n')
}

/** Signs are listed below the grid, as a spreadsheet takes a cell that starts with = for a formula. */
export function makeTable(grid: Grid, credits: Credits, delimiter: string, solution?: Marks): string {
  // Always quoted, or a spreadsheet that splits at semicolons could start a cell inside a title.
  const comments = commentsOn(grid, credits).map((comment) => Papa.unparse([[comment]], { quotes: true }))
  const signs = (grid.signs ?? []).map(
    ({ cell, other, differs }) => `${cellName(grid, cell)} ${SIGN_SYMBOLS[differs]} ${cellName(grid, other)}`,
  )
  const rows = rowsOf(grid).map((row) => row.join(delimiter))
  return [...comments, ...rows, ...signs, ...solutionLines(grid, solution, delimiter)].join('\n')
}
