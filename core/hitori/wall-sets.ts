export const NO_WALL = -1

/**
 * Union-find with rollback, for walls: shaded cells that meet at corners, with the outside as one cell more. The
 * shorter of two walls is renamed, so that finding a cell's wall is one read.
 *
 * Invariant: `wallOf` gives all cells of a wall the same one of them, and `next` links them in a ring.
 */
export class WallSets {
  readonly wallOf: number[]
  readonly next: number[]
  /** The cells that have changed wall since the latest `start`. */
  readonly moved: number[] = []
  movedCount = 0
  private readonly length: number[]
  /** Pairs of a wall and the wall that took it in. A cell paired with itself was started. */
  private readonly history: number[] = []

  constructor(readonly outside: number) {
    this.wallOf = new Array<number>(outside + 1).fill(NO_WALL)
    this.next = this.wallOf.slice()
    this.length = this.wallOf.slice()
    this.wallOf[outside] = this.next[outside] = outside
    // Never the shorter of two, so that it keeps its name.
    this.length[outside] = outside
  }

  /** Makes `cell` a wall of its own. */
  start(cell: number): void {
    this.wallOf[cell] = this.next[cell] = cell
    this.length[cell] = 1
    this.history.push(cell, cell)
    this.movedCount = 0
  }

  shorterOf(first: number, second: number): number {
    return this.length[first] <= this.length[second] ? first : second
  }

  join(shorter: number, longer: number): void {
    this.rename(shorter, longer)
    this.swapLinks(shorter, longer)
    this.length[longer] += this.length[shorter]
    this.history.push(shorter, longer)
  }

  /** Takes back the latest `start`, and the joins since. */
  removeLatest(): void {
    for (;;) {
      const longer = this.history.pop() as number
      const shorter = this.history.pop() as number
      if (shorter === longer) return void (this.wallOf[shorter] = NO_WALL)
      this.length[longer] -= this.length[shorter]
      this.swapLinks(shorter, longer)
      this.movedCount = 0
      this.rename(shorter, shorter)
    }
  }

  private rename(ring: number, wall: number): void {
    let cell = ring
    do {
      this.wallOf[cell] = wall
      this.moved[this.movedCount++] = cell
      cell = this.next[cell]
    } while (cell !== ring)
  }

  /** Joins two rings, or parts them again. */
  private swapLinks(a: number, b: number): void {
    const held = this.next[a]
    this.next[a] = this.next[b]
    this.next[b] = held
  }
}
