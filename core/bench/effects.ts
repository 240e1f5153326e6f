import { mean } from 'simple-statistics'
import { isReading } from '../solving/solver-name'
import { speedAgainst, type Lead } from './ranking'
import { obtain, type SolverResults } from './records'
import { combineRatios } from './statistics'

/** What an optimisation brings, over the pairs of configurations that differ in it alone. */
export interface Effect {
  readonly optimisation: string
  readonly pairs: number
  /** The geometric mean of PAR-2 without it over PAR-2 with it. It holds penalties, so it ranks, and is no speed. */
  readonly lead: Lead
  /** On the puzzles that both of a pair answered. Nothing if no pair has any. */
  readonly speedUp: ReturnType<typeof combineRatios>
  /** The mean change in the rate of answers. */
  readonly rateGain: number
  /** Some puzzle went without an answer. */
  readonly hasPenalties: boolean
}

/** For the backtracking solver, greatest first. `solvers` are of one kind, and those with a wrong answer take no part. */
export function effectsOf(solvers: readonly SolverResults[], timeoutMs: number): Effect[] {
  const par2Of = ({ all }: SolverResults) => all.par2(timeoutMs)
  const usable = new Map(
    solvers.filter((own) => own.wrongCount === 0 && par2Of(own) > 0).map((own) => [own.solver, own]),
  )
  const pairsOf = new Map<string, [own: SolverResults, without: SolverResults][]>()
  for (const [solver, own] of usable) {
    const [family, ...optimisations] = solver.split('+')
    if (family !== 'backtrack') continue
    for (const optimisation of optimisations.filter((option) => !isReading(option))) {
      const without = usable.get([family, ...optimisations.filter((other) => other !== optimisation)].join('+'))
      if (without) obtain(pairsOf, optimisation, () => []).push([own, without])
    }
  }
  return [...pairsOf]
    .map(([optimisation, pairs]): Effect => ({
      optimisation,
      pairs: pairs.length,
      lead: (cost) => Math.exp(mean(pairs.map(([own, without]) => Math.log(cost(without) / cost(own))))),
      speedUp: combineRatios(pairs.flatMap((pair) => speedAgainst(...pair)?.factor ?? [])),
      rateGain: mean(pairs.map(([own, without]) => own.all.answerRate - without.all.answerRate)),
      hasPenalties: pairs.flat().some(({ all }) => all.answerRate < 1),
    }))
    .sort((first, second) => second.lead(par2Of) - first.lead(par2Of))
}
