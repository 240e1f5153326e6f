// VSIDS, the branching order of CDCL solvers, on a binary heap.
import { OPEN, type Marks } from '../../grid/grid'
import { MOST_CELLS } from './trail'

const DECAY = 0.9
const RESCALE_AT = 1e100
const ABSENT = -1

/** A heap of cells, with those most involved in recent conflicts on top. It holds every open cell, and maybe more. */
export class VariableHeap {
  private readonly activity = new Float64Array(MOST_CELLS)
  private readonly heap = new Int32Array(MOST_CELLS)
  private readonly places = new Int32Array(MOST_CELLS)
  private size = 0
  private cells = 0
  private step = 1

  reset(cells: number): void {
    this.places.fill(ABSENT, 0, cells)
    this.cells = cells
    this.size = 0
    this.step = 1
  }

  add(cell: number, activity: number): void {
    this.activity[cell] = activity
    this.restore(cell)
  }

  restore(cell: number): void {
    if (this.places[cell] === ABSENT) this.rise(cell, this.size++)
  }

  bump(cell: number): void {
    this.activity[cell] += this.step
    if (this.places[cell] !== ABSENT) this.rise(cell, this.places[cell])
  }

  /** Makes all earlier bumps count for less. */
  age(): void {
    this.step /= DECAY
    if (this.step < RESCALE_AT) return
    for (let cell = 0; cell < this.cells; cell++) this.activity[cell] /= RESCALE_AT
    this.step /= RESCALE_AT
  }

  /** There must be an open cell. */
  takeOpen(marks: Marks): number {
    for (;;) {
      const top = this.heap[0]
      this.sink(this.heap[--this.size])
      this.places[top] = ABSENT
      if (marks[top] === OPEN) return top
    }
  }

  private rise(cell: number, from: number): void {
    const { activity, heap, places } = this
    let place = from
    while (place > 0) {
      const parent = heap[(place - 1) >> 1]
      if (activity[parent] >= activity[cell]) break
      heap[place] = parent
      places[parent] = place
      place = (place - 1) >> 1
    }
    heap[place] = cell
    places[cell] = place
  }

  private sink(cell: number): void {
    const { activity, heap, places, size } = this
    let place = 0
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && activity[heap[child + 1]] > activity[heap[child]]) child++
      if (activity[heap[child]] <= activity[cell]) break
      heap[place] = heap[child]
      places[heap[child]] = place
      place = child
    }
    heap[place] = cell
    places[cell] = place
  }
}
