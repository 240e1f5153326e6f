import { ASCENT, DESCENT, type Measure } from '../drawing/operations'
import type { Book } from './book'
import { isLeftPage } from './paper'

/** The least of something in a book, and the first page that has it. */
export interface Least {
  value: number
  page: number
}

export interface Inventory {
  readonly type: Least
  readonly line: Least
  /** From the ink to the spine, and to the three other edges. */
  readonly gutter: Least
  readonly margin: Least
  /** Each character that no font has, with the first page that wants it. */
  readonly missing: Map<string, number>
}

/** Draws every page and measures the result, so that no limit is taken on trust from the layout. */
export function inventory(book: Book, measure: Measure): Inventory {
  const [type, line, gutter, margin] = Array.from({ length: 4 }, (): Least => ({ value: Infinity, page: 1 }))
  const missing = new Map<string, number>()
  for (let page = 1; page <= book.pageCount; page++) {
    const note = (least: Least, value: number) => value < least.value - 1e-6 && Object.assign(least, { value, page })
    const noteInk = (left: number, top: number, right: number, bottom: number) => {
      const toRightEdge = book.paper.width - right
      note(gutter, isLeftPage(page) ? toRightEdge : left)
      note(margin, Math.min(isLeftPage(page) ? left : toRightEdge, top, book.paper.height - bottom))
    }
    for (const operation of book.draw(page)) {
      const { x, y } = operation
      if (operation.type === 'text') {
        const { size, weight } = operation.style
        note(type, size)
        noteInk(x, y - size * ASCENT, x + measure.width(operation.text, weight) * size, y + size * DESCENT)
        for (const character of measure.missing(operation.text))
          if (!missing.has(character)) missing.set(character, page)
      } else {
        const reach = (operation.stroke?.width ?? 0) / 2
        if (operation.stroke) note(line, operation.stroke.width)
        noteInk(x - reach, y - reach, x + operation.width + reach, y + operation.height + reach)
      }
    }
  }
  return { type, line, gutter, margin, missing }
}
