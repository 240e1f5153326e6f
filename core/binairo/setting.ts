import type { Proposal, SetterTools, Workshop } from '../engine/setter-tools'
import { cellsWhere, clueIn, differingCells, edgeAt, placesOf, withClue, type Place } from '../grid/clues'
import { BLANK, openMarks, type Grid, type Marks } from '../grid/grid'
import { except } from '../grid/locks'
import type { Random } from '../grid/random'

const SCATTERED_SHARE = 0.1
const SCATTER_MS = 300
/** With fewer solutions than this, all of them are weighed in choosing a clue. */
const MOST_LISTED = 2000
const LISTING_MS = 50
/** A grid that has too many to list after this many rounds is far from unique, and listing is not tried again. */
const LISTING_ROUNDS = 6

/** Left to itself the solver fills an empty area with one dull pattern, so a few blanks are drawn by lot first. */
async function randomSolution(grid: Grid, { finder, random }: Workshop): Promise<Marks> {
  const blanks = cellsWhere(grid.clues, (clue) => clue === BLANK)
  for (let count = Math.ceil(blanks.length * SCATTERED_SHARE); count > 0; count = Math.floor(count * 0.6)) {
    const assumed = openMarks(grid)
    for (const cell of random.shuffle(blanks).slice(0, count)) assumed[cell] = random.below(2)
    const found = await finder.tryFind(grid, 1, assumed, SCATTER_MS)
    if (found?.length) return found[0]
  }
  return (await finder.find(grid, 1))[0]
}

/** Adds the clue that the fewest of `solutions` agree with, until one is left. They must be all that there are. */
function narrowed(grid: Grid, solutions: Marks[], places: readonly Place[], random: Random): Proposal | undefined {
  while (solutions.length > 1) {
    let best = { place: 0, clue: 0, left: Infinity }
    for (const place of random.shuffle([...places])) {
      const ones = solutions.reduce((sum, solution) => sum + clueIn(grid, solution, place), 0)
      for (const [clue, left] of [solutions.length - ones, ones].entries()) {
        if (left > 0 && left < best.left) best = { place, clue, left }
      }
    }
    if (best.left >= solutions.length) return undefined
    grid = withClue(grid, best.place, best.clue)
    solutions = solutions.filter((solution) => clueIn(grid, solution, best.place) === best.clue)
  }
  return { grid, solution: solutions[0] }
}

/**
 * Picks a solution, and gives it away in places where a rival differs, until no rival is left. It fails on a rival that
 * differs only in locked places.
 */
async function makeUnique(grid: Grid, workshop: Workshop, signs: boolean): Promise<Proposal | undefined> {
  const { finder, random, locks } = workshop
  // There are two edges to a cell. Offering every other one keeps signs and givens in balance.
  const places = except(placesOf(grid, signs), locks.kept).filter(
    (place) => !edgeAt(grid, place) || random.below(2) === 0,
  )
  const solution = await randomSolution(grid, workshop)
  for (const cell of locks.drawn) grid = withClue(grid, cell, solution[cell])
  const cluesIn = (marks: Marks) => places.map((place) => clueIn(grid, marks, place))
  const wanted = cluesIn(solution)
  for (let round = 0; ; round++) {
    const listed = round < LISTING_ROUNDS && (await finder.tryFind(grid, MOST_LISTED, undefined, LISTING_MS))
    if (listed && listed.length < MOST_LISTED) return narrowed(grid, listed, places, random)
    const rival = (await finder.find(grid, 2)).find((other) => differingCells(solution, other).length > 0)
    if (!rival) return { grid, solution }
    const differing = differingCells(wanted, cluesIn(rival))
    if (differing.length === 0) return undefined
    // A rival that differs all over needs many clues, and those too many are taken out afterwards.
    const count = Math.ceil(differing.length / 24)
    for (const at of random.shuffle(differing).slice(0, count)) grid = withClue(grid, places[at], wanted[at])
  }
}

export const setterTools: SetterTools = { looseCells: () => [], makeUnique }
