// Cycle detection by graph search over diagonal neighbours, in place of a flood fill.
import type { Marks, Size } from '../../grid/grid'
import { SHADED } from '../rules'

/**
 * Shaded cells that touch at corners form walls. While no two share a side, the unshaded area is split exactly when
 * a wall closes a loop or meets the border twice:
 *
 *     . # .      | . # .
 *     # . #      | # . .
 *     . # .
 */
export class Walls {
  /** The cells that touch each cell at a corner. */
  readonly diagonals: number[][]
  /** Cells looked at so far. */
  reads = 0
  private readonly walkOf: Int32Array
  private firstWalk = 1
  private lastWalk = 0
  private readonly anchored = new Set<number>()

  constructor(
    size: Size,
    private readonly marks: Marks,
  ) {
    const { width, height } = size
    this.walkOf = new Int32Array(marks.length)
    this.diagonals = Array.from(marks, (_, cell) => {
      const [row, column] = [Math.floor(cell / width), cell % width]
      const rows = [row - 1, row + 1].filter((other) => other >= 0 && other < height)
      const columns = [column - 1, column + 1].filter((other) => other >= 0 && other < width)
      return rows.flatMap((other) => columns.map((across) => other * width + across))
    })
  }

  /** Must be called after the marks change, before the next question. */
  forget(): void {
    this.firstWalk = this.lastWalk + 1
    this.anchored.clear()
  }

  /** The shaded corners of `cell`, and the border as one more. It takes two for a shaded cell to split anything. */
  contacts(cell: number): number {
    let contacts = Number(this.isOnBorder(cell))
    for (const corner of this.diagonals[cell]) contacts += Number(this.marks[corner] === SHADED)
    return contacts
  }

  /** Whether the wall through the shaded `start` splits the area. False if it was walked since `forget`. */
  splits(start: number): boolean {
    if (this.walkOf[start] >= this.firstWalk) return false
    const walk = (this.walkOf[start] = ++this.lastWalk)
    const wall = [start]
    let linkEnds = 0
    let onBorder = 0
    for (const cell of wall) {
      onBorder += Number(this.isOnBorder(cell))
      for (const corner of this.diagonals[cell]) {
        this.reads++
        if (this.marks[corner] !== SHADED) continue
        linkEnds++
        if (this.walkOf[corner] === walk) continue
        this.walkOf[corner] = walk
        wall.push(corner)
      }
    }
    if (onBorder > 0) this.anchored.add(walk)
    return onBorder > 1 || linkEnds / 2 >= wall.length
  }

  /** Whether shading `cell` would join a wall to itself, or the border to itself. */
  wouldSplit(cell: number): boolean {
    if (this.contacts(cell) < 2) return false
    const border = 0
    const touched = this.isOnBorder(cell) ? [border] : []
    for (const corner of this.diagonals[cell]) {
      if (this.marks[corner] !== SHADED) continue
      this.splits(corner)
      const wall = this.anchored.has(this.walkOf[corner]) ? border : this.walkOf[corner]
      if (touched.includes(wall)) return true
      touched.push(wall)
    }
    return false
  }

  private isOnBorder(cell: number): boolean {
    return this.diagonals[cell].length < 4
  }
}
