// The forward-backward algorithm on the runs of a line: exact, but slower than `line-counts.ts`.
import type { Value } from '../../grid/grid'

/** What stands between each cell of a line and the next: a sign's `differs`, or `NO_SIGN`. */
export type LineSigns = ArrayLike<number>
export const NO_SIGN = -1
export const EQUAL = 0
export const CROSS = 1

/**
 * Sums over all legal lines of one length, each weighted by the product of its cells' weights.
 * With weights of 0 and 1 that counts the ways to finish a line; with others it draws lines at random.
 *
 * A line is a series of runs of one or two equal symbols. Invariant: `rest[slot(at, ones) + symbol]` is the weight of
 * all legal endings that start a run of `symbol` at cell `at`, after a beginning with `ones` 1s.
 */
export class Completions {
  /** Of value `v` in cell `at`, at index `2 * at + v`. */
  readonly weights: Float64Array
  /** 1 where the signs let a run of one start at a cell, else 0. `doubles` is the same for a run of two. */
  private readonly singles: Float64Array
  private readonly doubles: Float64Array
  private readonly rest: Float64Array
  /** The counterpart of `rest` for beginnings. Only `shares` needs it. */
  private before?: Float64Array
  private readonly stride: number
  /** The fewest and the most 1s that a legal line can have before each cell. */
  private readonly fewest: number[] = []
  private readonly most: number[] = []

  constructor(
    private readonly length: number,
    [zeros, ones]: readonly [number, number],
  ) {
    this.weights = new Float64Array(2 * length + 2)
    this.singles = new Float64Array(length).fill(1)
    this.doubles = new Float64Array(length).fill(1)
    this.stride = 2 * (ones + 3)
    this.rest = new Float64Array((length + 2) * this.stride)
    const third = (cells: number) => Math.floor(cells / 3)
    for (let at = 0; at <= length; at++) {
      const after = length - at
      this.fewest.push(Math.max(third(at), at - zeros + third(after)))
      this.most.push(Math.min(at - third(at), ones - third(after)))
    }
    this.rest.fill(1, this.slot(length, length - zeros), this.slot(length, ones + 1))
  }

  private slot(at: number, ones: number): number {
    return at * this.stride + 2 * ones
  }

  /** The total under the present `weights`. The methods below work on the last total. */
  sum(): number {
    const { rest, weights, stride } = this
    for (let at = this.length - 1; at >= 0; at--) {
      const zero = weights[2 * at]
      const one = weights[2 * at + 1]
      const single = this.singles[at]
      const nextZero = this.doubles[at] * weights[2 * at + 2]
      const nextOne = this.doubles[at] * weights[2 * at + 3]
      const last = this.slot(at, this.most[at])
      for (let slot = this.slot(at, this.fewest[at]); slot <= last; slot += 2) {
        rest[slot] = zero * (single * rest[slot + stride + 1] + nextZero * rest[slot + 2 * stride + 1])
        rest[slot + 1] = one * (single * rest[slot + stride + 2] + nextOne * rest[slot + 2 * stride + 4])
      }
    }
    return rest[0] + rest[1]
  }

  /** The number of ways to finish a line of values and open cells. */
  count(values: ArrayLike<number>, signs?: LineSigns): number {
    for (let at = 0; at < this.length; at++) {
      this.singles[at] = Number(!signs || signs[at] !== EQUAL)
      this.doubles[at] = Number(!signs || (signs[at] !== CROSS && (at + 1 === this.length || signs[at + 1] !== EQUAL)))
      this.weights[2 * at] = Number(values[at] !== 1)
      this.weights[2 * at + 1] = Number(values[at] !== 0)
    }
    return this.sum()
  }

  /** Builds one line. At each fork, `takesFirst` is told the weight that lies either way. */
  walk(takesFirst: (first: number, second: number) => boolean): Value[] {
    const { rest, weights } = this
    const line: Value[] = []
    let symbol: Value = takesFirst(rest[0], rest[1]) ? 0 : 1
    for (let ones = 0; line.length < this.length; symbol = symbol === 0 ? 1 : 0) {
      const at = line.length
      const single = this.singles[at] * rest[this.slot(at + 1, ones + symbol) + 1 - symbol]
      const second = this.doubles[at] * weights[2 * at + 2 + symbol]
      const double = second * rest[this.slot(at + 2, ones + 2 * symbol) + 1 - symbol]
      for (let run = takesFirst(single, double) ? 1 : 2; run > 0; run--) {
        line.push(symbol)
        ones += symbol
      }
    }
    return line
  }

  /** One of the ways that `count` counted. */
  nth(index: number): Value[] {
    return this.walk((first) => {
      if (index < first) return true
      index -= first
      return false
    })
  }

  /** The part of the total that has each value in each cell, indexed like `weights`. */
  shares(): number[] {
    const { rest, weights } = this
    const shares = new Array<number>(weights.length).fill(0)
    const before = (this.before ??= new Float64Array(rest.length)).fill(0).fill(1, 0, 2)
    for (let at = 0; at < this.length; at++) {
      for (let ones = this.fewest[at]; ones <= this.most[at]; ones++) {
        for (let symbol = 0; symbol < 2; symbol++) {
          const here = this.slot(at, ones) + symbol
          const first = before[here] * weights[2 * at + symbol]
          if (first === 0) continue
          const double = first * this.doubles[at] * weights[2 * at + 2 + symbol]
          const afterDouble = this.slot(at + 2, ones + 2 * symbol) + 1 - symbol
          before[this.slot(at + 1, ones + symbol) + 1 - symbol] += first * this.singles[at]
          before[afterDouble] += double
          shares[2 * at + symbol] += before[here] * rest[here]
          shares[2 * at + 2 + symbol] += double * rest[afterDouble]
        }
      }
    }
    return shares
  }
}
