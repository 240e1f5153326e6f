// Judges each line by the lines beside it. Whatever has the shape of its neighbours is a row as they are: lines of one
// length in a small alphabet, a row that starts as a comment does, a row after a label.
import { InputError, quote } from '../../grid/errors'
import { LIMITS } from '../../grid/limits'
import { cellsOf, fieldsOf, isBlank, isCell, isNumber, isSmallAlphabet } from './cells'
import { classify } from './classify'
import { codesOf } from './codes'
import { withoutComment } from './comments'
import { parseDetail } from './details'
import { SMALLEST_FOLDED } from './fold'
import { withoutFrames } from './frames'
import type { Line, Row } from './lines'
import { checkSlips } from './rows'
import { runsBy, withText, type Source } from './source'
import { withSpacesFilled } from './spaces'

/** A source, and what it is taken for so far. */
interface Judged {
  readonly source: Source
  lines: Line[]
}

/** Words in brackets or after an arrow. */
const ASIDE = /(?<=\S)\s+(?:\(|<-+)\s*\p{L}{2}.*/u
const LABELS = [/^.*[:=]\s*/, /^\s*(?:\p{L}{2,}\d* +)+/u, /(?<=\S)\s+\W{0,3}\p{L}{2}.*/u, /[^\p{L}\d.]{1,9}$/u]
const SIZE_IN_FRONT = /^\s*(\d{1,3})(?:( ?x ?|[ ,;])(\d{1,3}))?(?:\s*[:;,|=]\s*|\s+)(?=\S)/i
const SIDE_IN_FRONT = /^\s*(\d{1,3})()()(?:\s*[:;,|=]\s*|\s+)(?=\S)/

function bare(text: string): string {
  return withoutComment(text, true).replace(ASIDE, '')
}

function rowIn({ lines }: Judged): Row | undefined {
  return lines.length === 1 && lines[0].type === 'row' ? lines[0] : undefined
}

function promote(judged: Judged, cells: readonly string[], text = bare(judged.source.text)): void {
  judged.lines = [
    {
      type: 'row',
      line: judged.source.line,
      text: text.toLowerCase(),
      cells,
      typed: judged.source.typed,
      isSure: true,
    },
  ]
}

/** A grid on one line, as its size and its cells, if its size stands in front. */
function splitSize(source: Source): Source[] | undefined {
  const text = bare(source.text)
  for (const pattern of text.length > SMALLEST_FOLDED ? [SIZE_IN_FRONT, SIDE_IN_FRONT] : []) {
    const [size = '', width, between, height] = pattern.exec(text) ?? []
    const count = Number(width) * Number(height || width)
    const cells =
      count >= SMALLEST_FOLDED && count < text.length ? cellsOf(text.slice(size.length).replaceAll('/', '')) : []
    if (count === 0 || cells.length !== count || codesOf(text, 0)?.codes[0] === text.trim()) continue
    if (cells.some((cell) => Number(cell) > Math.max(Number(width), Number(height)) + 2)) continue
    const header =
      between && !/x/i.test(between) && width !== height ? `${width} ${height}` : `${width}x${height || width}`
    return [withText(source, header), withText(source, text.slice(size.length)), withText(source, '')]
  }
  return undefined
}

/** A row of a large grid may start with the root of its length by chance, but not every row. */
function withSizesApart(sources: readonly Source[]): readonly Source[] {
  const splits = sources.map(splitSize)
  if (!splits.some(Boolean)) return sources
  const lengths = sources.map(({ text }) => cellsOf(bare(text)).length)
  const unsplit = new Set(lengths.filter((_, index) => !splits[index]))
  const isByChance = lengths.some((length, index) => splits[index] && unsplit.has(length))
  return isByChance ? sources : sources.flatMap((source, index) => splits[index] ?? source)
}

/** The grids among lines of one length: all the lines, or else squares between titles, or all but a title or a last word. */
function gridsAmong<Item extends { cells: string[] }>(run: readonly Item[]): (readonly Item[])[] {
  const isGrid = (rows: readonly Item[]) => rows.length > 2 && isSmallAlphabet(rows.map(({ cells }) => cells))
  const width = run[0].cells.length
  const isWord = ({ cells }: Item) => /^\p{Lu}\p{Ll}+$/u.test(cells.join(''))
  if ((run.length % width !== 1 || !run.some(isWord)) && isGrid(run)) return [run]
  const squares: (readonly Item[])[] = []
  for (let start = 0; start + width <= run.length && width <= LIMITS.maxSide; start++) {
    if (new Set(run[start].cells.filter(isNumber)).size > 3) continue
    const square = run.slice(start, start + width)
    const isUnderTitle =
      isWord(square[0]) && isGrid(run.slice(start + 1, start + 1 + width)) && start + width < run.length
    if (isUnderTitle || !isGrid(square)) continue
    squares.push(square)
    start += width - 1
  }
  const covered = squares.length * width
  const rest = [run.slice(1), run.slice(0, -1), run.slice(1, -1)].find(
    (rows) => rows.length > covered + 1 && isGrid(rows),
  )
  return rest ? [rest] : squares
}

function promoteAlphabets(paragraph: readonly Judged[], widthAbove: number): void {
  let widthBefore = widthAbove
  const texts = paragraph.map(({ source }) => bare(source.text))
  const spelled = paragraph.map((judged, index) => {
    const fields = fieldsOf(texts[index])
    // A word and empty fields are a padded title, unless the rows near it hold that word.
    const isWordRow =
      fields.length > 3 &&
      /^\p{L}{2,}$/u.test(fields.join('')) &&
      texts.slice(Math.max(0, index - 9), index + 9).filter((text) => text.includes(fields.join(''))).length > 1
    return { judged, cells: isWordRow ? fields : cellsOf(texts[index]) }
  })
  for (const run of runsBy(spelled, ({ cells }) => cells.length)) {
    const width = run[0].cells.length
    if (width < 3) continue
    for (const rows of gridsAmong(run)) {
      const symbols = new Set(rows.flatMap(({ cells }) => cells))
      const folded = new Set([...symbols].map((symbol) => symbol.toLowerCase()))
      // Case tells two symbols apart, or marks an answer in letters.
      const keepsCase =
        symbols.size > folded.size && (symbols.size <= 3 || [...folded].filter((one) => /^[a-z]$/.test(one)).length > 3)
      for (const { judged, cells } of rows) promote(judged, keepsCase ? cells : cells.map((cell) => cell.toLowerCase()))
    }
    // An answer writes #, % or x for a shaded cell. Above a whole square, such a line is a comment or a size.
    const isBeside = run.length > 3 && width === 2 * run.length && run.every(({ cells }) => isNumber(cells[0]))
    const isKnownWidth = width === widthBefore || run.some(({ judged }) => rowIn(judged)?.cells.length === width)
    const rows = isKnownWidth || isBeside ? run : []
    for (const { judged, cells } of rows.length % width === 1 ? rows.slice(1) : rows) {
      const isMarked =
        cells.some(
          (cell) => /[#%]/.test(cell) || (/^x$/i.test(cell) && (width === widthBefore || run.length >= 2 * width)),
        ) &&
        cells.some((cell) => /\d/.test(cell)) &&
        cells.every(isCell)
      if (isMarked && rows.length > 1)
        promote(
          judged,
          cells.map((cell) => cell.toLowerCase()),
        )
    }
    if (run.length === width) widthBefore = width
  }
}

/** The cells of a line of words that holds a row like `model`. */
function rowWithin(
  { source, lines }: Judged,
  model: Row | undefined,
  symbols: ReadonlySet<string>,
): string[] | undefined {
  if (!model || model.cells.length < 3 || lines[0]?.type !== 'words' || parseDetail(source.text.trim()))
    return undefined
  const fits = (cell: string) => symbols.has(cell) || (symbols.size > 3 ? isNumber(cell) : isBlank(cell))
  const isPacked = (text: string) => /^\s*[^\s,;|]+\s*$/.test(text)
  if (cellsOf(source.text.toLowerCase()).every(fits)) return undefined
  return LABELS.map((label) => source.text.replace(label, ''))
    .filter((text) => text !== source.text && isPacked(text) === isPacked(model.text))
    .map((text) => cellsOf(text.toLowerCase()))
    .find((cells) => cells.length === model.cells.length && cells.every(fits))
}

function promoteLabelled(paragraph: readonly Judged[]): void {
  const symbols = new Set(paragraph.flatMap((judged) => rowIn(judged)?.cells ?? []))
  const rowAt = (index: number) => (index in paragraph ? rowIn(paragraph[index]) : undefined)
  const spelled = paragraph.map((judged, index) => {
    const within = rowWithin(judged, rowAt(index + 1), symbols) ?? rowWithin(judged, rowAt(index - 1), symbols)
    return { judged, within, width: (within ?? rowAt(index)?.cells)?.length ?? 0 }
  })
  for (const run of runsBy(spelled, ({ width }) => width)) {
    const labelled = run.filter(({ within }) => within)
    const { width } = run[0]
    if (labelled.length === 0 || (run.length - labelled.length) % width === 0) continue
    const { line, text } = labelled[0].judged.source
    if (run.length % width !== 0) {
      throw new InputError(
        `line ${line}: ${quote(text.trim())} may be a row or a title; take the words off, or start it with #`,
      )
    }
    for (const { judged, within = [] } of labelled) promote(judged, within, within.join(' '))
  }
}

/** What the lines between two empty ones are. `widthBefore` is that of the last row above them. */
export function readParagraph(sources: readonly Source[], widthBefore: number): Line[] {
  const paragraph = withSizesApart(withSpacesFilled(withoutFrames(sources), widthBefore)).map((source) => ({
    source,
    lines: classify(source),
  }))
  if (paragraph.some((judged) => !rowIn(judged) || /[#A-Z]/.test(judged.source.text))) {
    promoteAlphabets(paragraph, widthBefore)
    promoteLabelled(paragraph)
  }
  const lines = paragraph.flatMap((judged) => judged.lines)
  checkSlips(lines)
  return lines
}
