import { cellName } from '../../grid/geometry'
import { OPEN, type Value } from '../../grid/grid'
import { listed } from '../../grid/words'
import { CROSS, EQUAL, NO_SIGN } from './completions'
import { opposite, VALUES, type LineState } from './position'
import { cellList, cellRange, copies, Finding, signName } from './wording'

/** Where the pairs of blanks start that are joined by `kind`. */
function openPairs({ signs = [], values }: LineState, kind: number): number[] {
  const starts: number[] = []
  for (let at = 0; at + 1 < signs.length; at++) {
    if (signs[at] === kind && values[at] === OPEN && values[at + 1] === OPEN) starts.push(at)
  }
  return starts
}

/**
 * A known cell fixes its neighbour across a sign.
 *
 *     0=. 1×.   →   0=0 1×0
 */
export function sign(line: LineState, found: Finding[]): void {
  const { signs = [], values } = line
  for (let at = 0; at + 1 < signs.length; at++) {
    if (signs[at] === NO_SIGN || (values[at] === OPEN) === (values[at + 1] === OPEN)) continue
    found.push(
      values[at] === OPEN ? signFinding(line, at + 1, at, signs[at]) : signFinding(line, at, at + 1, signs[at]),
    )
  }
}

function signFinding(line: LineState, known: number, blank: number, differs: number): Finding {
  const { shape, cells, values } = line
  return new Finding(line, [{ cell: cells[blank], value: (values[known] ^ differs) as Value }], () => ({
    because: `${signName(differs)} joins ${cellName(shape, cells[blank])} to the ${values[known]} at ${cellName(shape, cells[known])}`,
    restsOn: [cells[known]],
  }))
}

/**
 * Two equal blanks would make a triple with a neighbour whose symbol they took.
 *
 *     0 .=.   →   0 1=1
 */
export function equalPair(line: LineState, found: Finding[]): void {
  const { shape, cells, values } = line
  for (const at of openPairs(line, EQUAL)) {
    const pair = cells.slice(at, at + 2)
    for (const beside of [at - 1, at + 2]) {
      const symbol = values[beside] ?? OPEN
      if (symbol === OPEN) continue
      const decides = pair.map((cell) => ({ cell, value: opposite(symbol) }))
      found.push(
        new Finding(line, decides, () => ({
          because: `as ${symbol}s, the equal cells ${cellList(shape, pair)} would make three together with ${cellName(shape, cells[beside])}`,
          restsOn: [cells[beside]],
        })),
      )
    }
  }
}

/**
 * Two equal blanks take two copies of a symbol, so not of one that has a single copy left.
 *
 *     0 0 1 . .=.   →   0 0 1 . 1=1
 */
export function equalCounting(line: LineState, found: Finding[]): void {
  for (const symbol of VALUES) {
    if (line.left[symbol] !== 1) continue
    for (const at of openPairs(line, EQUAL)) {
      const pair = line.cells.slice(at, at + 2)
      const decides = pair.map((cell) => ({ cell, value: opposite(symbol) }))
      found.push(
        new Finding(line, decides, () => ({
          because: `${line.name} has only one ${symbol} left, and the equal cells ${cellList(line.shape, pair)} would need two`,
          restsOn: line.cellsWith(symbol),
        })),
      )
    }
  }
}

/** As many of the pairs as can share no cell, taken in the order given. */
function apart(starts: readonly number[]): number[] {
  const taken: number[] = []
  for (const start of starts) if (Math.abs(start - (taken.at(-1) ?? Infinity)) > 1) taken.push(start)
  return taken
}

/**
 * Two opposite blanks take one copy of each symbol. If such pairs use up a symbol, the other blanks do without it.
 *
 *     0 .×. 0 . .   →   0 .×. 0 1 1
 */
export function crossCounting(line: LineState, found: Finding[]): void {
  const crosses = openPairs(line, CROSS)
  const early = apart(crosses)
  for (const symbol of VALUES) {
    if (early.length === 0 || early.length !== line.left[symbol]) continue
    // In `.×.×.` either pair may be counted, and each leaves another blank over.
    const late = apart(crosses.toReversed()).reverse()
    for (const starts of late.join() === early.join() ? [early] : [early, late]) {
      const gaps = starts.flatMap((at) => line.cells.slice(at, at + 2))
      const others = line.cellsWith(OPEN).filter((cell) => !gaps.includes(cell))
      const decides = others.map((cell) => ({ cell, value: opposite(symbol) }))
      if (decides.length > 0) found.push(new Finding(line, decides, () => crossReason(line, symbol, starts, gaps)))
    }
  }
}

function crossReason(line: LineState, symbol: Value, starts: readonly number[], gaps: readonly number[]) {
  const ranges = listed(starts.map((at) => cellRange(line, at, at + 1)))
  const use = starts.length === 1 ? `the × pair ${ranges} takes it` : `the × pairs ${ranges} take one each`
  return {
    because: `${line.name} has only ${copies(starts.length, symbol)} left, and ${use}`,
    restsOn: line.cellsWith(symbol),
    gaps,
  }
}

/**
 * If two equal blanks took the last two copies of a symbol, all other blanks would take the other. Where that makes a
 * triple or breaks a × sign, they cannot.
 *
 *     .=. . . 0 1   →   0=0 . . 0 1     not 1=1 0 0 0 1
 */
export function lastTwo(line: LineState, found: Finding[]): void {
  for (const symbol of VALUES) {
    if (line.left[symbol] !== 2) continue
    for (const at of openPairs(line, EQUAL)) {
      const fault = faultAfterPair(line, at, symbol)
      if (!fault) continue
      const pair = line.cells.slice(at, at + 2)
      const decides = pair.map((cell) => ({ cell, value: opposite(symbol) }))
      const within = (value: number) =>
        line.cells.filter((_, index) => index >= fault.first && index <= fault.last && line.values[index] === value)
      found.push(
        new Finding(line, decides, () => ({
          because: `if the equal cells ${cellList(line.shape, pair)} took the last two ${symbol}s of ${line.name}, ${cellRange(line, fault.first, fault.last)} would be ${fault.outcome}`,
          restsOn: [...line.cellsWith(symbol), ...within(opposite(symbol))],
          gaps: within(OPEN),
        })),
      )
    }
  }
}

/** The first cells that need a `symbol` and would get none, if the pair at `pairAt` took the last two. */
function faultAfterPair({ values, signs = [] }: LineState, pairAt: number, symbol: Value) {
  for (let last = 0, run = 0; last < values.length; last++) {
    run = values[last] === symbol || last === pairAt || last === pairAt + 1 ? 0 : run + 1
    if (run === 3) return { first: last - 2, last, outcome: `three ${opposite(symbol)}s together` }
    if (run === 2 && signs[last - 1] === CROSS) return { first: last - 1, last, outcome: 'equal across a × sign' }
  }
  return undefined
}
