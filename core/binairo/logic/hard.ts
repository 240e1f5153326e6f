import type { Decision } from '../../engine/technique'
import { OPEN, type Value } from '../../grid/grid'
import { phrase } from '../../phrases/phrase'
import { Completions } from './completions'
import { solveLine } from './line-solver'
import { opposite, VALUES, type LineState } from './position'
import { LineDeduction, rangeIn, type Conclusion, type Grounds } from './wording'

/** A sentence spells out the ways to finish a line only while they come to this many digits. */
const MOST_DIGITS_SHOWN = 48
/** A sentence gives their number only up to this. */
const MOST_WAYS_COUNTED = 999

/** Where threes without `symbol` start: as many as can share no blank, packed towards the front. */
function threesWithout(values: readonly number[], symbol: Value): number[] {
  const starts: number[] = []
  for (let at = 0, run = 0; at < values.length; at++) {
    run = values[at] === symbol ? 0 : run + 1
    if (run < 3) continue
    starts.push(at - 2)
    run = values[at] === OPEN ? 0 : values[at - 1] === OPEN ? 1 : 2
  }
  return starts
}

function isWithin(threes: readonly number[], at: number): boolean {
  return threes.some((start) => at >= start && at < start + 3)
}

/**
 * Any three neighbours hold both symbols. If as many threes lack a symbol as the line has copies left, and they share
 * no blank, they use them all up. The blanks outside them take the other symbol.
 *
 *     0 . . 1 . . 0 .   →   0 . . 1 . . 0 1
 *       └───┘
 *           └───┘
 */
export function gapCounting(line: LineState, found: LineDeduction[]): void {
  const { values, cells } = line
  for (const symbol of VALUES) {
    const left = line.left[symbol]
    const early = threesWithout(values, symbol)
    if (left < 2 || early.length !== left) continue
    const late = threesWithout(values.toReversed(), symbol)
      .map((start) => values.length - 3 - start)
      .reverse()
    // A blank that some choice of threes leaves out is also left out by early ones before it and late ones after it.
    const choices = Array.from({ length: left + 1 }, (_, split) => {
      const starts = [...early.slice(0, split), ...late.slice(split)]
      return { starts, outside: cells.filter((_, at) => values[at] === OPEN && !isWithin(starts, at)) }
    })
    const taken = new Set<number>()
    for (const { starts, outside } of choices.sort((a, b) => b.outside.length - a.outside.length)) {
      const decides = outside.filter((cell) => !taken.has(cell)).map((cell) => ({ cell, value: opposite(symbol) }))
      for (const cell of outside) taken.add(cell)
      if (decides.length > 0)
        found.push(new LineDeduction(line, decides, (conclusion) => countingReason(line, conclusion, starts)))
    }
  }
}

function countingReason(line: LineState, conclusion: Conclusion, starts: readonly number[]): Grounds {
  const { symbol } = conclusion.otherSymbol
  const ranges = starts.map((start) => rangeIn(line, start, start + 2))
  return {
    phrase: phrase('binairo.gapCounting.reason', { ...conclusion, line: line.place, count: starts.length, ranges }),
    restsOn: line.cells.filter(
      (_, at) => line.values[at] === symbol || (line.values[at] !== OPEN && isWithin(starts, at)),
    ),
    gaps: line.cells.filter((_, at) => isWithin(starts, at)),
  }
}

/**
 * The solution finishes a line in one of its legal ways, which obey its signs, and not in one that repeats a finished
 * line. So whatever the remaining ways share is true.
 *
 *     0 1 1 0 1 0                         0 1 1 0 1 0
 *     . . 1 . . 0   →   1 0 1 0 1 0   →   1 0 1 . . 0
 *                       1 0 1 1 0 0
 */
export function lineElimination(line: LineState, found: LineDeduction[]): void {
  const twins = line.legalTwins()
  const solved = line.values.slice()
  const excluded = twins.map(({ values }) => values)
  if (!solveLine(solved, line.quotas, excluded, line.signs)) return
  const decides: Decision[] = []
  solved.forEach((value, at) => {
    if (value !== line.values[at]) decides.push({ cell: line.cells[at], value: value as Value })
  })
  if (decides.length > 0)
    found.push(new LineDeduction(line, decides, (conclusion) => eliminationReason(line, conclusion, twins)))
}

function eliminationReason(line: LineState, conclusion: Conclusion, twins: readonly LineState[]): Grounds {
  const restsOn = [line, ...twins].flatMap(({ cells, values }) => cells.filter((_, at) => values[at] !== OPEN))
  const usesSigns = line.signs !== undefined
  const key = usesSigns ? 'binairo.lineElimination.signs' : 'binairo.lineElimination.reason'
  const args = { ...conclusion, line: line.place, twinLines: twins.map(({ place }) => place) }
  const completions = new Completions(line.values.length, line.quotas)
  const total = completions.count(line.values, line.signs)
  const count = total - twins.length
  if (count > 1 && count * line.values.length > MOST_DIGITS_SHOWN) {
    const ways = count === 2 ? 'both' : count <= MOST_WAYS_COUNTED ? 'counted' : 'many'
    return { phrase: phrase(`${key}.${ways}`, { ...args, count }), restsOn, usesSigns }
  }
  const repeats = twins.map(({ values }) => values.join(''))
  const all = Array.from({ length: total }, (_, index) => ({ values: completions.nth(index) }))
  const fillings = all.filter(({ values }) => !repeats.includes(values.join('')))
  return { phrase: phrase(key, { ...args, fillings }), restsOn, usesSigns }
}
