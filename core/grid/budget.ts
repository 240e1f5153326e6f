const WORK_BETWEEN_CLOCK_READS = 256

/** Thrown where there is no partial answer to give. It never means "no solution". */
export class OutOfBudget extends Error {
  override name = 'OutOfBudget'
}

/** A bound on a loop that may not end: in work, so that results repeat, and in time, so that users can rely on it. */
export class Budget {
  /** The work that may be done before the clock is read again. As a small integer, it is cheap to count down. */
  private credit = 0
  /** Beyond the credit. */
  private workLeft: number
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
    return (this.credit -= work) > 0 || this.renewCredit()
  }

  private renewCredit(): boolean {
    const left = this.msLeft === 0 ? -1 : this.workLeft + this.credit
    this.credit = Math.max(0, Math.min(WORK_BETWEEN_CLOCK_READS, left)) | 0
    this.workLeft = left - this.credit
    return left >= 0
  }
}
