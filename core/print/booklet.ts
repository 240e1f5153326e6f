// Saddle-stitch imposition: the sheets nest, so the outermost carries the first two pages and the last two.
import type { Book, Printable } from './book'

/** The left and the right page on a side of paper. Sides are counted from 1, the front of each sheet before its back. */
function pagesOnSide(side: number, pageCount: number): [number, number] {
  const partner = pageCount + 1 - side
  return side % 2 === 1 ? [partner, side] : [side, partner]
}

/** What goes to the printer: a booklet's pages in pairs, and any other book as it is. */
export function imposed(book: Book): Printable {
  const { paper, pageCount, settings } = book
  if (settings.layout !== 'booklet') return book
  return {
    paper: { width: 2 * paper.width, height: paper.height },
    pageCount: pageCount / 2,
    language: book.language,
    draw: (side) =>
      pagesOnSide(side, pageCount).flatMap((page, half) =>
        book.draw(page).map((operation) => ({ ...operation, x: operation.x + half * paper.width })),
      ),
  }
}
