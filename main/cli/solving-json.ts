// What `solve`, `check` and `explain` print with `--json`. Fields may be added, but never changed.
import type { Link } from '../../core/engine/technique'
import type { Shape, Size } from '../../core/grid/grid'
import type { Step } from '../../core/logic/driver'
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

export function checkJson({ status, solutions, rating, error }: CheckResult): object {
  const settled = status === 'solved' || status === 'unsolvable'
  return {
    status,
    solutions: settled ? solutions : null,
    level: rating?.level ?? null,
    score: rating?.score ?? null,
    grade: rating?.grade ?? null,
    error,
  }
}

export function explainJson(result: Explained, { width }: Size): object {
  const place = (cell: number) => ({ row: Math.floor(cell / width) + 1, column: (cell % width) + 1 })
  const linkJson = ({ text, decides, restsOn }: Link) => ({
    text,
    decides: decides.map(({ cell, value }) => ({ ...place(cell), value })),
    restsOn: restsOn.map(place),
  })
  const stepJson = (step: Step) => ({
    technique: step.technique,
    level: step.level,
    ...linkJson(step),
    chain: step.chain?.map(linkJson),
  })
  return { ...checkJson(result), steps: result.walkthrough?.steps.map(stepJson) ?? [] }
}
