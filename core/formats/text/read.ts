import { at, InputError, quote } from '../../grid/errors'
import type { Size } from '../../grid/grid'
import { checkSides, LIMITS } from '../../grid/limits'
import { Ambiguity } from '../choices'
import { isPuzzleLink, readPuzzleLink } from '../puzzlink'
import type { Reading } from '../reading'
import { expandBinairoTask, isBinairoTask } from '../task-string'
import { isGameId, parseGameId } from '../tatham'
import type { Codes } from './codes'
import { parseDetail, type Details } from './details'
import { fold, isSquareNumber, sizeAnswer } from './fold'
import { Grids } from './grids'
import { sizeIn, splitAtHeaders, type Header, type Part } from './headers'
import { Layout, type Declared } from './layout'
import { linesOf, type Gap, type Line, type Prose, type Row } from './lines'
import { isEmptyRow } from './margins'
import { checkIsNoRow, checkSplitsNoGrid } from './slips'
import { cutByPosition, spacesAreBlanks, withDashesAsGaps } from './spaces'
import type { Table } from './symbols'

/** Rows wait until it is clear where their grid ends. To bound memory, past this weight the next gap ends it. */
const HEAVY = 200_000
const TOO_HEAVY = 5_000_000
/** What a line weighs beside its cells. */
const LINE_WEIGHT = 10

function bothWays(size: Size): Size[] {
  return [size, { width: size.height, height: size.width }]
}

/** The one reader of typed and exported text: grids, CSV, links, game IDs and task strings, in any mixture. */
class TextReader {
  private readonly grids: Grids
  private waiting: (Row | Gap)[] = []
  private weight = 0
  private details: Details = {}
  /** The lines of words since the last puzzle. */
  private words: Prose[] = []
  private previous: Line | undefined
  private lastRow: Row | undefined
  private lastTable: Table | undefined
  /** Numbers that are not the size of the grid below them. */
  private looseNumbers: Header[] = []

  constructor(
    private readonly reading: Reading,
    private readonly given: Details,
  ) {
    this.grids = new Grids(reading)
  }

  take(line: Line): void {
    const { previous } = this
    const detail = line.type === 'words' || line.type === 'comment' ? parseDetail(line.text) : undefined
    this.previous = detail ? undefined : line
    if (line.type === 'row') {
      if (previous?.type === 'words') checkIsNoRow(previous, line)
      const isComment = line.cells[0] === '#' && line.cells.length !== this.lastRow?.cells.length
      return this.wait(isComment ? { type: 'gap', line: line.line } : (this.lastRow = line))
    }
    if (line.type === 'gap') return this.wait(line)
    if (line.type === 'comment' && !detail) return this.wait({ type: 'gap', line: line.line })
    if (line.type === 'words' && !detail && previous?.type === 'row') checkIsNoRow(line, previous)
    this.flush()
    if (line.type === 'codes') this.takeCodes(line)
    else if (detail) this.details = { ...this.details, ...detail }
    else if (this.words.length < LIMITS.maxSide) this.words.push(line)
    else this.skip([line])
  }

  finish(): void {
    const { reading } = this
    this.flush()
    if (reading.puzzles.length === 0 && this.words.length > 0) {
      const [{ line, text }] = this.words
      throw new InputError(`no puzzle found; line ${line}, ${quote(text)}, is not a row of cells, a link or a game ID`)
    }
    if (this.details.size) throw new InputError('the file ends after the size of a grid; it may be cut short')
    this.skip(this.words)
    for (const { line, numbers } of this.looseNumbers.filter(({ numbers }) => numbers[0] !== reading.puzzles.length)) {
      reading.note(
        `skipped ${numbers.join(' ')}, which is neither the size of the grid nor the number of puzzles`,
        line,
      )
    }
  }

  private wait(item: Row | Gap): void {
    const count = item.type === 'row' ? item.cells.length : 0
    this.waiting.push(item)
    this.weight += count + LINE_WEIGHT
    const endsGrid = item.type === 'gap' || (count > LIMITS.maxSide && isSquareNumber(count))
    if (endsGrid && this.weight > HEAVY) this.flush()
    if (this.weight > TOO_HEAVY) {
      throw new InputError(`line ${item.line}: the rows have no end, but sides must be from 2 to ${LIMITS.maxSide}`)
    }
  }

  private skip(words: readonly Prose[]): void {
    for (const { line, text } of words) this.reading.note(`skipped ${quote(text)}, which is not a row of cells`, line)
  }

