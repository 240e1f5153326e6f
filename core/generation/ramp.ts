import { InputError, quote } from '../grid/errors'
import { GRADES, isGrade } from '../grid/grade'
import type { Generated } from './orders'

/** The grades of a batch's first and last puzzle. It may rise, fall or stay level. */
export interface Ramp {
  readonly from: number
  readonly to: number
}

/** `3`, `2.5` or `1-9`. */
export function parseRamp(text: string): Ramp {
  const match = /^\s*(\d+(?:\.\d+)?)\s*(?:[-–]\s*(\d+(?:\.\d+)?)\s*)?$/.exec(text)
  if (!match) throw new InputError(`${quote(text)} is not a grade; write 2.5, or 1-9 for a ramp`)
  const ramp = { from: Number(match[1]), to: Number(match[2] ?? match[1]) }
  if (isGrade(ramp.from) && isGrade(ramp.to)) return ramp
  throw new InputError(`grades run from ${GRADES.least} to ${GRADES.most}`)
}

/**
 * The grade to order for each of `count` evenly spaced puzzles. A target between two tenths is ordered halfway between
 * them: puzzles have whole tenths, so exactly the same ones are then within the tolerance.
 */
export function rampGrades({ from, to }: Ramp, count: number): number[] {
  return Array.from({ length: count }, (_, index) => {
    const tenths = Number((10 * (from + ((to - from) * index) / Math.max(1, count - 1))).toFixed(6))
    const grade = (Math.floor(tenths) + Math.ceil(tenths)) / 20
    return Math.min(Math.max(grade, Math.min(from, to)), Math.max(from, to))
  })
}

/**
 * `made` in the order of the ramp. Each puzzle is still within the tolerance of the target at its new place, since
 * sorted values are the closest match to sorted targets.
 */
export function alongRamp<Made extends Pick<Generated, 'puzzle'>>(made: readonly Made[], { from, to }: Ramp): Made[] {
  const gradeOf = ({ puzzle }: Made) => puzzle.difficulty?.grade ?? 0
  return made.toSorted((a, b) => Math.sign(to - from) * (gradeOf(a) - gradeOf(b)))
}
