// The sign techniques without their explanations, for the propagator.
import { OPEN } from '../../grid/grid'
import { EQUAL } from './completions'
import type { Track } from './track'

interface Sink {
  assume(cell: number, value: number): void
}

/** Sign. A broken sign shows as a cell that gets both values. */
export function followSigns(track: Track, sink: Sink): void {
  const { start, step, signs } = track
  for (const at of track.joints) {
    const first = track.valueAt(at)
    const second = track.valueAt(at + 1)
    if (first !== OPEN) sink.assume(start + (at + 1) * step, first ^ signs[at])
    else if (second !== OPEN) sink.assume(start + at * step, second ^ signs[at])
  }
}

/** Equal pair, and with `counting` Equal counting. */
export function fillEqualPairs(track: Track, sink: Sink, counting: boolean): void {
  const { start, step, signs, left } = track
  for (const at of track.joints) {
    if (signs[at] !== EQUAL || track.valueAt(at) !== OPEN || track.valueAt(at + 1) !== OPEN) continue
    for (let symbol = 0; symbol < 2; symbol++) {
      const isBeside = track.valueAt(at - 1) === symbol || track.valueAt(at + 2) === symbol
      if (!isBeside && !(counting && left[symbol] === 1)) continue
      sink.assume(start + at * step, 1 - symbol)
      sink.assume(start + (at + 1) * step, 1 - symbol)
    }
  }
}

/** Cross counting. A run of blanks joined by × signs has a blank over if its length is odd, at either end. */
export function countCrosses(track: Track, sink: Sink): void {
  const { start, step, left, length } = track
  if (Math.min(left[0], left[1]) > track.joints.length) return
  let pairs = 0
  for (let at = 0, run; at < length; at += run) {
    run = track.valueAt(at) === OPEN ? track.crossRun(at) : 1
    pairs += run >> 1
  }
  for (let symbol = 0; symbol < 2; symbol++) {
    for (let at = 0, run; left[symbol] === pairs && at < length; at += run) {
      const isOpen = track.valueAt(at) === OPEN
      run = isOpen ? track.crossRun(at) : 1
      if (!isOpen || run % 2 === 0) continue
      sink.assume(start + at * step, 1 - symbol)
      sink.assume(start + (at + run - 1) * step, 1 - symbol)
    }
  }
}
