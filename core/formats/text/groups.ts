import { InputError, quote } from '../../grid/errors'
import { toRows } from '../../grid/grid'
import { counted } from '../../grid/words'
import type { Intake } from '../intake'
import { listsNeighbours } from '../coordinates'
import { SignError, UNREAD_SIGNS } from '../signs/entries'
import { isSquareNumber, SMALLEST_FOLDED } from './fold'
import type { Gap, Row } from './lines'
import { hasBorder, isEmptyRow, spanOf, withoutLabels, withTrailingBlanks } from './margins'

/** Rows with no gap between them. */
export type Group = readonly Row[]

/** It takes `least` gaps in a row to end a group. */
export function groupsOf(items: readonly (Row | Gap)[], least = 1): Group[] {
  const groups: Row[][] = []
  let gaps = Infinity
  for (const item of items) {
    if (item.type === 'gap') gaps++
    else {
      if (gaps >= least) groups.push([])
      groups[groups.length - 1].push(item)
      gaps = 0
    }
  }
  return groups
}

function usualLength(rows: Group): number {
  const counts = new Map<number, number>()
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1)
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0]
}

/** Refuses rows of unequal length, unless only separators at their ends differ or each is a whole puzzle. */
function checkLengths(rows: Group): void {
  const { end, most } = spanOf(rows)
  const isWhole = ({ cells }: Row) => cells.length >= SMALLEST_FOLDED && isSquareNumber(cells.length)
  if (end <= most || rows.every(isWhole)) return
  const usual = usualLength(rows)
  const [head] = rows
  const below = rows.slice(head.cells.length)
  if (below.length > 0 && listsNeighbours(below)) throw new SignError(`line ${below[0].line}: ${UNREAD_SIGNS}`)
  if (
    head.cells.length !== usual &&
    head.cells.slice(0, 2).map(Number).sort().join() === [rows.length - 1, usual].sort().join()
  ) {
    const rest = head.cells.slice(2).join(' ')
    throw new InputError(
      `line ${head.line}: the header has ${quote(rest)} after the size, which may set rules that are not known; leave only the size`,
    )
  }
  const [odd, model] = [false, true].map(
    (isUsual) => rows.find(({ cells }) => (cells.length === usual) === isUsual) ?? rows[0],
  )
  throw new InputError(
    `line ${odd.line}: has ${counted(odd.cells.length, 'cell')}, but line ${model.line} has ${usual}`,
  )
}

/** A line of dashes or the like is a divider, unless it is as long and as packed as the rows, and they have that blank too. */
function withDividers(items: readonly (Row | Gap)[]): (Row | Gap)[] {
  const ruleOf = (row: Row) => /^\s*([-_*.—])\1{2,}\s*$/.exec(row.text)?.[1]
  const rows = items.filter((item): item is Row => item.type === 'row' && !ruleOf(item))
  const isLone = items.filter(({ type }) => type === 'row').length === 1
  if (rows.length === 0)
    return items.filter((item) => item.type === 'gap' || !isLone || item.cells.length >= SMALLEST_FOLDED)
  if (!items.some((item) => item.type === 'row' && ruleOf(item))) return [...items]
  const isPacked = ({ text, cells }: Row) => text.trim().length < 2 * cells.length - 1
  const lengths = new Set(rows.filter(isPacked).map(({ cells }) => cells.length))
  const isUsed = new Map([...'-_*.—'].map((symbol) => [symbol, rows.some(({ cells }) => cells.includes(symbol))]))
  return items.map((item) => {
    const symbol = item.type === 'row' ? ruleOf(item) : undefined
    if (item.type === 'gap' || !symbol || symbol === '.') return item
    // One that is nearly as long is more likely a row with a slip in it.
    const fits = [-1, 0, 1].some((slip) => lengths.has(item.cells.length + slip))
    return isUsed.get(symbol) && fits ? item : { type: 'gap', line: item.line }
  })
}

/** The groups of `items`, cleared of borders and labels, in runs whose rows have the same length. */
export function runsOf(items: readonly (Row | Gap)[], intake: Intake): Group[][] {
  const lines = withDividers(items)
  let groups = groupsOf(lines)
  const isDoubleSpaced = groups.every((group) => group.length === 1 && group[0].cells.length < SMALLEST_FOLDED)
  if (isDoubleSpaced) groups = groupsOf(lines, 2)
  // Bars at both ends may also follow from blank columns, which the grid then needs to be square.
  const all = groups.flat()
  const isBordered = all.every(hasBorder) && all[0]?.cells.length !== all.length
  const runs: Group[][] = []
  for (const group of groups) {
    const inner = isBordered ? group.map((row) => ({ ...row, cells: row.cells.slice(1, -1) })) : group
    const rows = withTrailingBlanks(withoutLabels(inner, intake), intake)
    checkLengths(rows)
    const run = runs.at(-1)
    if (run && spanOf(run[run.length - 1]).most === spanOf(rows).most) run.push(rows)
    else runs.push([rows])
  }
  return runs
}

/** The groups joined so that each is square, if they can be. */
export function joinIntoSquares(groups: readonly Group[]): Group[] | undefined {
  const rows = groups.flat()
  const { start, end, most } = spanOf(rows)
  const starts = new Set(groups.map(([first]) => first))
  for (let side = most; side >= Math.max(2, end - start); side--) {
    const squares = rows.length % side === 0 ? toRows(rows, side) : []
    if (squares.length > 0 && squares.every(([first]) => starts.has(first))) return squares
  }
  return undefined
}

/** Takes `height` rows at a time, with `between` empty rows after each grid and only empty ones left at the end. */
function takeEvenly(rows: Group, height: number, start: number, between: number): Group[] | undefined {
  const end = rows.findLastIndex((row) => !isEmptyRow(row)) + 1
  const grids: Group[] = []
  for (let next = start; next < end || grids.length === 0; next += height + between) {
    const grid = rows.slice(next, next + height)
    if (grid.length < height || !rows.slice(next + height, next + height + between).every(isEmptyRow)) return undefined
    grids.push(grid)
  }
  return grids
}

/** `rows` as grids of `height` rows, dropping only empty ones, if that can be done. */
export function takeGrids(rows: Group, height: number): Group[] | undefined {
  if (rows.length === height) return [rows]
  const filled = rows.filter((row) => !isEmptyRow(row))
  if (filled.length === rows.length) return rows.length % height === 0 ? toRows(rows, height) : undefined
  const leading = Math.max(0, rows.indexOf(filled[0]))
  const starts = new Set([leading, Math.min(leading, 1), Math.min(leading, Math.max(0, rows.length - height)), 0])
  const ways = [...starts].flatMap((start) => [1, 2, 3].map((between) => takeEvenly(rows, height, start, between)))
  const found = ways.filter((grids) => grids !== undefined)
  const isSame = (grids: Group[]) =>
    grids.length === found[0].length && grids.every(([first], index) => first === found[0][index][0])
  if (found.length > 0) return found.every(isSame) ? found[0] : undefined
  return filled.length === height && rows.length === height + 1 ? [filled] : undefined
}
