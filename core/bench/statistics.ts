import { quantileSorted } from 'simple-statistics'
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

/** The standard normal deviate that leaves 2.5% on either side. */
const Z = 1.959964

/** Wilson's 95% score interval for a share, which stays honest at none and at all. */
export function shareInterval(hits: number, count: number): { low: number; high: number } {
  const centre = (hits + Z ** 2 / 2) / (count + Z ** 2)
  const reach = (Z * Math.sqrt((hits * (count - hits)) / count + Z ** 2 / 4)) / (count + Z ** 2)
  return { low: hits === 0 ? 0 : centre - reach, high: hits === count ? 1 : centre + reach }
}

/** Measurements that are taken together. Each statistic is worked out when asked for, and kept until one is added. */
export class Sample {
  readonly measurements: Measurement[] = []
  solvedCount = 0
  private solvedMs = 0
  private readonly spreads = new Map<string, Spread | undefined>()

  constructor(measurements: Iterable<Measurement> = []) {
    for (const measurement of measurements) this.add(measurement)
  }

  add(measurement: Measurement): void {
    this.measurements.push(measurement)
    if (this.spreads.size > 0) this.spreads.clear()
    if (measurement.status !== 'solved') return
    this.solvedCount++
    this.solvedMs += measurement.ms
  }

  get count(): number {
    return this.measurements.length
  }

  get solvingRate(): number {
    return this.solvedCount / this.count
  }

  get rateInterval(): { low: number; high: number } {
    return shareInterval(this.solvedCount, this.count)
  }

  /** The mean time in milliseconds, where whatever was not solved counts as twice the timeout. */
  par2(timeoutMs: number): number {
    return (this.solvedMs + (this.count - this.solvedCount) * 2 * timeoutMs) / this.count
  }

  values(metric: Metric, over: 'solved' | 'all' = 'solved'): number[] {
    const values: number[] = []
    for (const measurement of this.measurements) {
      const value = measurement[metric]
      if (value !== undefined && (over === 'all' || measurement.status === 'solved')) values.push(value)
    }
    return values
  }

  spread(metric: Metric, over: 'solved' | 'all' = 'solved'): Spread | undefined {
    const key = `${metric} ${over}`
    if (!this.spreads.has(key)) this.spreads.set(key, spreadOf(this.values(metric, over)))
    return this.spreads.get(key)
  }
}
