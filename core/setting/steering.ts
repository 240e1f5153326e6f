// Hill climbing towards a grade. Every step keeps the one solution, so wherever the time runs out there is a puzzle.
import type { Proposal, Workshop } from '../engine/setter-tools'
import { Budget } from '../grid/budget'
import { clueIn, cluesByPlace, differingCells, withClue, type Place } from '../grid/clues'
import { bandOf } from '../grid/grade'
import { BLANK, type Grid } from '../grid/grid'
import { kindOf } from '../kinds'
import type { Rating } from '../logic/driver'
import { QUESTION_MS } from './conflict'
import { ratingOf } from './judge'
import { keepsLocks } from './locks'

const RATING_MS = 2000
const STEERING_MS = 4000
/** A climb ends this near to its aim, well within what counts as meeting it. */
const NEAR_ENOUGH = 0.25
/** It also ends after this many steps in a row that bring it no nearer. */
const PATIENCE = { renumbering: 1500, reclueing: 60 }
/** A step that changes one clue in this many still has a fair chance of keeping the solution the only one. */
const CELLS_PER_CHANGE = 50

export interface Graded extends Proposal {
  /** `undefined` if it took too long. */
  readonly rating?: Rating
  /** Clues that stay only because their test ran out of time. */
  readonly untested?: number
  /** The clues that it needs beyond a drawing. */
  readonly further?: readonly Place[]
}

export function graded<Found extends Proposal>(proposal: Found): Found & Graded {
  return { ...proposal, rating: ratingOf(proposal.grid, new Budget({ ms: RATING_MS })) }
}

/** Whether the solution is still the only one without the clue at `place`. `undefined` if that took too long to tell. */
export async function isSpare({ grid, solution }: Proposal, place: Place, { finder }: Workshop) {
  // A clue that can be spare says one of two things, so a solution that only it rules out has the other.
  const denied = withClue(grid, place, 1 - clueIn(grid, solution, place))
  const others = await finder.tryFind(denied, 1, undefined, QUESTION_MS)
  return others && others.length === 0
}

/** `grid`, which is `from` with a change, if it has one solution and keeps the locks. */
export async function ifUnique(from: Grid, grid: Grid, { finder, locks }: Workshop): Promise<Proposal | undefined> {
  const solutions = await finder.tryFind(grid, 2, undefined, QUESTION_MS)
  const proposal = solutions?.length === 1 ? { grid, solution: solutions[0] } : undefined
  return proposal && keepsLocks(from, locks, proposal) ? proposal : undefined
}

class Climb {
  private readonly time: Budget

  constructor(
    private readonly aim: number,
    private readonly workshop: Workshop,
  ) {
    this.time = new Budget({ ms: Math.min(STEERING_MS, workshop.finder.budget.msLeft) })
  }

  /** Takes `step` after step, and keeps each that does not lead away from the aim. */
  async from(best: Graded, patience: number, step: (from: Graded) => Promise<Graded | undefined>): Promise<Graded> {
    for (let idle = 0; idle < patience && this.distance(best) > NEAR_ENOUGH && !this.time.exhausted; idle++) {
      const next = await step(best)
      const gain = next ? this.gain(best, next) : -1
      if (next && gain >= 0) best = next
      if (gain > 0) idle = 0
    }
    return best
  }

  async renumbered({ grid: from, solution }: Graded): Promise<Graded | undefined> {
    const { random, locks } = this.workshop
    const { varied } = kindOf(from).setterTools
    let grid = from
    for (let left = random.below(grid.clues.length / CELLS_PER_CHANGE); varied && left >= 0; left--) {
      const next = varied(grid, solution, random)
      if (locks.kept.every((cell) => next.clues[cell] === from.clues[cell])) grid = next
    }
    return this.changed(from, grid)
  }

  async changed(from: Grid, grid: Grid): Promise<Graded | undefined> {
    const proposal = await ifUnique(from, grid, this.workshop)
    return proposal && graded(proposal)
  }

