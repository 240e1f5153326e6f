import type { Proposal, Workshop } from '../engine/setter-tools'
import { OutOfBudget } from '../grid/budget'
import { cluedPlaces, cluesByPlace, differingCells, placesOf, withClue, type Place } from '../grid/clues'
import { InputError } from '../grid/errors'
import { BLANK, blankGrid, OPEN, type Grid, type Marks } from '../grid/grid'
import { kindOf } from '../kinds'
import { english } from '../phrases/english'
import { keyOf } from '../puzzle/identity'
import { firstClueConflict, QUESTION_MS, shrinkClueConflict } from './conflict'
import { graded, isSpare, steered, type Graded } from './steering'

const MOST_ATTEMPTS = 60
/** Once there is something to show, further attempts may start for this long, or while there is little choice. */
const IMPROVING_MS = { usual: 2000, littleChoice: 6000 }
const ENOUGH_CHOICE = 3

/** What a setter may ask of a tool. */
export interface Wishes {
  /** The grade to steer towards. */
  readonly aim?: number
  /** Whether the clues that are added may be signs. */
  readonly signs?: boolean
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
async function thinned({ grid, solution }: Proposal, places: Place[], workshop: Workshop): Promise<Graded> {
  let untested = 0
  for (const place of workshop.random.shuffle(places)) {
    const spare = await isSpare({ grid, solution }, place, workshop)
    if (spare === undefined) untested++
    else if (spare) grid = withClue(grid, place, BLANK)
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
async function* attempts(attempt: () => Promise<Graded | undefined>): AsyncGenerator<Graded> {
  const seen = new Set<string>()
  const start = performance.now()
  try {
    for (let made = 0; made < MOST_ATTEMPTS; made++) {
      const found = await attempt()
      const key = found ? keyOf(found.grid) : ''
      if (found && !seen.has(key)) yield found
      if (found) seen.add(key)
      const patienceMs = seen.size < ENOUGH_CHOICE ? IMPROVING_MS.littleChoice : IMPROVING_MS.usual
      if (seen.size > 0 && performance.now() - start > patienceMs) return
    }
  } catch (error) {
    if (seen.size === 0 || !(error instanceof OutOfBudget)) throw error
  }
}

/** Grids close to `grid`, which may have any number of solutions, that have exactly one. */
export function uniqueVersions(grid: Grid, workshop: Workshop, { aim, signs }: Wishes = {}): AsyncGenerator<Graded> {
  const { setterTools, takesSigns } = kindOf(grid)
  const addsSigns = takesSigns && (signs ?? grid.signs !== undefined)
  const clues = cluesByPlace(grid)
  const free = placesOf(grid, addsSigns).filter((place) => clues[place] === BLANK)
  return attempts(async () => {
    const proposal = await setterTools.makeUnique(await madeSolvable(grid, workshop), workshop, addsSigns)
    const closest = proposal && graded(await withFewerChanges(grid, proposal, workshop))
    return closest && aim !== undefined ? steered(closest, free, aim, workshop) : closest
  })
}

/** With an aim, spare clues stay where the puzzle would be too hard without them. */
export async function* withoutSpareClues(grid: Grid, workshop: Workshop, { aim }: Wishes = {}): AsyncGenerator<Graded> {
  if (kindOf(grid).needsEveryClue) throw new InputError(`${kindOf(grid).title} needs a clue in every cell`)
  const solutions = await workshop.finder.find(grid, 2)
  if (solutions.length !== 1) throw new InputError('only a puzzle with exactly one solution has spare clues')
  yield* attempts(async () => {
    const fewest = graded(await thinned({ grid, solution: solutions[0] }, cluedPlaces(grid), workshop))
    return aim === undefined ? fewest : steered(fewest, cluedPlaces(grid), aim, workshop)
  })
}

/** Grids whose one solution is the painted `sketch`, completed where it must be. */
export function fromSketch(grid: Grid, sketch: Marks, workshop: Workshop): AsyncGenerator<Graded> {
  const { setterTools, violations, title } = kindOf(grid)
  const { cluesFor } = setterTools
  if (!cluesFor) throw new InputError(`${title} cannot be set from a painted solution`)
  const painted = sketch.map((mark) => (mark === OPEN ? 0 : mark))
  const [broken] = violations(blankGrid(grid), painted)
  if (broken) throw new InputError(`${english.word(broken.message)}, so no numbers can make this the solution`)
  return attempts(async () => {
    const proposal = await cluesFor(grid, painted, workshop)
    return proposal && graded(proposal)
  })
}
