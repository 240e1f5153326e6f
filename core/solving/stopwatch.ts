import type { OpenSat } from '../engine/sat/solver'

/** Wall time since it was made, less what is done off the clock. */
export class Stopwatch {
  private start = performance.now()

  get ms(): number {
    return performance.now() - this.start
  }

  aside<T>(work: () => T): T {
    const paused = performance.now()
    const result = work()
    this.start += performance.now() - paused
    return result
  }

  /** `openSat`, with loading a back end off the clock. */
  offTheClock(openSat: OpenSat): OpenSat {
    return async (backEnd) => {
      const paused = performance.now()
      const opened = await openSat(backEnd)
      this.start += performance.now() - paused
      return opened
    }
  }
}
