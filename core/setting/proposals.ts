import type { Proposal, Workshop } from '../engine/setter-tools'
import { OutOfBudget } from '../grid/budget'
import { cluedPlaces, cluesByPlace, differingCells, placesOf, withClue, type Place } from '../grid/clues'
import { InputError } from '../grid/errors'
import { BLANK, type Grid } from '../grid/grid'
import { except, hasLocks } from '../grid/locks'
import { kindOf } from '../kinds'
import { keyOf } from '../puzzle/identity'
import { firstClueConflict, shrinkClueConflict } from './conflict'
import { graded, ifUnique, isSpare, steered, withClues, type Graded } from './steering'

const MOST_ATTEMPTS = 60
/** Locks may leave no way near the grid, which shows in this many attempts. */
const MOST_IN_VAIN = 12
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

/** Takes out one clue of each conflict. The locked clues alone must have a solution. */
async function madeSolvable(grid: Grid, { finder, random, locks }: Workshop): Promise<Grid> {
  while ((await finder.find(grid, 1)).length === 0) {
    const { places } = await shrinkClueConflict(grid, firstClueConflict(grid), finder, finder.budget)
    if (places.length === 0) throw new InputError('no grid of this size can keep these rules, whatever its clues')
    const unlocked = except(places, locks.kept)
    if (unlocked.length === 0) throw new InputError('the locked clues allow no solution')
    grid = withClue(grid, random.pick(unlocked), BLANK)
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
    proposal = (await ifUnique(original, withClue(proposal.grid, place, clues[place]), workshop)) ?? proposal
  }
  if (kindOf(original).needsEveryClue) return proposal
  const added = changed.filter((place) => clues[place] === BLANK)
  return thinned(proposal, except(added, workshop.locks.drawn), workshop)
}

/** Gives the different results of several attempts as they come. Running out of time only ends the list. */
export async function* attempts(
  attempt: () => Promise<Graded | undefined>,
  mostInVain = MOST_ATTEMPTS,
): AsyncGenerator<Graded> {
  const seen = new Set<string>()
  const start = performance.now()
  try {
    for (let made = 0; made < (seen.size > 0 ? MOST_ATTEMPTS : mostInVain); made++) {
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
  const { locks } = workshop
  const free = except(placesOf(grid, addsSigns), locks.kept, locks.drawn).filter((place) => clues[place] === BLANK)
  async function attempt(): Promise<Graded | undefined> {
    const proposal = await setterTools.makeUnique(await madeSolvable(grid, workshop), workshop, addsSigns)
    const closest = proposal && graded(await withFewerChanges(grid, proposal, workshop))
    return closest && aim !== undefined ? steered(closest, free, aim, workshop) : closest
  }
  return attempts(attempt, hasLocks(locks) ? MOST_IN_VAIN : MOST_ATTEMPTS)
}

/** With an aim, spare clues stay where the puzzle would be too hard without them. */
export async function* withoutSpareClues(grid: Grid, workshop: Workshop, { aim }: Wishes = {}): AsyncGenerator<Graded> {
  if (kindOf(grid).needsEveryClue) throw new InputError(`${kindOf(grid).title} needs a clue in every cell`)
  const solutions = await workshop.finder.find(grid, 2)
  if (solutions.length !== 1) throw new InputError('only a puzzle with exactly one solution has spare clues')
  const { kept, drawn } = workshop.locks
  const whole = withClues({ grid, solution: solutions[0] }, drawn)
  const unlocked = () => except(cluedPlaces(grid), kept, drawn)
  yield* attempts(async () => {
    const fewest = graded(await thinned(whole, unlocked(), workshop))
    return aim === undefined ? fewest : steered(fewest, unlocked(), aim, workshop)
  })
}
