import { NO_WALL, WallSets } from '../wall-sets'
import type { Layout } from './layout'

/**
 * Shaded cells that meet at corners form walls, and the edge of the grid is one wall more. As long as no two shaded
 * cells share a side, the unshaded area is in one piece exactly when no wall closes a loop.
 */
export class Walls extends WallSets {
  private readonly sides: Int32Array
  private readonly corners: Int32Array

  constructor({ sides, corners, outside }: Layout) {
    super(outside)
    this.sides = sides
    this.corners = corners
  }

  /** True of the outside too. */
  has(cell: number): boolean {
    return this.wallOf[cell] !== NO_WALL
  }

  /** Whether shading `cell`, which is in no wall, would split the unshaded area. */
  wouldClose(cell: number): boolean {
    const { wallOf, corners } = this
    const a = wallOf[corners[4 * cell]]
    const b = wallOf[corners[4 * cell + 1]]
    const c = wallOf[corners[4 * cell + 2]]
    const d = wallOf[corners[4 * cell + 3]]
    return (
      (a !== NO_WALL && (a === b || a === c || a === d)) ||
      (b !== NO_WALL && (b === c || b === d)) ||
      (c !== NO_WALL && c === d)
    )
  }

  /** Whether `cell` can be shaded too: it is not yet, touches no shaded cell and splits nothing. */
  canTake(cell: number): boolean {
    const { outside } = this
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) {
      if (this.sides[slot] !== outside && this.has(this.sides[slot])) return false
    }
    return !this.has(cell) && !this.wouldClose(cell)
  }

  /** The one neighbour of `cell` that is in no wall, or -1 if there is not just one. */
  onlyExitOf(cell: number): number {
    let exit = -1
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) {
      if (this.has(this.sides[slot])) continue
      if (exit >= 0) return -1
      exit = this.sides[slot]
    }
    return exit
  }

  /** A gap that this makes critical is diagonal to `cell` or to one of the `moved` cells. */
  add(cell: number): void {
    const { wallOf } = this
    this.start(cell)
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) {
      const own = wallOf[cell]
      const other = wallOf[this.corners[slot]]
      if (other === NO_WALL || other === own) continue
      const shorter = this.shorterOf(own, other)
      this.join(shorter, own + other - shorter)
    }
  }

  /** Whether shading all of `cells`, which are in no wall, would close one. */
  wouldCloseTogether(cells: readonly number[]): boolean {
    let added = this.addWhileOpen(cells)
    const closes = added < cells.length
    while (added-- > 0) this.removeLatest()
    return closes
  }

  /** The cells of a loop that `cells` would close, those among them included. Empty if there is none. */
  loopWith(cells: readonly number[]): number[] {
    let added = this.addWhileOpen(cells)
    const loop = added < cells.length ? [cells[added], ...this.loopThrough(cells[added])] : []
    while (added-- > 0) this.removeLatest()
    return loop
  }

  /** How many of `cells` were added before one that would close a wall. */
  private addWhileOpen(cells: readonly number[]): number {
    let added = 0
    while (added < cells.length && !this.wouldClose(cells[added])) this.add(cells[added++])
    return added
  }

  /** The cells of the loop that `gap` would close, using only cells that `counts`. Empty if there is none. */
  loopThrough(gap: number, counts: (cell: number) => boolean = () => true): number[] {
    const { outside } = this
    const cameFrom = new Map<number, number>()
    const pathFrom = (start: number) => {
      const path: number[] = []
      for (let cell = start; cell !== gap; cell = cameFrom.get(cell) as number) if (cell !== outside) path.push(cell)
      return path
    }
    // Walls hold no loop of their own, so a cell that is reached twice is reached from two corners of the gap.
    const queue = [gap]
    for (const cell of queue) {
      for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) {
        const corner = this.corners[slot]
        if (corner === cell || corner === gap || corner === cameFrom.get(cell)) continue
        if (corner !== outside && !(this.has(corner) && counts(corner))) continue
        if (cameFrom.has(corner)) return [...pathFrom(cell), ...pathFrom(corner)]
        cameFrom.set(corner, cell)
        if (corner !== outside) queue.push(corner)
      }
    }
    return []
  }
}
