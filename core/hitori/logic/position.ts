import { BLANK, OPEN, type Grid, type Marks, type Value } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { cellPlace, type CellPlace, type LinePlace } from '../../phrases/phrase'
import { SHADED, UNSHADED } from '../rules'
import { layoutOf, type Layout } from './layout'
import { Walls } from './walls'

const latestWithNumber = new Int32Array(LIMITS.maxHitoriNumber + 1).fill(-1)

/** Links the equal numbers of each of `lines` parallel lines in a ring. */
function ringsOf(clues: readonly number[], lines: number, lineStep: number, cellStep: number): number[] {
  const next = clues.slice()
  const span = (clues.length / lines) * cellStep
  for (let line = 0; line < lines; line++) {
    const start = line * lineStep
    for (let cell = start; cell < start + span; cell += cellStep) {
      next[cell] = cell
      if (clues[cell] === BLANK) continue
      const earlier = latestWithNumber[clues[cell]]
      latestWithNumber[clues[cell]] = cell
      if (earlier < 0) continue
      next[cell] = next[earlier]
      next[earlier] = cell
    }
    for (let cell = start; cell < start + span; cell += cellStep) {
      if (clues[cell] !== BLANK) latestWithNumber[clues[cell]] = -1
    }
  }
  return next
}

/** A grid part-way solved, indexed for the techniques. */
export class Position {
  readonly layout: Layout
  readonly clues: readonly number[]
  /** One mark more than the grid has cells: the outside counts as unshaded. */
  readonly marks: number[]
  readonly walls: Walls
  /** The next cell with the same number in the row, in a ring. A cell without a copy points at itself. */
  readonly nextInRow: readonly number[]
  readonly nextInColumn: readonly number[]
  /** The cells that have a copy. */
  readonly repeated: readonly number[]
  /** The decided cells in order, up to `decided`. */
  readonly trail: number[]
  decided = 0
  private readonly contestedCells: number[] = []

  constructor(grid: Grid, marks?: Marks) {
    this.layout = layoutOf(grid)
    this.clues = grid.clues
    this.marks = new Array<number>(grid.clues.length + 1).fill(OPEN)
    this.marks[this.layout.outside] = UNSHADED
    this.walls = new Walls(this.layout)
    this.nextInRow = ringsOf(grid.clues, grid.height, grid.width, 1)
    this.nextInColumn = ringsOf(grid.clues, grid.width, 1, grid.width)
    for (let cell = 0; cell < grid.clues.length; cell++) {
      if (this.nextInRow[cell] !== cell || this.nextInColumn[cell] !== cell) this.contestedCells.push(cell)
    }
    this.repeated = this.contestedCells.slice()
    this.trail = grid.clues.slice()
    marks?.forEach((mark, cell) => mark !== OPEN && this.decide(cell, mark as Value))
  }

  decide(cell: number, value: Value): void {
    this.marks[cell] = value
    this.trail[this.decided++] = cell
    if (value === SHADED) this.walls.add(cell)
  }

  isOpen(cell: number): boolean {
    return this.marks[cell] === OPEN
  }

  /** The cell one step in `direction`, or the outside, from where no step leads back. */
  beside(cell: number, direction: number): number {
    return this.layout.sides[4 * cell + direction]
  }

  touches(a: number, b: number): boolean {
    const { sides } = this.layout
    return sides[4 * a] === b || sides[4 * a + 1] === b || sides[4 * a + 2] === b || sides[4 * a + 3] === b
  }

  /** Whether both are cells of the grid, with the same number. */
  match(a: number, b: number): boolean {
    const { outside } = this.layout
    return a !== outside && b !== outside && this.clues[a] === this.clues[b] && this.clues[a] !== BLANK
  }

  /** The other cells with this cell's number in its row and column. */
  copiesOf(cell: number): number[] {
    const copies: number[] = []
    for (let copy = this.nextInRow[cell]; copy !== cell; copy = this.nextInRow[copy]) copies.push(copy)
    for (let copy = this.nextInColumn[cell]; copy !== cell; copy = this.nextInColumn[copy]) copies.push(copy)
    return copies
  }

  openOf(cells: readonly number[]): number[] {
    return cells.filter((cell) => this.marks[cell] === OPEN)
  }

  shadedBeside(cell: number): number[] {
    const { sides } = this.layout
    const shaded: number[] = []
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++)
      if (this.marks[sides[slot]] === SHADED) shaded.push(sides[slot])
    return shaded
  }

  /** How many copies of this cell are not shaded. */
  rivalsOf(cell: number): number {
    const { marks, nextInRow, nextInColumn } = this
    let rivals = 0
    for (let copy = nextInRow[cell]; copy !== cell; copy = nextInRow[copy]) if (marks[copy] !== SHADED) rivals++
    for (let copy = nextInColumn[cell]; copy !== cell; copy = nextInColumn[copy]) if (marks[copy] !== SHADED) rivals++
    return rivals
  }

  /** The open cells that have a rival. Nothing follows from unshading any other, so harder techniques pass them by. */
  contested(): readonly number[] {
    const cells = this.contestedCells
    let kept = 0
    for (const cell of cells) if (this.isOpen(cell) && this.rivalsOf(cell) > 0) cells[kept++] = cell
    cells.length = kept
    return cells
  }

  place(cell: number): CellPlace {
    return cellPlace(this.layout, cell)
  }

  /** In reading order. */
  places(cells: readonly number[]): CellPlace[] {
    return cells.toSorted((a, b) => a - b).map((cell) => this.place(cell))
  }

  /** For two different cells of one line. */
  lineThrough(a: number, b: number): LinePlace {
    const { row, column } = this.place(a)
    return column === this.place(b).column ? { line: 'column', number: column } : { line: 'row', number: row }
  }
}
