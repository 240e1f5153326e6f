// A row with a slip in it looks like a line of words. These checks keep it from passing for a title.
import { InputError, quote } from '../../grid/errors'
import { isCell } from './cells'
import type { Prose, Row } from './lines'
import type { Table } from './symbols'

/** Refuses a line that is mostly cells, and about as long as the row beside it. */
export function checkIsNoRow({ line, tokens }: Prose, neighbour: Row): void {
  const isPacked = tokens.length === 1
  const cells = isPacked ? [...tokens[0]] : tokens
  const fits = (cell: string) =>
    neighbour.cells.includes(cell) || (isPacked ? /[-\d._]/.test(cell) : isCell(cell) && cell !== '=')
  const strays = cells.filter((cell) => !fits(cell))
  const { length } = neighbour.cells
  if (strays.length === 0 && cells.length > 2 && Math.abs(cells.length - length) <= 2) {
    const fault =
      cells.length === length
        ? 'is like the row beside it, but cannot be read'
        : `has ${cells.length} cells, but line ${neighbour.line} has ${length}`
    throw new InputError(`line ${line}: ${fault}`)
  }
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

/** Refuses words between two tables that together make a square, or would with one more row. */
export function checkSplitsNoGrid({ line, text }: Prose, above: Table, below: Table): void {
  const width = below[0].cells.length
  const missing = width - above.length - below.length
  if (above[0].cells.length !== width || (missing !== 0 && missing !== 1)) return
  throw new InputError(
    `line ${line}: ${quote(text)} stands in the middle of a grid; start it with # if it is a comment`,
  )
}
