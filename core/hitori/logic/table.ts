import type { Deduction, TechniqueRow } from '../../engine/technique'
import type { Budget } from '../../grid/budget'
import { longChain, shortChain } from './chains'
import { copies, corners, lastExit, looseEnds, neighbours, pair, sandwich } from './easy'
import { cases, flankedPair } from './hard'
import * as lessons from './lessons'
import { noSplit, offsetPair } from './medium'
import { NestedChains } from './nested'
import type { Position } from './position'
import { closingCopies, eitherWay, exitOrWall, offsetWall, touchOrWall } from './shapes'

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

/** These keep count of their work over the whole solve. */
function nestedChains(position: Position): Search {
  const chains = new NestedChains(position)
  return (budget) => chains.find(budget)
}

export const TECHNIQUES: readonly Technique[] = [
  { ...lessons.neighbours, level: 'easy', points: 2, searchIn: fromMarks(neighbours) },
  { ...lessons.copies, level: 'easy', points: 2, searchIn: fromMarks(copies) },
  { ...lessons.looseEnds, level: 'easy', points: 22, searchIn: afresh(looseEnds) },
  { ...lessons.sandwich, level: 'easy', points: 12, searchIn: fromNumbers(sandwich) },
  { ...lessons.corners, level: 'easy', points: 2, searchIn: afresh(corners) },
  { ...lessons.pair, level: 'easy', points: 175, searchIn: fromNumbers(pair) },
  { ...lessons.lastExit, level: 'easy', points: 75, searchIn: fromMarks(lastExit) },
  { ...lessons.noSplit, level: 'medium', points: 190, searchIn: afresh(noSplit) },
  { ...lessons.offsetPair, level: 'medium', points: 1300, searchIn: fromNumbers(offsetPair) },
  { ...lessons.flankedPair, level: 'hard', points: 800, searchIn: fromNumbers(flankedPair) },
  { ...lessons.cases, level: 'hard', points: 1600, searchIn: fromNumbers(cases) },
  { ...lessons.closingCopies, level: 'hard', points: 600, searchIn: afresh(closingCopies) },
  { ...lessons.touchOrWall, level: 'hard', points: 1900, searchIn: afresh(touchOrWall) },
  { ...lessons.exitOrWall, level: 'hard', points: 1500, searchIn: afresh(exitOrWall) },
  { ...lessons.offsetWall, level: 'hard', points: 1700, searchIn: afresh(offsetWall) },
  { ...lessons.shortChain, level: 'hard', points: 1700, searchIn: afresh(shortChain) },
  { ...lessons.eitherWay, level: 'expert', points: 1700, searchIn: afresh(eitherWay) },
  { ...lessons.longChain, level: 'expert', points: 2300, searchIn: afresh(longChain) },
  { ...lessons.nestedChain, level: 'expert', points: 8000, searchIn: nestedChains },
]
