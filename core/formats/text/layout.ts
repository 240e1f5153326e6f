// Cuts a run of rows and gaps into grids. Most grids are square, which settles most doubts; the rest are asked about.
import { InputError, quote } from '../../grid/errors'
import { sizeLabel, toRows, type Size } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { counted } from '../../grid/words'
import { Ambiguity, type Interpretation } from '../choices'
import type { Intake } from '../intake'
import { fold, isSquareNumber, bySize, SMALLEST_FOLDED } from './fold'
import { groupsOf, joinIntoSquares, runsOf, takeGrids, type Group } from './groups'
import type { Gap, Row } from './lines'
import { canBeWide, cropTo, hasEmptyBlanks, isEmptyRow, spanOf } from './margins'
import { splitAtAnswers, splitSideBySide } from './side-by-side'
import { isCredible, type Table } from './symbols'

/** The sizes that a header or the user allows, likeliest first. */
export interface Declared {
  readonly sizes: readonly Size[]
  /** Completes "… says 8×8". */
  readonly by: string
}

const SPLIT: Interpretation = { label: 'an empty row starts a new puzzle', choices: { emptyRows: 'split' } }
const SKIP: Interpretation = { label: 'empty rows mean nothing', choices: { emptyRows: 'skip' } }
const KEEP: Interpretation = { label: 'empty rows are rows of blanks', choices: { emptyRows: 'keep' } }

function widthOf(rows: Group): number {
  const { start, end } = spanOf(rows)
  return end - start
}

function isSquare(rows: Group): boolean {
  return rows.length > 1 && canBeWide(rows, rows.length)
}

function splitAtEmptyRows(rows: Group): Group[] {
  return groupsOf(rows.map((row) => (isEmptyRow(row) ? { type: 'gap', line: row.line } : row)))
}

export class Layout {
  /** An empty field, or a space, is a blank cell. */
  private readonly emptyIsBlank: boolean

  constructor(
    private readonly items: readonly (Row | Gap)[],
    private readonly intake: Intake,
  ) {
    this.emptyIsBlank = hasEmptyBlanks(items.filter((item) => item.type === 'row'))
  }

  tables(declared?: Declared): Table[] {
    const { emptyRows } = this.intake.choices
    const keepsEmptyRows = emptyRows ? emptyRows === 'keep' : this.emptyIsBlank
    const items = this.items.map((item) =>
      item.type === 'row' && !keepsEmptyRows && isEmptyRow(item) ? { type: 'gap' as const, line: item.line } : item,
    )
    return runsOf(items, this.intake).flatMap((run, index) =>
      declared && (index === 0 || this.intake.choices.gridSize)
        ? this.cutDeclared(run, declared)
        : this.cutUndeclared(run),
    )
  }

  private cutDeclared(groups: readonly Group[], declared: Declared): Table[] {
    const rows = groups.flat()
    const folded = declared.sizes.find(({ width, height }) =>
      rows.every(({ cells }) => cells.length === width * height),
    )
    if (folded) return rows.map((row) => fold(row, folded))
    const sizes = declared.sizes.filter(({ width }) => canBeWide(groups[0], width))
    for (const { width, height } of sizes) {
      const grids = canBeWide(rows, width) ? takeGrids(rows, height) : undefined
      if (grids) return grids.map((grid) => cropTo(grid, width))
      if (groups[0].length === height && !this.intake.choices.gridSize) {
        return [cropTo(groups[0], width), ...this.cutUndeclared(groups.slice(1))]
      }
    }
    const found = `${counted(rows.length, 'row')} of ${counted(rows[0].cells.length, 'cell')}`
    throw new InputError(
      `line ${rows[0].line}: the grid has ${found}, but ${declared.by} says ${sizeLabel(declared.sizes[0])}`,
    )
  }

  private cutUndeclared(groups: readonly Group[]): Table[] {
    const rows = groups.flat()
    const answered = splitAtAnswers(rows, this.intake.choices)
    if (answered) return answered
    if (rows.length === 0) return []
    if (this.isOneALine(rows, groups)) return rows.map((row) => fold(row))
    return this.join(groups)
      .flatMap((block) => (block.some(isEmptyRow) ? this.cutAtEmptyRows(block) : this.cutStack(block)))
      .flatMap((grid) => this.cutSideBySide(grid))
      .map((grid) => this.crop(grid))
  }

  private cutSideBySide(block: Group): readonly Group[] {
    const squares = splitSideBySide(block)
    if (squares.length > 1) this.intake.note('the rows were read as square grids side by side', block[0].line)
    return squares
  }

  private isCredible(table: Table): boolean {
    return isCredible(table, this.intake.choices)
  }

