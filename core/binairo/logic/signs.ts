import { OPEN, type Value } from '../../grid/grid'
import { cellPlace, phrase } from '../../phrases/phrase'
import { CROSS, EQUAL, NO_SIGN } from './completions'
import { opposite, VALUES, type LineState } from './position'
import { LineDeduction, placesIn, rangeIn, type Conclusion, type Grounds } from './wording'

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
export function sign(line: LineState, found: LineDeduction[]): void {
  const { signs = [], values } = line
  for (let at = 0; at + 1 < signs.length; at++) {
    if (signs[at] === NO_SIGN || (values[at] === OPEN) === (values[at + 1] === OPEN)) continue
    found.push(
      values[at] === OPEN ? signDeduction(line, at + 1, at, signs[at]) : signDeduction(line, at, at + 1, signs[at]),
    )
  }
}

function signDeduction(line: LineState, known: number, blank: number, differs: number): LineDeduction {
  const { shape, cells, values } = line
  const key = differs ? 'binairo.sign.reason.cross' : 'binairo.sign.reason.equal'
  return new LineDeduction(line, [{ cell: cells[blank], value: (values[known] ^ differs) as Value }], (conclusion) => ({
    phrase: phrase(key, { ...conclusion, knownCell: cellPlace(shape, cells[known]) }),
    restsOn: [cells[known]],
    usesSigns: true,
  }))
}

/**
 * Two equal blanks would make a triple with a neighbour whose symbol they took.
 *
 *     0 .=.   →   0 1=1
 */
export function equalPair(line: LineState, found: LineDeduction[]): void {
  const { shape, cells, values } = line
  for (const at of openPairs(line, EQUAL)) {
    const pair = cells.slice(at, at + 2)
    for (const beside of [at - 1, at + 2]) {
      const symbol = values[beside] ?? OPEN
      if (symbol === OPEN) continue
      const decides = pair.map((cell) => ({ cell, value: opposite(symbol) }))
      found.push(
        new LineDeduction(line, decides, (conclusion) => ({
          phrase: phrase('binairo.equalPair.reason', {
            ...conclusion,
            pairCells: placesIn(line, pair),
            knownCell: cellPlace(shape, cells[beside]),
          }),
          restsOn: [cells[beside]],
          named: pair,
          usesSigns: true,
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
export function equalCounting(line: LineState, found: LineDeduction[]): void {
  for (const symbol of VALUES) {
    if (line.left[symbol] !== 1) continue
    for (const at of openPairs(line, EQUAL)) {
      const pair = line.cells.slice(at, at + 2)
      const decides = pair.map((cell) => ({ cell, value: opposite(symbol) }))
      found.push(
        new LineDeduction(line, decides, (conclusion, isRest) => ({
          phrase: phrase(isRest ? 'binairo.equalCounting.reason.rest' : 'binairo.equalCounting.reason', {
            ...conclusion,
            line: line.place,
            pairCells: placesIn(line, pair),
          }),
          restsOn: line.cellsWith(symbol),
          named: pair,
          usesSigns: true,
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
export function crossCounting(line: LineState, found: LineDeduction[]): void {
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
      if (decides.length > 0)
        found.push(new LineDeduction(line, decides, (conclusion) => crossReason(line, conclusion, starts, gaps)))
    }
  }
}

function crossReason(line: LineState, conclusion: Conclusion, starts: readonly number[], gaps: number[]): Grounds {
  const ranges = starts.map((at) => rangeIn(line, at, at + 1))
  return {
    phrase: phrase('binairo.crossCounting.reason', { ...conclusion, line: line.place, count: starts.length, ranges }),
    restsOn: line.cellsWith(conclusion.otherSymbol.symbol),
    gaps,
    usesSigns: true,
  }
}

/**
 * If two equal blanks took the last two copies of a symbol, all other blanks would take the other. Where that makes a
 * triple or breaks a × sign, they cannot.
 *
 *     .=. . . 0 1   →   0=0 . . 0 1     not 1=1 0 0 0 1
 */
export function lastTwo(line: LineState, found: LineDeduction[]): void {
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
        new LineDeduction(line, decides, (conclusion) => ({
          phrase: phrase(fault.key, {
            ...conclusion,
            line: line.place,
            pairCells: placesIn(line, pair),
            range: rangeIn(line, fault.first, fault.last),
          }),
          restsOn: [...line.cellsWith(symbol), ...within(opposite(symbol))],
          gaps: within(OPEN),
          named: pair,
          usesSigns: true,
        })),
      )
    }
  }
}

/** The first cells that need a `symbol` and would get none, if the pair at `pairAt` took the last two. */
function faultAfterPair({ values, signs = [] }: LineState, pairAt: number, symbol: Value) {
  for (let last = 0, run = 0; last < values.length; last++) {
    run = values[last] === symbol || last === pairAt || last === pairAt + 1 ? 0 : run + 1
    if (run === 3) return { first: last - 2, last, key: 'binairo.lastTwo.reason.triple' } as const
    if (run === 2 && signs[last - 1] === CROSS)
      return { first: last - 1, last, key: 'binairo.lastTwo.reason.cross' } as const
  }
  return undefined
}
