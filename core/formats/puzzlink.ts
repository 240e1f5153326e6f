import { InputError, quote } from '../grid/errors'
import { BLANK, type Grid, type Size } from '../grid/grid'
import { checkSides } from '../grid/limits'
import { counted } from '../grid/words'
import { hitoriClues, type PzprCell } from './hitori-clue'
import { readPzprv3 } from './pzprv3'
import type { Credits, Intake } from './intake'

const CELL = /-[0-9a-z]{2}|./g
/** Until February 2021, pzpr.js wrote 16 to 35 as a dash and one digit. */
const OLD_CELL = /-[g-z]|./g

const LINK = /(?:^|[?&])(\w+)\/(?:v:[^/]*\/)?(?:[^/\d][^/]*\/)?(\d+)\/(\d+)(?:\/([^/]*)\/?)?$/
const KANPEN_LINK = /\/(\w+)\.html\?problem=(\d+)\/(\d+)\/(.*)$/
/** "Duplicate the board" puts settings in front of the file. */
const FILE_LINK = /[?&](?:v:[^/]*\/)?(pzprv3.*)$/

function parseCell(token: string): PzprCell {
  if (/^-?[0-9a-z]+$/.test(token)) return Math.abs(parseInt(token, 36))
  return token === '@' || token === '%' ? '?' : '.'
}

function parseBody(body: string, { width, height }: Size, intake: Intake): PzprCell[] {
  const count = width * height
  let tokens: string[] = body.match(CELL) ?? []
  const oldTokens = body.match(OLD_CELL) ?? []
  if (tokens.length < count && oldTokens.length === count && !/-[^g-z]/.test(body)) {
    intake.note('a link was written by pzpr.js before 2021, and its numbers from 16 were read in the old way')
    tokens = oldTokens
  }
  if (tokens.length < count) intake.note(`a link is ${counted(count - tokens.length, 'cell')} short; those are empty`)
  if (tokens.length > count) intake.note('a link has more cells than its size holds; the surplus was ignored')
  if (/[^-0-9a-z.@%]/.test(body)) intake.note('a link has characters that are not numbers; those cells are empty')
  return Array.from({ length: count }, (_, cell) => parseCell(tokens[cell] ?? '.'))
}

function parseKanpenBody(body: string, { width, height }: Size): PzprCell[] {
  const tokens = body.split(/[/_]/).filter(Boolean)
  if (tokens.length !== width * height || !tokens.every((token) => /^(\d+|\.)$/.test(token))) {
    throw new InputError(`the Kanpen link does not hold the ${width * height} numbers of a ${width}×${height} grid`)
  }
  return tokens.map((token) => Number(token) || '.')
}

export function isPuzzleLink(word: string): boolean {
  if (FILE_LINK.test(word) || KANPEN_LINK.test(word) || /(?:^|[?&])hitori(?:_edit|_play)?\//.test(word)) return true
  return /puzz\.link\/p\?|pzv\.jp\/p(\.html)?\?/.test(word)
}

/** Reads a link of puzz.link, pzv.jp or Kanpen. */
export function readPuzzleLink(link: string, credits: Credits, intake: Intake): void {
  const file = FILE_LINK.exec(link)?.[1]
  if (file) return readPzprv3(percentDecoded(file), intake)
  const kanpen = KANPEN_LINK.exec(link)
  const match = kanpen ?? LINK.exec(link)
  if (!match) throw new InputError(`${quote(link)} is not of the form https://puzz.link/p?hitori/WIDTH/HEIGHT/CELLS`)
  const [, type, first, second, body = ''] = match
  if (!/^hitori(_edit|_play)?$/.test(type))
    throw new InputError(`the link is to ${quote(type)}; only Hitori can be read`)
  const [width, height] = (kanpen ? [second, first] : [first, second]).map(Number)
  checkSides(width, height)
  const size = { width, height }
  const cells = kanpen ? parseKanpenBody(body, size) : parseBody(body, size, intake)
  intake.add(intake.grid('hitori', size, hitoriClues(cells, width, intake)), credits)
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    throw new InputError('the link has a broken %-escape; it may be cut short')
  }
}

export function makePuzzleLink({ width, height, clues }: Grid): string {
  const body = clues.map((clue) => (clue === BLANK ? '.' : `${clue > 35 ? '-' : ''}${clue.toString(36)}`)).join('')
  // Mail and chat programs would leave a final full stop out of the link.
  return `https://puzz.link/p?hitori/${width}/${height}/${body}${body.endsWith('.') ? '/' : ''}`
}
