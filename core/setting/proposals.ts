import type { Proposal, Workshop } from '../engine/setter-tools'
import { OutOfBudget } from '../grid/budget'
import { cluedPlaces, cluesByPlace, differingCells, withClue, type Place } from '../grid/clues'
import { InputError } from '../grid/errors'
import { BLANK, blankGrid, OPEN, type Grid, type Marks } from '../grid/grid'
import { kindOf } from '../kinds'
import { keyOf } from '../puzzle/identity'
import { firstClueConflict, QUESTION_MS, shrinkClueConflict } from './conflict'

const MOST_ATTEMPTS = 60
/** Once there is something to show, further attempts may start for this long. */
const IMPROVING_MS = 2000

export interface Thinned extends Proposal {
  /** Clues that stay only because their test ran out of time. */
  readonly untested: number
}

/** Takes out one clue of each conflict. */
async function madeSolvable(grid: Grid, { finder, random }: Workshop): Promise<Grid> {
  while ((await finder.find(grid, 1)).length === 0) {
    const { places } = await shrinkClueConflict(grid, firstClueConflict(grid), finder, finder.budget)
    if (places.length === 0) throw new InputError('no grid of this size can keep these rules, whatever its clues')
    grid = withClue(grid, random.pick(places), BLANK)
  }
  return grid
}

/** Takes out each clue in `places` that the one solution does not need. */
async function thinned({ grid, solution }: Proposal, places: Place[], { finder, random }: Workshop): Promise<Thinned> {
  const clues = cluesByPlace(grid)
  let untested = 0
  for (const place of random.shuffle(places)) {
    // A clue that can be spare says one of two things, so a solution that only it rules out has the other.
    const denied = withClue(grid, place, 1 - clues[place])
    const others = await finder.tryFind(denied, 1, undefined, QUESTION_MS)
    if (!others) untested++
    else if (others.length === 0) grid = withClue(grid, place, BLANK)
  }
  return { grid, solution, untested }
}

/** Takes back each change to a clue of `original` that turns out not to be needed. */
async function withFewerChanges(original: Grid, proposal: Proposal, workshop: Workshop): Promise<Proposal> {
  const clues = cluesByPlace(original)
  const changed = differingCells(clues, cluesByPlace(proposal.grid))
  for (const place of changed.filter((place) => clues[place] !== BLANK)) {
    const grid = withClue(proposal.grid, place, clues[place])
    const solutions = await workshop.finder.tryFind(grid, 2, undefined, QUESTION_MS)
    if (solutions?.length === 1) proposal = { grid, solution: solutions[0] }
  }
  if (kindOf(original).needsEveryClue) return proposal
  const added = changed.filter((place) => clues[place] === BLANK)
  return thinned(proposal, added, workshop)
}

/** Gives the different results of several attempts as they come. Running out of time only ends the list. */
async function* attempts<Found extends Proposal>(attempt: () => Promise<Found | undefined>): AsyncGenerator<Found> {
  const seen = new Set<string>()
  const start = performance.now()
  try {
    for (let made = 0; made < MOST_ATTEMPTS; made++) {
      const found = await attempt()
      const key = found ? keyOf(found.grid) : ''
      if (found && !seen.has(key)) yield found
      if (found) seen.add(key)
      if (seen.size > 0 && performance.now() - start > IMPROVING_MS) return
    }
  } catch (error) {
    if (seen.size === 0 || !(error instanceof OutOfBudget)) throw error
  }
}

/** Grids close to `grid`, which may have no solution or several, that have exactly one. */
export function uniqueVersions(grid: Grid, workshop: Workshop): AsyncGenerator<Proposal> {
  return attempts(async () => {
    const proposal = await kindOf(grid).setterTools.makeUnique(await madeSolvable(grid, workshop), workshop)
    return proposal && withFewerChanges(grid, proposal, workshop)
  })
}

export async function* withoutSpareClues(grid: Grid, workshop: Workshop): AsyncGenerator<Thinned> {
  if (kindOf(grid).needsEveryClue) throw new InputError(`${kindOf(grid).title} needs a clue in every cell`)
  const solutions = await workshop.finder.find(grid, 2)
  if (solutions.length !== 1) throw new InputError('only a puzzle with exactly one solution has spare clues')
  yield* attempts(() => thinned({ grid, solution: solutions[0] }, cluedPlaces(grid), workshop))
}

/** Grids whose one solution is the painted `sketch`, completed where it must be. */
export function fromSketch(grid: Grid, sketch: Marks, workshop: Workshop): AsyncGenerator<Proposal> {
  const { setterTools, violations, title } = kindOf(grid)
  const { cluesFor } = setterTools
  if (!cluesFor) throw new InputError(`${title} cannot be set from a painted solution`)
  const painted = sketch.map((mark) => (mark === OPEN ? 0 : mark))
  const [broken] = violations(blankGrid(grid), painted)
  if (broken) throw new InputError(`${broken.message}, so no numbers can make this the solution`)
  return attempts(() => cluesFor(grid, painted, workshop))
}
