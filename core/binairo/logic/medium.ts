import { OPEN, type Value } from '../../grid/grid'
import { phrase } from '../../phrases/phrase'
import { opposite, VALUES, type LineState } from './position'
import { LineDeduction, placesIn, type Conclusion, type Grounds } from './wording'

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
export function oneLeft(line: LineState, found: LineDeduction[]): void {
  if (line.left[0] === 1) placeLast(line, 0, found)
  if (line.left[1] === 1) placeLast(line, 1, found)
}

function placeLast(line: LineState, symbol: Value, found: LineDeduction[]): void {
  const stretch = stretchWithout(line, symbol)
  if (!stretch) return
  const [first, last] = stretch
  const { cells, values } = line
  const value = opposite(symbol)
  const ruledOut = cells.filter((_, at) => values[at] === OPEN && (at < last - 2 || at > first + 2))
  if (ruledOut.length === 0) return
  const decides = ruledOut.map((cell) => ({ cell, value }))
  found.push(new LineDeduction(line, decides, (conclusion) => lastReason(line, conclusion, last - 2, first + 2)))
}

/** The last copy must stand between `from` and `to`. Only within a chain can that leave it no place. */
function lastReason(line: LineState, conclusion: Conclusion, from: number, to: number): Grounds {
  const { symbol } = conclusion.otherSymbol
  const within = (value: number) => line.cells.filter((_, at) => at >= from && at <= to && line.values[at] === value)
  const gaps = within(OPEN)
  const key = gaps.length > 0 ? 'binairo.oneLeft.reason' : 'binairo.oneLeft.reason.nowhere'
  return {
    phrase: phrase(key, { ...conclusion, line: line.place, gapCells: placesIn(line, gaps) }),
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
export function twinLine(line: LineState, found: LineDeduction[]): void {
  for (const symbol of VALUES) {
    if (line.left[symbol] !== 1) continue
    for (const twin of line.twins()) {
      if (twin.left[symbol] !== 0) continue
      const cell = line.cells[twin.values.findIndex((value, at) => value === symbol && line.values[at] === OPEN)]
      found.push(
        new LineDeduction(line, [{ cell, value: opposite(symbol) }], (conclusion) => ({
          phrase: phrase('binairo.twinLine.reason', { ...conclusion, line: line.place, twinLine: twin.place }),
          restsOn: [...line.cellsWith(symbol), ...twin.cellsWith(symbol)],
        })),
      )
    }
  }
}
