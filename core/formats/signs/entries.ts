// Signs that are listed, in text, code or JSON. Lists differ in their punctuation and in the order within an entry, but
// an entry always has a sign and either two cells, or a cell and a direction. So only those words and numbers are read.
import { InputError } from '../../grid/errors'
import { toRows, type Value } from '../../grid/grid'
import { areNeighbours, type Pair } from '../coordinates'

export interface Entry {
  readonly cell: Pair
  /** The second cell, or with `step` the first again. */
  readonly other: Pair
  /** By rows and columns. */
  readonly step?: Pair
  readonly differs: Value
  /** The list says which number is the row, and that comes first here. */
  readonly isRowFirst: boolean
  /** It is in the form r1c2, which counts from 1. */
  readonly isCellName: boolean
}

/** The text has signs, and they are what cannot be read. */
export class SignError extends InputError {}

export const UNREAD_SIGNS =
  'signs between cells are listed here in a way that cannot be read; write each as r1c2 = r1c3 or r1c2 x r2c2'

const EQUAL = /^(?:==?|eq|equals?|equalit(?:y|ies)|same)$/
const DIFFERENT =
  /^(?:[x×≠]|!=|<>|neq?|diffs?|differ(?:s|ent|ences?)?|opp|opposites?|cross(?:es)?|unequal|inequalit(?:y|ies))$/
