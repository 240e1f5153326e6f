// A row with a slip in it looks like a line of words. These checks keep it from passing for a title.
import { InputError, quote } from '../../grid/errors'
import { cellsOf, isBlank, isCell } from './cells'
import { parseDetail } from './details'
import type { Line, Prose, Row } from './lines'
import { runsBy } from './source'
import type { Table } from './symbols'

/** Refuses a line that is mostly cells, and about as long as the row beside it. */
function checkIsNoRow({ line, tokens }: Prose, neighbour: Row): void {
  const isPacked = tokens.length === 1
  const cells = isPacked ? [...tokens[0]] : tokens
  const fits = (cell: string) =>
    neighbour.cells.includes(cell) || (isPacked ? /[-\d._]/.test(cell) : isCell(cell) && cell !== '=')
  const strays = cells.filter((cell) => !fits(cell))
  if (strays.length === 0 || strays.length > cells.length / 3) return
  // A title starts with its word, and a spreadsheet pads it with empty fields.
  const startsWithWord = !fits(cells[0])
  if (startsWithWord && cells.filter(Boolean).length <= 2) return
  if (Math.abs(cells.length - neighbour.cells.length) > (startsWithWord ? 0 : 1)) return
  const [stray] = strays
  throw new InputError(
    `line ${line}: cell ${cells.indexOf(stray) + 1} holds ${quote(stray)}, which is no clue or blank`,
  )
}

/** Refuses a line with a stretch in the symbols of `rows`, and about as long as they, unless they are square without it. */
function checkLacksNoRow({ line, text }: Prose, rows: readonly Row[]): void {
  const width = rows[0].cells.length
  if (rows.length % width === 0 || width < 4 || rows.length < 2) return
  const symbols = new Set(rows.flatMap(({ cells }) => cells))
  for (const stretch of text.split(/\\n|["'`=:[\](){}]|^\s*[->] /)) {
    const cells = cellsOf(stretch).filter(Boolean)
    const strays = cells.filter((cell) => !symbols.has(cell.toLowerCase()) && !isBlank(cell))
    const isThirdSymbol = symbols.size < 3 && new Set(strays).size === 1 && 2 * strays.length < cells.length
    if (Math.abs(cells.length - width) > 1 || (isThirdSymbol ? 0 : strays.length) > (cells.length === width ? 1 : 0))
      continue
    const fault =
      strays.length > 0
        ? `holds ${quote(strays[0])}, which is no clue or blank`
        : `has ${cells.length} cells, and the rows beside it have ${width}`
    throw new InputError(`line ${line}: ${quote(stretch.trim())} looks like a row, but ${fault}`)
  }
}

/** Refuses a line that is like `neighbour` but for one character or, between two rows, has a few more mixed in. */
function checkHidesNoRow({ line, text }: Prose, rows: readonly Row[], neighbour: Row, isBetween: boolean): void {
  const charactersOf = (some: string) => Array.from(some.toLowerCase().replace(/\s/g, ''))
  const symbols = new Set(rows.flatMap((row) => charactersOf(row.text)))
  const [characters, { length }] = [charactersOf(text), charactersOf(neighbour.text)]
  const strays = characters.filter((one) => !symbols.has(one) && !/[\d.]/.test(one))
  const isSlip = characters.length === length && strays.length === 1 && strays[0] !== characters[0]
  const isMixed = isBetween && characters.length - strays.length >= length && 4 * strays.length <= characters.length
  if (length < 5 || strays.length === 0 || !(isSlip || isMixed)) return
  throw new InputError(`line ${line}: ${quote(text)} looks like a row, but holds ${quote(strays[0])}`)
}

/** For each line of words that touches a row. */
export function checkSlips(paragraph: readonly Line[]): void {
  const runs = runsBy(paragraph, ({ type }) => type === 'row')
  runs.forEach((run, index) => {
    const rows = run.filter((line) => line.type === 'row')
    const touching = rows.length > 0 ? [runs[index - 1]?.at(-1), runs.at(index + 1)?.at(0)] : []
    touching.forEach((words, side) => {
      if (words?.type !== 'words' || words.tokens.length === 0 || parseDetail(words.text)) return
      const neighbour = rows[side * (rows.length - 1)]
      checkIsNoRow(words, neighbour)
      const alike = rows.filter(({ cells }) => cells.length === neighbour.cells.length)
      if (2 * alike.length > rows.length) checkLacksNoRow(words, alike)
      const width = neighbour.cells.length
      const isBetween = side === 1 && runs[index + 1].length === 1 && index + 2 < runs.length
      // A grid may stand beside another, and so be half as high as its rows are long.
      if (rows.length % width !== 0 && 2 * rows.length !== width) checkHidesNoRow(words, rows, neighbour, isBetween)
    })
  })
}

/** Refuses words between two tables that together make a square, or would with one more row. */
export function checkSplitsNoGrid({ line, text }: Prose, above: Table, below: Table): void {
  const width = below[0].cells.length
  const missing = width - above.length - below.length
  if (above[0].cells.length !== width || (missing !== 0 && missing !== 1)) return
  throw new InputError(
    `line ${line}: ${quote(text)} stands in the middle of a grid; start it with # if it is a comment`,
  )
}
