import { BLANK, type Grid, type Marks } from '../../grid/grid'
import type { Random } from '../../grid/random'
import { SHADED } from '../rules'

/** How many pairs of numbers are tried for a swap before a cell gets a number above the side. */
const MOST_SWAPS_TRIED = 40

/**
 * Numbers the unshaded cells so that no line repeats one. Numbers that are there already stay, unless they repeat;
 * then those in `firm` cells do.
 * This is edge colouring, with lines as the vertices: where no number is free in both lines of a cell, two numbers are
 * swapped along an alternating path. With no numbers to keep, that never needs more of them than the longer side.
 */
export function numberUnshaded(grid: Grid, shading: Marks, random: Random, firm = new Set<number>()): number[] {
  const { width, height } = grid
  const clues = [...grid.clues]
  const rows = Array.from({ length: height }, () => new Map<number, number>())
  const columns = Array.from({ length: width }, () => new Map<number, number>())
  const linesAt = (cell: number) => [rows[Math.floor(cell / width)], columns[cell % width]]
  const fits = (cell: number, number: number) => linesAt(cell).every((line) => !line.has(number))
  const numbers = Array.from({ length: Math.max(width, height) }, (_, index) => index + 1)
  const kept = new Set<number>()

  function place(cell: number, number: number): void {
    clues[cell] = number
    for (const line of linesAt(cell)) line.set(number, cell)
  }

  /** Frees `wanted` in the column of `cell` by swapping it with `spare`, unless that would touch a kept number. */
  function swapAway(cell: number, wanted: number, spare: number): boolean {
    const path: number[] = []
    for (let at = columns[cell % width].get(wanted); at !== undefined;) {
      if (kept.has(at)) return false
      path.push(at)
      const [row, column] = linesAt(at)
      at = clues[at] === wanted ? row.get(spare) : column.get(wanted)
    }
    for (const at of path) for (const line of linesAt(at)) line.delete(clues[at])
    for (const at of path) place(at, clues[at] === wanted ? spare : wanted)
    return true
  }

  function numberFor(cell: number): number {
    const [inRow, inColumn] = linesAt(cell).map((line) => numbers.filter((number) => !line.has(number)))
    const inBoth = inRow.filter((number) => fits(cell, number))
    if (inBoth.length > 0) return random.pick(inBoth)
    for (let tried = 0; tried < MOST_SWAPS_TRIED; tried++) {
      const wanted = random.pick(inRow)
      if (swapAway(cell, wanted, random.pick(inColumn))) return wanted
    }
    let number = numbers.length + 1
    while (!fits(cell, number)) number++
    return number
  }

  const unshaded = [...random.permutation(clues.length)].filter((cell) => shading[cell] !== SHADED)
  for (const cell of unshaded.toSorted((a, b) => Number(firm.has(b)) - Number(firm.has(a)))) {
    if (clues[cell] === BLANK || !fits(cell, clues[cell])) continue
    place(cell, clues[cell])
    kept.add(cell)
  }
  for (const cell of unshaded) if (!kept.has(cell)) place(cell, numberFor(cell))
  return clues
}
