// JSON that is not a pack: grids as nested lists or strings, alone, in lists or in the fields of objects.
import { at, InputError, quote } from '../grid/errors'
import { kindNamed, toRows, type Size } from '../grid/grid'
import { checkSides, LIMITS } from '../grid/limits'
import { isRecord } from '../puzzle/json'
import { checkPuzzle } from '../puzzle/pack'
import { sizeOf } from '../puzzle/puzzle'
import { Ambiguity, COORDINATES } from './choices'
import { cellAt, byCoordinates } from './coordinates'
import { withChosenRules } from './overrides'
import type { Intake } from './intake'
import { UNREAD_SIGNS } from './signs/entries'
import { isSignField, listsEdges, signEntriesIn } from './signs/json'
import { latticeOf } from './signs/picture'
import { answerInValue } from './text/answers'
import { detailOf, merged, type Details } from './text/details'
import { Grids } from './text/grids'
import { readText } from './text/read'

const GRID_KEY =
  /^(?:(?:initial|start)_?)?(?:rows|board|grid|puzzle|problem|cells|clues|givens|matrix|task|data|url)s?(?:_?str(?:ing)?)?$/i
const VALUE_KEY = /^(?:val(?:ue)?|num(?:ber)?|digit|symbol)$/i
const GIVEN_KEY = /^(?:is_?)?(?:given|fixed|locked|initial|prefilled)$/i
const PLACE_KEY = /^(?:[xyrc]|row|col(?:umn)?|id)$/i
const ANSWER_KEY = /solution|solved|answer/i
/** Fields that say nothing about what the puzzle is. */
const LABEL_KEY =
  /(?:^|_)(?:id|n|no|number|index|seed|date|day|level|difficulty|grade|score|rating|source|tags|version|comment|description|notes?)$|size/i

function isScalar(value: unknown): value is string | number | boolean | null {
  return typeof value !== 'object' || value === null
}

function isMatrix(value: unknown): value is unknown[][] {
  return Array.isArray(value) && value.length > 0 && value.every((row) => Array.isArray(row) && row.every(isScalar))
}

/** True of the rows of one grid, and false of a list of grids that each have rows of text. */
function holdsCells([first]: unknown[][]): boolean {
  const isRow = (cell: unknown) => typeof cell === 'string' && cell.length === first.length
  return (
    first.length <= 3 ||
    !first.every(isRow) ||
    first.every((cell) => /^(?:moon|none|null|white|black|empty|blank)$/i.test(String(cell)))
  )
}

/** The rows of clues, where each cell is an object such as `{ "value": 1, "fixed": true }`. */
function cluesInObjects(rows: readonly unknown[], note: (text: string) => void): unknown[][] | undefined {
  const fieldOf = (cell: Record<string, unknown>, name: RegExp) => Object.keys(cell).find((key) => name.test(key))
  const isRow = (row: unknown): row is Record<string, unknown>[] =>
    Array.isArray(row) &&
    row.length > 1 &&
    row.every((cell) => isRecord(cell) && fieldOf(cell, VALUE_KEY) && !fieldOf(cell, /^(?:rows|grid|board|puzzle)$/i))
  if (!rows.every(isRow)) return undefined
  return rows.map((row) =>
    row.map((cell) => {
      const [value, given] = [VALUE_KEY, GIVEN_KEY].map((name) => fieldOf(cell, name))
      for (const key of Object.keys(cell).filter((key) => key !== value && key !== given && !PLACE_KEY.test(key))) {
        if (isSignField(key, cell[key]) || /^(?:=|x|×|eq|opp|same|diff)/i.test(JSON.stringify(cell[key]).slice(1)))
          throw new InputError(UNREAD_SIGNS)
        note(`the field ${quote(key)} of the cells was not read`)
      }
      // What a player has entered is no clue.
      return given && !cell[given] ? null : cell[value ?? '']
    }),
  )
}

/** The details in the fields of `record`, and the names of those fields. */
function detailsOf(record: Record<string, unknown>): [Details, string[]] {
  const fields = Object.entries(record).flatMap(([key, value]) => {
    const inner = key === 'rules' && isRecord(value) ? Object.entries(value) : [[key, value] as const]
    return inner.flatMap(([name, item]) => {
      const isSquare = Array.isArray(item) && item.length === 2 && typeof item[0] === 'number' && item[0] === item[1]
      const detail = isSquare
        ? detailOf(name, String(item[0]))
        : isScalar(item) && item !== null
          ? detailOf(name, String(item))
          : undefined
      return detail ? [{ key, detail }] : []
    })
  })
  return [fields.reduce<Details>((all, { detail }) => merged(all, detail), {}), fields.map(({ key }) => key)]
}

/** True of `[[0, 2, "M"], [3, 4, "S"]]`, in a grid of another size. */
function listsClues(value: unknown, size: Size | undefined): value is [number, number, unknown][] {
  const isClue = (row: unknown[]) => row.length === 3 && Number.isInteger(row[0]) && Number.isInteger(row[1])
  return size !== undefined && size.width > 3 && isMatrix(value) && value.every(isClue)
}

export class ForeignJson {
  private readonly grids: Grids

  constructor(private readonly intake: Intake) {
    this.grids = new Grids(intake)
  }

