// JSON that is not a pack: grids as nested lists or strings, alone, in lists or in the fields of objects.
import { at, InputError, quote } from '../grid/errors'
import { KIND_NAMES } from '../grid/grid'
import { checkSides, LIMITS } from '../grid/limits'
import { isRecord } from '../puzzle/json'
import { checkPuzzle } from '../puzzle/pack'
import type { Reading } from './reading'
import type { Details } from './text/details'
import { Grids } from './text/grids'
import { readText } from './text/read'

const GRID_KEY =
  /^(?:(?:initial|start)_?)?(?:rows|board|grid|puzzle|problem|cells|clues|givens|matrix|task|data|url)s?(?:_?str(?:ing)?)?$/i
const ANSWER_KEY = /solution|solved|answer/i

function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null
}

function isMatrix(value: unknown): value is unknown[][] {
  return Array.isArray(value) && value.length > 0 && value.every((row) => Array.isArray(row) && row.every(isScalar))
}

/** True of the rows of one grid, and false of a list of grids that each have rows of text. */
function holdsCells(matrix: unknown[][]): boolean {
  return !matrix[0].every(
    (cell) => typeof cell === 'string' && cell.length > 1 && cell.length === matrix[0].length && matrix[0].length > 3,
  )
}

function detailsOf(record: Record<string, unknown>): Details {
  const text = (...keys: string[]) => keys.map((key) => record[key]).find((value) => typeof value === 'string')
  const { width, height } = record
  const kind = KIND_NAMES.find((name) => name === text('kind', 'type')?.toLowerCase())
  const size = typeof width === 'number' && typeof height === 'number' ? { width, height } : undefined
  return { title: text('title', 'name'), author: text('author'), kind, size }
}

export class ForeignJson {
  private readonly grids: Grids

  constructor(private readonly reading: Reading) {
    this.grids = new Grids(reading)
  }

  read(value: unknown, details: Details = {}): void {
    if (isRecord(value)) return this.readRecord(value)
    if (typeof value === 'string') return this.readLines(value, details)
    if (!Array.isArray(value) || value.length === 0) throw new InputError(`${quote(value)} is not a grid`)
    if (value.length > LIMITS.maxPuzzlesPerPack) {
      throw new InputError('the list is over the limit of 20,000 puzzles a pack, and of 100×100 cells a grid')
    }
    if (isMatrix(value) && holdsCells(value)) return this.readMatrix(value, details)
    if (value.every(isScalar)) {
      const areRows = value.every((item) => typeof item === 'string' && item.length > 1)
      return this.readLines(value.map((item) => item ?? '.').join(areRows ? '\n' : ','), details)
    }
    value.forEach((item, index) => at(`item ${index + 1}`, () => this.read(item)))
  }

  private readLines(text: string, details: Details): void {
    const before = this.reading.puzzles.length
    readText(text, this.reading, details)
    if (this.reading.puzzles.length === before) throw new InputError(`${quote(text)} is not a grid`)
  }

  private readMatrix(matrix: unknown[][], details: Details): void {
    const width = matrix[0].length
    checkSides(width, matrix.length)
    const table = matrix.map((row, index) => {
      if (row.length !== width) throw new InputError(`row ${index + 1} has ${row.length} cells, but row 1 has ${width}`)
      const cells = row.map((cell) => String(cell).trim().toLowerCase())
      return { type: 'row' as const, line: index + 1, text: '', cells }
    })
    try {
      this.grids.add(table, details)
    } catch (error) {
      // These rows are not lines of the file.
      if (error instanceof InputError) error.message = error.message.replace(/^line/, 'row')
      throw error
    }
  }

  private readRecord(record: Record<string, unknown>): void {
    if ('kind' in record && 'rows' in record) {
      return this.reading.addPuzzle(checkPuzzle({ id: this.reading.nextId, ...record }))
    }
    const keys = Object.keys(record).filter((key) => !ANSWER_KEY.test(key))
    const holdsGrid = (key: string) => !isScalar(record[key]) || typeof record[key] === 'string'
    const named = keys.filter((key) => GRID_KEY.test(key) && holdsGrid(key))
    const found = named.length > 0 ? named : keys.filter((key) => !isScalar(record[key]))
    if (found.length === 0) throw new InputError('no grid found; expected a field such as "grid" or "board"')
    for (const key of found) at(quote(key), () => this.read(record[key], detailsOf(record)))
  }
}
