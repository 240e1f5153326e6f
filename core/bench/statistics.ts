import { mean, quantileSorted } from 'simple-statistics'
import type { Measurement, Metric } from './run-file'

export interface Spread {
  readonly median: number
  readonly p05: number
  readonly p95: number
  /** The median absolute deviation, unscaled. */
  readonly mad: number
}

/** Percentiles interpolate linearly, like those of NumPy, which the paper uses. */
export function spreadOf(values: readonly number[]): Spread | undefined {
  if (values.length === 0) return undefined
  // A typed array sorts several times faster, and the library only indexes it.
  const quantile = (sorted: Float64Array, share: number) => quantileSorted(sorted as unknown as number[], share)
  const sorted = new Float64Array(values).sort()
  const median = quantile(sorted, 0.5)
  const deviations = sorted.map((value) => Math.abs(value - median)).sort()
  return { median, p05: quantile(sorted, 0.05), p95: quantile(sorted, 0.95), mad: quantile(deviations, 0.5) }
}

/** The geometric mean of ratios, and their percentiles on a log scale, so that ×4 and ×0.25 cancel out. */
export function combineRatios(ratios: readonly number[]): { mean: number; p05: number; p95: number } | undefined {
  const logs = ratios.map(Math.log)
  const spread = spreadOf(logs)
  return spread && { mean: Math.exp(mean(logs)), p05: Math.exp(spread.p05), p95: Math.exp(spread.p95) }
}

/** The standard normal deviate that leaves 2.5% on either side. */
const Z = 1.959964

/** Wilson's 95% score interval for a share, which stays honest at none and at all. */
export function shareInterval(hits: number, count: number): { low: number; high: number } {
  const centre = (hits + Z ** 2 / 2) / (count + Z ** 2)
  const reach = (Z * Math.sqrt((hits * (count - hits)) / count + Z ** 2 / 4)) / (count + Z ** 2)
  return { low: hits === 0 ? 0 : centre - reach, high: hits === count ? 1 : centre + reach }
}

/** A solution or a "no solution", unless it was found wrong. */
export function isAnswer({ status, wrong }: Measurement): boolean {
  return (status === 'solved' || status === 'unsolvable') && wrong !== true
}

/** What a measurement adds to PAR-2. */
export function costOf(measurement: Measurement | undefined, timeoutMs: number): number {
  return measurement && isAnswer(measurement) ? measurement.ms : 2 * timeoutMs
}

/** Measurements that are taken together. Each statistic is worked out when asked for, and kept until they change. */
export class Sample {
  readonly measurements: Measurement[] = []
  private counts: { solved: number; answers: number; answersMs: number } | undefined
  private readonly spreads = new Map<string, Spread | undefined>()

  constructor(measurements: Iterable<Measurement> = []) {
    for (const measurement of measurements) this.add(measurement)
  }

  add(measurement: Measurement): void {
    this.measurements.push(measurement)
    this.forgetStatistics()
  }

  forgetStatistics(): void {
    this.counts = undefined
    if (this.spreads.size > 0) this.spreads.clear()
  }

  get count(): number {
    return this.measurements.length
  }

  get solvedCount(): number {
    return this.tally().solved
  }

  get answerCount(): number {
    return this.tally().answers
  }

  get solvingRate(): number {
    return this.solvedCount / this.count
  }

  get answerRate(): number {
    return this.answerCount / this.count
  }

  /** Of the solving rate. */
  get rateInterval(): { low: number; high: number } {
    return shareInterval(this.solvedCount, this.count)
  }

  /** The mean time in milliseconds, where a puzzle without an answer counts as twice the timeout. */
  par2(timeoutMs: number): number {
    return (this.tally().answersMs + (this.count - this.answerCount) * 2 * timeoutMs) / this.count
  }

  values(metric: Metric, over: 'answers' | 'all' = 'answers'): number[] {
    const values: number[] = []
    for (const measurement of this.measurements) {
      const value = measurement[metric]
      if (value !== undefined && (over === 'all' || isAnswer(measurement))) values.push(value)
    }
    return values
  }

  spread(metric: Metric, over: 'answers' | 'all' = 'answers'): Spread | undefined {
    const key = `${metric} ${over}`
    if (!this.spreads.has(key)) this.spreads.set(key, spreadOf(this.values(metric, over)))
    return this.spreads.get(key)
  }

  private tally() {
    if (this.counts) return this.counts
    const answers = this.measurements.filter(isAnswer)
    return (this.counts = {
      solved: answers.reduce((sum, { status }) => sum + Number(status === 'solved'), 0),
      answers: answers.length,
      answersMs: answers.reduce((sum, { ms }) => sum + ms, 0),
    })
  }
}
