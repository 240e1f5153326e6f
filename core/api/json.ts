// What `solve`, `check` and `explain` print with `--json`, and return to a program. Fields may be added, but never changed.
import type { Decision, Link } from '../engine/technique'
import { edgeAt, type Place } from '../grid/clues'
import type { Size } from '../grid/grid'
import type { Move } from '../logic/advice'
import { cellPlace } from '../phrases/phrase'
import type { Phrasebook } from '../phrases/phrasebook'
import { gridOf, makeSolution, shapeOf, sizeOf, type Puzzle } from '../puzzle/puzzle'
import { speltOut } from '../solving/program'
import type { CheckResult } from '../solving/result'
import { judgeRows, type Judgement } from '../solving/verify'
import type { Explained, SolveSummary } from './results'

export const SOLVING_TIMEOUT_MS = 60_000
export const HIGHEST_LIMIT = 1_000_000_000

const rounded = (figure: number) => Math.round(figure * 10_000) / 10_000

export function solveJson({ status, solutions, solution, ms, metrics, error }: SolveSummary, puzzle: Puzzle) {
  const { nodes, branching, depth, depthSum, satCalls, nonSatShare } = metrics
  return {
    id: puzzle.id,
    status,
    solutions,
    solution: solution ? makeSolution(shapeOf(puzzle), solution) : null,
    ms: rounded(ms),
    nodes,
    branching,
    depth,
    depthSum,
    satCalls,
    nonSatShare: nonSatShare && rounded(nonSatShare),
    error,
  }
}

/** A sign is named as in a pack: by its first cell, and the way to the other. */
function placeJson(size: Size, place: Place) {
  const edge = edgeAt(size, place)
  if (!edge) return cellPlace(size, place)
  return { ...cellPlace(size, edge.cell), to: edge.other === edge.cell + 1 ? ('right' as const) : ('down' as const) }
}

function ratingJson({ status, solutions, rating, clash, error }: CheckResult, puzzle: Puzzle) {
  const settled = status === 'solved' || status === 'unsolvable'
  return {
    id: puzzle.id,
    status,
    solutions: settled ? solutions : null,
    level: rating?.level ?? null,
    score: rating?.score ?? null,
    grade: rating?.grade ?? null,
    technique: rating?.technique ?? null,
    clash: clash?.places.map((place) => placeJson(sizeOf(puzzle), place)),
    error,
  }
}

/** A stored solution is only a cache, so a wrong one is noted and does not change the verdict. */
export function faultOfStored({ solution }: CheckResult, puzzle: Puzzle): Judgement | undefined {
  const stored = puzzle.solution
  if (!stored || (solution && makeSolution(shapeOf(puzzle), solution).join() === stored.join())) return undefined
  const judgement = judgeRows(gridOf(puzzle), stored)
  return judgement?.status === 'right' ? undefined : judgement
}

export function checkJson(result: CheckResult, puzzle: Puzzle) {
  return { ...ratingJson(result, puzzle), storedSolution: faultOfStored(result, puzzle) }
}

export function decisionsJson(decisions: readonly Decision[], size: Size) {
  return decisions.map(({ cell, value }) => ({ ...cellPlace(size, cell), value }))
}

export function stepJson(step: Move, size: Size, words: Phrasebook) {
  const linkJson = ({ phrase, decides, restsOn, depth }: Link) => ({
    text: words.word(phrase),
    decides: decisionsJson(decides, size),
    restsOn: restsOn.map((cell) => cellPlace(size, cell)),
    depth,
  })
  return { technique: step.technique, level: step.level, ...linkJson(step), chain: step.chain?.map(linkJson) }
}

export function explainJson(result: Explained, puzzle: Puzzle, words: Phrasebook) {
  const steps = result.walkthrough?.steps.map((step) => stepJson(step, sizeOf(puzzle), words)) ?? []
  return { ...ratingJson(result, puzzle), steps, puzzle: speltOut(puzzle) }
}
