// The notation of templates. It is smaller than ICU's, so that a publisher can edit it, and has what ICU lacks: an
// argument can be a term with a gender and grammatical forms, such as a symbol that is "a sun" in one book and "an O" in another.
//
//     {line}  {Line}                    an argument; with a capital first letter
//     {symbol.plural}  {line.dative}    a term in one of its forms
//     {count.word}  {column.letter}     a number as a `word` or a `letter`, `grouped` in thousands, or with one `decimal`
//     {rule.lower}                      text with a small first letter
//     {cells}  {cells.or}               a list; `commas` has no last "and", and `joined` nothing between
//     {cells: it is|{cells} are}        a choice by a number or a list's length: for one, and for several
//     {cells: none|it|they}             with three choices, the first is for none
//     {count.forms: pole|pola|pól}      by the language's plural forms in Unicode's CLDR, where it has more than two
//     {symbol: der|die|das}             by a term's form `gender`, which is the number of its choice
//     {names.vowel: de |d’}             the second if the argument begins with a vowel

export interface Placeholder {
  readonly name: string
  readonly isCapital: boolean
  readonly forms: readonly string[]
  readonly choices?: readonly Parts[]
}

export type Parts = readonly (string | Placeholder)[]

export class NotationError extends Error {}

export const JOINERS = ['or', 'commas', 'joined']
/** The forms that no term has to supply. */
export const BUILT_IN_FORMS = [...JOINERS, 'word', 'letter', 'grouped', 'decimal', 'lower', 'forms', 'vowel']

const OPENING = /\{([A-Za-z]+)((?:\.\w+)*)(\}|: ?)/y

/** By recursive descent. */
export function parseTemplate(template: string): Parts {
  let at = 0
  const fault = (problem: string, start: number) =>
    new NotationError(`"${template.slice(start, start + 24)}" ${problem}`)

  function placeholder(): Placeholder {
    const start = at
    OPENING.lastIndex = at
    const match = OPENING.exec(template)
    if (!match) throw fault('does not begin a placeholder such as {name}, {name.form} or {name: one|several}', start)
    const [opening, written, forms, end] = match
    const name = written[0].toLowerCase() + written.slice(1)
    const plain = { name, isCapital: name !== written, forms: forms.split('.').slice(1) }
    at += opening.length
    if (end === '}') return plain
    const choices: Parts[] = []
    do choices.push(partsUpTo('|}'))
    while (template[at++] === '|')
    if (at > template.length) throw fault('lacks its closing }', start)
    if (choices.length < 2) throw fault('needs two choices, with | between them', start)
    return { ...plain, choices }
  }

  function partsUpTo(ends: string): Parts {
    const parts: (string | Placeholder)[] = []
    while (at < template.length && !ends.includes(template[at])) {
      const start = at
      while (at < template.length && template[at] !== '{' && !ends.includes(template[at])) at++
      parts.push(at > start ? template.slice(start, at) : placeholder())
    }
    return parts
  }

  const parts = partsUpTo('}')
  if (at < template.length) throw fault('has a } that closes nothing', Math.max(0, at - 23))
  return parts
}

/** Those within choices too. */
export function placeholdersIn(parts: Parts): Placeholder[] {
  return parts.flatMap((part) =>
    typeof part === 'string' ? [] : [part, ...(part.choices ?? []).flatMap(placeholdersIn)],
  )
}
