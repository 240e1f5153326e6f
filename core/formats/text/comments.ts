import { InputError } from '../../grid/errors'

/** A # starts a comment, unless it starts a spreadsheet's error such as #N/A, or an array of Lisp's. */
const HASH = String.raw`#(?!n/a|(?:2a)?\(#?\(|[a-z/0]{3,6}[!?](?:[,;\t]|$))`
export const COMMENT = new RegExp(String.raw`^\s*"?(?:${HASH}|//|%(?!w\W)|(?:;+ ?|-- |! )(?=\p{L}{2}))[#/%;]*`, 'iu')
export const COMMENT_AT_END = new RegExp(String.raw`(?:(?<! ) +|(?<=[\t,;]))(?:${HASH}|//|% *(?=[a-z]{2})).*`, 'i')

/** Stars and dashes may be blanks, so after a bracket they open a comment only before words. */
const OPENER = /(?<![^\s,;[\](){}])(?:\/\*|<!--|(?:\(\*|\{-|%\{|#\|)(?= *$|[^*-]{0,20}\p{L}{2}))/u
const CLOSERS: Record<string, string> = { '/*': '*/', '<!--': '-->', '(*': '*)', '{-': '-}', '%{': '%}', '#|': '|#' }

/** Takes block comments out of `lines`. A line that held nothing else becomes an ordinary comment. */
export function withoutBlockComments(lines: readonly string[]): string[] {
  let open: { closer: string; line: number } | undefined
  const cleared = lines.map((whole, index) => {
    if (!open && (!OPENER.test(whole) || (COMMENT.test(whole) && !/^\s*(?:%\{|#\|)/.test(whole)))) return whole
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
