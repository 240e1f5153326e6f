import type { Proposal, SetterTools, Workshop } from '../../engine/setter-tools'
import { cellsWhere, withClue } from '../../grid/clues'
import { BLANK, type Grid, type Marks } from '../../grid/grid'
import type { Random } from '../../grid/random'
import { layoutOf } from '../logic/layout'
import { Walls } from '../logic/walls'
import { SHADED, UNSHADED } from '../rules'
import { numberUnshaded } from './numbering'

/** Renumbering can go round in circles, so an attempt gets this many rounds, and one more for each shaded cell. */
const SPARE_ROUNDS = 40

function wallsOf(grid: Grid, legal: Marks): Walls {
  const walls = new Walls(layoutOf(grid))
  legal.forEach((mark, cell) => mark === SHADED && walls.add(cell))
  return walls
}

/** The rules let any cell be shaded, so a shading with room for one more is never the only solution. */
function completed(grid: Grid, legal: Marks, random: Random): Marks {
  const walls = wallsOf(grid, legal)
  for (const cell of random.permutation(legal.length)) if (walls.canTake(cell)) walls.add(cell)
  return legal.map((_, cell) => (walls.has(cell) ? SHADED : UNSHADED))
}

/** The numbers in the row and in the column of `cell` that all of `shadings` leave unshaded. */
function visibleNumbers({ width, height, clues }: Grid, cell: number, shadings: Marks[]): number[][] {
  const row = Array.from({ length: width }, (_, column) => cell - (cell % width) + column)
  const column = Array.from({ length: height }, (_, index) => index * width + (cell % width))
  const isVisible = (other: number) => shadings.every((shading) => shading[other] === UNSHADED)
  return [row, column].map((line) => line.filter(isVisible).map((other) => clues[other]))
}

/** A number that obliges `cell` to be shaded in each of `shadings`. A copy in both lines is the harder to get round. */
function repeatedNumber(grid: Grid, cell: number, shadings: Marks[], random: Random): number | undefined {
  const [inRow, inColumn] = visibleNumbers(grid, cell, shadings)
  const inBoth = inRow.filter((number) => inColumn.includes(number))
  return random.pick(inBoth.length > 0 && random.below(8) > 0 ? inBoth : [...inRow, ...inColumn])
}

/**
 * The number in a shaded cell never matters to the wanted solution. Each rival leaves one of those cells unshaded,
 * and is ruled out by giving that cell a number which the rival shows elsewhere in the line.
 */
async function cluesFor(start: Grid, sketch: Marks, { finder, random }: Workshop): Promise<Proposal | undefined> {
  const solution = completed(start, sketch, random)
  const clues = numberUnshaded(start, solution, random)
  const current = (): Grid => ({ ...start, clues: [...clues] })
  const shaded = cellsWhere(solution, (mark) => mark === SHADED)
  let grid = current()
  for (const cell of shaded) {
    if (clues[cell] !== BLANK && visibleNumbers(grid, cell, [solution]).flat().includes(clues[cell])) continue
    clues[cell] = repeatedNumber(grid, cell, [solution], random) ?? 1
  }
  for (let round = 0; round < SPARE_ROUNDS + shaded.length; round++) {
    grid = current()
    const solutions = await finder.find(grid, 2)
    const rival = solutions.find((other) => shaded.some((cell) => other[cell] === UNSHADED))
    if (!rival) return { grid, solution }
    const cell = random.pick(shaded.filter((cell) => rival[cell] === UNSHADED))
    clues[cell] = repeatedNumber(grid, cell, [solution, rival], random) ?? clues[cell]
  }
  return undefined
}

/** A shaded cell takes another number that it must be shaded for, or an unshaded cell one that its lines lack. */
function varied(grid: Grid, solution: Marks, random: Random): Grid {
  const shaded = cellsWhere(solution, (mark) => mark === SHADED)
  const cell = shaded.length > 0 && random.below(3) > 0 ? random.pick(shaded) : random.below(solution.length)
  const visible = visibleNumbers(grid, cell, [solution]).flat()
  const all = Array.from({ length: Math.max(grid.width, grid.height) }, (_, index) => index + 1)
  const numbers = solution[cell] === SHADED ? visible : all.filter((number) => !visible.includes(number))
  return numbers.length > 0 ? withClue(grid, cell, random.pick(numbers)) : grid
}

export const setterTools: SetterTools = {
  looseCells(grid, solution) {
    const walls = wallsOf(grid, solution)
    return cellsWhere(solution, (_, cell) => walls.canTake(cell))
  },
  async makeUnique(grid, workshop) {
    const solution = workshop.random.pick(await workshop.finder.find(grid, 4))
    // Cells without a number are shaded by lot, not in the solver's one dull pattern.
    const needed = solution.map((mark, cell) => (grid.clues[cell] === BLANK ? UNSHADED : mark))
    return cluesFor(grid, needed, workshop)
  },
  varied,
  cluesFor,
}
