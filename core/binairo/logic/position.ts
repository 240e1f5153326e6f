import { OPEN, type Grid, type Marks, type Shape, type Value } from '../../grid/grid'
import type { LinePlace } from '../../phrases/phrase'
import { quotas } from '../rules'
import { NO_SIGN } from './completions'
import { obeys } from './line-solver'

export const VALUES = [0, 1] as const

export function opposite(value: number): Value {
  return value === 0 ? 1 : 0
}

/** A row or column as the techniques see it. */
export class LineState {
  readonly cells: number[] = []
  readonly values: number[] = []
  readonly quotas: readonly [number, number]
  /** How many more 0s and 1s the line has room for. */
  readonly left: [number, number]
  open: number
  /** Between each cell and the next. Only a line that has a sign has the list. */
  signs?: number[] = undefined
  /** A bit for each row of the table that is known to yield nothing here. */
  barren = 0

  /** `rivals` are the finished lines that this one must differ from; parallel lines share the list. */
  constructor(
    readonly shape: Shape,
    private readonly isRow: boolean,
    private readonly index: number,
    readonly rivals: LineState[],
  ) {
    const { width, height, rules } = shape
    this.open = isRow ? width : height
    for (let at = 0; at < this.open; at++) {
      this.cells.push(isRow ? index * width + at : at * width + index)
      this.values.push(OPEN)
    }
    this.quotas = quotas(this.open, rules)
    this.left = [this.quotas[0], this.quotas[1]]
  }

  get place(): LinePlace {
    return { line: this.isRow ? 'row' : 'column', number: this.index + 1 }
  }

  cellsWith(value: number): number[] {
    return this.cells.filter((_, at) => this.values[at] === value)
  }

  /** The other finished lines that this one could still become. */
  twins(): LineState[] {
    return this.rivals.filter(
      (rival) => rival !== this && this.values.every((value, at) => value === OPEN || value === rival.values[at]),
    )
  }

  /** The twins that also obey this line's signs. */
  legalTwins(): LineState[] {
    return this.twins().filter(({ values }) => obeys(values, this.signs))
  }
}

/** A puzzle part-way solved, line by line. */
export class Position {
  /** All rows, then all columns. */
  readonly lines: LineState[] = []

  constructor(
    readonly shape: Shape & Pick<Grid, 'signs'>,
    readonly marks: Marks,
  ) {
    const [rows, columns]: LineState[][] = [[], []]
    for (let row = 0; row < shape.height; row++) this.lines.push(new LineState(shape, true, row, rows))
    for (let column = 0; column < shape.width; column++) this.lines.push(new LineState(shape, false, column, columns))
    for (const { cell, other, differs } of shape.signs ?? []) {
      const line = this.lines[other === cell + 1 ? Math.floor(cell / shape.width) : shape.height + (cell % shape.width)]
      line.signs ??= line.cells.map(() => NO_SIGN)
      line.signs[line.cells.indexOf(cell)] = differs
    }
    for (let cell = 0; cell < marks.length; cell++) if (marks[cell] !== OPEN) this.decide(cell, marks[cell])
  }

  decide(cell: number, value: number): void {
    const { width, height } = this.shape
    const column = cell % width
    const row = (cell - column) / width
    this.marks[cell] = value
    this.write(this.lines[row], column, value)
    this.write(this.lines[height + column], row, value)
  }

  private write(line: LineState, at: number, value: number): void {
    line.values[at] = value
    line.left[value]--
    line.barren = 0
    if (--line.open > 0 || !this.shape.rules.distinctLines) return
    line.rivals.push(line)
    for (const other of this.lines) if (other.rivals === line.rivals) other.barren = 0
  }
}
