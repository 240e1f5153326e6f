import { InputError, quote } from '../../grid/errors'
import { makeSize } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import type { Intake } from '../intake'
import { ListedSigns } from '../signs/lists'
import { checkIsNoList, continuesGrid, listAtEnd } from './cell-lists'
import { classify } from './classify'
import type { Codes } from './codes'
import { merged, parseDetail, type Details } from './details'
import { isSquareNumber } from './fold'
import { Grids } from './grids'
import { splitAtHeaders, type Part } from './headers'
import { Layout } from './layout'
import type { CellList, Gap, Line, Picture, Prose, Row, SignList } from './lines'
import { isEmptyRow } from './margins'
import { readParagraph } from './paragraph'
import { readCode } from './read-code'
import { checkSlips, checkSplitsNoGrid, couldBeRow } from './rows'
import { Sizes } from './sizes'
import { cutByPosition, spacesAreBlanks, splitAtSpacedGrids, withDashesAsGaps } from './spaces'
import { linesOf } from './stages'
import { withStrangersAsWords } from './strangers'
import type { Table } from './symbols'

/** Rows wait until it is clear where their grid ends. To bound memory, past this weight the next gap ends it. */
const HEAVY = 200_000
const TOO_HEAVY = 5_000_000
/** What a line weighs beside its cells. */
const LINE_WEIGHT = 10

/** The one reader of typed and exported text: grids, CSV, links, game IDs and task strings, in any mixture. */
class TextReader {
  private waiting: (Row | Gap)[] = []
  private weight = 0
  private rowsInComments = 0
  private details: Details = {}
  /** The lines of words since the last puzzle. */
  private words: Prose[] = []
  /** The lines that hold a comment, which may have been meant as a title. */
  private readonly comments = new Set<number>()
  private previous: Line | undefined
  private lastRow: Row | undefined
  private lastTable: Table | undefined
  private readonly signs: ListedSigns
  private readonly sizes: Sizes

  constructor(
    private readonly intake: Intake,
    private readonly given: Details,
    private readonly grids: Grids,
  ) {
    this.signs = new ListedSigns(grids)
    this.sizes = new Sizes(intake)
  }

  take(line: Line): void {
    const { previous } = this
    if (line.type === 'cells' && previous?.type === 'row' && continuesGrid(line, previous))
      return this.takeAll(line.sources.flatMap(classify))
    const detail =
      line.type === 'words' || line.type === 'comment' ? parseDetail(line.text, line.type === 'comment') : undefined
    this.previous = line
    if (line.type === 'row') {
      const isComment = !line.isSure && line.cells[0] === '#' && line.cells.length !== this.lastRow?.cells.length
      return this.wait(isComment ? { type: 'gap', line: line.line } : (this.lastRow = line))
    }
    if (line.type === 'gap') return this.wait(line)
    if (line.type === 'comment' && !this.lastRow && couldBeRow(line.text)) this.rowsInComments++
    if (line.type === 'comment' && !detail && line.text !== '') this.comments.add(line.line)
    if (line.type === 'comment' && !detail) return this.wait({ type: 'gap', line: line.line })
    if (line.type === 'signs' || line.type === 'cells') this.dropCount()
    this.flush()
    if (line.type === 'codes') this.takeCodes(line)
    else if (line.type === 'signs') this.takeSigns(line)
    else if (line.type === 'cells') this.takeCells(line)
    else if (line.type === 'picture') this.takePicture(line)
    else if (detail) this.details = merged(this.details, detail)
    else this.takeWords(line)
  }

  private takeWords(words: Prose): void {
    if (this.words.length < 2 && this.grids.addWords(words.text, words.line)) this.takeDetails()
    else if (this.words.length < LIMITS.maxSide) this.words.push(words)
    else this.skip([words])
  }

