import { ref } from 'vue'
import { edgeAt, type Place } from '../../../core/grid/clues'
import type { Size } from '../../../core/grid/grid'
import { nearestEdge } from './edges'

/** In smaller cells, a click that was meant for a cell would too often hit an edge. */
const SMALLEST_SIDE_WITH_EDGES = 20

/** Which clicks go to an edge: those that hit one, or all. */
export type EdgeClicks = 'hit' | 'nearest'

interface Surface {
  readonly size: Size
  /** Of a cell, in CSS pixels. */
  readonly side: number
  readonly edges?: EdgeClicks
}

interface Listener {
  (event: 'press', cell: number, secondary: boolean): void
  (event: 'pressEdge', edge: Place, secondary: boolean): void
  (event: 'drag', cell: number): void
}

/** Turns pointer events on the board's cells into presses and drags. `listeners` go on the element that they fill. */
export function usePointer(surface: () => Surface, emit: Listener) {
  const hoveredEdge = ref<Place>()
  /** While a button is down. */
  const pressedCell = ref<number>()
  let isPainting = false

  function pointedAt({ clientX, clientY, currentTarget }: PointerEvent): { cell: number; edge?: Place } {
    const { size, side, edges } = surface()
    const { left, top } = (currentTarget as Element).getBoundingClientRect()
    const [x, y] = [(clientX - left) / side, (clientY - top) / side]
    const index = (offset: number, cells: number) => Math.max(0, Math.min(cells - 1, Math.floor(offset)))
    const { place, isHit } = nearestEdge(size, x, y)
    const isOnEdge = edges === 'nearest' || (edges === 'hit' && isHit && side >= SMALLEST_SIDE_WITH_EDGES)
    return { cell: index(y, size.height) * size.width + index(x, size.width), edge: isOnEdge ? place : undefined }
  }

  const listeners = {
    pointerdown(event: PointerEvent) {
      if (event.button !== 0 && event.button !== 2) return
      const { cell, edge } = pointedAt(event)
      const element = event.currentTarget as Element
      element.setPointerCapture(event.pointerId)
      isPainting = edge === undefined
      pressedCell.value = edgeAt(surface().size, edge ?? cell)?.cell ?? cell
      const secondary = event.button === 2 || event.ctrlKey
      if (edge === undefined) emit('press', cell, secondary)
      else emit('pressEdge', edge, secondary)
    },
    pointermove(event: PointerEvent) {
      const { cell, edge } = pointedAt(event)
      hoveredEdge.value = isPainting ? undefined : edge
      if (isPainting && cell !== pressedCell.value) emit('drag', (pressedCell.value = cell))
    },
    pointerleave: () => (hoveredEdge.value = undefined),
    lostpointercapture() {
      pressedCell.value = undefined
      isPainting = false
    },
  }

  return { hoveredEdge, pressedCell, listeners }
}