  /** Gives away as few more of `free` as bring the grade down to the aim, by bisection. */
  eased(from: Graded, free: readonly Place[]): Graded {
    const extra = this.workshop.random.shuffle(unclued(from.grid, free))
    const withFirst = (count: number) => graded(withClues(from, extra.slice(0, count)))
    let [few, many] = [0, extra.length]
    let [harder, easier] = [from, withFirst(many)]
    while (many - few > 1 && !this.isTooHard(easier)) {
      const count = (few + many) >> 1
      const tried = withFirst(count)
      if (this.isTooHard(tried)) [few, harder] = [count, tried]
      else [many, easier] = [count, tried]
    }
    return this.distance(easier) <= this.distance(harder) ? easier : harder
  }

  /** Gives away a few more of `free`, and takes out the others of them that this makes spare. */
  async shaken(from: Graded, free: readonly Place[]): Promise<Graded> {
    const { random } = this.workshop
    const count = 1 + random.below(2 + from.grid.clues.length / CELLS_PER_CHANGE)
    const added = random.shuffle(unclued(from.grid, free)).slice(0, count)
    let shaken = withClues(from, added)
    for (const place of [...random.shuffle(clued(from.grid, free)), ...added]) {
      if (this.time.exhausted) break
      if (await isSpare(shaken, place, this.workshop)) shaken = without(shaken, place)
    }
    return graded(shaken)
  }

  /** Takes back, in random order, each of `changes` that the aim does not need. */
  async trimmed(best: Graded, changes: Place[], takeBack: (from: Graded, place: Place) => Promise<Graded | undefined>) {
    for (const place of this.workshop.random.shuffle(changes)) {
      if (this.time.exhausted) break
      const fewer = await takeBack(best, place)
      if (fewer?.rating && this.distance(fewer) <= Math.max(this.distance(best), NEAR_ENOUGH)) best = fewer
    }
    return best
  }

  isTooHard({ rating }: Graded): boolean {
    return (rating?.grade ?? Infinity) > this.aim + NEAR_ENOUGH
  }

  private distance({ rating }: Graded): number {
    return Math.abs((rating?.grade ?? Infinity) - this.aim)
  }

  /** Positive if `next` is nearer. Within one tenth of a grade, the score tells. */
  private gain(last: Graded, next: Graded): number {
    if (!last.rating || !next.rating) return next.rating ? 1 : -1
    if (last.rating.grade !== next.rating.grade) return this.distance(last) - this.distance(next)
    return (next.rating.score - last.rating.score) * Math.sign(this.aim - last.rating.grade)
  }
}

function clued(grid: Grid, places: readonly Place[]): Place[] {
  const clues = cluesByPlace(grid)
  return places.filter((place) => clues[place] !== BLANK)
}

function unclued(grid: Grid, places: readonly Place[]): Place[] {
  const clues = cluesByPlace(grid)
  return places.filter((place) => clues[place] === BLANK)
}

export function withClues({ grid, solution }: Proposal, places: readonly Place[]): Proposal {
  return { grid: places.reduce((more, place) => withClue(more, place, clueIn(grid, solution, place)), grid), solution }
}

function without({ grid, solution }: Proposal, place: Place): Proposal {
  return { grid: withClue(grid, place, BLANK), solution }
}

/** `start` as near to the grade `aim` as it gets: by other numbers, or by which of the `free` places have a clue. */
export async function steered(start: Graded, free: readonly Place[], aim: number, workshop: Workshop): Promise<Graded> {
  // Whoever asks for "Hard 5" would not want "Medium 4.9".
  const climb = new Climb(Math.max(aim, bandOf(aim).from + NEAR_ENOUGH), workshop)
  if (kindOf(start.grid).needsEveryClue) {
    const { clues } = start.grid
    const nearest = await climb.from(start, PATIENCE.renumbering, (from) => climb.renumbered(from))
    const changes = differingCells(clues, nearest.grid.clues)
    return climb.trimmed(nearest, changes, ({ grid }, cell) => climb.changed(grid, withClue(grid, cell, clues[cell])))
  }
  const nearest = await climb.from(start, PATIENCE.reclueing, async (from) =>
    climb.isTooHard(from) ? climb.eased(from, free) : climb.shaken(from, free),
  )
  return climb.trimmed(nearest, nearest === start ? [] : clued(nearest.grid, free), async (from, place) =>
    (await isSpare(from, place, workshop)) ? graded(without(from, place)) : undefined,
  )
}