  read(value: unknown, details: Details = {}): void {
    if (isRecord(value)) return this.readRecord(value, details)
    if (typeof value === 'string') return this.readLines(value, details)
    if (!Array.isArray(value) || value.length === 0) throw new InputError(`${quote(value)} is not a grid`)
    if (value.length > LIMITS.maxPuzzlesPerPack) {
      throw new InputError('the list is over the limit of 20,000 puzzles a pack, and of 100×100 cells a grid')
    }
    if (listsClues(value, details.size)) return this.readClues(value, details)
    if (isMatrix(value) && holdsCells(value)) return this.readMatrix(value, details)
    const clues = cluesInObjects(value, (text) => this.intake.note(text))
    if (clues) return this.readMatrix(clues, details)
    if (value.every(isScalar)) {
      const areRows = value.every((item) => typeof item === 'string' && item.length > 1)
      return this.readLines(value.map((item) => item ?? '.').join(areRows ? '\n' : ','), details)
    }
    const { kind, rules } = details
    value.forEach((item, index) => at(`item ${index + 1}`, () => this.read(item, { kind, rules })))
  }

  private readLines(text: string, details: Details): void {
    const before = this.intake.puzzles.length
    readText(text, this.intake, details, this.grids)
    if (this.intake.puzzles.length === before && before === 0) throw new InputError(`${quote(text)} is not a grid`)
  }

  private readClues(clues: readonly [number, number, unknown][], details: Details): void {
    const { size = { width: 0, height: 0 } } = details
    checkSides(size.width, size.height)
    const { coordinates } = this.intake.choices
    const ways = (coordinates ? [coordinates] : COORDINATES).filter((way) =>
      clues.every(([a, b]) => cellAt(size, [a, b], way) !== undefined),
    )
    if (ways.length === 0) throw new InputError('a clue lies outside the grid')
    if (ways.length > 1) {
      throw new Ambiguity('the lists of clues and signs do not say how they number the cells', ways.map(byCoordinates))
    }
    const cells = new Array<unknown>(size.width * size.height).fill('.')
    for (const [a, b, symbol] of clues) cells[cellAt(size, [a, b], ways[0]) ?? 0] = symbol
    this.intake.coordinates = ways[0]
    this.readMatrix(toRows(cells, size.width), details)
  }

  private readMatrix(matrix: unknown[][], details: Details): void {
    const width = matrix[0].length
    checkSides(width, matrix.length)
    const table = matrix.map((row, index) => {
      const cells = row.map((cell) => String(cell).trim().toLowerCase())
      return { type: 'row' as const, line: index + 1, text: '', cells, isInMatrix: true }
    })
    const picture = latticeOf(table)
    const odd = picture ? undefined : table.find(({ cells }) => cells.length !== width)
    if (odd) throw new InputError(`row ${odd.line} has ${odd.cells.length} cells, but row 1 has ${width}`)
    this.grids.add(picture?.table ?? table, details, false, picture?.signs)
  }

  /** For the last puzzle. One that does not solve it is a cache like any other, and is passed over. */
  private readAnswers(record: Record<string, unknown>): void {
    const grid = this.grids.lastGrid
    for (const key of Object.keys(record).filter((name) => ANSWER_KEY.test(name))) {
      const marks = grid && answerInValue(grid, record[key])
      if (marks) return this.intake.addSolution(grid, marks)
      if (Array.isArray(record[key]) || typeof record[key] === 'string') this.intake.leaveOutAnswer(record[key])
    }
  }

  private readRecord(record: Record<string, unknown>, outer: Details): void {
    const { intake } = this
    const [own, known] = detailsOf(record)
    const keys = Object.keys(record).filter((key) => !ANSWER_KEY.test(key) && !known.includes(key))
    const holdsPuzzles = (key: string) =>
      GRID_KEY.test(key) || /"(?:grid|board|puzzle|rows)":/.test(JSON.stringify(record[key]))
    const grids = keys.filter((key) => GRID_KEY.test(key))
    const isBesideGrid = (key: string) =>
      !(GRID_KEY.test(key) && isMatrix(record[key])) && grids.some((other) => other !== key)
    const signs = keys.filter(
      (key) => (isSignField(key, record[key]) && !holdsPuzzles(key)) || (isBesideGrid(key) && listsEdges(record[key])),
    )
    const isOurs =
      !signs.some((key) => key !== 'signs') && !(signs.length > 0 && !/"to":/.test(JSON.stringify(record.signs)))
    const kind = typeof record.kind === 'string' ? kindNamed(record.kind) : undefined
    if ('kind' in record && Array.isArray(record.rows) && isOurs) {
      const puzzle = checkPuzzle({ id: intake.nextId, ...record, kind: kind ?? record.kind })
      return intake.addPuzzle(withChosenRules(puzzle, intake.choices, (note) => intake.note(note)))
    }
    const rest = keys.filter((key) => !signs.includes(key))
    const named = rest.filter(
      (key) => GRID_KEY.test(key) && (!isScalar(record[key]) || typeof record[key] === 'string'),
    )
    const found = named.length > 0 ? named : rest.filter((key) => !isScalar(record[key]) && !LABEL_KEY.test(key))
    if (found.length === 0) {
      throw new InputError(
        signs.length > 0 || Object.values(record).includes('=')
          ? UNREAD_SIGNS
          : 'no grid found; expected a field such as "grid" or "board"',
      )
    }
    const before = intake.puzzles.length
    for (const key of found) at(quote(key), () => this.read(record[key], merged(outer, own)))
    if (signs.length > 0 && intake.puzzles.length !== before + 1)
      throw new InputError('the signs do not belong to one grid')
    const size = sizeOf(intake.puzzles[intake.puzzles.length - 1])
    const entries = signs.flatMap((key) => at(quote(key), () => signEntriesIn(key, record[key], size)))
    at(signs.map(quote).join(', '), () => this.grids.addSigns(entries))
    if (intake.puzzles.length === before + 1) this.readAnswers(record)
    for (const key of rest)
      if (!found.includes(key) && !LABEL_KEY.test(key) && record[key] !== null)
        intake.note(`the field ${quote(key)} was not read`)
  }
}
