import { OPEN, type Value } from '../../grid/grid'
import { phrase } from '../../phrases/phrase'
import { opposite, type LineState } from './position'
import { LineDeduction, placesIn } from './wording'

/**
 * A third copy at either end of two equal neighbours would make a triple.
 *
 *     . 0 0 .   →   1 0 0 1
 */
export function pair(line: LineState, found: LineDeduction[]): void {
  const { values } = line
  for (let at = 1; at < values.length; at++) {
    const symbol = values[at]
    if (symbol === OPEN || symbol !== values[at - 1]) continue
    const openBefore = at >= 2 && values[at - 2] === OPEN
    const openAfter = at + 1 < values.length && values[at + 1] === OPEN
    if (!openBefore && !openAfter) continue
    const ends = openBefore && openAfter ? [at - 2, at + 1] : [openBefore ? at - 2 : at + 1]
    found.push(pairDeduction(line, at, ends))
  }
}

function pairDeduction(line: LineState, second: number, ends: readonly number[]): LineDeduction {
  const decides = ends.map((at) => ({ cell: line.cells[at], value: opposite(line.values[second]) }))
  return new LineDeduction(line, decides, (conclusion) => {
    const restsOn = line.cells.slice(second - 1, second + 1)
    return { phrase: phrase('binairo.pair.reason', { ...conclusion, pairCells: placesIn(line, restsOn) }), restsOn }
  })
}

/**
 * A third copy between two equal symbols would make a triple.
 *
 *     0 . 0   →   0 1 0
 */
export function gap(line: LineState, found: LineDeduction[]): void {
  const { values } = line
  for (let at = 1; at + 1 < values.length; at++) {
    const symbol = values[at - 1]
    if (values[at] === OPEN && symbol !== OPEN && symbol === values[at + 1]) found.push(gapDeduction(line, at))
  }
}

function gapDeduction(line: LineState, at: number): LineDeduction {
  const symbol = line.values[at - 1]
  return new LineDeduction(line, [{ cell: line.cells[at], value: opposite(symbol) }], (conclusion) => {
    const restsOn = [line.cells[at - 1], line.cells[at + 1]]
    return { phrase: phrase('binairo.gap.reason', { ...conclusion, endCells: placesIn(line, restsOn) }), restsOn }
  })
}

/**
 * One more copy of a symbol that fills its half would unbalance the line.
 *
 *     0 1 0 . . 0   →   0 1 0 1 1 0
 */
export function quota(line: LineState, found: LineDeduction[]): void {
  if (line.left[0] === 0) found.push(quotaDeduction(line, 0))
  else if (line.left[1] === 0) found.push(quotaDeduction(line, 1))
}

function quotaDeduction(line: LineState, symbol: Value): LineDeduction {
  const decides = line.cellsWith(OPEN).map((cell) => ({ cell, value: opposite(symbol) }))
  return new LineDeduction(line, decides, (conclusion, isRest) => ({
    phrase: phrase(isRest ? 'binairo.quota.reason.rest' : 'binairo.quota.reason', {
      ...conclusion,
      line: line.place,
      count: line.quotas[symbol],
    }),
    restsOn: line.cellsWith(symbol),
  }))
}
