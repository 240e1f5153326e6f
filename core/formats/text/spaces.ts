// Grids in which a space is a blank, so that a cell is known by its position in the line.
import { LIMITS } from '../../grid/limits'
import { groupsOf, type Group } from './groups'
import type { Gap, Row } from './lines'
import { runsBy, withText, type Source } from './source'

const WIDEST_CELL = 4
const SIZE = /^\d\d?(?:[ ,]\d\d?)?$/

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b)
}

/** So they are when the spaces fall differently in each row, and nothing else is a blank. */
export function spacesAreBlanks(rows: readonly Row[]): boolean {
  if (!rows.every(({ text }) => text.length <= WIDEST_CELL * LIMITS.maxSide && /^[\dxo ]*$/.test(text))) return false
  const hasHoles = rows.some(({ text }) => /^ | {2}|\S\S \S|\S \S\S/.test(text))
  const wordEnds = new Set(
    rows.map(({ text }) =>
      text
        .trimEnd()
        .replace(/\S(?=\S)/g, ' ')
        .replace(/\S/g, '#'),
    ),
  )
  if (!hasHoles || wordEnds.size === 1) return false
  const isEven = rows.every(({ cells }) => cells.length === rows[0].cells.length)
  const isSpaced = rows.every(({ text }) => !/\S\S/.test(text))
  const isBinary = rows.every(({ text }) => !/[2-9]/.test(text))
  // Where x is the blank, spaces only part the cells.
  if (isBinary && rows.some(({ text }) => text.includes('x') && /\d/.test(text))) return false
  if (isBinary) return !(isEven && isSpaced && rows[0].cells.length >= rows.length)
  // Hitori's numbers may have several digits, so only a block of exactly the right shape counts.
  return !isEven && rows.every(({ text }) => text.length === (isSpaced ? 2 * rows.length - 1 : rows.length))
}

/**
 * Writes a dot for each space in a block that is exactly square, where that is the only evidence to be had: in two
 * unusual symbols, or in the answer to the grid before it, whose width is `widthBefore`.
 */
export function withSpacesFilled(paragraph: readonly Source[], widthBefore: number): readonly Source[] {
  return runsBy(paragraph, ({ text }) => text.length).flatMap((run) => {
    const side = run.length
    const stride = [1, 2].find((one) => run[0].text.length === one * (side - 1) + 1)
    if (!stride || side < 4 || run.every(({ text }) => /^[01xo ]*$/i.test(text))) return run
    if (!run.some(({ text }) => (stride === 1 ? / / : /^ | {2}| $/).test(text))) return run
    const rows = run.map(({ text }) => Array.from(text).filter((_, column) => column % stride === 0))
    const symbols = new Set(rows.flat())
    const isSpaced = stride === 1 || run.every(({ text }) => /^(?:. )*.$/.test(text))
    const isUneven = new Set(rows.map((row) => row.join('').replace(/\S/g, '#'))).size > 2
    if (!symbols.has(' ') || !isSpaced || !isUneven || (symbols.size > 3 && side !== widthBefore)) return run
    return run.map((source, index) => withText(source, rows[index].map((cell) => cell.trim() || '.').join(' ')))
  })
}

/** Where a space is the blank, a line of dashes can only part two puzzles. */
export function withDashesAsGaps(items: readonly (Row | Gap)[]): readonly (Row | Gap)[] {
  const isDivider = (item: Row | Gap) => item.type === 'row' && /^ *-{3,} *$/.test(item.text)
  if (!items.some(isDivider)) return items
  const parted = items.map((item) => (isDivider(item) ? { type: 'gap' as const, line: item.line } : item))
  const body = parted.filter((item) => item.type === 'row').filter(({ text }) => !SIZE.test(text))
  return body.length > 1 && spacesAreBlanks(body) ? parted : items
}

/** `items` in stretches, so that grids whose blanks are spaces stand apart from grids that are written in another way. */
export function splitAtSpacedGrids(items: readonly (Row | Gap)[]): (Row | Gap)[][] {
  const isBare = ({ text }: Row) => /^[01xo ]*$/.test(text) || SIZE.test(text)
  const groups = groupsOf(items)
  const bare = new Set(groups.flatMap((group) => (group.every(isBare) ? group : [])))
  let wasBare = groups.length > 0 && bare.has(groups[0][0])
  const stretches = runsBy(items, (item) => (item.type === 'row' ? (wasBare = bare.has(item)) : wasBare))
  const isSpaced = (stretch: readonly (Row | Gap)[]) => {
    const rows = stretch.filter((item) => item.type === 'row').filter(({ text }) => !SIZE.test(text))
    return rows.length > 3 && bare.has(rows[0]) && spacesAreBlanks(rows)
  }
  return stretches.length > 1 && stretches.some(isSpaced) ? stretches : [[...items]]
}

/** How many characters a cell takes, and where in them its symbol stands. */
export function pitchOf(texts: readonly string[]): { stride: number; offset: number } {
  const start = texts[0].search(/\S/)
  let stride = 0
  for (const text of texts) {
    for (const { index } of text.matchAll(/\S/g)) stride = greatestCommonDivisor(stride, Math.abs(index - start))
  }
  return stride === 0 || stride > WIDEST_CELL ? { stride: 1, offset: 0 } : { stride, offset: start % stride }
}

/** Cuts each line into cells by position. An empty line that may be a row becomes one, for the layout to judge. */
export function cutByPosition(items: readonly (Row | Gap)[], leastWidth: number): (Row | Gap)[] {
  const rows = items.filter((item) => item.type === 'row')
  const { stride, offset } = pitchOf(rows.map(({ text }) => text))
  const widthOf = (group: Group) =>
    group.reduce((most, { text }) => Math.max(most, Math.ceil((text.length - offset) / stride)), 0)
  // An editor that trims lines leaves a row of blanks empty, and takes away a last column without clues.
  const isTrimmed = rows.every(({ text }) => !text.endsWith(' '))
  const groups = groupsOf(items)
  const areSquares = groups.every((group) => group.length > 3 && [0, 1].includes(group.length - widthOf(group)))
  const fullWidth = Math.max(leastWidth, widthOf(rows) + 1)
  const widths = new Map<Row, number>()
  for (const group of isTrimmed && !areSquares ? [] : groups) {
    const width = isTrimmed ? Math.max(leastWidth, group.length) : widthOf(group)
    if (isTrimmed || group.length > 1) for (const row of group) widths.set(row, width)
  }
  const widthAt = (item: Row | Gap) => {
    if (item.type === 'row') return widths.get(item) ?? (isTrimmed ? fullWidth : widthOf([item]))
    if (item.spaces === undefined) return 0
    return isTrimmed
      ? areSquares
        ? 0
        : fullWidth
      : Math.min(LIMITS.maxSide, Math.ceil((item.spaces - offset) / stride))
  }
  return items.map((item) => {
    const text = item.type === 'row' ? item.text : ''
    const cells = Array.from({ length: widthAt(item) }, (_, column) => text.charAt(offset + column * stride).trim())
    return cells.length > 1 || item.type === 'row' ? { type: 'row', line: item.line, text, cells } : item
  })
}
