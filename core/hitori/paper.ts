import type { Generator, GeneratorContext } from '../engine/generator'
import { OutOfBudget } from '../grid/budget'
import type { Grid, Marks } from '../grid/grid'
import type { Order } from '../grid/order'
import { cellsInLineWith, layoutOf } from './logic/layout'
import { SHADED, UNSHADED } from './rules'
import { solving } from './solving'
import { Numbering } from './generator/numbering'
import { randomShading } from './generator/shading'

/**
 * The separate ambiguities between two solutions: the cells on which they differ, grouped where they touch or are
 * copies in a line. A flip pair is two copies of which either can be the shaded one.
 */
export function ambiguities({ width, clues }: Grid, intended: Marks, other: Marks): number[][] {
  function areLinked(a: number, b: number): boolean {
    const rows = Math.abs(Math.floor(a / width) - Math.floor(b / width))
    const columns = Math.abs((a % width) - (b % width))
    return rows + columns === 1 || (clues[a] === clues[b] && (rows === 0 || columns === 0))
  }
  const differing = new Set(clues.flatMap((_, cell) => (intended[cell] === other[cell] ? [] : cell)))
  const groups: number[][] = []
  for (const start of differing) {
    differing.delete(start)
    const group = [start]
    for (const cell of group) {
      for (const next of differing) if (areLinked(cell, next) && differing.delete(next)) group.push(next)
    }
    // Cells that only the other solution shades are a consequence of an ambiguity elsewhere.
    if (group.some((cell) => intended[cell] === SHADED)) groups.push(group)
  }
  return groups
}

const LARGEST_REPAIRED_AMBIGUITY = 3
const MOST_REPAIR_ROUNDS = 200

/** Shade, number, duplicate, repair. `undefined` when an ambiguity is too large to repair. */
async function attempt(order: Order, { random, budget, openSat }: GeneratorContext): Promise<Grid | undefined> {
  const { kind, width, height, rules } = order
  const pattern = randomShading(order, 'none', random)?.cells
  const numbering = new Numbering(order, random)
  if (!pattern || !numbering.fill(pattern, [])) return undefined
  const { clues } = numbering
  const shading = Int8Array.from(clues, (_, cell) => pattern[cell])
  const grid = { kind, width, height, rules, clues }
  /** Makes a shaded cell the duplicate of another unshaded one than before, if there is one. */
  function duplicate(cell: number): void {
    const twins = cellsInLineWith(layoutOf(order), cell).filter(
      (twin) => shading[twin] === UNSHADED && clues[twin] !== clues[cell],
    )
    if (twins.length > 0) clues[cell] = clues[random.pick(twins)]
  }
  shading.forEach((mark, cell) => mark === SHADED && duplicate(cell))

  for (let round = 0; round < MOST_REPAIR_ROUNDS; round++) {
    const { solutions, complete } = await solving.auto(
      { grid: { ...grid, clues: [...clues] }, limit: 2, budget },
      openSat,
    )
    if (!complete) return undefined
    const other = solutions.find((solution) => solution.some((mark, cell) => mark !== shading[cell]))
    if (!other) return grid
    const flips = ambiguities(grid, shading, other)
    if (flips.some((cells) => cells.length > LARGEST_REPAIRED_AMBIGUITY)) return undefined
    for (const cell of flips.flat()) if (shading[cell] === SHADED) duplicate(cell)
  }
  return undefined
}

export const paper: Generator = async (order, context) => {
  for (let restarts = 0; ; restarts++) {
    const grid = await attempt(order, context)
    if (grid) return { grid, restarts }
    if (context.budget.exhausted) throw new OutOfBudget(`time ran out after ${restarts} restarts`)
  }
}
