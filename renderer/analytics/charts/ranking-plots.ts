import { formatAmount } from '../../../core/bench/columns'
import type { Effect } from '../../../core/bench/effects'
import { isTooClose } from '../../../core/bench/ranking'
import { counted, duration } from '../../../core/grid/words'
import { tokenColour } from '../../components/theme-colours'
import type { Plot } from './plot'
import { faded, lineOf, par2, plainLine, ranked, type Dataset, type Series } from './series'

export const BEST_SHOWN = 15
const AXIS_HEIGHT = 64

/** `series` have the same puzzles. Short of `all`, the best, the baseline and those that are ranked apart. */
export function rankingPlot(series: readonly Series[], timeoutMs: number, all: boolean): Plot {
  const rows = ranked(series).flatMap((own, index, inOrder) => {
    if (own.wrongCount > 0) return { own, isClose: false, label: `✗ ${own.label}` }
    if (!all && index >= BEST_SHOWN && own.solver !== 'backtrack') return []
    const isClose = index > 0 && isTooClose(inOrder[index - 1], own, timeoutMs)
    return { own, isClose, label: `${isClose ? '≈ ' : ''}${index + 1}. ${own.label}` }
  })
  const closeness = rows.some(({ isClose }) => isClose)
    ? ' ≈ marks one that is too close to call against the one above.'
    : ''
  const apart = series.some(({ wrongCount }) => wrongCount > 0)
    ? ' ✗ marks one with a wrong answer, which gets no rank.'
    : ''
  return {
    title: 'Ranking',
    note: `PAR-2 is the mean runtime, where a puzzle without an answer counts as ${duration(2 * timeoutMs)}. Lower is better.${closeness}${apart}`,
    x: { title: 'PAR-2 (ms)', isScalable: true },
    y: { title: '', labels: rows.map(({ label }) => label) },
    height: AXIS_HEIGHT + 22 * rows.length,
    datasets: rows.flatMap(({ own, label }) => {
      const x = par2(own)
      if (x === undefined) return []
      const describe = () => [
        own.name,
        `PAR-2 ${formatAmount(x)} ms`,
        `${own.all.answerCount} of ${own.all.count} answered`,
      ]
      return [{ ...lineOf(own, [{ x, y: label, describe }]), label: undefined, pointRadius: 5 }]
    }),
  }
}

export function effectPlot(effects: readonly Effect[]): Plot {
  const colour = tokenColour('--accent-text')
  const signed = (gain: number) => `${gain < 0 ? '−' : '+'}${Math.abs(100 * gain).toFixed(1)} points`
  const labels = effects.map(({ optimisation, speedUp, rateGain }) =>
    [optimisation, speedUp && `×${formatAmount(speedUp.mean)}`, rateGain !== 0 && signed(rateGain)]
      .filter(Boolean)
      .join('  '),
  )
  const bars = effects.flatMap(({ optimisation, pairs, speedUp, rateGain }, index): Dataset[] => {
    if (!speedUp) return []
    const y = labels[index]
    const describe = () => [
      `${optimisation}, over ${counted(pairs, 'pair')} of configurations`,
      `Speed-up ×${formatAmount(speedUp.mean)} (P05–P95 ${formatAmount(speedUp.p05)}–${formatAmount(speedUp.p95)})`,
      `Rate of answers ${signed(rateGain)} on average`,
    ]
    const range = [speedUp.p05, speedUp.p95].map((x) => ({ x, y }))
    return [
      { ...plainLine([{ x: speedUp.mean, y, describe }], colour), pointRadius: 5, pointHoverRadius: 6, order: 0 },
      { ...plainLine(range, faded(colour, 0.3)), borderWidth: 8, borderCapStyle: 'round', pointHitRadius: 0 },
    ]
  })
  const noEffect = labels.map((y) => ({ x: 1, y }))
  return {
    title: 'Effect of each optimisation',
    note: 'Geometric mean and P05–P95 over the pairs of solvers that differ in it alone, on puzzles that both answered. Points are the change in the rate of answers.',
    x: { title: 'Speed-up (times)', isScalable: true, min: 0.5, max: 2 },
    y: { title: '', labels },
    height: AXIS_HEIGHT + 28 * effects.length,
    datasets: [...bars, { ...plainLine(noEffect, tokenColour('--text-muted')), borderDash: [4, 4], pointHitRadius: 0 }],
  }
}
