// What `solve`, `check` and `explain` print for people.
import type { Metrics } from '../../core/engine/query'
import type { Decision, Link } from '../../core/engine/technique'
import { placeName } from '../../core/grid/clues'
import { cellName } from '../../core/grid/geometry'
import { bandOf } from '../../core/grid/grade'
import { OPEN, sizeLabel, type Shape } from '../../core/grid/grid'
import { counted, duration, listed } from '../../core/grid/words'
import { modelOf } from '../../core/models'
import { english } from '../../core/phrases/english'
import { makeSolution } from '../../core/puzzle/puzzle'
import { isUnique, type CheckResult } from '../../core/solving/result'
import type { Explained, SolveSummary } from '../worker/handlers/solving'

const MOST_CLUES_NAMED = 24

export function heading(id: string, shape: Shape): string {
  return `${id.replace(/\s+/g, ' ')} (${modelOf(shape).title} ${sizeLabel(shape)})`
}

function metricsText({ nodes, branching, depth, satCalls, nonSatShare }: Metrics): string[] {
  return [
    nodes !== undefined && counted(nodes, 'node'),
    branching !== undefined && `branching ${branching.toFixed(2)}`,
    depth !== undefined && `depth ${depth}`,
    satCalls !== undefined && counted(satCalls, 'SAT call'),
    nonSatShare !== undefined && `${Math.round(100 * nonSatShare)}% outside SAT`,
  ].filter((part) => part !== false)
}

function solveVerdict({ status, solutions, error }: SolveSummary, limit: number): string {
  const found = counted(solutions, 'solution')
  if (status === 'error') return `error: ${error}`
  if (status === 'timeout' && error) return `out of time: ${error}`
  if (status === 'timeout') return solutions > 0 ? `out of time after ${found}` : 'out of time'
  if (status === 'unsolvable') return 'no solution'
  return limit === 1 ? 'solved' : `${solutions < limit ? 'exactly' : 'at least'} ${found}`
}

export function solveText(result: SolveSummary, shape: Shape, limit: number): string {
  const rows = result.solution ? makeSolution(shape, result.solution) : []
  const figures = result.error ? [] : [duration(result.ms), ...metricsText(result.metrics)]
  const verdict = [solveVerdict(result, limit), ...figures].join(', ')
  return [verdict, ...rows.map((row) => `  ${[...row].join(' ')}`)].join('\n')
}

function clashText({ places, reason }: NonNullable<CheckResult['clash']>, shape: Shape): string {
  if (places.length === 0) return 'no grid of this size can keep these rules, whatever its clues'
  const names = places.slice(0, MOST_CLUES_NAMED).map((place) => placeName(shape, place))
  if (places.length > names.length) names.push(`${places.length - names.length} more`)
  if (reason) return `${english.name(english.word(reason), 'lower')} (${listed(names)})`
  return `${counted(places.length, 'clue')} cannot all hold: ${listed(names)}`
}

export function checkText(result: CheckResult, shape: Shape): string {
  const { status, solution, otherSolution, rating, clash, error } = result
  if (status === 'error') return `error: ${error}`
  if (status === 'timeout') return 'out of time before the solutions were counted'
  if (solution && otherSolution) {
    const cell = solution.findIndex((value, at) => value !== otherSolution[at])
    return `several solutions; ${cellName(shape, cell)} can go either way`
  }
  if (!isUnique(result)) return clash ? `no solution; ${clashText(clash, shape)}` : 'no solution'
  if (!rating) return 'unique, but the time ran out while rating it'
  const { level, technique, score, grade } = rating
  const needs = level === 'extreme' ? 'a search' : (technique ?? 'no step')
  return `unique, grade ${grade.toFixed(1)} (${bandOf(grade).name}), needs ${needs}, score ${score}`
}

/** `r1c2, r1c4: shaded; r2c2: unshaded` */
function decisionsText(shape: Shape, decides: readonly Decision[]): string {
  const groups = modelOf(shape).valueNames.flatMap((name, value) => {
    const cells = decides.filter((decision) => decision.value === value).map(({ cell }) => cellName(shape, cell))
    return cells.length > 0 ? `${cells.join(', ')}: ${name}` : []
  })
  return groups.length > 0 ? ` [${groups.join('; ')}]` : ''
}

export function explainText(result: Explained, shape: Shape): string {
  const { walkthrough } = result
  if (!walkthrough) return checkText(result, shape)
  const { steps, marks } = walkthrough
  const digits = String(steps.length).length
  const told = ({ phrase, decides }: Link) => english.word(phrase) + decisionsText(shape, decides)
  const lines = steps.flatMap((step, index) => [
    `  ${String(index + 1).padStart(digits)}. ${english.word(step.title)}: ${told(step)}`,
    ...(step.chain ?? []).map((link) => `${' '.repeat(digits + 4 + 4 * (link.depth ?? 0))}- ${told(link)}`),
  ])
  const open = marks.filter((mark) => mark === OPEN).length
  const why = isUnique(result) ? 'need a search' : 'no technique decides'
  if (open > 0) lines.push(`  That leaves ${counted(open, 'cell')} that ${why}.`)
  return [checkText(result, shape), ...lines].join('\n')
}
