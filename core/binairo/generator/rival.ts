import { blankGrid, type Marks, type Shape } from '../../grid/grid'
import type { Random } from '../../grid/random'
import { violations } from '../rules'

const TRIES_PER_CELL = 40

function isInTriple({ width }: Shape, marks: Marks, cell: number): boolean {
  const column = cell % width
  const across = (by: number) => column + by >= 0 && column + by < width && marks[cell + by] === marks[cell]
  const down = (by: number) => marks[cell + by * width] === marks[cell]
  return [across, down].some((same) => (same(-1) && (same(-2) || same(1))) || (same(1) && same(2)))
}

/**
 * The corners of a rectangle whose symbols can be swapped without breaking a rule, if a short search finds one.
 * A puzzle with no given on them has a second solution unless a sign rules it out, so it needs its signs.
 *
 *     0 . 1       1 . 0
 *     1 . 0   →   0 . 1
 */
export function swappableCells(shape: Shape, solution: Marks, random: Random): number[] | undefined {
  const { width, height } = shape
  const rival = solution.slice()
  for (let tries = TRIES_PER_CELL * solution.length; tries > 0; tries--) {
    const [top, bottom] = [width * random.below(height), width * random.below(height)]
    const [left, right] = [random.below(width), random.below(width)]
    const corners = [top + left, top + right, bottom + right, bottom + left]
    if (corners.some((cell, index) => solution[cell] !== index % 2)) continue
    for (const cell of corners) rival[cell] ^= 1
    const hasTriple = corners.some((cell) => isInTriple(shape, rival, cell))
    if (!hasTriple && violations(blankGrid(shape), rival).length === 0) return corners
    rival.set(solution)
  }
  return undefined
}
