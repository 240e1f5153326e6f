import { sectionNameOf } from '../../core/print/manuscript'
import type { Puzzle } from '../../core/puzzle/puzzle'

export const HEADING_HEIGHT = 44

export interface CardRow {
  readonly top: number
  /** The index of its first card. */
  readonly first: number
  count: number
  /** If a heading stands over the row: how many cards stand under that. */
  underHeading?: number
}

/** Where the cards of a pack stand. Each section starts a row of its own, under its heading. */
export class CardRows {
  readonly rows: CardRow[] = []
  /** Below the last row. */
  readonly bottom: number
  private readonly rowOfCard: number[] = []

  constructor(puzzles: readonly Puzzle[], hasHeadings: boolean, columns: number, rowHeight: number, top: number) {
    let headed: CardRow | undefined
    puzzles.forEach((puzzle, index) => {
      const opens = hasHeadings && (index === 0 || sectionNameOf(puzzle) !== sectionNameOf(puzzles[index - 1]))
      if (opens) top += HEADING_HEIGHT
      if (opens || (this.rows.at(-1)?.count ?? columns) === columns) {
        this.rows.push({ top, first: index, count: 0 })
        top += rowHeight
      }
      const row = this.rows[this.rows.length - 1]
      row.count++
      if (opens) headed = row
      if (headed) headed.underHeading = (headed.underHeading ?? 0) + 1
      this.rowOfCard.push(this.rows.length - 1)
    })
    this.bottom = top
  }

  rowOf(card: number): CardRow {
    return this.rows[this.rowOfCard[card]]
  }

  /** The number of the row at a height. A heading belongs to the row under it. */
  numberAt(y: number): number {
    return Math.max(
      0,
      this.rows.findLastIndex(({ top, underHeading }) => y >= top - (underHeading ? HEADING_HEIGHT : 0)),
    )
  }

  /** The card so many rows below another, or above. Past the last row it is the last card, and before the first the first. */
  cardBelow(card: number, rows: number): number {
    const row = this.rows[this.rowOfCard[card] + rows] as CardRow | undefined
    if (!row) return rows < 0 ? 0 : this.rowOfCard.length - 1
    return row.first + Math.min(card - this.rowOf(card).first, row.count - 1)
  }
}
