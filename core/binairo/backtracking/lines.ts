import type { SearchState } from '../../engine/search/state'
import { linesOf, type Line } from '../../grid/geometry'
import { OPEN, type Sign, type Value } from '../../grid/grid'
import { quotas } from '../rules'

/** The rules of Binairo, one line at a time, on the marks of a search. */
export class Lines {
  readonly all: readonly Line[]
  private readonly rowQuotas: readonly number[]
  private readonly columnQuotas: readonly number[]
  private readonly signsIn = new Map<Line, Sign[]>()

  constructor(private readonly state: SearchState) {
    const { grid } = state
    this.all = linesOf(grid)
    this.rowQuotas = quotas(grid.width, grid.rules)
    this.columnQuotas = quotas(grid.height, grid.rules)
    for (const sign of grid.signs ?? []) {
      const line = sign.other === sign.cell + 1 ? this.rowOf(sign.cell) : this.columnOf(sign.cell)
      this.signsIn.set(line, [...(this.signsIn.get(line) ?? []), sign])
    }
  }

  rowOf(cell: number): Line {
    return this.all[Math.floor(cell / this.state.grid.width)]
  }

  columnOf(cell: number): Line {
    const { width, height } = this.state.grid
    return this.all[height + (cell % width)]
  }

  /** The lines with a cell decided since `since` on the trail. */
  touchedSince(since: number): Line[] {
    const touched = new Set<Line>()
    for (const cell of this.state.trail.slice(since)) touched.add(this.rowOf(cell)).add(this.columnOf(cell))
    return [...touched]
  }

  /** How many more cells of `line` may take `value`. */
  room({ cells, isRow }: Line, value: number): number {
    let room = (isRow ? this.rowQuotas : this.columnQuotas)[value]
    for (const cell of cells) if (this.state.marks[cell] === value) room--
    return room
  }

  isValid(line: Line): boolean {
    const { marks, grid } = this.state
    const { cells } = line
    this.state.reads += cells.length
    for (let at = 2; at < cells.length; at++) {
      const value = marks[cells[at]]
      if (value !== OPEN && value === marks[cells[at - 1]] && value === marks[cells[at - 2]]) return false
    }
    if (grid.signs && this.breaksSign(line)) return false
    return this.room(line, 0) >= 0 && this.room(line, 1) >= 0 && !(grid.rules.distinctLines && this.hasTwin(line))
  }

  /**
   * Fills the third cell beside or between two equal ones, the rest of a line where one symbol is used up,
   * and the cell across a sign.
   */
  propagate(line: Line): void {
    const { state } = this
    const { marks } = state
    const { cells } = line
    state.reads += cells.length
    const fill = (cell: number, one: number, other: number) => {
      if (marks[cell] === OPEN && marks[one] !== OPEN && marks[one] === marks[other])
        state.force(cell, marks[one] ? 0 : 1)
    }
    for (let at = 2; at < cells.length; at++) {
      fill(cells[at], cells[at - 1], cells[at - 2])
      fill(cells[at - 1], cells[at], cells[at - 2])
      fill(cells[at - 2], cells[at], cells[at - 1])
    }
    if (state.grid.signs) this.followSigns(line)
    for (const value of [0, 1]) {
      if (this.room(line, value) > 0) continue
      for (const cell of cells) if (marks[cell] === OPEN) state.force(cell, value ? 0 : 1)
    }
  }

  private breaksSign(line: Line): boolean {
    const { marks } = this.state
    return (this.signsIn.get(line) ?? []).some(
      ({ cell, other, differs }) => marks[cell] !== OPEN && marks[other] === (marks[cell] ^ differs ^ 1),
    )
  }

  private followSigns(line: Line): void {
    const { state } = this
    for (const { cell, other, differs } of this.signsIn.get(line) ?? []) {
      const [known, open] = state.marks[cell] === OPEN ? [other, cell] : [cell, other]
      if (state.marks[known] !== OPEN) state.force(open, (state.marks[known] ^ differs) as Value)
    }
  }

  private hasTwin(line: Line): boolean {
    const { marks } = this.state
    if (line.cells.some((cell) => marks[cell] === OPEN)) return false
    const equals = ({ cells }: Line) => cells.every((cell, at) => marks[cell] === marks[line.cells[at]])
    return this.all.some((other) => other !== line && other.isRow === line.isRow && equals(other))
  }
}
