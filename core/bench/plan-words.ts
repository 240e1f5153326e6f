import { counted, duration, listed } from '../grid/words'
import { modelOf } from '../models'
import { puzzleCount, warmUpMs, type OwnLimits, type Plan, type Suite } from './plan'

/** Such as `5.0 s timeout`, or `node limit 1,000` and `median of 3 times`. */
export function describeLimits({ timeoutMs, nodeLimit, repeats, suites }: Plan): string[] {
  const isBySolver = suites.some(({ limits = {} }) => Object.values(limits).some((own) => own.nodeLimit))
  return [
    nodeLimit && (isBySolver ? 'a node limit for each solver' : `node limit ${nodeLimit.toLocaleString('en')}`),
    timeoutMs ? `${duration(timeoutMs)} timeout` : 'no timeout',
    repeats && `median of ${repeats} times`,
  ].filter((part) => typeof part === 'string')
}

/** Such as `565 nodes, up to 26×26`. */
export function describeOwnLimits({ nodeLimit, largestSide: side }: OwnLimits): string {
  return [nodeLimit && counted(nodeLimit, 'node'), side && `up to ${side}×${side}`].filter(Boolean).join(', ')
}

/** How long `count` measurements take if every one is as slow as it may be. Without a timeout, nobody knows. */
export function describeWorstCase(plan: Plan, count: number, workers: number): string {
  const { timeoutMs, repeats = 1, measures, suites } = plan
  if (!timeoutMs) return `on ${counted(workers, 'worker')} (${listed(describeLimits(plan))})`
  const ms = Math.ceil(count / workers) * (repeats * timeoutMs + warmUpMs(timeoutMs))
  const generates = measures === 'solvers' && suites.some(({ generated }) => generated)
  return `at worst ${duration(ms)} on ${counted(workers, 'worker')}${generates ? ', plus generating the puzzles' : ''}`
}

/** Such as `Hitori: 30 puzzles, 4 solvers`. */
export function describeSuite(suite: Suite, measures: Plan['measures']): string {
  const { signs, grades, fills } = suite.generated ?? {}
  const puzzles = [
    counted(puzzleCount(suite), 'puzzle'),
    signs && 'with signs',
    grades && (grades.length > 1 ? `of ${grades.length} grades` : `of grade ${grades[0]}`),
    fills && `of ${counted(fills.length, 'fill')}`,
  ]
    .filter(Boolean)
    .join(' ')
  const contestants = counted(suite.solvers.length, measures === 'solvers' ? 'solver' : 'method')
  return `${modelOf(suite).title}: ${puzzles}, ${contestants}`
}

type Feature = [name: string, value: unknown, shown?: string]

const plain = (name: string, value: string | number | undefined): Feature => [name, value, String(value ?? 'none')]

function features({ measures, timeoutMs, nodeLimit, repeats = 1, suites }: Plan): Feature[] {
  return [
    plain('what is measured', measures),
    plain('the node limit', nodeLimit),
    ['the timeout', timeoutMs, timeoutMs ? duration(timeoutMs) : 'none'],
    plain('the repeats', repeats),
    plain('the kinds', suites.map(({ kind }) => kind).join(' and ')),
    ...suites.flatMap(({ kind, solvers, limits, generated, puzzles }): Feature[] => [
      [`the ${kind} puzzles`, puzzles?.map(({ id, rows, rules, signs }) => [id, rows, rules, signs])],
      [`the ${kind} solvers`, solvers.toSorted()],
      [`the limits of the ${kind} solvers`, solvers.toSorted().map((solver) => limits?.[solver])],
      [`the ${kind} sizes`, generated?.sizes],
      plain('the grades', generated?.grades?.join()),
      plain('the fills', generated?.fills?.join()),
      ...(['count', 'seed', 'signs', 'method', 'fill'] as const).map((name) => plain(`the ${name}`, generated?.[name])),
    ]),
  ]
}

/** Of the programs that both plans have a stamp for. */
export function programDifference({ programs = {} }: Plan, second: Plan): string | undefined {
  const shown = (digest: string) => digest.slice(0, 12)
  for (const [name, { sha256, input }] of Object.entries(programs)) {
    const other = new Map(Object.entries(second.programs ?? {})).get(name)
    if (other && other.sha256 !== sha256) {
      return `the program behind ${name} (SHA-256 ${shown(sha256)} against ${shown(other.sha256)})`
    }
    if (other && other.input !== input) return `the input of ${name} (${input} against ${other.input})`
  }
  return undefined
}

/** The first thing in which two plans differ, such as `the seed (1 against 2)`. */
export function planDifference(first: Plan, second: Plan): string | undefined {
  const others = features(second)
  for (const [index, [name, value, shown]] of features(first).entries()) {
    const [, otherValue, otherShown] = others[index]
    if (JSON.stringify(value) === JSON.stringify(otherValue)) continue
    return shown === otherShown ? name : `${name} (${shown} against ${otherShown})`
  }
  return programDifference(first, second)
}
