import { at, InputError, quote } from '../grid/errors'
import { SIGN_SYMBOLS, type Sign, type Size, type Value } from '../grid/grid'

/** A sign as a pack stores it: from the cell at `row` and `column`, counted from 1, to a neighbour. */
export interface StoredSign {
  readonly row: number
  readonly column: number
  readonly to: 'right' | 'down'
  readonly sign: (typeof SIGN_SYMBOLS)[number]
}

function parseSign({ width, height }: Size, { row, column, to, sign }: StoredSign): Sign {
  if (to !== 'right' && to !== 'down') throw new InputError(`"to" must be "right" or "down", not ${quote(to)}`)
  if (!SIGN_SYMBOLS.includes(sign)) throw new InputError(`"sign" must be "=" or "x", not ${quote(sign)}`)
  for (const [name, value, most] of [
    ['row', row, height],
    ['column', column, width],
  ] as const) {
    if (Number.isInteger(value) && value >= 1 && value <= most) continue
    throw new InputError(`"${name}" must be from 1 to ${most}, not ${quote(value)}`)
  }
  if (to === 'right' ? column === width : row === height) {
    throw new InputError(`r${row}c${column} has no neighbour ${to === 'right' ? 'to its right' : 'below it'}`)
  }
  const cell = (row - 1) * width + column - 1
  return { cell, other: cell + (to === 'right' ? 1 : width), differs: SIGN_SYMBOLS.indexOf(sign) as Value }
}

/** A sign that is listed twice counts once. Throws an `InputError` that names a bad one by its number. */
export function parseSigns(size: Size, stored: readonly StoredSign[]): Sign[] {
  const signs = new Map<string, Sign>()
  stored.forEach((entry, index) =>
    at(`sign ${index + 1}`, () => {
      const sign = parseSign(size, entry)
      const edge = `${sign.cell} ${sign.other}`
      if (signs.get(edge)?.differs === 1 - sign.differs) {
        throw new InputError(`r${entry.row}c${entry.column} already has the opposite sign on that edge`)
      }
      signs.set(edge, sign)
    }),
  )
  return [...signs.values()]
}

export function makeSign({ width }: Size, { cell, other, differs }: Sign): StoredSign {
  const to = other === cell + 1 ? 'right' : 'down'
  return { row: Math.floor(cell / width) + 1, column: (cell % width) + 1, to, sign: SIGN_SYMBOLS[differs] }
}
