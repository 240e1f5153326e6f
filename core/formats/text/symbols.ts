import { InputError, quote } from '../../grid/errors'
import { BLANK, DEFAULT_RULES, type Grid, type KindName } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { modelOf } from '../../models'
import { Ambiguity, type Interpretation } from '../choices'
import { isBlank, isMarkedNumber, isNumber, letterNumber, MISSING } from './cells'
import type { Row } from './lines'
import { isUsualPair, ONE_AND_TWO, pairOf, PAIRS } from './pairs'

/** Rows of equal length that make one grid. */
export type Table = readonly Row[]

/** What the symbols of a table stand for. */
export interface Legend {
  readonly kind: KindName
  /** A symbol that is a blank here, though it is not everywhere. */
  readonly blank?: string
  /** Binairo's 0 and 1. */
  readonly pair?: readonly string[]
  /** Hitori's numbers are letters, from A as 1. */
  readonly isLettered?: boolean
}

interface Known {
  readonly kind?: KindName
  readonly blank?: string
  /** Of the table before, which settles a tie. */
  readonly previous?: Legend
}

export function placeOf({ line, isInMatrix }: Row): string {
  return `${isInMatrix ? 'row' : 'line'} ${line}`
}

function symbolOf(cell: string): string {
  return cell.length > 1 && isNumber(cell) ? String(Number(cell)) : cell
}

function clueOf(symbol: string, { pair, blank, isLettered }: Legend): number | undefined {
  if (pair?.includes(symbol)) return pair.indexOf(symbol)
  if (symbol === blank || isBlank(symbol)) return pair || !MISSING.includes(symbol) ? BLANK : undefined
  if (pair) return undefined
  if (isLettered) return letterNumber(symbol) || undefined
  const number = /^[a-z]$/.test(symbol) ? parseInt(symbol, 36) : Number(symbol)
  if (!Number.isInteger(number) || number < 0 || number > LIMITS.maxHitoriNumber) return undefined
  return number === 0 ? BLANK : number
}

function faultOf(cell: string, { pair, isLettered }: Legend): string {
  if (isMarkedNumber(cell)) return `and the meaning of the ${cell.replace(/\d+/, '')} beside a digit is not known`
  if (/^[=≠]$/.test(cell)) return 'but a sign must stand between two cells'
  if (isLettered) return 'far from the other letters of this Hitori'
  if (!pair) return `but Hitori numbers are whole, from 1 to ${LIMITS.maxHitoriNumber}`
  const asSign = cell === 'x' ? ', and a sign must stand between two cells' : ''
  return `but a cell of this Binairo is ${pair.join(', ').toUpperCase()} or a blank${asSign}`
}

export function cluesOf(table: Table, legend: Legend): number[] {
  const clues: number[] = []
  // Letters stand for numbers only where each cell is one character, and the grid is large enough to need them.
  const isTerse = table.every(({ cells }) => cells.every((cell) => cell.length <= 1))
  const side = Math.max(table[0].cells.length, table.length)
  const letters = legend.isLettered ? table.flatMap(({ cells }) => cells.map(letterNumber)).filter(Boolean) : []
  const highestLetter = letters.length > 0 ? Math.min(...letters) + 2 * side : isTerse && side >= 10 ? 1.5 * side : 9
  for (const row of table) {
    row.cells.forEach((cell, column) => {
      const clue = clueOf(symbolOf(cell), legend)
      const isStrayLetter = clue !== undefined && clue > highestLetter && !isNumber(cell)
      if (clue !== undefined && !isStrayLetter) return void clues.push(clue)
      throw new InputError(`${placeOf(row)}: cell ${column + 1} holds ${quote(cell)}, ${faultOf(cell, legend)}`)
    })
  }
  return clues
}

function gridBy(table: Table, legend: Legend): Grid {
  const size = { width: table[0].cells.length, height: table.length }
  return {
    kind: legend.kind,
    ...size,
    rules: { ...DEFAULT_RULES, distinctLines: false },
    clues: cluesOf(table, legend),
  }
}

function keepsRules(grid: Grid): boolean {
  const kind = modelOf(grid)
  return kind.violations(grid, kind.givens(grid)).length === 0
}

function breaksNoRule(table: Table, legend: Legend): boolean {
  return keepsRules(gridBy(table, legend))
}

function binairoLegends(symbols: readonly string[], hasBlanks: boolean, chosenBlank?: string): Legend[] {
  const areDigits = symbols.every(isNumber)
  const couldBeBlank = (symbol: string) => {
    if (symbols.length === 3 && !areDigits)
      return !(symbol === '1' && symbols.includes('0')) && !(symbol === 'o' && symbols.includes('x'))
    if (symbol === '0') return symbols.includes('2')
    return symbol.length === 1 && !'1o'.includes(symbol) && symbols.some((other) => '01'.includes(other))
  }
  const blanks = hasBlanks ? [chosenBlank] : [undefined, ...symbols.filter(couldBeBlank)]
  const legends = blanks.flatMap((blank) => {
    const pair = pairOf(symbols.filter((symbol) => symbol !== blank))
    return pair && !isMarkedNumber(blank ?? '') && blank !== '=' ? [{ kind: 'binairo' as const, blank, pair }] : []
  })
  const usual = legends.filter(({ pair }) => isUsualPair(pair))
  return usual.length > 0 || (areDigits && !hasBlanks) ? usual : legends
}

