// The strict reader: what Gridwright writes, and plain grids and CSV under at most a title. It guesses nothing. A text
// with anything else in it, or that could mean something else, is left whole to the guessing.
import { BLANK, SIGN_SYMBOLS, toRows, type Grid, type KindName, type Sign, type Size } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { modelOf } from '../../models'
import { parseSolution } from '../../puzzle/puzzle'
import type { Choices, ReadPack } from '../choices'
import { listsNeighbours } from '../coordinates'
import { Intake } from '../intake'
import { commentIn } from './comments'
import { merged, parseDetail, type Details } from './details'
import { pictureOf, SOLUTION_HEADING, speaksForItself } from './plain'
import { splitLines } from './source'

/** A word, and then words and at most two numbers. */
const TITLE = /^\p{L}{2}(?!(?:\D*\d+(?!\d)){3})[\p{L}\p{M}'’.,!?&-]*(?: [(#]?(?:[\p{L}\p{M}'’&-]+|\d{1,4})[).,!?]*)*$/u
const LISTED_SIGN = /^r(\d+)c(\d+) ([=x]) r(\d+)c(\d+)$/
const NUMBER = /^[1-9]\d{0,2}$/
const BLANKS = ['.', '-', '_', '']

/** The lines that have not been read yet. */
class Lines {
  /** Counted from 1, that of the line that was taken last. */
  number = 0

  constructor(private readonly all: readonly string[]) {}

  get next(): string | undefined {
    return this.all.at(this.number)?.replace(/^ +|(?<! ) +$/g, '')
  }

  takeWhile(holds: (line: string, taken: number) => boolean): string[] {
    const taken: string[] = []
    for (let line; (line = this.next) !== undefined && holds(line, taken.length); this.number++) taken.push(line)
    return taken
  }

  skipEmpty(): void {
    while (this.next === '') this.number++
  }
}

function cellsOf(row: string): string[] {
  const separator = /[,;\t]/.exec(row)?.[0]
  if (separator) return row.split(separator).map((cell) => cell.trim())
  return row.includes(' ') ? row.split(/ +/) : Array.from(row)
}

/** What a line above a grid says. A spreadsheet puts it in quotes, and a title before empty fields. */
function detailIn(line: string): Details | undefined {
  const text = /^"(?:[^"]|"")*"$/.test(line) ? line.slice(1, -1).replaceAll('""', '"') : line
  const comment = commentIn(text)
  if (comment !== undefined) return parseDetail(comment, true)
  const title = line.replace(/(?<![,;\t])([,;\t])\1+$/, '')
  return TITLE.test(title) && (title === line || !title.includes(',')) ? { title } : undefined
}

