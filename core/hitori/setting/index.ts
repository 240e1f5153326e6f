import type { Proposal, SetterTools, Workshop } from '../../engine/setter-tools'
import { cellsWhere, withClue, withOnlyClues } from '../../grid/clues'
import { BLANK, openMarks, type Grid, type Marks } from '../../grid/grid'
import { except } from '../../grid/locks'
import type { Random } from '../../grid/random'
import { cellsInLineWith, layoutOf } from '../logic/layout'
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

/**
 * The rules let any cell be shaded, so a shading with room for one more is never the only solution. Locked numbers come
 * last, so that they stay legible where they can.
 */
function completed(grid: Grid, legal: Marks, { random, locks }: Workshop): Marks {
  const walls = wallsOf(grid, legal)
  const cells = [...random.permutation(legal.length)]
  const unlocked = except(cells, locks.kept)
  for (const cell of [...unlocked, ...except(cells, unlocked)]) if (walls.canTake(cell)) walls.add(cell)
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
 * A locked number cannot be changed to give its cell a reason to be shaded, so a copy of it is put in its lines. Gives
 * the cells that must now keep their numbers, or `undefined` if there is no room for a copy.
 */
function withCopies(start: Grid, solution: Marks, { random, locks }: Workshop) {
  const [clues, firm] = [[...start.clues], new Set(locks.kept)]
  const visibleFrom = (cell: number) => cellsInLineWith(layoutOf(start), cell).filter((at) => solution[at] === UNSHADED)
  for (const cell of locks.kept.filter((cell) => solution[cell] === SHADED)) {
    const seesCopy = (from: number) => visibleFrom(from).some((at) => firm.has(at) && clues[at] === clues[cell])
    if (seesCopy(cell)) continue
    const room = random.shuffle(visibleFrom(cell).filter((at) => !firm.has(at) && !seesCopy(at)))
    if (room.length === 0) return undefined
    const copy = room.find((at) => clues[at] === clues[cell]) ?? room[0]
    clues[copy] = clues[cell]
    firm.add(copy)
  }
  return { grid: { ...start, clues }, firm }
}

/**
 * The number in a shaded cell never matters to the wanted solution. Each rival leaves one of those cells unshaded,
 * and is ruled out by giving that cell a number which the rival shows elsewhere in the line.
 */
async function cluesFor(start: Grid, needed: Marks, workshop: Workshop): Promise<Proposal | undefined> {
  const { finder, random, locks } = workshop
  const solution = completed(start, needed, workshop)
  const copied = withCopies(start, solution, workshop)
  if (!copied) return undefined
  const clues = numberUnshaded(copied.grid, solution, random, copied.firm)
  const current = (): Grid => ({ ...start, clues: [...clues] })
  const shaded = cellsWhere(solution, (mark) => mark === SHADED)
  const unlocked = except(shaded, locks.kept)
  let grid = current()
  for (const cell of unlocked) {
    if (clues[cell] !== BLANK && visibleNumbers(grid, cell, [solution]).flat().includes(clues[cell])) continue
    clues[cell] = repeatedNumber(grid, cell, [solution], random) ?? 1
  }
  for (let round = 0; round < SPARE_ROUNDS + shaded.length; round++) {
    grid = current()
    const solutions = await finder.find(grid, 2)
    const rival = solutions.find((other) => shaded.some((cell) => other[cell] === UNSHADED))
    if (!rival) return { grid, solution }
    const cells = unlocked.filter((cell) => rival[cell] === UNSHADED)
    if (cells.length === 0) return undefined
    const cell = random.pick(cells)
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

/** One of the grid's solutions is made the only one. Numbers give way to the sketch if none of those has it. */
async function makeUnique(grid: Grid, workshop: Workshop): Promise<Proposal | undefined> {
  const { finder, random, locks } = workshop
  const drawn = openMarks(grid)
  for (const cell of locks.drawn) drawn[cell] = SHADED
  const ofAll = await finder.find(grid, 4, drawn)
  const heeded = ofAll.length > 0 ? grid : withOnlyClues(grid, locks.kept)
  const solutions = ofAll.length > 0 ? ofAll : await finder.find(heeded, 4, drawn)
  if (solutions.length === 0) return undefined
  // Cells without a number are shaded by lot, not in the solver's one dull pattern.
  const needed = random.pick(solutions).map((mark, cell) => (heeded.clues[cell] === BLANK ? UNSHADED : mark))
  for (const cell of locks.drawn) needed[cell] = SHADED
  for (const cell of except(locks.kept, locks.drawn)) {
    if (!visibleNumbers(heeded, cell, [needed]).flat().includes(grid.clues[cell])) needed[cell] = UNSHADED
  }
  return cluesFor(grid, needed, workshop)
}

export const setterTools: SetterTools = {
  looseCells(grid, solution) {
    const walls = wallsOf(grid, solution)
    return cellsWhere(solution, (_, cell) => walls.canTake(cell))
  },
  makeUnique,
  varied,
}
