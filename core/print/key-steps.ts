// Cuts a solve down to what is worth printing: a few steps with a diagram, and a line for the routine between them.
import { bandOf, BANDS } from '../grid/grade'
import type { Grid, Marks } from '../grid/grid'
import { levelRank } from '../grid/level'
import type { Step, Walkthrough } from '../logic/driver'
import { modelOf } from '../models'
import { cellPlace, type CellPlace, type Phrase } from '../phrases/phrase'

export interface KeyStep {
  /** From 1, among all the steps. */
  readonly number: number
  readonly step: Step
  /** The position just after it. */
  readonly marks: Marks
}

/** How often a technique serves in a routine. */
export interface Use {
  readonly title: Phrase
  readonly count: number
  /** A cell of each step, where a reader will want to find them. */
  readonly cells?: readonly CellPlace[]
}

/** Steps in a row that are only summed up. */
export interface Routine {
  readonly firstNumber: number
  readonly lastNumber: number
  readonly uses: readonly Use[]
  readonly cellCount: number
}

type Passage = KeyStep | Routine

export interface PrintedSteps {
  readonly passages: readonly Passage[]
  /** Of an easy puzzle: the same with its first moves shown, since getting started is what a beginner finds hard. */
  readonly forBeginners?: readonly Passage[]
  /** Why the steps stop short of the solution, if they do. */
  readonly unfinished?: 'search' | 'time'
}

/** Easy steps only make up the fewest. */
const KEY_STEPS = { fewest: 2, most: 3 }
const FIRST_MOVES = [0, 1, 2]
const MOST_PLACES_NAMED = 4

/** The hardest steps, a technique's first use before its later ones, and otherwise as far apart as they can be. */
function keyIndices(steps: readonly Step[]): number[] {
  const firstUses = new Map(steps.map(({ technique }, index) => [technique, index] as const).reverse())
  const chosen: number[] = []
  const merit = (index: number) => {
    const { technique, level } = steps[index]
    const weight = 2 * levelRank(level) + Number(firstUses.get(technique) === index)
    return weight * (steps.length + 1) + Math.min(steps.length, ...chosen.map((other) => Math.abs(other - index)))
  }
  while (chosen.length < Math.min(KEY_STEPS.most, steps.length)) {
    const left = [...steps.keys()].filter((index) => !chosen.includes(index))
    const next = left.reduce((best, index) => (merit(index) > merit(best) ? index : best))
    if (chosen.length >= KEY_STEPS.fewest && steps[next].level === 'easy') break
    chosen.push(next)
  }
  return chosen
}

/** The easy steps are counted. The others are named with their places, so that a reader can find them. */
function routineOf(steps: readonly Step[], firstNumber: number, grid: Grid): Routine {
  const uses = [...new Set(steps.map(({ technique }) => technique))].map((name): Use => {
    const own = steps.filter(({ technique }) => technique === name)
    const [{ title, level }] = own
    const isPlaced = level !== 'easy' && own.length <= MOST_PLACES_NAMED
    const cells = isPlaced ? own.map(({ decides }) => cellPlace(grid, decides[0].cell)) : undefined
    return { title, count: own.length, cells }
  })
  const cellCount = steps.reduce((count, { decides }) => count + decides.length, 0)
  return { firstNumber, lastNumber: firstNumber + steps.length - 1, uses, cellCount }
}

function passagesOf(grid: Grid, steps: readonly Step[], keys: readonly number[]): Passage[] {
  const marks = modelOf(grid).givens(grid)
  const passages: Passage[] = []
  let told = 0
  const foldUpTo = (end: number) => end > told && passages.push(routineOf(steps.slice(told, end), told + 1, grid))
  steps.forEach((step, index) => {
    for (const { cell, value } of step.decides) marks[cell] = value
    if (!keys.includes(index)) return
    foldUpTo(index)
    passages.push({ number: index + 1, step, marks: marks.slice() })
    told = index + 1
  })
  foldUpTo(steps.length)
  return passages
}

export function printedSteps(grid: Grid, walkthrough: Walkthrough | undefined): PrintedSteps {
  if (!walkthrough) return { passages: [], unfinished: 'time' }
  const { steps, rating } = walkthrough
  const keys = keyIndices(steps)
  const isEasy = rating.level === 'easy' || bandOf(rating.grade) === BANDS[0]
  return {
    passages: passagesOf(grid, steps, keys),
    forBeginners: isEasy ? passagesOf(grid, steps, [...FIRST_MOVES, ...keys]) : undefined,
    unfinished: rating.level === 'extreme' ? 'search' : undefined,
  }
}
