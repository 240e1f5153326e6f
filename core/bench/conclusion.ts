import { KIND_NAMES } from '../grid/grid'
import { counted, listed } from '../grid/words'
import { modelOf } from '../models'
import { isTooClose, onSharedPuzzles } from './ranking'
import type { Results, SolverResults } from './results'
import { effectsOf, selectedSolvers, type Selection } from './summary'

const MOST_NAMED = 3
/** An optimisation that brings less has not mattered. */
const LEAST_SPEED_UP = 1.1

const FACTOR = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 })
const timesFaster = (factor: number) => `${FACTOR.format(factor)} times as fast`

function winner([best, ...others]: readonly SolverResults[], timeoutMs: number, isTimed: boolean): string {
  if (best.all.solvedCount === 0) return 'no solver solved any'
  const beatenAt = others.findIndex((other) => !isTooClose(best, other, timeoutMs))
  const leaders = [best, ...(beatenAt < 0 ? others : others.slice(0, beatenAt))].map(({ solver }) => solver)
  const named = leaders.length > MOST_NAMED ? [leaders[0], counted(leaders.length - 1, 'other')] : leaders
  const verdict = leaders.length > 1 ? `${listed(named)} are too close to call` : `${best.solver} wins`
  if (beatenAt < 0) return verdict
  const { solver, all } = others[beatenAt]
  const lead = timesFaster(all.par2(timeoutMs) / best.all.par2(timeoutMs))
  const [own, other] = [best.all, all].map(({ solvedCount }) => solvedCount.toLocaleString('en'))
  const solved = own === other ? '' : `, and solved ${own} against ${other}`
  const behind = `${leaders.length > 1 ? 'the first that is clearly behind' : 'the next'}, ${solver}`
  if (!isTimed && solved)
    return `${verdict}. ${leaders.length > 1 ? best.solver : 'It'} solved ${own}, against ${other} for ${behind}`
  return `${verdict}. By PAR-2, ${leaders.length > 1 ? best.solver : 'it'} is ${lead} as ${behind}${solved}`
}

function greatestEffect(solvers: readonly SolverResults[], timeoutMs: number, isTimed: boolean): string[] {
  const effects = effectsOf(solvers, timeoutMs)
  if (effects.length === 0) return []
  const subjectOf = (name: string) => (effects.length > 1 ? `${name} mattered most: it` : name)
  const [widest] = effects.toSorted((a, b) => b.rateGain - a.rateGain)
  const points = Math.round(100 * widest.rateGain)
  if (!isTimed && points > 0) {
    return [
      `${subjectOf(widest.optimisation)} raised backtracking's solving rate by ${counted(points, 'percentage point')}`,
    ]
  }
  const [{ optimisation, speedUp }] = effects
  if (speedUp.median < LEAST_SPEED_UP) return ['No optimisation made backtracking clearly faster']
  return [`${subjectOf(optimisation)} made backtracking ${timesFaster(speedUp.median)} by PAR-2`]
}

/** What a run found, in words: a few sentences for each kind on which it has several solvers. */
export function conclusionsOf(results: Results, selection: Omit<Selection, 'ranges'> = {}): string[] {
  const { timeoutMs, plan } = results
  if (plan?.measures !== 'solvers' || !timeoutMs) return []
  // Where work is the only limit, the time charged for an unsolved puzzle is arbitrary, so solved puzzles are compared.
  const isTimed = plan.timeoutMs !== undefined
  return KIND_NAMES.flatMap((kind) => {
    const measured = selectedSolvers(results, selection).filter((own) => own.kind === kind)
    const solvers = onSharedPuzzles(measured).sort((a, b) => a.all.par2(timeoutMs) - b.all.par2(timeoutMs))
    if (solvers.length < 2 || solvers[0].all.count === 0) return []
    const puzzles = counted(solvers[0].all.count, `${modelOf({ kind }).title} puzzle`)
    const isPart = measured.some(({ all }) => all.count > solvers[0].all.count)
    const opening = `On ${isPart ? `the ${puzzles} that every solver tried` : puzzles}, ${winner(solvers, timeoutMs, isTimed)}`
    return `${[opening, ...greatestEffect(solvers, timeoutMs, isTimed)].join('. ')}.`
  })
}
