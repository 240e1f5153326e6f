import { KIND_NAMES } from '../grid/grid'
import { counted, grouped, listed } from '../grid/words'
import { modelOf } from '../models'
import { effectsOf, type Effect } from './effects'
import { isInDoubt, isTooClose, onSharedPuzzles, speedAgainst } from './ranking'
import { remarkOn, type SolverResults } from './records'
import type { Results } from './results'
import { selectedSolvers, type Selection } from './summary'

const MOST_NAMED = 3
/** An optimisation that brings less has not mattered. */
const LEAST_SPEED_UP = 1.1

const FACTOR = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 })
const timesFaster = (factor: number) => `${FACTOR.format(factor)} times as fast`
const nameOf = (own: SolverResults) => own.solver + remarkOn(own)
const someOf = (names: string[]) =>
  listed(names.length > MOST_NAMED ? [names[0], counted(names.length - 1, 'other')] : names)
/** Whether some answer is a "no solution", so that "solved" would be the wrong word. */
const hasDenials = (solvers: readonly SolverResults[]) => solvers.some(({ all }) => all.answerCount > all.solvedCount)

function winner(solvers: readonly SolverResults[], timeoutMs: number): string {
  const [best, ...others] = solvers
  if (best.all.answerCount === 0) return 'no solver solved any'
  const beatenAt = others.findIndex((other) => !isTooClose(best, other, timeoutMs))
  const leaders = [best, ...(beatenAt < 0 ? others : others.slice(0, beatenAt))].map(nameOf)
  const isTie = leaders.length > 1
  const verdict = isTie ? `${someOf(leaders)} are too close to call` : `${leaders[0]} wins`
  if (beatenAt < 0) return verdict
  const next = others[beatenAt]
  const behind = `${isTie ? 'the first that is clearly behind' : 'the next'}, ${nameOf(next)}`
  const speed = speedAgainst(best, next)
  if (speed?.count === best.all.count) {
    return `${verdict}. By PAR-2, ${isTie ? best.solver : 'it'} is ${timesFaster(speed.factor)} as ${behind}`
  }
  const verb = hasDenials([best, next]) ? 'answered' : 'solved'
  const counts = `${verb} ${grouped(best.all.answerCount)}, against ${grouped(next.all.answerCount)} for ${behind}`
  const pace = speed ? `, and was ${timesFaster(speed.factor)} on the ${grouped(speed.count)} that both ${verb}` : ''
  return `${verdict}. ${isTie ? best.solver : 'It'} ${counts}${pace}`
}

function describeEffect({ speedUp, rateGain, hasPenalties }: Effect, solvers: readonly SolverResults[]): string {
  const [rate, verb] = hasDenials(solvers) ? ['rate of answers', 'answered'] : ['solving rate', 'solved']
  const points = Math.round(100 * rateGain)
  const raised = points > 0 && `raised backtracking's ${rate} by ${counted(points, 'percentage point')}`
  const basis = hasPenalties ? `on puzzles ${verb} both with and without it` : 'by PAR-2'
  const sped = speedUp && `made ${raised ? 'it' : 'backtracking'} ${timesFaster(speedUp.mean)} ${basis}`
  return [raised, sped].filter(Boolean).join(', and ') || `let backtracking answer more puzzles`
}

function greatestEffect(solvers: readonly SolverResults[], timeoutMs: number): string[] {
  const effects = effectsOf(solvers, timeoutMs)
  if (effects.length === 0) return []
  const [best, ...others] = effects
  if (best.lead(({ all }) => all.par2(timeoutMs)) < LEAST_SPEED_UP || isInDoubt(best.lead, solvers, timeoutMs)) {
    return ['No optimisation made backtracking clearly faster']
  }
  const effect = describeEffect(best, solvers)
  if (others.length === 0) return [`${best.optimisation} ${effect}`]
  const beatenAt = others.findIndex(
    ({ lead }) => !isInDoubt((cost) => best.lead(cost) / lead(cost), solvers, timeoutMs),
  )
  if (beatenAt === 0) return [`${best.optimisation} mattered most: it ${effect}`]
  const leaders = (beatenAt < 0 ? effects : effects.slice(0, beatenAt + 1)).map(({ optimisation }) => optimisation)
  return [`Among the optimisations, ${someOf(leaders)} are too close to call. ${best.optimisation} ${effect}`]
}

/** What a run found, in words: a few sentences for each kind on which it has several solvers. */
export function conclusionsOf(results: Results, selection: Pick<Selection, 'kind' | 'solvers'> = {}): string[] {
  const { timeoutMs, plan } = results
  if (plan?.measures !== 'solvers' || !timeoutMs) return []
  return KIND_NAMES.flatMap((kind) => {
    const measured = selectedSolvers(results, selection).filter((own) => own.kind === kind)
    if (measured.length < 2) return []
    const { title } = modelOf({ kind })
    const right = measured.filter(({ wrongCount }) => wrongCount === 0)
    const wrong = measured.filter(({ wrongCount }) => wrongCount > 0).map(({ solver }) => solver)
    const apart =
      wrong.length > 0
        ? [`For wrong answers on ${title}, ${someOf(wrong)} ${wrong.length > 1 ? 'are' : 'is'} ranked apart`]
        : []
    const solvers = onSharedPuzzles(right).sort((a, b) => a.all.par2(timeoutMs) - b.all.par2(timeoutMs))
    if (solvers.length < 2 || solvers[0].all.count === 0) return apart.map((sentence) => `${sentence}.`)
    const puzzles = counted(solvers[0].all.count, `${title} puzzle`)
    const isPart = right.some(({ all }) => all.count > solvers[0].all.count)
    const opening = `On ${isPart ? `the ${puzzles} that every solver tried` : puzzles}, ${winner(solvers, timeoutMs)}`
    return `${[opening, ...greatestEffect(solvers, timeoutMs), ...apart].join('. ')}.`
  })
}
