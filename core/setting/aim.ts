import { GRADES } from '../grid/grade'

/** How far `grade` is from meeting `aim`: 0 if it does, or if there is no aim. */
export function missOf(grade: number | undefined, aim: number | undefined): number {
  if (aim === undefined) return 0
  const tenths = Math.round(10 * Math.abs((grade ?? 2 * GRADES.most) - aim))
  return Math.max(0, tenths / 10 - GRADES.tolerance)
}
