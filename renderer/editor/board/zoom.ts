import { ref } from 'vue'

/** Sides of a cell, in CSS pixels. */
const STEPS = [6, 8, 11, 14, 18, 22, 28, 36, 46, 58, 72, 96]
const SMALLEST_FITTED = 3
const LARGEST_FITTED = 68
const SMALLEST_COMFORTABLE = 20

/** `auto` fits the grid unless that would make it hard to read. */
export const zoom = ref<'auto' | 'fit' | number>('auto')
/** The side of a cell that the board shows now. */
export const shownSide = ref(0)

export function sideFor(fitting: number, chosen = zoom.value): number {
  if (typeof chosen === 'number') return chosen
  return Math.min(LARGEST_FITTED, Math.max(fitting, chosen === 'fit' ? SMALLEST_FITTED : SMALLEST_COMFORTABLE))
}

/** `undefined` at the end of the range. */
export function zoomStep(direction: 1 | -1): number | undefined {
  return direction > 0
    ? STEPS.find((side) => side > shownSide.value + 1)
    : STEPS.findLast((side) => side < shownSide.value - 1)
}

export function zoomBy(direction: 1 | -1): void {
  zoom.value = zoomStep(direction) ?? zoom.value
}
