import { at } from '../../grid/errors'
import { BLANK, sizeLabel, type Grid, type Marks, type Rules, type Sign } from '../../grid/grid'
import { checkSides } from '../../grid/limits'
import { modelOf } from '../../models'
import { gridOf, parseSolution, sizeOf } from '../../puzzle/puzzle'
import type { Intake } from '../intake'
import { listsNeighbours } from '../coordinates'
import { SignError, UNREAD_SIGNS, type Entry } from '../signs/entries'
import { withListedSigns } from '../signs/placing'
import { answerIn, answerInNumbers, answerInWords, type Answer } from './answers'
import type { Details } from './details'
import { cluesOf, legendOf, placeOf, type Legend, type Table } from './symbols'

/** Those that run one way in a 4×4 grid. */
const FEWEST_EDGES = 12

/** A puzzle of the file, by its index. */
interface Known {
  readonly index: number
  readonly grid: Grid
  readonly stated?: Partial<Rules>
}

/** True of a Binairo that would be square but for a first row of digits alone. */
function mayStartWithNumber({ kind, width, height, clues }: Grid, [first]: Table): boolean {
  return kind === 'binairo' && height === width + 1 && /^1[01]{3,}$/.test(first.text) && clues.includes(BLANK)
}

/** True of a Hitori with about one 0 a line, and no number as high as its side. */
function mayCountFromZero({ kind, width, height, clues }: Grid, table: Table): boolean {
  const side = Math.max(width, height)
  if (kind !== 'hitori' || clues.some((clue) => clue >= side)) return false
  const zeros = table.flatMap(({ cells }) => cells.filter((cell) => cell === '0')).length
  return zeros >= side / 2 && zeros <= 2 * side
}

/** Turns the tables of one file into puzzles. A table that answers a puzzle before it is no puzzle of its own. */
export class Grids {
  private legend: Legend | undefined
  private last: Known | undefined
  /** Answers may all stand at the end, in the order of their puzzles. This one's is due next. */
  private due: Known | undefined
  private answered = -1
  /** The last table, if it is a Binairo without a blank. */
  private filled: { table: Table; known: Known } | undefined

  constructor(readonly intake: Intake) {}

  /** The last puzzle, in whichever format it was written. */
  get lastGrid(): Grid | undefined {
    return (this.last = this.known(this.intake.puzzles.length - 1, this.last))?.grid
  }

  /** `isAttached`: the table follows the last one with no line between them. */
  add(table: Table, details: Details = {}, isAttached = false, signs: readonly Sign[] = []): void {
    const { intake } = this
    const size = { width: table[0].cells.length, height: table.length }
    const { line } = table[0]
    const written = () => table.map(({ cells }) => cells.join(''))
    if (!details.kind && this.answerWith((grid) => answerIn(grid, table, isAttached), line, written)) return
    if (!details.kind && this.lastGrid?.kind === 'binairo' && (listsNeighbours(table) || this.endsEdgeTables(table)))
      throw new SignError(`${placeOf(table[0])}: ${UNREAD_SIGNS}`)
    at(placeOf(table[0]), () => checkSides(size.width, size.height))
    const { kind, blank } = intake.choices
    const known = {
      kind: signs.length > 0 ? 'binairo' : (details.kind ?? kind),
      blank: blank?.toLowerCase(),
      previous: this.legend,
    } as const
    const legend = legendOf(table, known)
    const grid = intake.grid(legend.kind, size, cluesOf(table, legend), details.rules, signs)
    const [zero, one] = legend.pair?.map((symbol, _, [a, b]) =>
      a.toUpperCase() === b.toUpperCase() ? symbol : symbol.toUpperCase(),
    ) ?? ['0', '1']
    if (one !== '1') intake.note(`${zero} was read as 0, and ${one} as 1`)
    if (legend.blank && !blank) intake.note(`${legend.blank.toUpperCase()} was read as a blank`)
    if (legend.isLettered) intake.note('letters were read as numbers, from A as 1')
    if (mayStartWithNumber(grid, table))
      intake.note("read as a row; start it with # if it is the puzzle's number", line)
    if (mayCountFromZero(grid, table))
      intake.note('0 was read as a cell with no number; if the numbers start at 0, add 1 to each')
    const solution = this.answerAbove(grid)
    const above = solution && intake.puzzles.pop()
    intake.add(grid, { ...details, title: details.title ?? above?.title, author: details.author ?? above?.author })
    if (solution) {
      intake.addSolution(grid, solution)
      intake.note('the full grid above this puzzle was read as its solution', line)
      this.answered = intake.puzzles.length - 1
    }
    this.legend = legend
    this.last = { index: intake.puzzles.length - 1, grid, stated: details.rules ?? {} }
    const isFilled = !details.kind && grid.kind === 'binairo' && !grid.clues.includes(BLANK)
    this.filled = isFilled ? { table, known: this.last } : undefined
  }

