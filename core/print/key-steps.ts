// Cuts a solve down to what is worth printing: a few steps with a diagram, and a line for the routine between them.
import type { Grid, Marks } from '../grid/grid'
import { levelRank } from '../grid/level'
import { counted, listed } from '../grid/words'
import type { Step, Walkthrough } from '../logic/driver'
import { modelOf } from '../models'

export interface KeyStep {
  /** From 1, among all the steps. */
  readonly number: number
  readonly step: Step
  /** The position just after it. */
  readonly marks: Marks
}

/** Steps in a row that are only summed up. */
export interface Routine {
  readonly label: string
  readonly text: string
}

export interface PrintedSteps {
  readonly passages: readonly (KeyStep | Routine)[]
  /** Why the steps stop short of the solution, if they do. */
  readonly unfinished?: 'search' | 'time'
}

/** Easy steps only make up the fewest. */
const KEY_STEPS = { fewest: 2, most: 3 }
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
function routineOf(steps: readonly Step[], first: number, { width }: Grid): Routine {
  const placeOf = ({ decides: [{ cell }] }: Step) => `r${Math.floor(cell / width) + 1}c${(cell % width) + 1}`
  const uses = [...new Set(steps.map(({ technique }) => technique))].map((name) => {
    const own = steps.filter(({ technique }) => technique === name)
    if (own[0].level !== 'easy' && own.length <= MOST_PLACES_NAMED) return `${name} (${own.map(placeOf).join(', ')})`
    return own.length > 1 ? `${name} (${own.length === 2 ? 'twice' : `${own.length} times`})` : name
  })
  const cells = steps.reduce((count, { decides }) => count + decides.length, 0)
  return {
    label: steps.length === 1 ? `Step ${first}` : `Steps ${first}–${first + steps.length - 1}`,
    text: `${listed(uses)} ${uses.length === 1 ? 'decides' : 'decide'} ${counted(cells, 'cell')}.`,
  }
}

export function printedSteps(grid: Grid, walkthrough: Walkthrough | undefined): PrintedSteps {
  if (!walkthrough) return { passages: [], unfinished: 'time' }
  const { steps, rating } = walkthrough
  const keys = keyIndices(steps)
  const marks = modelOf(grid).givens(grid)
  const passages: (KeyStep | Routine)[] = []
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
  return { passages, unfinished: rating.level === 'extreme' ? 'search' : undefined }
}
