import { InputError, quote } from '../grid/errors'
import { makeSize, parseSize } from '../grid/grid'

/** The step of the paper's sizes, and the one that keeps Binairo's sides even. */
const DEFAULT_STEP = 2

function listItems(text: string): string[] {
  const items = text
    .replace(/\s*([-–x×:])\s*/gi, '$1')
    .split(/[\s,]+/)
    .filter(Boolean)
  if (items.length === 0) throw new InputError('no size is given; write sizes such as 8-16 or 10,12x8')
  return items
}

function parseRange(item: string): { from: number; to: number; step: number } | undefined {
  const match = /^(\d+)[-–](\d+)(?::(\d+))?$/.exec(item)
  if (!match) return undefined
  const [from, to] = [match[1], match[2]].map((side) => parseSize(side).width)
  const step = Number(match[3] ?? DEFAULT_STEP)
  if (from > to || step < 1) throw new InputError(`${quote(item)} holds no size; write 8-16, or 8-16:4 for steps of 4`)
  return { from, to, step }
}

/** Smallest first. Sizes are `makeSize` strings. */
export function compareSizes(first: string, second: string): number {
  const [a, b] = [parseSize(first), parseSize(second)]
  return a.width * a.height - b.width * b.height || a.width - b.width
}

/** `8-12, 20, 12x8` as `makeSize` strings. A range goes in steps of 2, or as in `8-20:4`. */
export function parseSizes(text: string): string[] {
  const sizes = listItems(text).flatMap((item) => {
    const range = parseRange(item)
    if (!range) return makeSize(parseSize(item))
    const sides: number[] = []
    for (let side = range.from; side <= range.to; side += range.step) sides.push(side)
    return sides.map((side) => makeSize({ width: side, height: side }))
  })
  return [...new Set(sizes)].sort(compareSizes)
}

/** Sizes whose measurements are taken together: those with both sides from `from` to `to`. */
export interface SizeRange {
  readonly label: string
  readonly from: number
  readonly to: number
}

export const ALL_SIZES: SizeRange = { label: 'all', from: 0, to: Infinity }

/** `8-16, 18-26, all` */
export function parseSizeRanges(text: string): SizeRange[] {
  return listItems(text).map((item) => {
    if (item === ALL_SIZES.label) return ALL_SIZES
    const range = item.includes(':') ? undefined : parseRange(item)
    if (!range) throw new InputError(`${quote(item)} is not a range of sizes; write 8-16, or all`)
    return { label: `${range.from}x${range.from}-${range.to}x${range.to}`, from: range.from, to: range.to }
  })
}

export function isInRange(size: string, { from, to }: SizeRange): boolean {
  const { width, height } = parseSize(size)
  return Math.min(width, height) >= from && Math.max(width, height) <= to
}

/** A size or the label of a range, for people to read. */
export function prettySize(size: string): string {
  return size.replaceAll('x', '×').replace('-', '–')
}
