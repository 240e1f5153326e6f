// What follows a puzzle and solves it is its answer. Nothing says how an answer is written, so each way in which it
// could be read is tried, and the rules decide.
import { BLANK, toRows, type Grid, type Marks } from '../../grid/grid'
import { isSolution } from '../../puzzle/puzzle'
import { COORDINATES } from '../choices'
import { cellAt, cellNumbered } from '../coordinates'
import { isBlank, isNumber } from './cells'
import type { Table } from './symbols'

/** What some lines are to the puzzle before them: its solution, an answer that fails, or something else. */
export type Answer = Marks | 'wrong' | undefined

const marksWhere = (cells: readonly string[], holds: (cell: string, index: number) => boolean) =>
  Int8Array.from(cells, (cell, index) => Number(holds(cell, index)))

function solving(grid: Grid, candidates: readonly Marks[]): Marks | undefined {
  return candidates.find((marks) => isSolution(grid, marks))
}

/** Up to four, since more are no mask. */
function symbolsOf(cells: readonly string[]): string[] {
  const symbols = new Set<string>()
  for (const cell of cells) if (symbols.add(cell).size > 3) break
  return [...symbols]
}

function shows(cell: string, clue: number): boolean {
  if (clue === BLANK) return isBlank(cell) || cell === '0'
  return /^[a-z]$/i.test(cell) ? [0, 9].includes(parseInt(cell, 36) - clue) : /^\d/.test(cell) && Number(cell) === clue
}

