import { openSat } from '../../../core/engine/sat/back-ends'
import { Budget } from '../../../core/grid/budget'
import { BLANK, DEFAULT_RULES, OPEN, type Grid, type Marks } from '../../../core/grid/grid'
import type { Order } from '../../../core/grid/order'
import { Random } from '../../../core/grid/random'
import { SHADED, UNSHADED } from '../../../core/hitori/rules'
import { studio } from '../../../core/hitori/studio'

export const unlimited = () => new Budget({})

/** Rows parted by `/`. A cell is a number or `.` for none, then `#` if it is shaded or `o` if it is unshaded. */
export function parsePicture(picture: string): { grid: Grid; marks: Marks } {
  const rows = picture.split('/').map((row) => row.trim().split(/\s+/))
  const cells = rows.flat()
  const clues = cells.map((cell) => parseInt(cell) || BLANK)
  const marks = Int8Array.from(cells, (cell) => (cell.endsWith('#') ? SHADED : cell.endsWith('o') ? UNSHADED : OPEN))
  return { grid: { kind: 'hitori', width: rows[0].length, height: rows.length, rules: DEFAULT_RULES, clues }, marks }
}

export function orderOf(width: number, height: number, level?: Order['level'], symmetry?: Order['symmetry']): Order {
  return { kind: 'hitori', method: 'studio', rules: DEFAULT_RULES, width, height, level, symmetry }
}

export async function generated(order: Order, seed: string | number, budget = unlimited()): Promise<Grid> {
  return (await studio(order, { random: new Random(seed), budget, openSat })).grid
}
