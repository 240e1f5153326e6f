import { at, InputError, quote } from '../grid/errors'
import { BLANK, toRows, type Grid } from '../grid/grid'
import { checkSides } from '../grid/limits'
import { isRecord, parseJson } from '../puzzle/json'
import { hitoriClues, type PzprCell } from './hitori-clue'
import type { Credits, Intake } from './intake'

/** The header, two sides, and up to four blocks of 100 rows, even if every other line is empty. */
const MOST_LINES = 1000

export function isPzprv3(text: string): boolean {
  return /^\s*pzprv3/.test(text)
}

function parseCell(token: string): PzprCell {
  if (/^\d+$/.test(token)) return Number(token)
  if (token === '.' || token === '-') return token === '-' ? '?' : '.'
  throw new InputError(`${quote(token)} is not a number, "." or "-"`)
}

function parseCredits(info: string | undefined, intake: Intake): Credits {
  if (info === undefined) return {}
  try {
    const json = parseJson(info)
    const { author, comment } =
      isRecord(json) && isRecord(json.metadata) ? json.metadata : ({} as Record<string, unknown>)
    return {
      author: typeof author === 'string' ? author : undefined,
      title: typeof comment === 'string' ? comment : undefined,
    }
  } catch {
    intake.note('the info block is not valid JSON and was skipped')
    return {}
  }
}

function readOne(text: string, intake: Intake): void {
  const [, body, keyword, info] = /^(.*?)(?:(info|history):(.*))?$/s.exec(text) ?? []
  const lines = body.split(/\r\n|[\r\n/]/, MOST_LINES).flatMap((line) => line.trim() || [])
  const [, type, ...sides] = lines.splice(0, 4)
  if (type !== 'hitori') throw new InputError(`this pzprv3 file holds ${quote(type)}; only Hitori can be read`)
  if (sides.length < 2 || !sides.every((side) => /^\d+$/.test(side))) {
    throw new InputError('a pzprv3 file needs the height and the width on lines 3 and 4')
  }
  const [height, width] = sides.map(Number)
  checkSides(width, height)
  if (lines.length < height)
    throw new InputError(`the file has ${lines.length} of its ${height} rows; it may be cut short`)
  const cells = lines.slice(0, height).flatMap((line, row) =>
    at(`row ${row + 1}`, () => {
      const tokens = line.split(/\s+/, 2 * width)
      if (tokens.length !== width) throw new InputError(`has ${tokens.length} cells, but the width is ${width}`)
      return tokens.map(parseCell)
    }),
  )
  const marks = lines.slice(height, 2 * height).join('')
  if (/\d/.test(marks)) throw new InputError(`the height is ${height}, but there are more rows of numbers`)
  if (/[#+]/.test(marks)) intake.note("the player's marks were left out")
  const grid = intake.grid('hitori', { width, height }, hitoriClues(cells, width, intake))
  intake.add(grid, parseCredits(keyword === 'info' ? info : undefined, intake))
}

/** Reads one file, or several joined end to end. */
export function readPzprv3(text: string, intake: Intake): void {
  let start = text.indexOf('pzprv3')
  for (const { index } of text.matchAll(/(?<=[\r\n])pzprv3/g)) {
    if (index > start) readOne(text.slice(start, index), intake)
    start = index
  }
  readOne(text.slice(start), intake)
}

export function makePzprv3(grid: Grid, { title, author }: Credits): string {
  const rows = toRows(grid.clues, grid.width)
  const clues = rows.map((row) => row.map((clue) => `${clue === BLANK ? '.' : clue} `).join(''))
  const marks = rows.map(() => '. '.repeat(grid.width))
  // The format takes a slash for a line break.
  const metadata = JSON.stringify({ metadata: { author, comment: title } }, null, 1).replaceAll('/', '\\u002f')
  const info = title || author ? [`info:${metadata}`] : []
  return ['pzprv3', 'hitori', grid.height, grid.width, ...clues, ...marks, ...info].join('\n')
}