  /** Whether the cells with these coordinates solve a puzzle, whose answer they then are. */
  addCells(numbers: readonly number[], line: number): boolean {
    return this.answerWith((grid) => answerInNumbers(grid, numbers), line)
  }

  /** Whether a line of words holds the answer of a puzzle. */
  addWords(text: string, line: number): boolean {
    return this.answerWith((grid) => answerInWords(grid, text), line)
  }

  /** For the last puzzle. */
  addSigns(entries: readonly Entry[]): void {
    const { intake, lastGrid: grid } = this
    if (entries.length === 0) return
    if (!grid || !this.last || !modelOf(grid).takesSigns) {
      const found = grid ? `the ${sizeLabel(grid)} grid beside them is none` : 'there is no grid beside them'
      throw new SignError(`signs between cells need a Binairo that is written as a grid, and ${found}`)
    }
    if (grid.signs) throw new SignError('the puzzle has signs already')
    const rules = intake.rules(this.last.stated ?? grid.rules, true)
    const { solution = [] } = intake.puzzles[this.last.index]
    this.last = { ...this.last, grid: withListedSigns({ ...grid, rules }, entries, intake) }
    this.due = undefined
    intake.replaceLast(this.last.grid)
    const marks = parseSolution(this.last.grid, solution)
    if (marks) intake.addSolution(grid, marks)
  }

  /** A full grid that solves the puzzle below it was its answer, and no puzzle. */
  private answerAbove(grid: Grid): Marks | undefined {
    const { filled, last } = this
    const isAbove = filled && filled.known === last && last.index === this.intake.puzzles.length - 1
    const answer = isAbove && grid.clues.some((clue) => clue !== BLANK) && answerIn(grid, filled.table)
    return answer instanceof Int8Array ? answer : undefined
  }

  /** True of the second of two tables, mostly 0s, that have a place for each edge of the grid before them. */
  private endsEdgeTables(table: Table): boolean {
    const { puzzles } = this.intake
    if (puzzles.length < 2) return false
    const [grid, first] = puzzles.slice(-2).map(sizeOf)
    const lacks = [first, { width: table[0].cells.length, height: table.length }].map(
      ({ width, height }) => `${grid.width - width},${grid.height - height}`,
    )
    if (!lacks.includes('0,1') || !lacks.includes('1,0')) return false
    const cells = table.flatMap((row) => row.cells)
    return 3 * cells.filter((cell) => cell === '0').length > 2 * cells.length && cells.length >= FEWEST_EDGES
  }

  private known(index: number, cached: Known | undefined): Known | undefined {
    const puzzle = index >= 0 ? this.intake.puzzles.at(index) : undefined
    return cached?.index === index ? cached : puzzle && { index, grid: gridOf(puzzle) }
  }

  private answerWith(read: (grid: Grid) => Answer, line: number, written?: () => string[]): boolean {
    const { intake, lastGrid } = this
    const last = intake.puzzles.length - 1
    if (!lastGrid) return false
    const answer = read(lastGrid)
    if (answer instanceof Int8Array) return this.keep(answer, last, line)
    this.due = this.answered + 1 < last ? this.known(this.answered + 1, this.due) : undefined
    const earlier = this.due && read(this.due.grid)
    if (earlier instanceof Int8Array) return this.keep(earlier, this.answered + 1, line)
    if (answer !== 'wrong') return false
    intake.note('left out an answer that does not solve the puzzle before it', line)
    intake.leaveOutAnswer(written?.())
    return true
  }

  private keep(marks: Marks, index: number, line: number): true {
    this.intake.addAnswer(marks, line, index)
    this.answered = index
    return true
  }
}
