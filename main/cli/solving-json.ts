// What `solve`, `check` and `explain` print with `--json`. Fields may be added, but never changed.
import type { Link } from '../../core/engine/technique'
import { edgeAt, type Place } from '../../core/grid/clues'
import type { Shape, Size } from '../../core/grid/grid'
import type { Step } from '../../core/logic/driver'
import { cellPlace } from '../../core/phrases/phrase'
import type { Phrasebook } from '../../core/phrases/phrasebook'
import { makeSolution } from '../../core/puzzle/puzzle'
import type { CheckResult } from '../../core/solving/result'
import type { Explained, SolveSummary } from '../worker/handlers/solving'

const rounded = (figure: number | undefined) => figure && Math.round(figure * 10_000) / 10_000

export function solveJson({ status, solutions, solution, ms, metrics, error }: SolveSummary, shape: Shape): object {
  const { nodes, branching, depth, depthSum, satCalls, nonSatShare } = metrics
  return {
    status,
    solutions,
    solution: solution ? makeSolution(shape, solution) : null,
    ms: rounded(ms),
    nodes,
    branching,
    depth,
    depthSum,
    satCalls,
    nonSatShare: rounded(nonSatShare),
    error,
  }
}

/** A sign is named as in a pack: by its first cell, and the way to the other. */
function placeJson(size: Size, place: Place): object {
  const edge = edgeAt(size, place)
  return edge
    ? { ...cellPlace(size, edge.cell), to: edge.other === edge.cell + 1 ? 'right' : 'down' }
    : cellPlace(size, place)
}

export function checkJson({ status, solutions, rating, clash, error }: CheckResult, size: Size): object {
  const settled = status === 'solved' || status === 'unsolvable'
  return {
    status,
    solutions: settled ? solutions : null,
    level: rating?.level ?? null,
    score: rating?.score ?? null,
    grade: rating?.grade ?? null,
    technique: rating?.technique ?? null,
    clash: clash?.places.map((place) => placeJson(size, place)),
    error,
  }
}

export function explainJson(result: Explained, size: Size, words: Phrasebook): object {
  const place = (cell: number) => cellPlace(size, cell)
  const linkJson = ({ phrase, decides, restsOn, depth }: Link) => ({
    text: words.word(phrase),
    decides: decides.map(({ cell, value }) => ({ ...place(cell), value })),
    restsOn: restsOn.map(place),
    depth,
  })
  const stepJson = (step: Step) => ({
    technique: step.technique,
    level: step.level,
    ...linkJson(step),
    chain: step.chain?.map(linkJson),
  })
  return { ...checkJson(result, size), steps: result.walkthrough?.steps.map(stepJson) ?? [] }
}
