import type { PuzzleRecord } from '../../../core/bench/records'
import type { Measurement } from '../../../core/bench/run-file'
import { prettySize } from '../../../core/bench/sizes'
import { isAnswer } from '../../../core/bench/statistics'
import { counted, duration } from '../../../core/grid/words'
import { tokenColour } from '../../components/theme-colours'
import type { Scene } from './metric-plots'
import type { Plot } from './plot'
import { faded, lineOf, plainLine, thinned, type Point, type Series } from './series'

const MOST_STEPS = 80
const MOST_PAIRS_DRAWN = 5000
/** Below any clock, and above the zero that a log scale cannot show. */
const SHORTEST_MS = 0.001

function cactusPoints(series: Series): Point[] {
  const times = new Float64Array(series.all.values('ms')).sort()
  return thinned([...times.keys()], MOST_STEPS).map((index) => ({
    x: index + 1,
    y: times[index],
    describe: () => [series.name, `${counted(index + 1, 'puzzle')} within ${duration(times[index])} each`],
  }))
}

export function cactusPlot({ shown, background }: Scene): Plot {
  return {
    title: 'Cactus plot',
    note: "Each solver's right answers, quickest first. Lower and further right is better.",
    x: { title: 'Answered (puzzles)', isWhole: true },
    y: { title: 'Runtime (ms)', isScalable: true },
    height: 340,
    datasets: [
      ...shown.map((series) => {
        const points = cactusPoints(series)
        const pointRadius = points.map((_, index) =>
          (points.length - 1 - index) % Math.ceil(points.length / 10) ? 0 : 3.5,
        )
        return { ...lineOf(series, points), pointRadius }
      }),
      ...background.map((series) => plainLine(cactusPoints(series))),
    ],
  }
}

/** Two solvers on one puzzle. One without a right answer stands at its timeout. */
export interface Duel {
  readonly record: PuzzleRecord
  readonly times: readonly [number, number]
  readonly outcomes: readonly [Measurement, Measurement]
}

export function duelsOf(first: Series, second: Series): Duel[] {
  const time = (own: Measurement, { timeoutMs = own.ms }: Series) =>
    Math.max(SHORTEST_MS, isAnswer(own) ? own.ms : timeoutMs)
  return [...first.byPuzzle].flatMap(([record, own]): Duel[] => {
    const other = second.byPuzzle.get(record)
    return other ? [{ record, times: [time(own, first), time(other, second)], outcomes: [own, other] }] : []
  })
}

export function describeOutcome({ status, ms, wrong }: Measurement): string {
  if (wrong === true) return 'wrong'
  if (status === 'unsolvable') return `no solution in ${duration(ms)}`
  return status === 'solved' ? duration(ms) : status
}

export function scatterPlot(first: Series, second: Series, duels: readonly Duel[]): Plot {
  const points = thinned(duels, MOST_PAIRS_DRAWN).map(({ record, times: [x, y], outcomes }): Point => {
    const describe = () => [
      `${record.id}, ${prettySize(record.size)}`,
      ...[first, second].map(({ label }, index) => `${label}: ${describeOutcome(outcomes[index])}`),
    ]
    return { x, y, record, describe, isHollow: !outcomes.every(isAnswer) }
  })
  const times = points.flatMap(({ x, y }) => [Number(x), Number(y)])
  const [min, max] = times.length > 0 ? [Math.min(...times), Math.max(...times)] : [0.1, 1]
  const axis = ({ label }: Series) => ({ title: `${label} (ms)`, isScalable: true, min, max })
  const colour = tokenColour('--accent-text')
  const diagonal = [min, max].map((ms) => ({ x: ms, y: ms }))
  return {
    title: 'Two solvers',
    note:
      duels.length > 0
        ? 'Their times on each puzzle; hollow ones lack an answer and stand at the timeout. Click one to open it.'
        : 'These two have no puzzle in common yet.',
    x: axis(first),
    y: axis(second),
    height: 300,
    datasets: [
      {
        data: points,
        showLine: false,
        borderColor: colour,
        pointBackgroundColor: points.map(({ isHollow }) => faded(colour, isHollow ? 0 : 0.55)),
        pointRadius: points.length > 500 ? 2 : 3.5,
        pointHoverRadius: 6,
      },
      { ...plainLine(diagonal, tokenColour('--text-muted')), borderDash: [4, 4], pointHitRadius: 0 },
    ],
  }
}
