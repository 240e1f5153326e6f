// What a comment is, in a text, a table or a program. No other file knows its marks.
import { InputError } from '../../grid/errors'

/** Before words these open a comment. A semicolon that has others after it parts cells. */
const BEFORE_WORDS = String.raw`(?:[#%]+|--+|!+(?!.{0,800}!\s*$)|(?<!\S);+(?![^;]*;)) *\p{L}{2}`
/** A # may also start a spreadsheet's error such as #N/A, or an array of Lisp's. */
const NO_COMMENT = String.raw`#(?:n/a|(?:2a)?\((?!\p{L}{2})|[a-z/0]{3,6}[!?](?:[,;\t]|$))|%w\W`
/** Without words, # and % may be cells as well, which only the lines beside them can show. */
const MARK = String.raw`(?!${NO_COMMENT})(?:${BEFORE_WORDS}|//|#(?![,[\]])|%(?=.{0,40}\p{L}))`
/** A row of a Hitori's answer. */
const SHADING = /^(?=.*[.+])(?:[#.+]+|[#.+](?:[ ,;\t]+[#.+])+)[ ,;\t]*$/

/** A comment to the end of its line. */
export const COMMENT = new RegExp(String.raw`(?<![^\s,;[\](){}])${MARK}.*`, 'iu')
const SURE_COMMENT = new RegExp(String.raw`(?<=\s)(?!${NO_COMMENT})(?:${BEFORE_WORDS}|// *\p{L}{2}).*`, 'iu')
/** At the start of a line, no mark needs words. A spreadsheet may put a quote in front. */
const WHOLE_LINE = new RegExp(String.raw`^\s*"?(?!${NO_COMMENT})(?=${MARK}|[#%]|;+ ?\p{L}{2})(?:[#/%;]+|--+|!+)`, 'iu')

/** The words of `line`, if it is all a comment. */
export function commentIn(line: string): string | undefined {
  const mark = WHOLE_LINE.exec(line)?.[0]
  return mark === undefined || SHADING.test(line) ? undefined : line.slice(mark.length).trim()
}

/** `onlySure` leaves what could be cells. */
export function withoutComment(line: string, onlySure = false): string {
  const start = SHADING.test(line) ? -1 : line.search(onlySure ? SURE_COMMENT : COMMENT)
  return start > 0 ? line.slice(0, start).replace(/(?<! ) +$/, '') : line
}

/** Stars and dashes may be blanks, so after a bracket they open a comment only before words. */
const OPENER = /(?<![^\s,;[\](){}])(?:\/\*|<!--|(?:\(\*|\{-|%\{|#\|)(?= *$|[^*-]{0,20}\p{L}{2}))/u
const CLOSERS: Record<string, string> = { '/*': '*/', '<!--': '-->', '(*': '*)', '{-': '-}', '%{': '%}', '#|': '|#' }

/** Takes block comments out of `lines`. A line that held nothing else becomes an ordinary comment. */
export function withoutBlockComments(lines: readonly string[]): string[] {
  let open: { closer: string; line: number } | undefined
  const cleared = lines.map((whole, index) => {
    if (!open && (!OPENER.test(whole) || (commentIn(whole) !== undefined && !/^\s*(?:%\{|#\|)/.test(whole))))
      return whole
    let [rest, kept, words] = [whole, '', '']
    while (rest !== '') {
      const opener = open ? null : OPENER.exec(rest)
      const mark = open?.closer ?? opener?.[0] ?? ''
      const found = open ? rest.indexOf(mark) : (opener?.index ?? -1)
      const before = found < 0 ? rest : rest.slice(0, found)
      if (open) words += before
      else kept += before
      if (found < 0) break
      rest = rest.slice(found + mark.length)
      open = open ? undefined : { closer: CLOSERS[mark], line: index + 1 }
    }
    return kept.trim() === '' ? `// ${words.replace(/^[\s*]+/, '')}` : kept
  })
  if (open) throw new InputError(`line ${open.line}: the comment is never closed by ${open.closer}`)
  return cleared
}
