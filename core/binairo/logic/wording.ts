import type { Decision, Deduction, Reason } from '../../engine/technique'
import type { Size } from '../../grid/grid'
import { cellPlace, type CellPlace, type CellRange, type SymbolValue } from '../../phrases/phrase'
import { opposite, type LineState } from './position'

/** The arguments that every reason has: `cells` take `symbol`, and `otherCells`, if there are any, `otherSymbol`. */
export interface Conclusion {
  readonly cells: readonly CellPlace[]
  readonly symbol: SymbolValue
  readonly otherCells: readonly CellPlace[]
  readonly otherSymbol: SymbolValue
}

export function conclusionOf(size: Size, decides: readonly Decision[]): Conclusion {
  const taking = (wanted: number) =>
    decides.filter(({ value }) => value === wanted).map(({ cell }) => cellPlace(size, cell))
  const symbol = decides.some(({ value }) => value === 0) ? 0 : 1
  return {
    cells: taking(symbol),
    symbol: { symbol },
    otherCells: taking(opposite(symbol)),
    otherSymbol: { symbol: opposite(symbol) },
  }
}

export interface Grounds extends Reason {
  /** Decided cells, and enough of them: the deduction would hold in a grid that had no others. */
  readonly restsOn: readonly number[]
  /** Cells that it decides, and that its argument names even where a chain concludes less. */
  readonly named?: readonly number[]
}

/** A reason marks its gaps too. */
export function reasonOf({ phrase, restsOn, gaps, usesSigns }: Grounds): Reason {
  const marked = gaps ? [...new Set([...restsOn, ...gaps])].sort((a, b) => a - b) : restsOn
  return { phrase, restsOn: marked, gaps, usesSigns }
}

/** A deduction within one line. */
export class LineDeduction implements Deduction {
  /** `grounds` reads the line, so it is called before the line changes. With `isRest`, it may call the cells "the rest". */
  constructor(
    readonly line: LineState,
    readonly decides: readonly Decision[],
    readonly grounds: (conclusion: Conclusion, isRest: boolean) => Grounds,
  ) {}

  explain(): Reason {
    const { line, decides } = this
    return reasonOf(this.grounds(conclusionOf(line.shape, decides), line.open > 1 && decides.length === line.open))
  }
}

export function placesIn({ shape }: LineState, cells: readonly number[]): CellPlace[] {
  return cells.map((cell) => cellPlace(shape, cell))
}

export function rangeIn({ shape, cells }: LineState, first: number, last: number): CellRange {
  return { firstCell: cellPlace(shape, cells[first]), lastCell: cellPlace(shape, cells[last]) }
}
