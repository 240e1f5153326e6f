import { OPEN, type Value } from '../../grid/grid'
import { opposite, type LineState } from './position'
import { cellList, copies, Finding } from './wording'

/**
 * A third copy at either end of two equal neighbours would make a triple.
 *
 *     . 0 0 .   →   1 0 0 1
 */
export function pair(line: LineState, found: Finding[]): void {
  const { values } = line
  for (let at = 1; at < values.length; at++) {
    const symbol = values[at]
    if (symbol === OPEN || symbol !== values[at - 1]) continue
    const openBefore = at >= 2 && values[at - 2] === OPEN
    const openAfter = at + 1 < values.length && values[at + 1] === OPEN
    if (!openBefore && !openAfter) continue
    const ends = openBefore && openAfter ? [at - 2, at + 1] : [openBefore ? at - 2 : at + 1]
    found.push(pairFinding(line, at, ends))
  }
}

function pairFinding(line: LineState, second: number, ends: readonly number[]): Finding {
  const decides = ends.map((at) => ({ cell: line.cells[at], value: opposite(line.values[second]) }))
  return new Finding(line, decides, () => {
    const restsOn = line.cells.slice(second - 1, second + 1)
    return {
      because: `a third ${line.values[second]} may not join the pair at ${cellList(line.shape, restsOn)}`,
      restsOn,
    }
  })
}

/**
 * A third copy between two equal symbols would make a triple.
 *
 *     0 . 0   →   0 1 0
 */
export function gap(line: LineState, found: Finding[]): void {
  const { values } = line
  for (let at = 1; at + 1 < values.length; at++) {
    const symbol = values[at - 1]
    if (values[at] === OPEN && symbol !== OPEN && symbol === values[at + 1]) found.push(gapFinding(line, at))
  }
}

function gapFinding(line: LineState, at: number): Finding {
  const symbol = line.values[at - 1]
  return new Finding(line, [{ cell: line.cells[at], value: opposite(symbol) }], () => {
    const restsOn = [line.cells[at - 1], line.cells[at + 1]]
    return {
      because: `a ${symbol} between ${cellList(line.shape, restsOn)} would make three ${symbol}s together`,
      restsOn,
    }
  })
}

/**
 * One more copy of a symbol that fills its half would unbalance the line.
 *
 *     0 1 0 . . 0   →   0 1 0 1 1 0
 */
export function quota(line: LineState, found: Finding[]): void {
  if (line.left[0] === 0) found.push(quotaFinding(line, 0))
  else if (line.left[1] === 0) found.push(quotaFinding(line, 1))
}

function quotaFinding(line: LineState, symbol: Value): Finding {
  const decides = line.cellsWith(OPEN).map((cell) => ({ cell, value: opposite(symbol) }))
  return new Finding(line, decides, () => ({
    because: `${line.name} already has its ${copies(line.quotas[symbol], symbol)}`,
    restsOn: line.cellsWith(symbol),
  }))
}
