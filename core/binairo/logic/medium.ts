import { OPEN, type Value } from '../../grid/grid'
import { opposite, VALUES, type LineState } from './position'
import { cellList, Finding, type Grounds } from './wording'

/** The first run of three or more cells that holds no `symbol`, at its full length. */
function stretchWithout({ values }: LineState, symbol: number): [first: number, last: number] | undefined {
  let first = 0
  for (let end = 0; end <= values.length; end++) {
    if (end < values.length && values[end] !== symbol) continue
    if (end - first >= 3) return [first, end - 1]
    first = end + 1
  }
  return undefined
}

/**
 * Any three neighbours hold both symbols. So the last copy of a symbol must lie within every three that still lack it,
 * and all other blanks take the other symbol.
 *
 *     1 1 0 . . .   →   1 1 0 . . 0
 */
export function oneLeft(line: LineState, found: Finding[]): void {
  if (line.left[0] === 1) placeLast(line, 0, found)
  if (line.left[1] === 1) placeLast(line, 1, found)
}

function placeLast(line: LineState, symbol: Value, found: Finding[]): void {
  const stretch = stretchWithout(line, symbol)
  if (!stretch) return
  const [first, last] = stretch
  const { cells, values } = line
  const value = opposite(symbol)
  const ruledOut = cells.filter((_, at) => values[at] === OPEN && (at < last - 2 || at > first + 2))
  if (ruledOut.length === 0) return
  const decides = ruledOut.map((cell) => ({ cell, value }))
  found.push(new Finding(line, decides, () => lastReason(line, symbol, last - 2, first + 2)))
}

/** The last `symbol` must stand between `from` and `to`. Only within a chain can that leave it no place. */
function lastReason(line: LineState, symbol: Value, from: number, to: number): Grounds {
  const within = (value: number) => line.cells.filter((_, at) => at >= from && at <= to && line.values[at] === value)
  const gaps = within(OPEN)
  const place = gaps.length > 0 ? `it must go in ${cellList(line.shape, gaps, 'or')} to` : 'no place for it can'
  return {
    because: `${line.name} has only one ${symbol} left, and ${place} prevent three ${opposite(symbol)}s together`,
    restsOn: [...line.cellsWith(symbol), ...within(opposite(symbol))],
    gaps,
  }
}

/**
 * A line with its full share of a symbol is settled by where those copies stand. So if all but one stand as in a
 * finished line, the last may not.
 *
 *     0 1 1 0 1 0        0 1 1 0 1 0
 *     0 1 1 0 . .   →    0 1 1 0 0 1
 */
export function twinLine(line: LineState, found: Finding[]): void {
  for (const symbol of VALUES) {
    if (line.left[symbol] !== 1) continue
    for (const twin of line.twins()) {
      if (twin.left[symbol] !== 0) continue
      const cell = line.cells[twin.values.findIndex((value, at) => value === symbol && line.values[at] === OPEN)]
      found.push(
        new Finding(line, [{ cell, value: opposite(symbol) }], () => ({
          because: `${line.name} would repeat ${twin.name} if its last ${symbol} stood in the same place`,
          restsOn: [...line.cellsWith(symbol), ...twin.cellsWith(symbol)],
        })),
      )
    }
  }
}
