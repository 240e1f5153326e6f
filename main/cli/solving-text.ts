// What `solve`, `check` and `explain` print for people.
import type { Metrics } from '../../core/engine/query'
import type { Decision, Link } from '../../core/engine/technique'
import { nameKeyOf } from '../../core/generation/techniques'
import { edgeAt, type Place } from '../../core/grid/clues'
import { bandOf } from '../../core/grid/grade'
import { OPEN, sizeLabel, type Shape } from '../../core/grid/grid'
import { counted, duration } from '../../core/grid/words'
import type { Step } from '../../core/logic/driver'
import { english } from '../../core/phrases/english'
import { cellPlace } from '../../core/phrases/phrase'
import type { Phrasebook } from '../../core/phrases/phrasebook'
import { makeSolution } from '../../core/puzzle/puzzle'
import { isUnique, type CheckResult } from '../../core/solving/result'
import type { Explained, SolveSummary } from '../worker/handlers/solving'

const MOST_CLUES_NAMED = 24

/** `verdict`, after the puzzle that it is about. */
export function headed(id: string, shape: Shape, verdict: string, words = english): string {
  const kind = words.say(`kind.${shape.kind}`)
  return words.say('explain.heading', { id: id.replace(/\s+/g, ' '), kind, size: sizeLabel(shape), verdict })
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

function clueName(shape: Shape, place: Place, words: Phrasebook): string {
  const edge = edgeAt(shape, place)
  return edge
    ? words.say('explain.clue.sign', { cell: cellPlace(shape, edge.cell), otherCell: cellPlace(shape, edge.other) })
    : words.name(cellPlace(shape, place))
}

function clashText({ places, reason }: NonNullable<CheckResult['clash']>, shape: Shape, words: Phrasebook): string {
  if (places.length === 0) return words.say('explain.none.size')
  const clueNames = places.slice(0, MOST_CLUES_NAMED).map((place) => clueName(shape, place, words))
  const count = places.length - clueNames.length
  if (count > 0) clueNames.push(words.say('explain.clue.more', { count }))
  return reason
    ? words.say('explain.none.broken', { violation: words.word(reason), clueNames })
    : words.say('explain.none.clues', { count: places.length, clueNames })
}

export function checkText(result: CheckResult, shape: Shape, words = english): string {
  const { status, solution, otherSolution, rating, clash, error } = result
  if (status === 'error') return `error: ${error}`
  if (status === 'timeout') return words.say('explain.outOfTime')
  if (solution && otherSolution) {
    const cell = solution.findIndex((value, at) => value !== otherSolution[at])
    return words.say('explain.several', { cell: cellPlace(shape, cell) })
  }
  if (!isUnique(result)) return clash ? clashText(clash, shape, words) : words.say('explain.none')
  if (!rating) return words.say('explain.unique.unrated')
  const { level, technique, score, grade } = rating
  const figures = { grade, band: words.say(bandOf(grade).key), scoreNumber: score }
  if (level === 'extreme') return words.say('explain.unique.search', figures)
  if (!technique) return words.say('explain.unique.noStep', figures)
  return words.say('explain.unique', { ...figures, technique: words.say(nameKeyOf(shape.kind, technique)) })
}

/** `r2c2: unshaded; r1c2, r1c4: shaded` */
function decisionsText(shape: Shape, decides: readonly Decision[], words: Phrasebook): string {
  const [first, second] = [0, 1].flatMap((symbol) => {
    const cells = decides.filter(({ value }) => value === symbol).map(({ cell }) => cellPlace(shape, cell))
    if (cells.length === 0) return []
    if (shape.kind === 'binairo') return words.say('explain.decides.symbol', { cells, symbol: { symbol } })
    return words.say(symbol === 1 ? 'explain.decides.shaded' : 'explain.decides.unshaded', { cells })
  })
  return first ? ` [${second ? words.say('explain.decides.both', { first, second }) : first}]` : ''
}

export function explainText(result: Explained, shape: Shape, words: Phrasebook): string {
  const { walkthrough } = result
  if (!walkthrough) return checkText(result, shape, words)
  const { steps, marks } = walkthrough
  const digits = String(steps.length).length
  const told = ({ phrase, decides }: Link) => words.word(phrase) + decisionsText(shape, decides, words)
  const named = (step: Step) => words.say('explain.step', { technique: words.word(step.title), reason: told(step) })
  const lines = steps.flatMap((step, index) => [
    `  ${String(index + 1).padStart(digits)}. ${named(step)}`,
    ...(step.chain ?? []).map((link) => `${' '.repeat(digits + 4 + 4 * (link.depth ?? 0))}- ${told(link)}`),
  ])
  const count = marks.filter((mark) => mark === OPEN).length
  if (count > 0) lines.push(`  ${words.say(isUnique(result) ? 'explain.left.search' : 'explain.left.open', { count })}`)
  return [checkText(result, shape, words), ...lines].join('\n')
}
