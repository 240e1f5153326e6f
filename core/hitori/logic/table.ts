import type { Deduction, Round, TechniqueRow } from '../../engine/technique'
import type { Budget } from '../../grid/budget'
import type { Grid } from '../../grid/grid'
import { longChain, shortChain } from './chains'
import { copies, corners, lastExit, looseEnds, neighbours, pair, sandwich } from './easy'
import { cases, flankedPair } from './hard'
import * as lessons from './lessons'
import { noSplit, offsetPair } from './medium'
import type { Position } from './position'

/** All that a technique yields in the position as it now stands. */
export type Search = (budget: Budget) => Deduction[]
type AtCell = (position: Position, cell: number, found: Deduction[]) => void

export interface Technique extends TechniqueRow {
  searchIn(position: Position): Search
}

/** For a technique that starts from a decided cell. A cell that has nothing more to give is not asked again. */
function fromMarks(technique: AtCell): Technique['searchIn'] {
  return (position) => {
    let spent = 0
    return () => {
      const found: Deduction[] = []
      for (let turn = spent; turn < position.decided; turn++) {
        technique(position, position.trail[turn], found)
        if (found.length === 0) spent = turn + 1
      }
      return found
    }
  }
}

/**
 * For a pattern of numbers that starts from a cell with a copy. Marks never make a new pattern, so only the cells that
 * gave something are asked again.
 */
function fromNumbers(technique: AtCell): Technique['searchIn'] {
  return (position) => {
    let fruitful = position.repeated
    return (budget) => {
      const found: Deduction[] = []
      const asked = fruitful
      const kept: number[] = (fruitful = [])
      for (let index = 0; index < asked.length && budget.spend(); index++) {
        const before = found.length
        technique(position, asked[index], found)
        if (found.length > before) kept.push(asked[index])
      }
      return found
    }
  }
}

function afresh(technique: (position: Position, budget: Budget) => Deduction[]): Technique['searchIn'] {
  return (position) => (budget) => technique(position, budget)
}

export const TECHNIQUES: readonly Technique[] = [
  { ...lessons.neighbours, level: 'easy', points: 2, searchIn: fromMarks(neighbours) },
  { ...lessons.copies, level: 'easy', points: 2, searchIn: fromMarks(copies) },
  { ...lessons.looseEnds, level: 'easy', points: 6, searchIn: afresh(looseEnds) },
  { ...lessons.sandwich, level: 'easy', points: 20, searchIn: fromNumbers(sandwich) },
  { ...lessons.corners, level: 'easy', points: 2, searchIn: afresh(corners) },
  { ...lessons.pair, level: 'easy', points: 70, searchIn: fromNumbers(pair) },
  { ...lessons.lastExit, level: 'easy', points: 20, searchIn: fromMarks(lastExit) },
  { ...lessons.noSplit, level: 'medium', points: 100, searchIn: afresh(noSplit) },
  { ...lessons.offsetPair, level: 'medium', points: 200, searchIn: fromNumbers(offsetPair) },
  { ...lessons.flankedPair, level: 'hard', points: 300, searchIn: fromNumbers(flankedPair) },
  { ...lessons.cases, level: 'hard', points: 350, searchIn: fromNumbers(cases) },
  { ...lessons.shortChain, level: 'hard', points: 450, searchIn: afresh(shortChain) },
  { ...lessons.longChain, level: 'expert', points: 1500, searchIn: afresh(longChain) },
]

/** What the techniques leave to search counts as one more round, with these points. */
const SEARCH_POINTS = 3000

/** A move is quicker to find when many like it are open at once, and when little of the grid is left to look through. */
export function score(rounds: readonly Round[], { clues }: Grid, undecided: number): number {
  const effort = (decided: number, open: number) => Math.sqrt((decided * open) / clues.length)
  let sum = SEARCH_POINTS * effort(undecided, undecided)
  for (const { technique, decided, openBefore } of rounds) sum += technique.points * effort(decided, openBefore)
  return sum
}