  /** The details for the next puzzle, whose title is the first line of words above it unless one is stated. */
  private takeDetails(): Details {
    const title = this.details.title ?? this.given.title ?? this.words.shift()?.text
    const details = { ...this.given, ...this.details, title }
    this.skip(this.words)
    this.details = {}
    this.words = []
    return details
  }

  private takeCodes({ codes, line, text }: Codes): void {
    const { reading } = this
    if (text) this.details = { title: text, ...this.details }
    const first = this.takeDetails()
    codes.forEach((code, index) => {
      const details = index === 0 ? first : { size: first.size }
      if (isPuzzleLink(code)) return at(`line ${line}`, () => readPuzzleLink(code, details, reading))
      if (isGameId(code)) return at(`line ${line}`, () => reading.add(parseGameId(code, reading), details))
      const [, prefix, body] = /^(?:(\d+x\d+)[:;])?(.*)$/.exec(code.toLowerCase()) ?? []
      const cells = [...(isBinairoTask(body) ? at(`line ${line}`, () => expandBinairoTask(body)) : body)]
      const size = (prefix ? parseDetail(prefix) : details)?.size ?? reading.choices.gridSize
      this.grids.add(fold({ type: 'row', line, text: body, cells }, size), details)
    })
  }

  private flush(): void {
    const items = withDashesAsGaps(this.waiting)
    this.waiting = []
    this.weight = 0
    const isSizeKnown = (this.details.size ?? this.reading.choices.gridSize) !== undefined
    if (items.some((item) => item.type === 'row' && (!isEmptyRow(item) || isSizeKnown))) {
      for (const part of splitAtHeaders(items, isSizeKnown)) this.readPart(part)
    }
  }

  private setAside(headers: readonly Header[]): void {
    const isOrdinal = ({ numbers }: Header) => [0, 1].includes(numbers[0] - this.reading.puzzles.length)
    this.looseNumbers = [...this.looseNumbers.slice(0, LIMITS.maxSide), ...headers.filter((one) => !isOrdinal(one))]
  }

  /** What the header lines, the details or the user say of the size of the grids in `rows`. */
  private declare(headers: readonly Header[], rows: readonly Row[]): Declared | undefined {
    const { gridSize } = this.reading.choices
    const { size: inHeader, others } = sizeIn(headers, rows, this.reading.puzzles.length + 1)
    this.setAside(others)
    if (gridSize) return { sizes: [gridSize], by: 'the chosen size' }
    const size = inHeader ?? this.details.size ?? this.given.size
    if (!size) return undefined
    const by = inHeader ? `line ${headers[headers.length - 1].line}` : 'the line of its size'
    at(by, () => checkSides(size.width, size.height))
    if (inHeader && size.width !== size.height && rows[0].cells.length === size.width * size.height) {
      const answers = bothWays(size).map((way) => sizeAnswer(way))
      throw new Ambiguity(`${by}: the size does not say which side is the width`, answers)
    }
    return { sizes: bothWays(size), by }
  }

  private readPart({ headers, items }: Part): void {
    const rowsIn = (some: readonly (Row | Gap)[]) => some.filter((item) => item.type === 'row')
    const numbers = headers.at(-1)?.numbers ?? []
    if (rowsIn(items).length === 0) {
      // The grid follows a title, or is a task string.
      if (numbers.length === 2) this.details = { ...this.details, size: { width: numbers[0], height: numbers[1] } }
      return this.setAside(numbers.length === 2 ? headers.slice(0, -1) : headers)
    }
    const width = Math.min(
      LIMITS.maxSide,
      (this.reading.choices.gridSize ?? this.details.size)?.width ?? Math.max(0, ...numbers),
    )
    const cut = this.details.kind !== 'hitori' && spacesAreBlanks(rowsIn(items)) ? cutByPosition(items, width) : items
    const declared = this.declare(headers, rowsIn(cut))
    if (cut !== items && !declared)
      this.reading.note('spaces were read as blanks, which hides the edges: check the size')
    for (const table of new Layout(cut, this.reading).tables(declared)) {
      const { lastTable } = this
      const title = declared ? undefined : this.words.at(0)
      if (title && lastTable) checkSplitsNoGrid(title, lastTable, table)
      if (title && table.length === table[0].cells.length - 1) {
        this.reading.note(`${quote(title.text)} was read as a title, not as a row`, title.line)
      }
      this.grids.add(table, this.takeDetails(), table[0].line - 1 === lastTable?.at(-1)?.line)
      this.lastTable = table
    }
  }
}

/** `given` is what is known of the puzzles from outside the text. */
export function readText(text: string, reading: Reading, given: Details = {}): void {
  const reader = new TextReader(reading, given)
  for (const line of linesOf(text)) reader.take(line)
  reader.finish()
}
