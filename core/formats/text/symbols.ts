import { InputError, quote } from '../../grid/errors'
import { BLANK, DEFAULT_RULES, type KindName } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { modelOf } from '../../models'
import { Ambiguity, type Answer } from '../choices'
import { isBlank, isNumber, MISSING } from './cells'
import type { Row } from './lines'

/** Rows of equal length that make one grid. */
export type Table = readonly Row[]

/** What the symbols of a table stand for. */
export interface Legend {
  readonly kind: KindName
  /** A symbol that is a blank here, though it is not everywhere. */
  readonly blank?: string
  /** Binairo's 0 and 1. */
  readonly pair?: readonly string[]
}

interface Known {
  readonly kind?: KindName
  readonly blank?: string
  /** Of the table before, which settles a tie. */
  readonly previous?: Legend
}

const ONE_AND_TWO = ['1', '2']
const PAIRS = [[...'01'], [...'ox'], ONE_AND_TWO, ...['0x', 'wb', '○●', '◯●', '⚪⚫'].map((pair) => [...pair])]

function symbolOf(cell: string): string {
  return cell.length > 1 && isNumber(cell) ? String(Number(cell)) : cell
}

function clueOf(symbol: string, { pair, blank }: Legend): number | undefined {
  if (symbol === blank || isBlank(symbol)) return pair || !MISSING.includes(symbol) ? BLANK : undefined
  if (pair) return pair.includes(symbol) ? pair.indexOf(symbol) : undefined
  const number = /^[a-z]$/.test(symbol) ? parseInt(symbol, 36) : Number(symbol)
  if (!Number.isInteger(number) || number < 0 || number > LIMITS.maxHitoriNumber) return undefined
  return number === 0 ? BLANK : number
}

export function cluesOf(table: Table, legend: Legend): number[] {
  const clues: number[] = []
  // Letters stand for numbers only where each cell is one character, and the grid is large enough to need them.
  const isTerse = table.every(({ cells }) => cells.every((cell) => cell.length <= 1))
  const side = Math.max(table[0].cells.length, table.length)
  const highestLetter = isTerse && side >= 10 ? 1.5 * side : 9
  for (const { line, cells } of table) {
    cells.forEach((cell, column) => {
      const clue = clueOf(symbolOf(cell), legend)
      const isStrayLetter = clue !== undefined && clue > highestLetter && !isNumber(cell)
      if (clue !== undefined && !isStrayLetter) return void clues.push(clue)
      const expected = legend.pair
        ? `a cell of this Binairo is ${legend.pair.join(', ').toUpperCase()} or a blank`
        : `Hitori numbers are whole, from 1 to ${LIMITS.maxHitoriNumber}`
      throw new InputError(`line ${line}: cell ${column + 1} holds ${quote(cell)}, but ${expected}`)
    })
  }
  return clues
}

function breaksNoRule(table: Table, legend: Legend): boolean {
  const size = { width: table[0].cells.length, height: table.length }
  const grid = {
    kind: legend.kind,
    ...size,
    rules: { ...DEFAULT_RULES, distinctLines: false },
    clues: cluesOf(table, legend),
  }
  const kind = modelOf(legend)
  return kind.violations(grid, kind.givens(grid)).length === 0
}

function binairoLegends(symbols: readonly string[], hasBlanks: boolean, chosenBlank?: string): Legend[] {
  const couldBeBlank = (symbol: string) =>
    symbol === '0'
      ? symbols.includes('2')
      : symbol.length === 1 && !'1o'.includes(symbol) && symbols.some((other) => '01'.includes(other))
  const blanks = hasBlanks ? [chosenBlank] : [undefined, ...symbols.filter(couldBeBlank)]
  return blanks.flatMap((blank) => {
    const pair = PAIRS.find((both) => symbols.every((symbol) => symbol === blank || both.includes(symbol)))
    return pair ? [{ kind: 'binairo' as const, blank, pair }] : []
  })
}

function answerFor({ kind, blank }: Legend): Answer {
  const label = `${modelOf({ kind }).title}${blank ? `, where ${blank.toUpperCase()} is a blank` : ''}`
  return { label, choices: { kind, ...(blank && { blank }) } }
}

/** What a table holds. */
interface Census {
  readonly counts: ReadonlyMap<string, number>
  /** In order, without the blanks. */
  readonly symbols: readonly string[]
  readonly hasBlanks: boolean
}

