import type { Operation, TextStyle } from '../drawing/operations'
import type { Design, Page } from './page'
import { lineHeight } from './text'

/** A piece of running matter that no page break may cut. */
export interface Block<Drawn = Operation> {
  readonly height: number
  /** Dropped at the top of a page. */
  readonly spaceBefore?: number
  readonly keepWithNext?: boolean
  /** The running head of a page that starts with this block. */
  readonly head?: string
  /** Told the index of its page among the pages of the flow. */
  placed?(page: number): void
  draw(x: number, top: number): Drawn[]
}

export interface ParagraphOptions {
  readonly spaceBefore?: number
  readonly keepWithNext?: boolean
  readonly indent?: number
  /** Set in the indent, such as the number of a step. */
  readonly marker?: string
  /** Set in bold at the start of the first line. */
  readonly leadIn?: string
}

/** A block for each line. The first and the last line never stand alone. */
export function paragraphBlocks(
  text: string,
  style: TextStyle,
  width: number,
  { type }: Pick<Design, 'type'>,
  { spaceBefore = 0, keepWithNext = false, indent = 0, marker = '', leadIn = '' }: ParagraphOptions = {},
): Block[] {
  const height = lineHeight(style)
  const bold = { ...style, weight: 'bold' } as const
  const taken = type.width(leadIn, bold)
  if (taken > width - indent) {
    const options = { indent, keepWithNext }
    return [
      ...paragraphBlocks(leadIn, bold, width, { type }, { ...options, spaceBefore, marker, keepWithNext: true }),
      ...paragraphBlocks(text, style, width, { type }, options),
    ]
  }
  return type.wrap(text, style, width - indent, taken).map((line, index, { length }) => ({
    height,
    spaceBefore: index === 0 ? spaceBefore : 0,
    keepWithNext: keepWithNext || (index < length - 1 && (index === 0 || index === length - 2)),
    draw(x, top) {
      const middle = top + height / 2
      if (index > 0) return [type.place(line, style, x + indent, middle)]
      return [
        type.place(marker, style, x + indent - style.size * 0.6, middle, 'right'),
        type.place(leadIn, bold, x + indent, middle),
        type.place(line, style, x + indent + taken, middle),
      ].filter((part) => part.text !== '')
    },
  }))
}

export function heightOfBlocks(blocks: readonly Block<unknown>[]): number {
  return blocks.reduce((sum, { height, spaceBefore = 0 }) => sum + height + spaceBefore, 0)
}

/** One under another, with no page break. */
export function drawBlocks<Drawn>(blocks: readonly Block<Drawn>[], x: number, top: number): Drawn[] {
  return blocks.flatMap(({ height, spaceBefore = 0, draw }) => {
    top += spaceBefore + height
    return draw(x, top - height)
  })
}

/** Pours `blocks` into as many pages as they need. `head` is their usual running head. */
export function flow(blocks: readonly Block[], head: string, design: Design): Page[] {
  const room = design.body.height
  const pages: { block: Block; top: number }[][] = []
  let used = Infinity
  blocks.forEach((block, index) => {
    let needed = block.height
    for (let next = index; blocks[next].keepWithNext && next + 1 < blocks.length && needed <= room; next++) {
      needed += blocks[next + 1].height + (blocks[next + 1].spaceBefore ?? 0)
    }
    // What no page could hold together is cut wherever it has to be.
    const held = needed > room || blocks[index - 1]?.keepWithNext ? block.height : needed
    used += block.spaceBefore ?? 0
    if (used + held > room) {
      used = 0
      pages.push([])
    }
    pages[pages.length - 1].push({ block, top: used })
    block.placed?.(pages.length - 1)
    used += block.height
  })
  return pages.map((placed) => ({
    head: placed[0].block.head ?? head,
    draw: ({ x, y }) => placed.flatMap(({ block, top }) => block.draw(x, y + top)),
  }))
}