function readHeading(lines: Lines): Details | undefined {
  let details: Details = {}
  for (const line of lines.takeWhile((one) => /^(?:"?# |\p{L})/u.test(one))) {
    const detail = detailIn(line)
    if (!detail || (detail.title && details.title)) return undefined
    details = merged(details, detail)
  }
  return details
}

function cluesIn(cells: readonly string[], kind: KindName): number[] | undefined {
  const blank = BLANKS.find((symbol) => cells.includes(symbol))
  const isClue = (cell: string) => (kind === 'hitori' ? NUMBER.test(cell) : cell === '0' || cell === '1')
  if (!cells.every((cell) => cell === blank || isClue(cell))) return undefined
  return cells.map((cell) => (cell === blank ? BLANK : Number(cell)))
}

function signBetween({ width, height }: Size, line: string): Sign | undefined {
  const [, row, column, symbol, otherRow, otherColumn] = LISTED_SIGN.exec(line) ?? []
  const [down, right] = [Number(otherRow) - Number(row), Number(otherColumn) - Number(column)]
  const isInside =
    Math.min(Number(row), Number(column)) > 0 && Number(otherRow) <= height && Number(otherColumn) <= width
  if (!isInside || down + right !== 1 || down * right !== 0) return undefined
  const cell = (Number(row) - 1) * width + Number(column) - 1
  return { cell, other: cell + down * width + right, differs: symbol === SIGN_SYMBOLS[0] ? 0 : 1 }
}

/** In a picture each cell takes four columns and two lines. */
function signsDrawn(picture: readonly string[], { width, height }: Size): Sign[] {
  return Array.from({ length: width * height }).flatMap((_, cell) => {
    const [line, column] = [2 * Math.floor(cell / width) + 1, 4 * (cell % width) + 2]
    const right = cell % width < width - 1 && picture[line][column + 2]
    const below = cell + width < width * height && picture[line + 1][column]
    return [right, below].flatMap((symbol, isBelow): Sign[] => {
      const differs = SIGN_SYMBOLS.findIndex((sign) => sign === symbol)
      return differs < 0 ? [] : [{ cell, other: cell + (isBelow ? width : 1), differs: differs ? 1 : 0 }]
    })
  })
}

function readGrid(lines: Lines, details: Details, intake: Intake): Grid | undefined {
  const body = lines.takeWhile((line, taken) => /^[^r]/.test(line) && taken <= 2 * LIMITS.maxSide)
  const isPicture = body.length % 2 === 1 && body[0].startsWith('+')
  const rows = isPicture
    ? body.filter((_, index) => index % 2 === 1).map((row) => Array.from(row).filter((_, at) => at % 4 === 2))
    : body.map(cellsOf)
  const size = { width: rows.at(0)?.length ?? 0, height: rows.length }
  const { width, height } = details.size ?? size
  const fits = (side: number) => side >= LIMITS.minSide && side <= LIMITS.maxSide
  if (!fits(width) || !fits(height) || size.height !== height || rows.some(({ length }) => length !== width))
    return undefined
  if (!isPicture && new Set(body.map((row) => (/[,;\t]/.exec(row) ?? / /.exec(row))?.[0])).size > 1) return undefined
  const cells = rows.flat()
  const kind = details.kind ?? intake.choices.kind ?? (cells.includes('0') ? 'binairo' : 'hitori')
  const clues = cluesIn(cells, kind)
  // Empty fields that never stand between two clues may be a margin.
  if (!clues || (cells.includes('') && !body.some((row) => /\d *[,;\t]{2,} *\d/.test(row)))) return undefined
  const listed = lines.takeWhile((line) => line !== '')
  const signs = isPicture ? signsDrawn(body, size) : listed.flatMap((line) => signBetween(size, line) ?? [])
  const edges = new Set(signs.map(({ cell, other }) => `${cell} ${other}`))
  if (listed.length !== (isPicture ? 0 : edges.size) || (signs.length > 0 && !modelOf({ kind }).takesSigns))
    return undefined
  const grid = intake.grid(kind, size, clues, details.rules, signs)
  return !isPicture || (grid.signs && pictureOf(grid).join() === body.join()) ? grid : undefined
}

/** False only if `grid` cannot be the answer to `puzzle`. */
function mayAnswer(grid: Grid, puzzle: Grid): boolean {
  if (grid.width !== puzzle.width || grid.height !== puzzle.height) return false
  const sharesBlank = grid.clues.some((clue, cell) => clue === BLANK && puzzle.clues[cell] === BLANK)
  if (puzzle.kind === 'binairo') return grid.kind === 'binairo' && !sharesBlank
  const changed = new Set(grid.clues.filter((clue, cell) => clue !== puzzle.clues[cell]))
  return changed.size === 1 || (changed.size > 1 && Math.max(...changed) < 1)
}

/** Whether a grid that states neither kind nor size can be nothing but one more puzzle. */
function isBeyondDoubt(grid: Grid, earlier: readonly Grid[]): boolean {
  const { kind, width, clues } = grid
  if (!speaksForItself(grid) || earlier.some((puzzle) => mayAnswer(grid, puzzle))) return false
  const model = modelOf(grid)
  const couldBePuzzleALine = width >= 16 && Number.isInteger(Math.sqrt(width))
  if (couldBePuzzleALine && kind === 'binairo') return model.violations(grid, model.givens(grid)).length === 0
  return width > 5 || !listsNeighbours(toRows(clues.map(String), width).map((cells) => ({ cells })))
}

/** `undefined` if `text` needs the guessing. */
export function readStrictly(text: string, choices: Choices, idStem: string): ReadPack | undefined {
  const { blank, gridSize, emptyRows, labels } = choices
  // These answer the guessing's questions.
  if (blank ?? gridSize ?? emptyRows ?? labels) return undefined
  const intake = new Intake(choices, idStem)
  const lines = new Lines(splitLines(text))
  /** Those whose answer may come next: the first since the last answer, and the last. */
  let earlier: Grid[] = []
  for (lines.skipEmpty(); lines.next !== undefined; lines.skipEmpty()) {
    const details = readHeading(lines)
    lines.skipEmpty()
    const grid = details && readGrid(lines, details, intake)
    if (!grid || !((details.kind && details.size) ?? isBeyondDoubt(grid, earlier))) return undefined
    intake.add(grid, details)
    earlier = [earlier.at(0) ?? grid, grid]
    lines.skipEmpty()
    if (lines.takeWhile((line, taken) => line === SOLUTION_HEADING && taken === 0).length === 0) continue
    const line = lines.number + 1
    const rows = lines.takeWhile((row) => row !== '').map((row) => cellsOf(row).join(''))
    const marks = parseSolution(grid, rows)
    if (!marks) return undefined
    intake.addAnswer(marks, line)
    earlier = []
  }
  return intake.finish()
}
