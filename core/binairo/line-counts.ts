// Dynamic programming over bit sets: what a line's quota and the ban on triples allow together, for all of its
// completions at once.
//
// A mask holds the numbers of 1s that a prefix can have: k 1s in n cells is bit `BALANCED_BIT + k - floor(n / 2)`.
// A prefix of a legal line strays from an even split by about a twelfth of the line at most, so the bits that fall off
// either end never mattered. A prefix is tracked by what may follow it: `zero` holds the counts after which a 0 may
// come, and `zeros` those after which two may; likewise `one` and `ones`.
import { OPEN } from '../grid/grid'
import { LIMITS } from '../grid/limits'

const ALL = 0x3fffffff
const BALANCED_BIT = 15
const START = 1 << BALANCED_BIT

/** For each position, the counts up to it that suit a rest that starts with 0, with just one 0, with 1, with just one 1. */
const suitable = new Int32Array(4 * (LIMITS.maxSide + 1))

const mayBeZero = (value: number) => ((value - 1) >> 31) & ALL
const mayBeOne = (value: number) => -(value & 1) & ALL

/** The mask for whole lines that hold from `fewest` to `most` 1s. */
export function goalMask(length: number, fewest: number, most: number): number {
  return ((2 << (most - fewest)) - 1) << (BALANCED_BIT + fewest - (length >> 1))
}

/** The counts of all completions without triples of the line that lies in `marks` from `start`. */
export function totals(marks: Int8Array, start: number, step: number, length: number): number {
  let zero = START
  let zeros = START
  let one = START
  let ones = START
  for (let at = 0, cell = start; at < length; at++, cell += step) {
    const asZero = mayBeZero(marks[cell])
    const asOne = mayBeOne(marks[cell])
    const odd = at & 1
    const afterZero = (zero >> odd) & asZero
    const afterOne = (one << (odd ^ 1)) & asOne
    zero = afterOne | ((zeros >> odd) & asZero)
    one = afterZero | ((ones << (odd ^ 1)) & asOne)
    zeros = afterOne
    ones = afterZero
  }
  return zero | one
}

/** How far the most 1s within reach lie above the fewest that the goal allows. */
export function roomAbove(reachable: number, goal: number): number {
  return Math.clz32(goal & -goal) - Math.clz32(reachable)
}

/** How far the fewest 1s within reach lie below the most that the goal allows. */
export function roomBelow(reachable: number, goal: number): number {
  return Math.clz32(reachable & -reachable) - Math.clz32(goal)
}

function countBackwards(values: Int8Array, length: number, goal: number): void {
  let zero = goal
  let loneZero = 0
  let one = goal
  let loneOne = 0
  for (let at = length - 1; at >= 0; at--) {
    suitable[4 * at] = zero
    suitable[4 * at + 1] = loneZero
    suitable[4 * at + 2] = one
    suitable[4 * at + 3] = loneOne
    const asZero = mayBeZero(values[at])
    const asOne = mayBeOne(values[at])
    const odd = at & 1
    const beforeOne = (one << odd) & asZero
    const beforeZero = (zero >> (odd ^ 1)) & asOne
    zero = beforeOne | ((loneZero << odd) & asZero)
    one = beforeZero | ((loneOne >> (odd ^ 1)) & asOne)
    loneZero = beforeOne
    loneOne = beforeZero
  }
}

/**
 * If the line in `values` can be completed, fills each open cell on which all completions agree. If it cannot, opens
 * cells that are not `pinned` for as long as it still cannot, which leaves a minimal cause. Returns whether it can.
 */
export function sweep(values: Int8Array, pinned: Uint8Array, length: number, goal: number): boolean {
  countBackwards(values, length, goal)
  let zero = START
  let zeros = START
  let one = START
  let ones = START
  for (let at = 0; at < length; at++) {
    const odd = at & 1
    const afterZero = zero >> odd
    const afterFirstZero = zeros >> odd
    const afterOne = one << (odd ^ 1)
    const afterFirstOne = ones << (odd ^ 1)
    const zeroFits = (afterZero & suitable[4 * at + 2]) | (afterFirstZero & suitable[4 * at + 1])
    const oneFits = (afterOne & suitable[4 * at]) | (afterFirstOne & suitable[4 * at + 3])
    let value = values[at]
    if (value === OPEN) {
      if ((zeroFits === 0) !== (oneFits === 0)) values[at] = value = zeroFits === 0 ? 1 : 0
    } else if ((zeroFits | oneFits | pinned[at]) === 0) {
      values[at] = value = OPEN
    }
    zeros = afterOne & mayBeOne(value)
    ones = afterZero & mayBeZero(value)
    zero = zeros | (afterFirstZero & mayBeZero(value))
    one = ones | (afterFirstOne & mayBeOne(value))
  }
  return ((zero | one) & goal) !== 0
}