  finish(): void {
    const { intake } = this
    this.flush(true)
    this.signs.finish()
    if (intake.puzzles.length === 0 && this.rowsInComments > 2)
      throw new InputError('no puzzle found; the only rows of cells are in comments, which are not read')
    if (intake.puzzles.length === 0 && this.words.length > 0) {
      const [{ line, text }] = this.words
      throw new InputError(`no puzzle found; line ${line}, ${quote(text)}, is not a row of cells, a link or a game ID`)
    }
    const { size, rules } = this.details
    const last = this.grids.lastGrid
    if (size && !(last && makeSize(last) === makeSize(size) && intake.puzzles.length === 1))
      throw new InputError('the file ends after the size of a grid; it may be cut short')
    if (rules) intake.note('rules after the last grid were not read; put them above the grid that they are for')
    this.skip(this.words)
    this.sizes.finish()
  }

  private wait(item: Row | Gap): void {
    const count = item.type === 'row' ? item.cells.length : 0
    this.waiting.push(item)
    this.weight += count + LINE_WEIGHT
    const isBelowGrid = item.type === 'gap' && this.waiting.at(-3)?.type === 'row'
    const endsGrid = isBelowGrid || (count > LIMITS.maxSide && isSquareNumber(count))
    if ((endsGrid && this.weight > HEAVY) || (item.type === 'gap' && this.weight > 2 * HEAVY)) this.flush()
    if (this.weight > TOO_HEAVY) {
      throw new InputError(`line ${item.line}: the rows have no end, but sides must be from 2 to ${LIMITS.maxSide}`)
    }
  }

  /** A list may have its length above it. */
  private dropCount(): void {
    const [grid, count] = this.waiting.filter((item) => item.type === 'row').slice(-2) as (Row | undefined)[]
    if (grid && count && grid.cells.length > 3 && /^\d{1,3}$/.test(count.text))
      this.waiting = this.waiting.filter((item) => item !== count)
  }

  private skip(words: readonly Prose[]): void {
    for (const { line, text, isCode } of words) {
      this.intake.note(
        isCode ? 'skipped code that holds no row of cells' : `skipped ${quote(text)}, which is not a row of cells`,
        line,
      )
    }
  }

  /** The details for the next puzzle, whose title is the first line of words above it unless one is stated. */
  private takeDetails(): Details {
    this.signs.place('before')
    const stated = this.details.title ?? this.given.title
    const heading = stated === undefined ? this.words.find(({ isCode }) => !isCode) : undefined
    const details = { ...merged(this.given, this.details), title: stated ?? heading?.text }
    this.skip(this.words.filter((words) => words !== heading))
    this.details = {}
    this.words = []
    return details
  }

  /** For the last puzzle, which starts at `line`. */
  private noteLostTitle(line: number): void {
    const above = [line - 1, line - 2].find((one) => this.comments.has(one))
    if (above === undefined || this.intake.puzzles.at(-1)?.title) return
    this.intake.note('left out the comment above a puzzle; to keep it as the title, start it with "# title:"', above)
  }

  private takeSigns(list: SignList): void {
    if (!this.signs.take(list)) this.takeAll(readParagraph(list.sources ?? [], 0))
  }

  private takeCells({ line, numbers, sources }: CellList): void {
    const grid = this.details.kind || this.details.size ? undefined : this.grids.lastGrid
    const isSmallestGrid = sources.length === 2 && /^[12]{4}$/.test(numbers.join(''))
    if (!grid || isSmallestGrid) return this.takeAll(readParagraph(sources, 0))
    this.signs.place('before')
    if (this.grids.addCells(numbers, line)) return void this.takeDetails()
    const [height, width] = numbers.slice(-2)
    // The size of the next grid may follow at once.
    if (Math.min(height, width) > 3 && this.grids.addCells(numbers.slice(0, -2), line))
      return this.takeAll(readParagraph(sources.slice(-1), 0))
    const isOutside = numbers.some((number) => number > Math.max(grid.width, grid.height))
    if (numbers.length === 4 || grid.width === 2 || isOutside) return this.takeAll(readParagraph(sources, 0))
    this.intake.note('left out a list of cells that does not solve the puzzle before it', line)
    this.takeDetails()
  }

  private takePicture({ line, table, signs }: Picture): void {
    const details = this.takeDetails()
    this.sizes.checkPicture({ width: table[0].cells.length, height: table.length }, details.size, line)
    this.grids.add(table, { ...details, kind: 'binairo' }, false, signs)
    this.noteLostTitle(line)
  }

