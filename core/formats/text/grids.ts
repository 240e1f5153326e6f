import { at } from '../../grid/errors'
import { BLANK, type Grid } from '../../grid/grid'
import { checkSides } from '../../grid/limits'
import { isSolution } from '../../puzzle/puzzle'
import type { Reading } from '../reading'
import type { Details } from './details'
import { cluesOf, legendOf, type Legend, type Table } from './symbols'

function isShading(table: Table, isAttached: boolean): boolean {
  const isMadeOf = (symbols: RegExp) => table.every(({ cells }) => symbols.test(cells.join('')))
  return isMadeOf(/^[-#+.x_]*$/) && (isAttached || !isMadeOf(/^[-._]*$/))
}

function completes(full: Grid, puzzle: Grid): boolean {
  if (full.kind !== 'binairo' || puzzle.kind !== 'binairo' || full.clues.includes(BLANK)) return false
  return puzzle.clues.includes(BLANK) && puzzle.clues.every((clue, cell) => clue === BLANK || clue === full.clues[cell])
}

/** Turns the tables of one file into puzzles. A table that answers the one before it is no puzzle of its own. */
export class Grids {
  private legend: Legend | undefined
  /** The last grid, and its number in the file, until it is answered. */
  private open: { grid: Grid; number: number } | undefined

  constructor(private readonly reading: Reading) {}

  /** `isAttached`: the table follows the last one with no line between them. */
  add(table: Table, details: Details = {}, isAttached = false): void {
    const { reading } = this
    const size = { width: table[0].cells.length, height: table.length }
    const { line } = table[0]
    at(`line ${line}`, () => checkSides(size.width, size.height))
    const last = this.open?.number === reading.puzzles.length && !details.kind ? this.open.grid : undefined
    const answered = last?.width === size.width && last.height === size.height ? last : undefined
    if (answered?.kind === 'hitori' && isShading(table, isAttached)) {
      const marks = table.flatMap(({ cells }) => cells.map((cell) => Number(cell === '#' || cell === 'x')))
      return this.answer(answered, marks, line)
    }
    const { kind, blank } = reading.choices
    const legend = legendOf(table, { kind: details.kind ?? kind, blank: blank?.toLowerCase(), previous: this.legend })
    const grid = reading.grid(legend.kind, size, cluesOf(table, legend), details.rules)
    if (answered && completes(grid, answered)) return this.answer(answered, grid.clues, line)
    const [zero, one] = legend.pair?.map((symbol) => symbol.toUpperCase()) ?? ['0', '1']
    if (one !== '1') reading.note(`${zero} was read as 0, and ${one} as 1`)
    if (legend.blank && !blank) reading.note(`${legend.blank.toUpperCase()} was read as a blank`)
    reading.add(grid, details)
    this.legend = legend
    this.open = { grid, number: reading.puzzles.length }
  }

  private answer(grid: Grid, values: readonly number[], line: number): void {
    const marks = Int8Array.from(values)
    this.open = undefined
    if (isSolution(grid, marks)) {
      this.reading.addSolution(grid, marks)
      this.reading.note('read as the solution of the puzzle before it', line)
    } else if (marks.includes(1)) this.reading.note('left out an answer that does not solve the puzzle before it', line)
  }
}