/** Legends in which a symbol that is mostly a blank is a clue: + and - between dots, or 1 and -1 between zeros. */
function legendsOfBlanks({ counts, symbols }: Census): Legend[] {
  const all = [...counts.keys()]
  if (all.length !== 3 || symbols.some((symbol) => Number(symbol) > 1)) return []
  const blanks =
    symbols.length < 2
      ? all.filter(isBlank)
      : all.includes('-1') && all.includes('1')
        ? all.filter((one) => one === '0')
        : []
  return blanks.flatMap((blank) => {
    const pair = pairOf(all.filter((symbol) => symbol !== blank))
    return pair && !pair.includes('') && !pair.includes('.') ? [{ kind: 'binairo' as const, blank, pair }] : []
  })
}

function byLegend({ kind, blank }: Legend): Interpretation {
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

function isInLetters(table: Table, { symbols }: Census, kind?: KindName): boolean {
  const letters = [...new Set(symbols.map(letterNumber))]
  if (letters.length === 0 || letters.includes(0)) return false
  const side = Math.max(table.length, table[0].cells.length)
  const areClose = Math.max(...letters) - Math.min(...letters) <= side + 1
  return kind === 'hitori' || letters.length > 4 || (areClose && letters.length >= Math.min(4, Math.max(3, side)))
}

function doubtAbout(table: Table, { symbols }: Census, reason: string, among: readonly Legend[]): Ambiguity {
  const held = symbols.join(', ').toUpperCase() || 'no clues'
  return new Ambiguity(`${placeOf(table[0])}: the grid holds ${held}, ${reason}`, among.map(byLegend))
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
  if (kind !== 'binairo' && isInLetters(table, census, kind)) return { ...hitori, isLettered: true }
  if (kind === 'hitori' || (!kind && isPlainlyHitori(table, census))) return hitori
  const couldBeHitori = !kind && symbols.every((symbol) => /^\d+$/.test(symbol))
  const legends = binairoLegends(symbols, hasBlanks, blank)
  const unusual = legendsOfBlanks(census).filter((legend) => legend.blank === (blank ?? legend.blank))
  if (unusual.length > 0 && (symbols.length < 2 || !legends.some((legend) => breaksNoRule(table, legend)))) {
    if (symbols.length < 2) return unusual.length === 1 ? unusual[0] : chooseByRules(table, census, unusual, undefined)
    if (breaksNoRule(table, unusual[0])) return unusual[0]
  }
  if (legends.length === 0) {
    if (couldBeHitori && !hasBlanks)
      throw doubtAbout(table, census, 'too many symbols for Binairo and few for Hitori', [hitori])
    // Reading it with the pair that it uses most names the stray symbol.
    const uses = (pair: readonly string[]) => pair.reduce((sum, symbol) => sum + (counts.get(symbol) ?? 0), 0)
    return { kind: 'binairo', blank, pair: PAIRS.reduce((best, pair) => (uses(pair) > uses(best) ? pair : best)) }
  }
  const asBefore = legends.find(
    (legend) => legend.blank === previous?.blank && legend.pair?.join() === previous?.pair?.join(),
  )
  if (asBefore) return asBefore
  const [first] = legends
  const suitsBothKinds = couldBeHitori && (symbols.length === 0 || first.pair === ONE_AND_TWO)
  if (suitsBothKinds && previous?.kind === 'hitori' && !counts.has('0')) return hitori
  const isAtFaceValue = first.blank === blank && !suitsBothKinds
  const isSettled = legends.length === 1 ? isAtFaceValue || !couldBeHitori : isAtFaceValue && breaksNoRule(table, first)
  return isSettled ? first : chooseByRules(table, census, legends, couldBeHitori ? hitori : undefined)
}

/** The grid in `table`, if that is beyond doubt. */
export function gridIn(table: Table, known: Known): Grid | undefined {
  try {
    return gridBy(table, legendOf(table, known))
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/** Evidence for one way to cut rows into grids: whether this table could be a puzzle that somebody set. */
export function isCredible(table: Table, known: Known): boolean {
  const grid = gridIn(table, known)
  if (!grid) return false
  if (grid.kind === 'binairo') return keepsRules(grid)
  const side = Math.max(grid.width, grid.height)
  const numbers = new Set(grid.clues).size
  return numbers <= side + 1 && numbers > side / 2 + 0.5
}
