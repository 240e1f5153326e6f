// The pages that hold the user's own words: the copyright page, the introduction and the closing page.
import type { TextStyle } from '../drawing/operations'
import type { Phrasebook } from '../phrases/phrasebook'
import { flow, heightOfBlocks, paragraphBlocks, type Block } from './flow'
import { bareIsbn } from './isbn'
import type { Design, Page } from './page'
import { LONGEST_TITLE, type BookSettings } from './settings'
import { plainText } from './text'
import { volumeLine } from './volume'

/** What running text is set with. */
type Setter = Pick<Design, 'type'>

/**
 * A blank line starts a paragraph, and a single line break is kept. A line that starts with `- ` is an item of a list,
 * and one that starts with `# ` a heading.
 */
export function proseBlocks(text: string, style: TextStyle, width: number, setter: Setter): Block[] {
  const lines = text.split(/\r\n|[\n\r\u2028\u2029]/).map(plainText)
  return lines.flatMap((line, index) => {
    const spaceBefore = lines[index - 1] === '' ? style.size * 0.8 : 0
    if (line.startsWith('# ')) {
      const heading = { ...style, size: style.size * 1.2, weight: 'bold' } as const
      return paragraphBlocks(line.slice(2), heading, width, setter, { spaceBefore, keepWithNext: true })
    }
    if (!/^[-•*] /.test(line)) return paragraphBlocks(line, style, width, setter, { spaceBefore })
    const item = { spaceBefore: spaceBefore || style.size * 0.3, indent: style.size * 1.3, marker: '•' }
    return paragraphBlocks(line.slice(2), style, width, setter, item)
  })
}

/** A heading in the first line replaces `ownName`. There are no pages if there is no text. */
export function prosePages(text: string, ownName: string, design: Design): { name: string; pages: Page[] } {
  const { style, body } = design
  const [opening = '', heading = ''] = /^\s*# (.*)/.exec(text) ?? []
  const name = plainText(heading.slice(0, LONGEST_TITLE)) || ownName
  if (plainText(text) === '') return { name, pages: [] }
  const reading = { ...style.body, size: Math.max(style.body.size, 11) }
  const blocks = [
    ...paragraphBlocks(name, style.heading, body.width, design, { keepWithNext: true }),
    ...proseBlocks(`\n${text.slice(opening.length)}`, reading, Math.min(body.width, reading.size * 38), design),
  ]
  // The first page has its heading, and needs no running head as well.
  const [{ draw }, ...rest] = flow(blocks, name, design)
  return { name, pages: [{ draw, isNumbered: true }, ...rest] }
}

export function usualCopyright(settings: BookSettings, phrasebook: Phrasebook): string {
  const year = String(new Date().getFullYear())
  // The full stop of "Jr." also ends the sentence.
  const author = plainText(settings.author).replace(/\.$/, '')
  return phrasebook.say(author ? 'book.copyright' : 'book.copyright.anonymous', { year, author })
}

/** Small type at the foot of the page, without a running head. */
export function copyrightPages(design: Design): Page[] {
  const { settings, phrasebook, style, body } = design
  const { title, subtitle, copyright, isbn } = settings
  const text = { ...style.note, ink: style.body.ink }
  const notice = [
    copyright.trim() || usualCopyright(settings, phrasebook),
    isbn && phrasebook.say('book.isbn', { isbn: bareIsbn(isbn) }),
  ]
  const blocks = [
    ...paragraphBlocks(plainText(title), { ...text, weight: 'bold' }, body.width, design),
    ...paragraphBlocks(plainText(subtitle), text, body.width, design),
    ...paragraphBlocks(volumeLine(settings, phrasebook), text, body.width, design),
    ...proseBlocks(`\n${notice.join('\n\n')}`, text, body.width, design),
  ]
  const drop = Math.max(0, body.height - heightOfBlocks(blocks))
  return flow(blocks, '', design).map((page) => ({ draw: (box) => page.draw({ ...box, y: box.y + drop }) }))
}