  /** Whether each row is a whole puzzle. */
  private isOneALine(rows: Group, groups: readonly Group[]): boolean {
    const count = rows[0].cells.length
    if (rows.length === 1) {
      const isAlone = this.intake.puzzles.length === 0 && this.items.filter(({ type }) => type === 'row').length === 1
      if (count >= SMALLEST_FOLDED || (isAlone && isSquareNumber(count))) return true
      const { line, text } = rows[0]
      throw new InputError(
        isAlone
          ? `line ${line}: ${quote(text.trim())} is a single row, but sides must be from 2 to ${LIMITS.maxSide}`
          : `line ${line}: ${quote(text.trim())} has ${counted(count, 'cell')}, unlike the rows near it; start it with # if it is no row`,
      )
    }
    // Rows of unequal length have come this far only if each is a whole puzzle.
    if (groups.some((group) => spanOf(group).end > spanOf(group).most)) return true
    if (count < SMALLEST_FOLDED || !isSquareNumber(count) || rows.some(({ cells }) => cells.length !== count))
      return false
    if (count > LIMITS.maxSide) return rows.length !== count
    const [first] = groups
    const asLines = rows.slice(0, LIMITS.maxSide).every((row) => this.isCredible(fold(row)))
    const grid = first.length > 1 ? first : rows
    const asGrid = grid.length <= LIMITS.maxSide && this.isCredible(grid)
    const isGridShaped = grid.length > count / 2 && grid.length < count * 2
    if (asGrid !== asLines) {
      // A square block may well be one grid with a mistake in it.
      if (asGrid || grid.length !== count) return asLines
    } else if (grid.length === count || (isGridShaped && count < 36) || rows.some(isEmptyRow)) return false
    else if (!isGridShaped) return true
    const side = Math.sqrt(count)
    throw new Ambiguity(`line ${rows[0].line}: each line could be a row of one grid, or a whole puzzle`, [
      bySize({ width: side, height: side }, 'a puzzle on each line'),
      bySize({ width: count, height: grid.length }, 'one grid'),
    ])
  }

  /** Decides which gaps lie between grids, and closes the others. */
  private join(groups: readonly Group[]): readonly Group[] {
    const { emptyRows } = this.intake.choices
    const rows = groups.flat()
    if (emptyRows === 'skip') return [rows]
    if (groups.length === 1 || emptyRows === 'split') return groups
    // With empty fields as blanks, the parts of one sparse grid can pass for small squares.
    const isOneSquare = this.emptyIsBlank && rows.length === spanOf(rows).most
    if (!isOneSquare && groups.every(isSquare)) return groups
    const width = widthOf(rows)
    const isGridShaped = ({ length }: Group) => length > Math.max(1, width / 2)
    const areAlike = groups.every(({ length }) => length === groups[0].length && length % 2 <= width % 2)
    const couldBeOne = rows.length < 2 * width && !areAlike
    if (groups.every(isGridShaped) && !couldBeOne && !isOneSquare) return groups
    const isTooShort = (group: Group) => group.length < 2 || (!isGridShaped(group) && group.length < 6)
    const joined =
      joinIntoSquares(groups) ??
      (groups.some(isTooShort) && rows.length < 2 * width && !groups.some(isSquare) ? [rows] : undefined)
    if (!joined)
      throw new Ambiguity(`line ${groups[1][0].line}: it is unclear whether a new puzzle starts here`, [SPLIT, SKIP])
    if (groups.length < rows.length)
      this.intake.note(
        'a gap within a grid was skipped',
        groups.find((group) => !joined.some(([row]) => row === group[0]))?.[0].line,
      )
    return joined
  }

  /** Rows of empty fields are blank rows, or they part the puzzles, or they trail after the last. */
  private cutAtEmptyRows(block: Group): readonly Group[] {
    if (this.intake.choices.emptyRows === 'keep') return [block]
    const pieces = splitAtEmptyRows(block)
    const { most } = spanOf(block)
    // Spaces do not show where a row ends, so an empty last column that makes the side odd is no part of the grid.
    const isLastSpare = most % 2 === 1 && spanOf(block).end < most && block.every(({ text }) => !/[,;|\t]/.test(text))
    const sides = Array.from({ length: most - Math.max(2, widthOf(block)) + 1 }, (_, index) => most - index)
    for (const side of isLastSpare ? [...sides.slice(1), most] : sides) {
      const grids = takeGrids(block, side)
      if (!grids) continue
      if (grids.length * side < block.length) this.intake.note('empty rows around or between the grids were skipped')
      return grids
    }
    if (pieces.length > 0 && pieces.every(isSquare)) return pieces
    // Binairo nearly always has an even height, so an empty last row that makes it even belongs to it.
    const trailing = block.length - 1 - block.findLastIndex((row) => !isEmptyRow(row))
    if (block.length % 2 === 0 && block.length <= 2 * spanOf(block).most && trailing < 2) return [block]
    const { line } = block.findLast(isEmptyRow) ?? block[0]
    throw new Ambiguity(`line ${line}: the empty row may or may not belong to a grid`, [
      KEEP,
      SKIP,
      ...(pieces.length > 1 ? [SPLIT] : []),
    ])
  }

  /** A block as high as several squares may be one tall grid, or squares with nothing between them. */
  private cutStack(block: Group): readonly Group[] {
    const width = widthOf(block)
    if (width < 4 || block.length === width || block.length % width !== 0) return [block]
    const squares = toRows(block, width)
    const asOne = block.length <= LIMITS.maxSide && this.isCredible(block)
    const asSquares = squares.every((square) => this.isCredible(square))
    if (asOne && !asSquares) return [block]
    if (asSquares && !asOne) {
      this.intake.note(`the rows were read as ${squares.length} square grids with nothing between them`, block[0].line)
      return squares
    }
    if (block.length > LIMITS.maxSide) return [block]
    throw new Ambiguity(
      `line ${block[0].line}: the ${block.length} rows could be one tall grid or several square ones`,
      [
        bySize({ width, height: block.length }, 'one tall grid'),
        bySize({ width, height: width }, `${squares.length} square grids`),
      ],
    )
  }

  private crop(grid: Group): Table {
    const { start, end, most } = spanOf(grid)
    // Where empty fields are blanks, an empty column is kept if it makes the width even, as Binairo's nearly always is.
    const used = this.emptyIsBlank ? Math.min(most, end + (end % 2)) : end - start
    const width = isSquare(grid) ? grid.length : used
    if (width < most && !isSquare(grid) && /[,;\t]/.test(grid[0].text)) {
      this.intake.note('empty columns beside the grid were skipped', grid[0].line)
    }
    return cropTo(grid, width)
  }
}