/** The puzzle again with its shaded cells changed, or a mask in which one symbol means shaded. */
function shadingIn(grid: Grid, cells: readonly string[], isAttached: boolean): Answer {
  const symbols = symbolsOf(cells)
  const isPlain = (cell: string) => /^[1-9]\d*$|^[a-wyz]$/.test(cell)
  // Most tables are simply the next puzzle, which their first row shows.
  const others = cells.slice(0, grid.width).filter((cell, index) => isPlain(cell) && !shows(cell, grid.clues[index]))
  if (symbols.length > 3 && symbolsOf(others).length > 1) return undefined
  const changed = cells.filter((cell, index) => !shows(cell, grid.clues[index]))
  const isMarked = changed.length > 0 && !changed.some(isPlain)
  const candidates: Marks[] = []
  if (isMarked || symbolsOf(changed).length === 1) {
    candidates.push(
      ...[false, true].map((is) => marksWhere(cells, (cell, index) => shows(cell, grid.clues[index]) === is)),
    )
  }
  const isCased = changed.length === 0 && cells.some((cell) => /[A-Z]/.test(cell))
  if (isCased) candidates.push(...[/[A-Z]/, /[a-z]/].map((letter) => marksWhere(cells, (cell) => letter.test(cell))))
  const isPuzzle = symbols.length === 3 && symbols.filter((symbol) => /^[\dosm]$/.test(symbol)).length > 1
  const isMask = symbols.length <= 3 && !isPuzzle && changed.length > 0
  if (isMask) candidates.push(...symbols.map((symbol) => marksWhere(cells, (cell) => cell === symbol)))
  const solution = solving(grid, candidates)
  if (solution) return solution
  if (symbols.length === 1 && isBlank(symbols[0])) return isAttached ? 'wrong' : undefined
  const isShading = isMask && symbols.every((symbol) => !isNumber(symbol) || Number(symbol) < 2)
  // A Binairo without blanks has as many of one symbol as of the other, and a shading far fewer.
  const isSparse = symbols.some((symbol) => 5 * cells.filter((cell) => cell === symbol).length > 3 * cells.length)
  const isMarksOnly = symbols.every((symbol) => isBlank(symbol) || /^[#+x]$/.test(symbol))
  return (isShading && (isMarksOnly || (symbols.length === 2 && isSparse))) ||
    (isMarked && 2 * changed.length < cells.length)
    ? 'wrong'
    : undefined
}

/** The full grid in any two symbols, or only the cells that the puzzle leaves blank. */
function fillingIn(grid: Grid, marked: readonly string[]): Answer {
  const { clues } = grid
  const isOpen = (cell: string, index: number) => clues[index] === BLANK && isBlank(cell)
  if (!clues.includes(BLANK) || (marked.some(isOpen) && symbolsOf(marked).length > 2)) return undefined
  const cells = marked.map((cell) =>
    cell.length > 1 && !isBlank(cell) && /\d/.test(cell) ? cell.replace(/[^\d.]/g, '') : cell,
  )
  const symbols = symbolsOf(cells.filter((_, index) => clues[index] === BLANK))
  if (symbols.length > 2 || (cells.some(isOpen) && symbolsOf(cells).length !== 2)) return undefined
  const all = symbolsOf(cells)
  const isFull = all.length === 2
  const isRest = cells.every((cell, index) => clues[index] === BLANK || isBlank(cell))
  if (!isFull && !isRest) return undefined
  // Where the symbols are the digits, each stands for itself.
  const ones = all.includes('0') && all.includes('1') ? ['1'] : all
  const candidates = ones.map((one) =>
    marksWhere(cells, (cell, index) => (isFull || clues[index] === BLANK ? cell === one : clues[index] === 1)),
  )
  return (
    solving(grid, candidates) ??
    (isFull && !all.some(isBlank) && !all.some((cell) => Number(cell) > 2) ? 'wrong' : undefined)
  )
}

/** `numbers` are the coordinates of the cells that have one of the two values. With a `step` of 3 a value follows each, and with 1 each is a cell's number. */
function answerInList(grid: Grid, numbers: readonly number[], step: number): Marks | undefined {
  const entries = toRows(numbers, step)
  if (entries.length > grid.clues.length || numbers.length % step !== 0) return undefined
  // A Hitori's list may say that each cell is shaded, but has no other values.
  if (grid.kind === 'hitori' && entries.some((entry) => entry.at(2) !== entries[0].at(2))) return undefined
  const fromTop = COORDINATES.map((coordinates) =>
    entries.map(
      ([first, second]) =>
        (step === 1 ? cellNumbered(grid, first, coordinates) : cellAt(grid, [first, second], coordinates)) ?? -1,
    ),
  ).filter((cells) => !cells.includes(-1))
  // As on a chessboard, or with a y axis.
  const fromBottom = fromTop.map((cells) =>
    cells.map((cell) => (grid.height - 1 - Math.floor(cell / grid.width)) * grid.width + (cell % grid.width)),
  )
  const candidates = [...fromTop, ...fromBottom].flatMap((cells) => {
    const values = new Map(cells.map((cell, index) => [cell, entries[index].at(2)]))
    const isGiven = (cell: number) => grid.kind === 'binairo' && grid.clues[cell] !== BLANK
    return [1, 0].map((listed) =>
      Int8Array.from(grid.clues, (clue, cell) => {
        if (!values.has(cell)) return isGiven(cell) ? clue : 1 - listed
        return grid.kind === 'binairo' ? (values.get(cell) ?? listed) : listed
      }),
    )
  })
  return solving(grid, candidates)
}

/** `numbers` are pairs of coordinates, or else the numbers of cells. */
export function answerInNumbers(grid: Grid, numbers: readonly number[]): Marks | undefined {
  return answerInList(grid, numbers, 2) ?? answerInList(grid, numbers, 1)
}

/** An answer on one line, in whatever words and punctuation: a symbol for each cell, or the numbers of a list. */
export function answerInWords(grid: Grid, text: string): Marks | undefined {
  const body = text.replace(/^[^:=[({]*[:=]/, '')
  const cells = Array.from(body.toLowerCase().replace(/[\s,;/|"'[\](){}]/g, ''))
  const answer = cells.length === grid.clues.length ? answerInCells(grid, cells, false) : undefined
  if (answer instanceof Int8Array) return answer
  const numbers = (body.match(/\d+/g) ?? []).map(Number)
  return numbers.length < 4 ? undefined : answerInNumbers(grid, numbers)
}

/** The answer in a field of JSON: the cells in any nesting, rows as text, or a list of cells. */
export function answerInValue(grid: Grid, value: unknown): Marks | undefined {
  const cells = [value].flat(2).map((cell) => JSON.stringify(cell).replaceAll('"', '').toLowerCase())
  const answer = cells.length === grid.clues.length ? answerInCells(grid, cells, false) : undefined
  return answer instanceof Int8Array ? answer : answerInWords(grid, `:${cells.join(' ').replaceAll('\\n', ' ')}`)
}

function answerInCells(grid: Grid, cells: readonly string[], isAttached: boolean): Answer {
  return grid.kind === 'hitori' ? shadingIn(grid, cells, isAttached) : fillingIn(grid, cells)
}

/** `isAttached`: no line stands between the puzzle and `table`. */
export function answerIn(grid: Grid, table: Table, isAttached = false): Answer {
  const width = table[0].cells.length
  const isAlike = width === grid.width && table.length === grid.height
  // A square of another size is the next puzzle, and no list.
  if (!isAlike && (width > 3 || width === table.length)) return undefined
  const cells: string[] = []
  // Several times faster than flatMap, and every grid of a file comes by here.
  for (const row of table) for (const cell of row.cells) cells.push(cell)
  if (isAlike) return answerInCells(grid, cells, isAttached)
  return cells.every((cell) => isNumber(cell) && Number.isInteger(Number(cell)))
    ? answerInList(grid, cells.map(Number), width)
    : undefined
}