const STEPS: [RegExp, Pair][] = [
  [/^(?:right|r|h|horiz(?:ontal)?s?|east)$/, [0, 1]],
  [/^(?:down|d|v|vert(?:ical)?s?|below|bottom|south)$/, [1, 0]],
  [/^(?:left|west)$/, [0, -1]],
  [/^(?:up|above|top|north)$/, [-1, 0]],
]
const LIST_NAME = /^(?:sign|constraint|edge|wall|relation(?:ship)?|connection|connector|condition|restriction)s?$/
const FILLER = /^(?:and|between|cells?|is|to|of|with|pairs?|list|type|from)$/
const TOKEN = /([yx]?#?)(\d+)|[a-z]+|==?|!=|<>|[×≠]/g
const LABEL = /(?<![\w=])([a-z_][\w ]{0,40}|=)["']? ?: *(?=[[({\n])/gi

export function signNamed(word: string): Value | undefined {
  return EQUAL.test(word) ? 0 : DIFFERENT.test(word) ? 1 : undefined
}

function stepNamed(word: string): Pair | undefined {
  return STEPS.find(([names]) => names.test(word))?.[1]
}

function spaced(text: string): string {
  return text
    .replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' ')
    .toLowerCase()
    .replace(/not[ _-]?(?:equal|same)s?/g, '≠')
}

function wordsOf(name: string): string[] {
  return spaced(name).match(/[a-z]+|[=≠]/g) ?? []
}

export function stepIn(name: string): Pair | undefined {
  return wordsOf(name).map(stepNamed).findLast(Boolean)
}

/** True of the name of a field or a variable that holds signs. */
export function namesSigns(name: string): boolean {
  const isTelling = (word: string) =>
    LIST_NAME.test(word) || /^(?:horizontal|vertical)/.test(word) || signNamed(word) !== undefined
  return name !== 'x' && wordsOf(name).some(isTelling)
}

/** True of a line that says no more than that signs follow. */
export function isSignHeading(text: string): boolean {
  const words = text.length < 50 && !/\d|==|[-+|.]/.test(text) ? wordsOf(text) : []
  if (words.every((word) => word.length === 1)) return words.length === 1 && /^\W*[=x]\W*:/i.test(text)
  return namesSigns(text) && words.every((word) => namesSigns(word) || word === 'x' || FILLER.test(word))
}

interface Tokens {
  readonly numbers: { value: number; axis: string }[]
  readonly signs: Value[]
  readonly steps: Pair[]
  readonly others: string[]
}

/** A number that is known to be a row is written `y#3` on the way, and a column `x#3`. */
function tokensOf(text: string): Tokens {
  const tokens: Tokens = { numbers: [], signs: [], steps: [], others: [] }
  const marked = spaced(text)
    .replace(/\b(\w{1,20})["']? ?[:=] ?(true|false)/g, (_, key: string, truth) => {
      const sign = wordsOf(key)
        .map(signNamed)
        .find((one) => one !== undefined)
      return sign === undefined ? '' : ` ${'=≠'[sign ^ Number(truth === 'false')]} `
    })
    .replace(/\br(\d+)[ ,]*c(\d+)/g, ' y#$1 x#$2 ')
    .replace(/(?<![a-z])(?:(row|r|y)|col(?:umn)?|c|x)(?:_?[\dab]?["']? ?[:=] ?|(?<=[a-z]{3}) )(?=\d)/g, (_, row) =>
      row ? ' y#' : ' x#',
    )
    .replace(/\b[a-z_]+\d["']? ?:|^[^=\d(\n]{0,60}[a-z_\]>] ?=(?!=)|\b[a-z_]{2,}=(?=["'([])/g, ' ')
    .replace(/\b([a-w])(\d\d?)\b/g, (_, letter: string, row: string) => ` ${row} ${parseInt(letter, 36) - 9} `)
  for (const [word, axis, digits] of marked.matchAll(TOKEN)) {
    if (axis === 'x') tokens.signs.push(1)
    const [sign, step] = [signNamed(word), stepNamed(word)]
    if (digits) tokens.numbers.push({ value: Number(digits), axis: axis.length === 2 ? axis[0] : '' })
    else if (sign !== undefined) tokens.signs.push(sign)
    else if (step) tokens.steps.push(step)
    else if (!FILLER.test(word)) tokens.others.push(word)
  }
  return tokens
}

/** `sign` and `step` are what a label says of all its entries. */
function entriesUnder(text: string, sign?: Value, step?: Pair): Entry[] | undefined {
  const { numbers, signs, steps } = tokensOf(text)
  if (numbers.length === 0) return signs.length === 0 ? [] : undefined
  const isStepped = steps.length > 0 || step !== undefined
  const count =
    signs.length ||
    (sign === undefined
      ? 0
      : steps.length || numbers.length / (isStepped && !areNeighbours(numbers.map(({ value }) => value)) ? 2 : 4))
  const each = numbers.length / count
  if (!Number.isInteger(count) || !(each === 4 || (each === 2 && (steps.length === count || step)))) return undefined
  const isCellName = /r\d+c\d/i.test(text)
  return toRows(numbers, each).map((own, index) => {
    const [rows, columns] = ['y', 'x'].map((name) => own.filter(({ axis }) => axis === name).map(({ value }) => value))
    const isRowFirst = rows.length === each / 2 && columns.length === each / 2
    const [a, b, c = a, d = b] = isRowFirst
      ? rows.flatMap((row, at) => [row, columns[at]])
      : own.map(({ value }) => value)
    const differs = signs.at(index) ?? sign ?? 0
    const onward = each === 2 ? (steps.at(index) ?? step) : undefined
    return { cell: [a, b], other: [c, d], step: onward, differs, isRowFirst, isCellName }
  })
}

export function joinsNeighbours({ cell, other, step }: Entry): boolean {
  return step !== undefined || areNeighbours([...cell, ...other])
}

/** `undefined` if `text` cannot be read as a list of signs. A label such as `equal:` holds until another replaces it. */
export function parseEntries(text: string): Entry[] | undefined {
  const sections: { start: number; end: number; sign?: Value; step?: Pair }[] = [{ start: 0, end: text.length }]
  for (const { 0: label, 1: name, index } of text.matchAll(LABEL)) {
    const last = sections[sections.length - 1]
    const [sign, step] = [
      wordsOf(name)
        .map(signNamed)
        .findLast((one) => one !== undefined),
      stepIn(name),
    ]
    if (sign === undefined && !step) continue
    last.end = index
    sections.push({ start: index + label.length, end: text.length, sign: sign ?? last.sign, step: step ?? last.step })
  }
  const lists = sections.map(({ start, end, sign, step }) => entriesUnder(text.slice(start, end), sign, step))
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined
}

/** What has numbers and an = or an x, and is no list of signs. */
const LOOKALIKES = [
  // A row with blanks.
  /[.?_][ "',]|-1/,
  // A packed row, and a row of a picture.
  /^\s*[\dxo]+\s*$|^\s*\|[^2-9]*$/i,
  // A size, alone or in a game ID.
  /^\D*\d+ ?x ?\d+(?:\D*$|[a-z]*:)/i,
]

/** True of entries that can be nothing else. With an x, a line of a grid has five cells too, but seldom neighbours. */
export function holdsSigns(text: string): boolean {
  if (!/[=x×≠]|<>|eq|same|diff|opp|cross/i.test(text) || !/\d\D+\d/.test(text)) return false
  if (LOOKALIKES.some((pattern) => pattern.test(text))) return false
  if (/^[\dxo\s,;|]*$/i.test(text) && text.match(/\d+|[xo]/gi)?.length !== 5) return false
  const entries = parseEntries(text.replace(/^([^:]{1,40}):/, '$1:\n'))
  if (!entries?.length) return /^[\s(]*\d+\)? ?= ?\(?\d+[)\s]*$/.test(text) && /[2-9]/.test(text)
  const { others } = tokensOf(text)
  if (entries.every(joinsNeighbours)) return others.length <= 3 * entries.length
  return /[=≠]/.test(text) && others.length === 0 && !/^\s*[a-z_]+ ?=/i.test(text)
}

/** True of a line that may be an entry under a heading. */
export function couldBeEntry(text: string): boolean {
  const { numbers, others } = tokensOf(text)
  return numbers.length > 1 && others.length === 0 && !/[._?]|-1/.test(text)
}