  takeAll(lines: Iterable<Line>): void {
    for (const line of lines) this.take(line)
  }

  private takeCodes({ codes, line, text }: Codes): void {
    if (text) this.details = { title: text, ...this.details }
    const first = this.takeDetails()
    codes.forEach((code, index) => readCode(code, line, index === 0 ? first : { size: first.size }, this.grids))
    this.noteLostTitle(line)
  }

  private flush(isEnd = false): void {
    const lines = withStrangersAsWords(this.waiting, isEnd)
    this.waiting = []
    this.weight = 0
    let rows: (Row | Gap)[] = []
    for (const line of lines) {
      if (line.type === 'row' || line.type === 'gap') rows.push(line)
      else {
        this.readRows(withDashesAsGaps(rows))
        this.takeWords(line)
        rows = []
      }
    }
    this.readRows(withDashesAsGaps(rows))
  }

  private readRows(items: readonly (Row | Gap)[]): void {
    const isSizeKnown = (this.details.size ?? this.intake.choices.gridSize) !== undefined
    if (items.some((item) => item.type === 'row' && (!isEmptyRow(item) || isSizeKnown))) {
      const list = listAtEnd(items, this.intake.puzzles.length > 0)
      const above = list ? items.slice(0, items.indexOf(list)) : items
      const split = (some: readonly (Row | Gap)[]) =>
        splitAtSpacedGrids(some).flatMap((stretch) => splitAtHeaders(stretch, isSizeKnown, this.sizes.dueNumber))
      for (const part of split(above)) this.readPart(part)
      if (list && this.grids.addCells(list.cells.map(Number), list.line)) this.takeDetails()
      else if (list) for (const part of split([list])) this.readPart(part)
    }
  }

  private readPart({ headers, items }: Part): void {
    const rowsIn = (some: readonly (Row | Gap)[]) => some.filter((item) => item.type === 'row')
    const numbers = headers.at(-1)?.numbers ?? []
    if (rowsIn(items).length === 0) {
      // The grid follows a title, or is a task string.
      if (numbers.length === 2) this.details = { ...this.details, size: { width: numbers[0], height: numbers[1] } }
      return this.sizes.setAside(numbers.length === 2 ? headers.slice(0, -1) : headers)
    }
    const { kind, gridSize } = this.intake.choices
    if (!(this.details.kind ?? kind ?? gridSize ?? this.lastTable)) checkIsNoList(rowsIn(items))
    const width = Math.min(LIMITS.maxSide, (gridSize ?? this.details.size)?.width ?? Math.max(0, ...numbers))
    const cut = this.details.kind !== 'hitori' && spacesAreBlanks(rowsIn(items)) ? cutByPosition(items, width) : items
    const declared = this.sizes.declare(headers, rowsIn(cut), this.details.size ?? this.given.size)
    if (cut !== items && !declared)
      this.intake.note('spaces were read as blanks, which hides the edges: check the size')
    for (const table of new Layout(cut, this.intake).tables(declared)) {
      const { lastTable } = this
      const title = declared ? undefined : this.words.find(({ isCode }) => !isCode)
      for (const words of this.words) if (words.mayBeRow) checkSlips([words, ...table])
      if (title && lastTable) checkSplitsNoGrid(title, lastTable, table)
      if (title && (title.mayBeRow || table.length === table[0].cells.length - 1)) {
        this.intake.note(`${quote(title.text)} was read as a title, not as a row`, title.line)
      }
      const count = this.intake.puzzles.length
      this.grids.add(table, this.takeDetails(), table[0].line - 1 === lastTable?.at(-1)?.line)
      if (this.intake.puzzles.length > count) this.noteLostTitle(table[0].line - headers.length)
      this.signs.place('after')
      this.lastTable = table
    }
  }
}

/** `given` is what is known of the puzzles from outside the text. */
export function readText(text: string, intake: Intake, given: Details = {}, grids = new Grids(intake)): void {
  const reader = new TextReader(intake, given, grids)
  reader.takeAll(linesOf(text))
  reader.finish()
}
