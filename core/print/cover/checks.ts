import { ASCENT, DESCENT, type Box, type Measure, type Text } from '../../drawing/operations'
import { quote } from '../../grid/errors'
import { counted } from '../../grid/words'
import type { Book } from '../book'
import { COVER_LIMITS, INCH, PRINT_LIMITS } from '../kdp'
import { inches } from '../paper'
import type { PreflightCheck } from '../preflight'
import { matrixOf, type Turn } from './artwork'
import type { Cover } from './cover'

const ROUNDING = 0.01

function cornersOf(
  { text, x, y, style: { size, weight } }: Text,
  turn: Turn | undefined,
  measure: Measure,
): number[][] {
  const [a, b, c, d, e, f] = matrixOf(turn)
  return [x, x + measure.width(text, weight) * size].flatMap((across) =>
    [y - size * ASCENT, y + size * DESCENT].map((down) => [a * across + c * down + e, b * across + d * down + f]),
  )
}

function holds({ x, y, width, height }: Box, [across, down]: number[]): boolean {
  return (
    Math.abs(across - x - width / 2) <= width / 2 + ROUNDING && Math.abs(down - y - height / 2) <= height / 2 + ROUNDING
  )
}

/** Measures every word as it is drawn, so that no limit is taken on trust from the design. */
function wordFaults({ layers, plan }: Cover, measure: Measure): string[] {
  const zones = [plan.safe.back, plan.safe.spine, plan.safe.front]
  return layers.flatMap(({ operations, turn }) =>
    operations.flatMap((operation) => {
      if (operation.type !== 'text') return []
      const corners = cornersOf(operation, turn, measure)
      const faults = measure.missing(operation.text).map((character) => `No glyph for ${character}`)
      const fault = (words: string) => faults.push(`${quote(operation.text)} ${words}`)
      if (!zones.some((zone) => corners.every((corner) => holds(zone, corner)))) fault('is outside the safe zone')
      if (corners.some((corner) => holds(plan.barcode, corner))) fault('is in the barcode area')
      if (operation.style.size < PRINT_LIMITS.type) faults.push(`Some type is under ${PRINT_LIMITS.type} pt`)
      return faults
    }),
  )
}

function pictureFaults({ picture }: Cover, { settings }: Book): string[] {
  if (settings.coverDesign !== 'picture') return []
  if (!picture) return ['The design needs a picture, and none is at hand']
  if (Math.round(picture.dpi) >= COVER_LIMITS.dpi) return []
  const { width, height } = picture.window
  const needed = [width, height].map((side) => Math.ceil((side / INCH) * COVER_LIMITS.dpi - 1e-6)).join(' × ')
  return [
    `The picture has ${Math.round(picture.dpi)} dpi and will look soft; ${COVER_LIMITS.dpi} dpi takes ${needed} pixels`,
  ]
}

export function checkCover(cover: Cover, book: Book, measure: Measure): PreflightCheck {
  const { plan, cut, hasSpineText } = cover
  const faults = new Set([
    ...pictureFaults(cover, book),
    ...cut.map((text) => `${text} is too long, and is cut short`),
    ...wordFaults(cover, measure),
  ])
  const spine = `a spine of ${inches(plan.spine.width)} in for ${book.pageCount} ${book.settings.paperType} pages`
  const size = `The cover is ${inches(plan.width)} × ${inches(plan.height)} in, with ${spine}${hasSpineText ? '' : ', too thin for text'}`
  if (faults.size === 0) return { check: 'cover', status: 'pass', summary: size, findings: [] }
  const summary = `${size}; it has ${counted(faults.size, 'fault')}`
  return { check: 'cover', status: 'warn', summary, findings: [...faults].map((text) => ({ text })) }
}
