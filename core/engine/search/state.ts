import { OPEN, type Grid, type Marks, type Value } from '../../grid/grid'

/** A partial assignment, with the trail that undoes it. */
export class SearchState {
  readonly marks: Marks
  /** The decided cells, oldest first. */
  readonly trail: number[] = []
  /** Told of each cell as it gets (+1) or loses (-1) its value. */
  readonly watchers: ((cell: number, value: number, change: 1 | -1) => void)[] = []
  /** Cells read by checks and propagation. It shows what an optimisation saves when the tree stays the same. */
  reads = 0

  constructor(
    readonly grid: Grid,
    /** The search ends at its first solution, so it may pass over others. */
    readonly wantsOneSolution: boolean,
  ) {
    this.marks = new Int8Array(grid.clues.length).fill(OPEN)
  }

  /** Gives `cell` the value. False if it has the other one already. */
  force(cell: number, value: Value): boolean {
    if (this.marks[cell] !== OPEN) return this.marks[cell] === value
    this.marks[cell] = value
    this.trail.push(cell)
    for (const watcher of this.watchers) watcher(cell, value, 1)
    return true
  }

  forceAll(marks: Marks | undefined): boolean {
    return !marks || marks.every((mark, cell) => mark === OPEN || this.force(cell, mark as Value))
  }

  undoTo(length: number): void {
    for (let index = this.trail.length - 1; index >= length; index--) {
      const cell = this.trail[index]
      for (const watcher of this.watchers) watcher(cell, this.marks[cell], -1)
      this.marks[cell] = OPEN
    }
    this.trail.length = length
  }
}
