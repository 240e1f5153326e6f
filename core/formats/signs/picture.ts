// Grids that are drawn with their signs between the cells. A sign in a row joins the cells on either side of it, and one
// on the line between two rows joins those above and below it.
import type { Sign, Value } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { fieldsOf } from '../text/cells'
import type { Line, Picture } from '../text/lines'
import { runsBy, withRuns, withText, type Source } from '../text/source'
import { SignError } from './entries'

const DRAWN = /^(?:[-+~|:=.,;\t _*?"012smowbx]|(?!\p{L})\P{ASCII})*$/iu
const SIZE = /^\s*[12]\d(?:[ ,x]+[12]\d)?\s*$/
const BETWEEN_ROWS = /^[-+~|:=≠xX ]*$/
/** An = that is no part of a double rule. */
const LONE_SIGN = /(?<!=)=(?!=)|≠/
const DECORATION = /^\s*(?:[-+~*]?(?:=[-+~* ]){3,}=?)\s*$/
const BOX_RULE = /^(?=.*[-~])\s*([^-~=x≠\s|])(?:[-~=x≠ ]{1,5}\1){2,}\s*$/
const NO_SIGN = /^[-+~|:._ ]*$/
const EMOJI = /\p{Extended_Pictographic}/u
/** X is a cell where O is one. */
const SIGN_SETS = ['=≠xX', '=≠x', '=≠']

const differsBy = (sign: string): Value => (sign === '=' ? 0 : 1)

function pictureOf(rows: readonly { line: number; cells: string[] }[], signs: readonly Sign[]): Picture {
  const table = rows.map(({ line, cells }) => ({
    type: 'row' as const,
    line,
    text: '',
    cells: cells.map((cell) => cell.toLowerCase()),
  }))
  return { type: 'picture', line: rows[0].line, table, signs }
}

/** A table with a place for each cell and each edge, and perhaps for each corner. */
export function latticeOf(places: readonly { line: number; cells: readonly string[] }[]): Picture | undefined {
  const width = (places[0].cells.length + 1) / 2
  if (places.length < 3 || places.length % 2 === 0 || !Number.isInteger(width) || width < 3) return undefined
  const signs: Sign[] = []
  for (const [index, { cells }] of places.entries()) {
    const isShort = index % 2 === 1 && cells.length === width
    if (cells.length !== 2 * width - 1 && !isShort) return undefined
    for (const [at, mark] of cells.entries()) {
      const column = isShort ? 2 * at : at
      const cell = (index >> 1) * width + (column >> 1)
      const isCell = index % 2 === 0 && column % 2 === 0
      if (isCell ? !/^[=|+ ]$/.test(mark) : NO_SIGN.test(mark) || mark === 'null') continue
      if (!/^[=x×≠]$/i.test(mark) || (index + column) % 2 === 0) return undefined
      signs.push({ cell, other: cell + (index % 2 === 0 ? 1 : width), differs: differsBy(mark) })
    }
  }
  const rows = places.flatMap(({ line, cells }, index) =>
    index % 2 === 0 ? { line, cells: cells.filter((_, at) => at % 2 === 0) } : [],
  )
  const symbols = rows.flatMap(({ cells }) => cells).join('')
  return signs.some(({ differs }) => !differs) || (signs.length > 0 && /^[^x2-9]*[01sm][^x2-9]*$/i.test(symbols))
    ? pictureOf(rows, signs)
    : undefined
}

interface DrawnRow {
  readonly line: number
  readonly cells: string[]
  readonly columns: number[]
  /** The sign to the right of each cell, if any. */
  readonly signs: string[]
}

/** Each character with the column in which it is seen. */
function columnsOf(text: string, emojiWidth: number): [character: string, column: number][] {
  let next = 0
  return Array.from(text, (character) => {
    const column = next
    next += EMOJI.test(character) ? emojiWidth : 1
    return [character, column]
  })
}

function drawnRow({ text, line }: Source, signSet: string, emojiWidth: number): DrawnRow | undefined {
  const row: DrawnRow = { line, cells: [], columns: [], signs: [] }
  let between = ''
  for (const [character, column] of columnsOf(text, emojiWidth)) {
    if (character === '|' || signSet.includes(character)) between += character
    else if (!/[\s,]/.test(character)) {
      if (between.length > 1 || (row.cells.length === 0 && /[^|]/.test(between))) return undefined
      if (row.cells.length > 0) row.signs.push(between.replace('|', ''))
      row.cells.push(character)
      row.columns.push(column)
      between = ''
    }
  }
  return /[^|]/.test(between) || row.cells.length < 2 ? undefined : row
}

/** `edges[n]` is the line below `drawn[n]`, or empty. */
function drawingOf(
  drawn: readonly Source[],
  edges: readonly string[],
  signSet: string,
  emojiWidth: number,
): Picture | undefined {
  const rows = drawn.flatMap((source) => drawnRow(source, signSet, emojiWidth) ?? [])
  const width = rows.at(0)?.cells.length ?? 0
  if (rows.length < Math.max(2, drawn.length) || rows.some(({ cells }) => cells.length !== width)) return undefined
  const signs: Sign[] = []
  for (const [index, row] of rows.entries()) {
    const add = (column: number, step: number, sign: string) =>
      signs.push({ cell: index * width + column, other: index * width + column + step, differs: differsBy(sign) })
    row.signs.forEach((sign, column) => sign && add(column, 1, sign))
    const edge = edges.at(index) ?? ''
    for (const [character, seen] of columnsOf(
      edge.includes('-') ? edge : edge.replace(/={2,}/g, (rule) => '-'.repeat(rule.length)),
      1,
    )) {
      if (NO_SIGN.test(character)) continue
      const column = row.columns.findIndex((start) => seen >= start && seen < start + emojiWidth)
      if (column < 0 || !signSet.includes(character) || rows.at(index + 1)?.columns[column] !== row.columns[column])
        return undefined
      add(column, width, character)
    }
  }
  // Without an =, each x may be a cell. A picture is then known by its shape.
  const isRuled =
    edges.slice(0, rows.length - 1).every((edge) => edge.includes('+')) &&
    drawn.every(({ text }) => /^\s*\|/.test(text))
  const isShaped = (isRuled || rows.length === width) && !rows.some(({ cells }) => /o/i.test(cells.join('')))
  return signs.some(({ differs }) => !differs) || (signs.length > 0 && isShaped) ? pictureOf(rows, signs) : undefined
}

function readBlock(block: readonly Source[], isRow: (source: Source) => boolean): Picture | undefined {
  const splits = [fieldsOf, (text: string) => text.trim().split(/ +/), (text: string) => Array.from(text)]
  const first = block.findIndex(isRow)
  const body = block.slice(first, block.findLastIndex(isRow) + 1)
  if (first < 0 || body.length > 2 * LIMITS.maxSide) return undefined
  for (const split of splits) {
    const lattice = latticeOf(body.map(({ line, text }) => ({ line, cells: split(text) })))
    if (lattice) return lattice
  }
  const drawn = body.filter(isRow)
  const edges = body.flatMap((source, index) =>
    !isRow(source) ? [] : index + 1 < body.length && !isRow(body[index + 1]) ? body[index + 1].text : '',
  )
  const isSigned = ({ text }: Source) => /x/i.test(text) || (LONE_SIGN.test(text) && !DECORATION.test(text))
  if ([...block.slice(0, first), ...block.slice(first + body.length)].some(isSigned)) return undefined
  const hasEmoji = drawn.some(({ text }) => EMOJI.test(text))
  for (const signSet of SIGN_SETS) {
    const picture = drawingOf(drawn, edges, signSet, 1) ?? (hasEmoji ? drawingOf(drawn, edges, signSet, 2) : undefined)
    if (picture) return picture
  }
  return undefined
}

/** Cuts where two lines stand between rows, or an empty line does that cannot be a line without signs. */
function blocksOf(run: readonly Source[], isRow: (source: Source) => boolean): Source[][] {
  const blocks: Source[][] = [[]]
  let rows = 0
  for (const stretch of runsBy(run, isRow)) {
    const block = blocks[blocks.length - 1]
    const above = block.at(-1)
    if (isRow(stretch[0]) || !above) {
      for (const source of stretch) block.push(source)
      rows += isRow(stretch[0]) ? stretch.length : 0
      continue
    }
    const width = above.text.replace(/[\s,|=≠x]/g, '').length
    const isSpaced = block.length < 2 || !isRow(block[block.length - 2])
    const isEnd = stretch.length > 1 || (stretch[0].text.trim() === '' && (!isSpaced || rows >= width))
    block.push(stretch[0])
    if (isEnd) [rows] = [0, blocks.push(stretch.slice(1))]
  }
  return blocks
}

/** In a picture with a box around each cell, any mark may stand at the corners. It becomes a +. */
function withPlainCorners(run: readonly Source[]): Source[] {
  return run.map((source, index) => {
    const corner = BOX_RULE.exec(source.text)?.[1]
    const meetsBars = [run[index - 1], run[index + 1]].some((row?: Source) => row?.text.trimStart().startsWith('|'))
    return corner && meetsBars ? withText(source, source.text.replaceAll(corner, '+')) : source
  })
}

function readRun(lines: Source[]): (Source | Line)[] {
  const typed = withPlainCorners(lines)
  if (!typed.some(({ text }) => /[=≠x]/i.test(text))) return typed
  const inside = typed.map(({ text }) => /^\s*\+([-~]+)\+/.exec(text)?.[1].length).find(Boolean)
  const emptyBox = new RegExp(`(?<=[|=x]) {${inside ?? 0}}(?=[|=x])`, 'g')
  const withDot = (spaces: string) => '.'.padStart((spaces.length + 1) >> 1).padEnd(spaces.length)
  const filled = new Map(
    typed.map((source) => [
      inside && /^\s*\|/.test(source.text) ? { ...source, text: source.text.replace(emptyBox, withDot) } : source,
      source,
    ]),
  )
  const run = [...filled.keys()]
  const isDashBlank = run.some(({ text }) => !BETWEEN_ROWS.test(text) && text.includes('-'))
  const isRow = ({ text }: Source) => !BETWEEN_ROWS.test(text) || (isDashBlank && /^[^+]*(?<!-)-(?!-)[^+]*$/.test(text))
  return blocksOf(run, isRow).flatMap((block): (Source | Line)[] => {
    const picture = readBlock(block, isRow)
    if (picture) return [picture]
    // A date or stars are in a picture's characters too.
    const titled = /[=≠x]/i.test(block.at(0)?.text ?? 'x') ? undefined : readBlock(block.slice(1), isRow)
    if (titled && titled.table.length === titled.table[0].cells.length) return [block[0], titled]
    const stray = block.find(
      ({ text }) => LONE_SIGN.test(text) && !DECORATION.test(text) && !/^\s*\w ?= ?\d+;?\s*$/.test(text),
    )
    if (!stray) return block.map((source) => filled.get(source) ?? source)
    throw new SignError(
      `line ${stray.line}: the signs cannot be read; each must stand between two cells, in rows of equal length that line up`,
    )
  })
}

export function withPictures(entries: Iterable<Source | Line>): Iterable<Source | Line> {
  return withRuns<Line>(entries, ({ text }) => DRAWN.test(text) && !SIZE.test(text), readRun)
}
