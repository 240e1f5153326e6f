import type { Budget } from '../../grid/budget'
import { BLANK, type Shape } from '../../grid/grid'
import type { LogicLevel } from '../../grid/level'
import type { Random } from '../../grid/random'
import { DOWN, layoutOf, RIGHT, type Layout } from '../logic/layout'
import { SHADED } from '../rules'
import type { Tie } from './numbering'
import type { Shading } from './shading'
import { LevelSolver } from './solver'

type KnotLevel = Exclude<LogicLevel, 'easy'>

const NONE = -1
/** How many ties lead from one anchor to the next. The chain that refutes a ring has about as many waves. */
const ARC_LENGTHS: Record<KnotLevel, readonly number[]> = { medium: [2, 3, 4], hard: [2, 3, 3, 4], expert: [4, 5] }
const LEAST_TRIES_PER_ANCHOR = 12
/** Making up for a missing knot by shaking costs more on a larger grid, so it is worth more tries there. */
const CELLS_PER_TRY = 50

/**
 * In a random grid one easy step sets off an avalanche, so the steps of a higher level have to be planted.
 *
 * A knot is a ring of ties. Each witness in it touches just one shaded cell, its guard, which is the shaded cell of the
 * next tie. Easy steps can go round a ring but cannot enter it, even when all other shaded cells are known. The way in
 * is at its anchors. For medium that is one witness in the gap of a wall, which takes No split. For hard and expert it
 * is two witnesses so close that they cannot both be shaded, which takes a chain round the ring to see.
 */
export class Knots {
  private readonly layout: Layout
  /** For each unshaded cell that touches at most one shaded cell; `NONE` for the others. */
  private readonly guardOf: Int32Array
  /** The cells with a guard that no wall gives away, by row and by column. */
  private readonly hiddenInRow: number[][]
  private readonly hiddenInColumn: number[][]
  private readonly anchors: number[][] = []
  private readonly wallAt: Record<number, number[] | undefined> = {}
  private readonly isTied: Uint8Array

  constructor(
    private readonly shape: Shape,
    private readonly shading: Shading,
    private readonly level: KnotLevel,
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    const { outside, width, height } = (this.layout = layoutOf(shape))
    this.isTied = new Uint8Array(outside)
    this.guardOf = new Int32Array(outside).fill(NONE)
    this.hiddenInRow = Array.from({ length: height }, () => [])
    this.hiddenInColumn = Array.from({ length: width }, () => [])
    for (let cell = 0; cell < outside; cell++) {
      if (shading.cells[cell] || shading.touching[cell] > 1) continue
      this.guardOf[cell] = this.findGuard(cell)
      if (this.isHidden(cell)) {
        this.hiddenInRow[this.rowOf(cell)].push(cell)
        this.hiddenInColumn[cell % width].push(cell)
        if (level !== 'medium') this.addPairAnchors(cell)
      } else if (level === 'medium' && !this.isLastExit(cell)) this.anchors.push([cell])
    }
  }

  /** The ties of up to `count` knots. */
  tie(count: number): Tie[] {
    const ties: Tie[] = []
    let knots = 0
    const mostTries = Math.max(LEAST_TRIES_PER_ANCHOR, this.layout.outside / CELLS_PER_TRY)
    for (let tries = 0; tries < mostTries; tries++) {
      for (const anchors of this.random.shuffle(this.anchors)) {
        const ring = this.ringThrough(anchors)
        if (!ring || (this.level !== 'medium' && !this.needsLevel(ring))) continue
        for (const { shaded } of ring) this.isTied[shaded] = 1
        ties.push(...ring)
        if (++knots === count) return ties
      }
    }
    return ties
  }

  private rowOf(cell: number): number {
    return (cell / this.layout.width) | 0
  }

  private isHidden(cell: number): boolean {
    return cell !== this.layout.outside && this.shading.touching[cell] === 1 && !this.shading.walls.wouldClose(cell)
  }

  /** A gap that touches no shaded cell ends a path rather than a ring, and any shaded cell can start that. */
  private findGuard(cell: number): number {
    const { sides, outside } = this.layout
    const { cells } = this.shading
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) if (cells[sides[slot]]) return sides[slot]
    for (;;) {
      const other = this.random.below(outside)
      if (cells[other]) return other
    }
  }

  private isLastExit(cell: number): boolean {
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) {
      if (this.shading.walls.onlyExitOf(this.layout.sides[slot]) === cell) return true
    }
    return false
  }

  private addPairAnchors(cell: number): void {
    for (const direction of [RIGHT, DOWN]) {
      const other = this.layout.sides[4 * cell + direction]
      if (this.isHidden(other)) this.anchors.push([cell, other])
    }
  }

  private ringThrough(anchors: readonly number[]): Tie[] | undefined {
    const guards = anchors.map((anchor) => this.guardOf[anchor])
    if (guards.some((guard) => this.isTied[guard])) return undefined
    // A gap shows only once its wall is known, so the wall must not wait for the ring.
    if (this.level === 'medium')
      guards.push(...(this.wallAt[anchors[0]] ??= this.shading.walls.loopThrough(anchors[0])))
    const ring: Tie[] = []
    const isClosed = anchors.every((from, index) =>
      this.addArc(ring, from, anchors[(index + 1) % anchors.length], guards),
    )
    return isClosed ? ring : undefined
  }

  /** Adds random ties that lead from the guard of `from` to the witness `to`, through guards not yet in `guards`. */
  private addArc(ring: Tie[], from: number, to: number, guards: number[]): boolean {
    const { width } = this.layout
    let shaded = this.guardOf[from]
    for (let left = this.random.pick(ARC_LENGTHS[this.level]) - 1; left > 0; left--) {
      const choices = this.hiddenInRow[this.rowOf(shaded)]
        .concat(this.hiddenInColumn[shaded % width])
        .filter((cell) => {
          const guard = this.guardOf[cell]
          const leadsOn = left > 1 || guard % width === to % width || this.rowOf(guard) === this.rowOf(to)
          return leadsOn && !this.isTied[guard] && !guards.includes(guard)
        })
      if (choices.length === 0) return false
      const witness = this.random.pick(choices)
      ring.push({ shaded, witness })
      guards.push((shaded = this.guardOf[witness]))
    }
    ring.push({ shaded, witness: to })
    return true
  }

  /** Walls can cut a chain short, so this solves a grid in which only the ring has numbers and all else is given. */
  private needsLevel(ring: readonly Tie[]): boolean {
    const clues = new Array<number>(this.layout.outside).fill(BLANK)
    ring.forEach(({ shaded, witness }, index) => (clues[shaded] = clues[witness] = index + 1))
    const solver = new LevelSolver({ ...this.shape, clues }, this.level, this.budget)
    for (let cell = 0; cell < clues.length; cell++) {
      if (this.shading.cells[cell] && clues[cell] === BLANK) solver.settle(cell, SHADED)
    }
    return solver.solve(ring.map(({ shaded }) => shaded)).length === 0 && solver.steps > 0
  }
}
