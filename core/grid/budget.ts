const WORK_BETWEEN_CLOCK_READS = 256

/** Thrown where there is no partial answer to give. It never means "no solution". */
export class OutOfBudget extends Error {
  override name = 'OutOfBudget'
}

/** A bound on a loop that may not end: in work, so that results repeat, and in time, so that users can rely on it. */
export class Budget {
  private workLeft: number
  private untilClockRead = 0
  private readonly deadline: number

  constructor({ work = Infinity, ms = Infinity }: { work?: number; ms?: number }) {
    this.workLeft = work
    this.deadline = performance.now() + ms
  }

  get msLeft(): number {
    return Math.max(0, this.deadline - performance.now())
  }

  /** Reads the clock, so hot loops call `spend` instead. */
  get exhausted(): boolean {
    return this.workLeft < 0 || this.msLeft === 0
  }

  /** Charges `work`. False once the budget is used up, and from then on. */
  spend(work = 1): boolean {
    this.workLeft -= work
    this.untilClockRead -= work
    if (this.untilClockRead <= 0) {
      this.untilClockRead = WORK_BETWEEN_CLOCK_READS
      if (this.msLeft === 0) this.workLeft = -1
    }
    return this.workLeft >= 0
  }
}
