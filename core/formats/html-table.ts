import { InputError } from '../grid/errors'

/** Far more than any page of puzzles holds. */
const LONGEST_TEXT = 2_000_000
const LONGEST_CELL = 10_000

export function hasHtmlTable(text: string): boolean {
  return /^\s*</.test(text) && /<td[\s>]/i.test(text)
}

export function isXml(text: string): boolean {
  return /^\s*<(?:[?!]|[a-z][\w:-]*[\s>])/i.test(text) && /<[/?!]|\/>/.test(text)
}

/** What stands between the tags. */
export function xmlAsText(xml: string): string {
  const signs = /<(?:sign|constraint|edge|relation|equal|opposite)\w*/i.exec(xml)
  if (signs) throw new InputError(`${signs[0]}> holds signs between cells, which cannot be read from XML`)
  return xml
    .replace(/<!\[CDATA\[|\]\]>/g, '')
    .replace(/<\/(?:row|line|r)> *(?=<)/gi, '\n')
    .replace(/(?:<(?!!--)[^<>]+>){1,9}/g, (tags) => tags.replace(/[^\n]/g, '') || ' ')
    .replace(/^ +|(?<! ) +$/gm, '')
}

/** The tables of a web page as tab-separated text, with an empty line between them. */
export function tablesAsText(html: string): string {
  let text = ''
  let cellStart: number | undefined
  let isRowOpen = false
  for (const { 0: tag, 1: slash, 2: name, index } of html.matchAll(/<(\/?)(table|tr|td|th)\b[^<>]*>/gi)) {
    if (cellStart !== undefined) {
      const content = html
        .slice(cellStart, Math.min(index, cellStart + LONGEST_CELL))
        .replace(/<[^<>]*>|&nbsp;|&#160;/g, ' ')
      text += `${isRowOpen ? '\t' : ''}${content.replace(/\s+/g, ' ').trim()}`
      isRowOpen = true
    }
    if (text.length > LONGEST_TEXT) throw new InputError('over the limit of 2,000,000 characters in tables')
    const isCell = /^t[dh]$/i.test(name)
    cellStart = isCell && !slash ? index + tag.length : undefined
    if (isCell) continue
    if (isRowOpen) text += '\n'
    if (name.toLowerCase() === 'table' && text !== '' && !slash) text += '\n'
    isRowOpen = false
  }
  return text
}
