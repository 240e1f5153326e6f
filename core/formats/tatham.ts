import { InputError, quote } from '../grid/errors'
import { BLANK, hasOddSide, sizeLabel, sizeWithArticle, type Grid, type KindName, type Size } from '../grid/grid'
import { checkSides } from '../grid/limits'
import type { Intake } from './intake'

export const TATHAM_GAMES = new Map<string, KindName>([
  ['singles', 'hitori'],
  ['unruly', 'binairo'],
])

/** The character at N stands for the number N. */
const SINGLES_DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
const SINGLES_LONGEST_SIDE = 62
const UNRULY_SHORTEST_SIDE = 6
/** `z`: this many blanks and no clue. */
const LONGEST_RUN = 25
const LETTER_A = 'a'.charCodeAt(0)
/** How many different legal lines there are, for the lengths where that is under our longest side. */
const LEGAL_LINES: Record<number, number | undefined> = { 6: 14, 8: 34, 10: 84 }

const PARAMETERS = /^(\d+)(?:x(\d+))?(u?)(?:d([a-z]))?(u?)$/
const GAME_ID = /^(?:.*\/(\w+)\.html#)?(\d+(?:x\d+)?u?(?:d[a-z])?u?)(:|%3A|#|%23)([a-z\d]*)$/i

function parseSingles(description: string, size: Size): number[] {
  const count = size.width * size.height
  if (description.length !== count) {
    throw new InputError(`${sizeWithArticle(size)} Singles ID needs ${count} cells, but this has ${description.length}`)
  }
  return Array.from(description, (character, cell) => {
    const clue = SINGLES_DIGITS.indexOf(character)
    if (clue < 1)
      throw new InputError(`cell ${cell + 1} of the Singles ID holds ${quote(character)}, not a number from 1`)
    return clue
  })
}

function runOf(letter: string): number {
  return letter.toLowerCase().charCodeAt(0) - LETTER_A
}

function unrulyCellCount(description: string): number {
  let count = -1
  for (const letter of description) count += Math.min(runOf(letter) + 1, LONGEST_RUN)
  return count
}

function parseUnruly(description: string, size: Size): number[] {
  if (!/^[a-z]+$/i.test(description)) throw new InputError('an Unruly ID holds only letters after its colon')
  const [count, found] = [size.width * size.height, unrulyCellCount(description)]
  if (found !== count)
    throw new InputError(`${sizeWithArticle(size)} Unruly ID needs ${count} cells, but this has ${found}`)
  const clues: number[] = []
  for (const letter of description) {
    clues.push(...new Array<number>(runOf(letter)).fill(BLANK))
    if (runOf(letter) < LONGEST_RUN) clues.push(letter === letter.toLowerCase() ? 0 : 1)
  }
  // The last clue is an imaginary one, just past the grid.
  return clues.slice(0, count)
}

/** Without `kind`, tells Singles from Unruly by the ID itself. */
export function parseGame(parameters: string, description: string, kind: KindName | undefined, intake: Intake): Grid {
  const match = PARAMETERS.exec(parameters.toLowerCase())
  if (!match) throw new InputError(`${quote(parameters)} is not a size such as 8x8`)
  const [, width, height = width, unique, difficulty, lateUnique] = match
  const size = { width: Number(width), height: Number(height) }
  checkSides(size.width, size.height)
  const count = size.width * size.height
  const onlyFitsSingles = description.length === count && unrulyCellCount(description) !== count
  const isSingles = !unique && (difficulty === 'k' || /\d/.test(description) || onlyFitsSingles)
  if (kind ? kind === 'hitori' : isSingles) return intake.grid('hitori', size, parseSingles(description, size))
  if (lateUnique) intake.note('a "u" after the difficulty was ignored, as Unruly ignores it, so lines may repeat')
  const rules = intake.rules({ distinctLines: unique === 'u' }, false, 'the game ID')
  return { kind: 'binairo', ...size, clues: parseUnruly(description, size), rules }
}

/** Also true of a seed, so that it can be refused by name. */
export function isGameId(word: string): boolean {
  const [, game, parameters, , description] = GAME_ID.exec(word) ?? []
  if (description === undefined || (/^[01]{4,}$/.test(description) && description.includes('0'))) return false
  // A time of day, such as 12:30, is none.
  return game !== undefined || /\D/.test(parameters) || (Number(parameters) > 1 && !/^\d{0,3}$/.test(description))
}

export function parseGameId(word: string, intake: Intake): Grid {
  const [, game, parameters, separator, description] = GAME_ID.exec(word) ?? []
  if (separator === '#' || separator === '%23') {
    throw new InputError(`${quote(word)} is a random seed, which holds no grid; copy the game ID with a colon instead`)
  }
  if (game && !TATHAM_GAMES.has(game)) throw new InputError(`the link is to ${quote(game)}, not Singles or Unruly`)
  return parseGame(parameters, description, TATHAM_GAMES.get(game), intake)
}

function makeSingles({ width, height, clues }: Grid): string {
  const side = Math.max(width, height)
  const highest = Math.max(...clues)
  const limit = Math.min(side, SINGLES_DIGITS.length - 1)
  if (side > SINGLES_LONGEST_SIDE)
    throw new InputError(`Singles takes sides up to ${SINGLES_LONGEST_SIDE}, not ${side}`)
  if (clues.includes(BLANK)) throw new InputError('Singles needs a number in every cell, and this grid has blanks')
  if (highest > limit)
    throw new InputError(`Singles takes numbers up to ${limit} at this size, and this grid has ${highest}`)
  return `${width}x${height}:${clues.map((clue) => SINGLES_DIGITS[clue]).join('')}`
}

function makeUnruly(grid: Grid): string {
  const { width, height, clues, rules } = grid
  const [short, long] = [Math.min(width, height), Math.max(width, height)]
  if (grid.signs) throw new InputError('Unruly has no signs between cells; use a Penpa+ link or a text grid')
  if (hasOddSide(grid) || short < UNRULY_SHORTEST_SIDE) {
    throw new InputError(
      `Unruly needs even sides of at least ${UNRULY_SHORTEST_SIDE}, and this grid is ${sizeLabel(grid)}`,
    )
  }
  if (rules.distinctLines && long > (LEGAL_LINES[short] ?? Infinity)) {
    throw new InputError(
      `Unruly refuses ${sizeLabel(grid)} with distinct lines: only ${LEGAL_LINES[short]} of length ${short} exist`,
    )
  }
  let description = ''
  let run = 0
  for (const clue of [...clues, 0]) {
    if (clue === BLANK) run++
    else {
      const letter = String.fromCharCode(LETTER_A + (run % LONGEST_RUN))
      description += 'z'.repeat(Math.floor(run / LONGEST_RUN)) + (clue === 1 ? letter.toUpperCase() : letter)
      run = 0
    }
  }
  return `${width}x${height}${rules.distinctLines ? 'u' : ''}:${description}`
}

/** Throws an `InputError` that says why, for a grid that Tatham's games would refuse. */
export function makeGameId(grid: Grid): string {
  return grid.kind === 'hitori' ? makeSingles(grid) : makeUnruly(grid)
}
