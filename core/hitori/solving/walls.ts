import { IntList } from '../../engine/learning/int-list'
import { literalOf, MOST_CELLS, type Trail } from '../../engine/learning/trail'
import type { Size } from '../../grid/grid'
import { UNSHADED } from '../rules'
import { NO_WALL, WallSets } from '../wall-sets'

export const TOP = 1
export const LEFT = 2
export const RIGHT = 4
export const BOTTOM = 8

/** A cell has a link to each corner (0 to 3, with 3 - link the way back), and one to the outside if on the border. */
const BLOCKED_BY = [TOP | LEFT, TOP | RIGHT, BOTTOM | LEFT, BOTTOM | RIGHT]
const OUTWARDS = 4
const LINKS = 5
const OUTSIDE = MOST_CELLS
const NONE = -1

/**
 * Connectivity, through the walls of shaded cells that touch at corners; the outside counts as one more such cell.
 * The unshaded cells are connected exactly when no wall closes.
 *
 * Invariant: the walls are trees, and each other cell with two links into one wall has been implied unshaded.
 */
export class Walls {
  /** The sides of the grid that each cell lies on. */
  readonly borders = new Uint8Array(MOST_CELLS)
  private readonly steps = new Int32Array(4)
  private readonly sets = new WallSets(OUTSIDE)
  private readonly wallOf = this.sets.wallOf
  /** Where on the trail each cell in a wall stands, oldest first. */
  private readonly positions = new IntList(1 << 10)
  private readonly cameFrom = new Int32Array(MOST_CELLS)
  private readonly queue = new Int32Array(MOST_CELLS)

  /** Reasons are numbered from `firstReason`. */
  constructor(
    private readonly trail: Trail,
    private readonly firstReason: number,
  ) {}

  load({ width, height }: Size): void {
    const { borders, steps } = this
    const cells = width * height
    borders
      .fill(TOP, 0, width)
      .fill(0, width, cells - width)
      .fill(BOTTOM, cells - width, cells)
    for (let start = 0; start < cells; start += width) {
      borders[start] |= LEFT
      borders[start + width - 1] |= RIGHT
    }
    steps[0] = -width - 1
    steps[1] = -width + 1
    steps[2] = width - 1
    steps[3] = width + 1
    this.undo(0)
  }

  /** False on a conflict. */
  shade(cell: number): boolean {
    const { wallOf } = this
    const border = this.borders[cell]
    this.sets.start(cell)
    this.positions.push(this.trail.positions[cell])
    if (border !== 0 && !this.merge(cell, OUTSIDE)) return false
    for (let link = 0; link < 4; link++) {
      if ((border & BLOCKED_BY[link]) !== 0) continue
      const other = wallOf[cell + this.steps[link]]
      if (other !== NO_WALL && !this.merge(wallOf[cell], other)) return false
    }
    return true
  }

  undo(size: number): void {
    const { positions } = this
    for (; positions.size > 0 && positions.items[positions.size - 1] >= size; positions.size--) this.sets.removeLatest()
  }

  /** The wall that shading `cell` would close. A tree has one path between two cells, so later growth is harmless. */
  explain(cell: number, reason: number, cells: IntList): void {
    const links = reason - this.firstReason
    const start = cell + this.steps[(links / LINKS) | 0]
    const end = links % LINKS === OUTWARDS ? OUTSIDE : cell + this.steps[links % LINKS]
    if (this.addPath(start, end, cells) !== end && end !== OUTSIDE) this.addPath(end, OUTSIDE, cells)
  }

  /** Adds the path from `start` to `end`, or to the border if it goes through the outside. Returns where it ends. */
  private addPath(start: number, end: number, cells: IntList): number {
    const { cameFrom, queue, borders } = this
    let last = NONE
    cameFrom[start] = NONE
    queue[0] = start
    for (let head = 0, tail = 1; head < tail; head++) {
      const cell = queue[head]
      if (cell === end || borders[cell] !== 0) last = cell
      if (cell === end || (last !== NONE && end === OUTSIDE)) break
      for (let link = 0; link < 4; link++) {
        const other = cell + this.steps[link]
        if ((borders[cell] & BLOCKED_BY[link]) !== 0 || this.wallOf[other] === NO_WALL || other === cameFrom[cell])
          continue
        cameFrom[other] = cell
        queue[tail++] = other
      }
    }
    for (let cell = last; cell !== NONE; cell = cameFrom[cell]) cells.push(cell)
    return last
  }

  private merge(first: number, second: number): boolean {
    const small = this.sets.shorterOf(first, second)
    const large = first + second - small
    let member = small
    do {
      if (!this.unshadeBetween(member, large)) return false
      member = this.sets.next[member]
    } while (member !== small)
    this.sets.join(small, large)
    return true
  }

  /** Unshades the cells that have a link to `member` and one to `wall`. */
  private unshadeBetween(member: number, wall: number): boolean {
    const { borders, steps, wallOf, trail } = this
    for (let link = 0; link < 4; link++) {
      if ((borders[member] & BLOCKED_BY[link]) !== 0) continue
      const cell = member + steps[link]
      if (trail.marks[cell] === UNSHADED || wallOf[cell] !== NO_WALL) continue
      const other = this.linkInto(cell, wall)
      if (other === NONE) continue
      if (!trail.imply(literalOf(cell, UNSHADED), this.firstReason + (3 - link) * LINKS + other)) return false
    }
    return true
  }

  private linkInto(cell: number, wall: number): number {
    const border = this.borders[cell]
    if (border !== 0 && wall === OUTSIDE) return OUTWARDS
    for (let link = 0; link < 4; link++) {
      if ((border & BLOCKED_BY[link]) === 0 && this.wallOf[cell + this.steps[link]] === wall) return link
    }
    return NONE
  }
}
