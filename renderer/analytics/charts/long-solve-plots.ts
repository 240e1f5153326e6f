import { formatAmount } from '../../../core/bench/columns'
import { duration } from '../../../core/grid/words'
import type { LongSolve } from '../../../preload/requests/bench'
import { METRIC_MEANINGS } from './metric-plots'
import type { Plot } from './plot'
import { lineOf } from './series'
import { labelsFor, looksOf } from './solver-look'

const GROWING = [
  { metric: 'nodes', title: 'Long solve: nodes', axis: 'Search tree (nodes)' },
  { metric: 'branching', title: 'Long solve: branching factor', axis: 'Children for each inner node' },
  { metric: 'satCalls', title: 'Long solve: SAT calls', axis: 'SAT solver (calls)' },
  { metric: 'nonSatShare', title: 'Long solve: non-SAT share', axis: 'Time outside the SAT solver (share)' },
] as const

/** Two plots, of the search tree or else of the SAT calls. */
export function longSolvePlots({ puzzle, solver, samples }: LongSolve): Plot[] {
  const label = labelsFor([solver])(solver)
  return GROWING.filter(({ metric }) => samples.at(-1)?.[metric] !== undefined)
    .slice(0, 2)
    .map(({ metric, title, axis }) => {
      const points = samples.map(({ ms, [metric]: y = 0 }) => {
        return { x: ms / 1000, y, describe: () => [`${formatAmount(y)} after ${duration(ms)}`] }
      })
      return {
        title,
        note: `${METRIC_MEANINGS[metric]} From the latest long solve: ${label} on ${puzzle}.`,
        x: { title: 'Time (s)' },
        y: { title: axis },
        height: 320,
        datasets: [{ ...lineOf({ look: looksOf()(solver), label, isCompared: false }, points), pointRadius: 0 }],
      }
    })
}
