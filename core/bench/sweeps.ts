import { InputError, quote } from '../grid/errors'
import { GRADES } from '../grid/grade'

/** An empty text gives one empty item, to be refused. */
const itemsOf = (text: string) =>
  text
    .replace(/\s*([-–:])\s*/g, '$1')
    .replace(/\s+%/g, '%')
    .match(/[^\s,]+/g) ?? ['']
const inOrder = (values: number[]) => [...new Set(values)].sort((a, b) => a - b)

/** `1-9` in steps of 1, `2-8:1.5`, or `2, 4.5`. */
export function parseGrades(text: string): number[] {
  const grades = itemsOf(text).flatMap((item) => {
    const match = /^(\d+(?:\.\d)?)(?:[-–](\d+(?:\.\d)?)(?::(\d+(?:\.\d)?))?)?$/.exec(item)
    // In tenths, which add up exactly.
    const [from, to, step] = [match?.[1], match?.[2] ?? match?.[1], match?.[3] ?? 1].map((part) =>
      Math.round(10 * Number(part)),
    )
    if (!(from >= 10 * GRADES.least && to <= 10 * GRADES.most && from <= to && step > 0)) {
      throw new InputError(`${quote(item)} holds no grade from 1 to 10; write 1-9, 1-9:2 for steps of 2, or 2,4.5`)
    }
    return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => (from + index * step) / 10)
  })
  return inOrder(grades)
}

/** `0.2, 0.3` or `20%, 30%`. */
export function parseFills(text: string): number[] {
  const fills = itemsOf(text).map((item) => {
    const fill = item.endsWith('%') ? Number(item.slice(0, -1)) / 100 : Number(item)
    if (fill > 0 && fill < 1) return fill
    throw new InputError(`${quote(item)} is not a ratio between 0 and 1; write 0.35, 35% or 0.2,0.3,0.4`)
  })
  // A single fill stays as runs have always stored it; in a sweep it is part of a puzzle's id.
  return fills.length === 1 ? fills : inOrder(fills.map((fill) => Number(fill.toPrecision(12))))
}