function censusOf(table: Table, blank: string | undefined): Census {
  const counts = new Map<string, number>()
  for (const { cells } of table) {
    for (const symbol of cells.map(symbolOf)) counts.set(symbol, (counts.get(symbol) ?? 0) + 1)
  }
  const symbols = [...counts.keys()].filter((symbol) => symbol !== blank && !isBlank(symbol)).sort()
  return { counts, symbols, hasBlanks: symbols.length < counts.size }
}

/** Beside 0 and 1, one other number may still be Binairo's blank. The smallest Hitori need no more than 1 and 2. */
function isPlainlyHitori(table: Table, { counts, symbols, hasBlanks }: Census): boolean {
  const isTiny = Math.max(table.length, table[0].cells.length) <= 3
  const above2 = symbols.filter((symbol) => Number(symbol) > 2).length
  if (counts.has('0')) return above2 > (isTiny ? 0 : hasBlanks ? 2 : 1)
  return above2 > 0 || (isTiny && (counts.has('2') || (!hasBlanks && counts.has('1'))))
}

function doubtAbout(table: Table, { symbols }: Census, reason: string, among: readonly Legend[]): Ambiguity {
  const held = symbols.join(', ').toUpperCase() || 'no clues'
  return new Ambiguity(`line ${table[0].line}: the grid holds ${held}, ${reason}`, among.map(answerFor))
}

/** Lets Binairo's rules choose among `legends`, since a wrong blank nearly always makes the clues break them. */
function chooseByRules(table: Table, census: Census, legends: readonly Legend[], hitori: Legend | undefined): Legend {
  const sound = legends.filter((legend) => breaksNoRule(table, legend))
  if (hitori && !census.counts.has('0')) {
    if (sound.length === 0) return hitori
    throw doubtAbout(table, census, 'so it could be either kind of puzzle', [...sound, hitori])
  }
  // A number that is rare in the grid is more likely a slip than its blank.
  const isRareNumber = ({ blank = '' }: Legend) => Number(blank) > 2 && (census.counts.get(blank) ?? 0) <= table.length
  if (sound.length === 1 && !(hitori && isRareNumber(sound[0]))) return sound[0]
  throw doubtAbout(table, census, 'and does not show which is the blank', hitori ? [...legends, hitori] : legends)
}

/** Works out the kind of puzzle and the meaning of its symbols, or throws an `Ambiguity`. */
export function legendOf(table: Table, { kind, blank, previous }: Known): Legend {
  const census = censusOf(table, blank)
  const { counts, symbols, hasBlanks } = census
  const hitori: Legend = { kind: 'hitori', blank }
  if (kind === 'hitori' || (!kind && isPlainlyHitori(table, census))) return hitori
  const couldBeHitori = !kind && symbols.every((symbol) => /^\d+$/.test(symbol))
  const legends = binairoLegends(symbols, hasBlanks, blank)
  if (legends.length === 0) {
    if (couldBeHitori && !hasBlanks)
      throw doubtAbout(table, census, 'too many symbols for Binairo and few for Hitori', [hitori])
    // Reading it with the pair that it uses most names the stray symbol.
    const uses = (pair: string[]) => pair.reduce((sum, symbol) => sum + (counts.get(symbol) ?? 0), 0)
    return { kind: 'binairo', blank, pair: PAIRS.reduce((best, pair) => (uses(pair) > uses(best) ? pair : best)) }
  }
  const asBefore = legends.find((legend) => legend.blank === previous?.blank && legend.pair === previous?.pair)
  if (asBefore) return asBefore
  const [first] = legends
  const suitsBothKinds = couldBeHitori && (symbols.length === 0 || first.pair === ONE_AND_TWO)
  if (suitsBothKinds && previous?.kind === 'hitori' && !counts.has('0')) return hitori
  const isAtFaceValue = first.blank === blank && !suitsBothKinds
  const isSettled = legends.length === 1 ? isAtFaceValue || !couldBeHitori : isAtFaceValue && breaksNoRule(table, first)
  return isSettled ? first : chooseByRules(table, census, legends, couldBeHitori ? hitori : undefined)
}

/** Evidence for one way to cut rows into grids: whether this table could be a puzzle that somebody set. */
export function isCredible(table: Table, known: Known): boolean {
  try {
    const legend = legendOf(table, known)
    if (legend.kind === 'binairo') return breaksNoRule(table, legend)
    const side = Math.max(table.length, table[0].cells.length)
    const numbers = new Set(cluesOf(table, legend)).size
    return numbers <= side + 1 && numbers > side / 2 + 0.5
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}
