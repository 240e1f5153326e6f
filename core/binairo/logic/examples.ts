import type { Example } from '../../engine/technique'
import { BLANK, DEFAULT_RULES, withSigns, type Sign } from '../../grid/grid'

/** Blank rows below an example keep its columns from filling up. Columns that must differ need a square. */
const LEAST_HEIGHT = 4

/** A position from its rows, such as `0 .=. 1`: a space or a sign stands between two cells. */
export function example(rows: readonly string[], distinctLines = false): () => Example {
  return () => {
    const width = (rows[0].length + 1) / 2
    const height = Math.max(distinctLines ? width : LEAST_HEIGHT, rows.length)
    const clues = new Array<number>(width * height).fill(BLANK)
    const signs: Sign[] = []
    rows.forEach((text, row) => {
      for (let column = 0, cell = row * width; column < width; column++, cell++) {
        const [symbol, after] = text.slice(2 * column)
        if (symbol !== '.') clues[cell] = Number(symbol)
        if (after === '=' || after === '×') signs.push({ cell, other: cell + 1, differs: after === '=' ? 0 : 1 })
      }
    })
    const rules = { ...DEFAULT_RULES, distinctLines }
    return { grid: withSigns({ kind: 'binairo', width, height, rules, clues }, signs), marks: new Int8Array(clues) }
  }
}
