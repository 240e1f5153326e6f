import { ref, shallowRef, watch, watchEffect } from 'vue'
import type { Proposal } from '../../../core/engine/setter-tools'
import type { Grid } from '../../../core/grid/grid'
import type { Path } from '../../../core/logic/path'
import { request } from '../../shell/request'
import type { Scene } from '../board/scene'
import { openTool } from '../panels'
import { pathScene } from '../scenes'

const TIMEOUT_MS = 60_000

/** So that undoing an edit, accepting a proposal or closing a tool shows the chart at once. */
const known = new WeakMap<Grid, Path>()

/** The step that a chart points at. It takes the board for as long as that lasts. */
export const pointedScene = shallowRef<Scene>()
/** The open puzzle tinted by its path, while that is known and wanted. */
export const tintedBoard = shallowRef<Scene>()
/** The step at which the next walk-through opens. */
export const walkStart = ref(0)

export function walkFrom(step: number): void {
  walkStart.value = step
  openTool.value = 'walk'
}

/** The solving path of `puzzle`, which a worker finds. The board shows the step in `pointed`. */
export function usePath(puzzle: () => Proposal | undefined) {
  const path = shallowRef<Path>()
  const hasFailed = ref(false)
  const pointed = ref<number>()

  watch(
    () => puzzle()?.grid,
    async (grid, _, onCleanup) => {
      const solution = puzzle()?.solution
      path.value = grid && known.get(grid)
      pointed.value = undefined
      hasFailed.value = false
      if (!grid || !solution || path.value) return
      const running = new AbortController()
      const { signal } = running
      onCleanup(() => running.abort())
      const asked = { grid, solution, timeoutMs: TIMEOUT_MS }
      const found = await request('editing.path', asked, { signal }).catch(() => undefined)
      if (found) known.set(grid, found)
      if (signal.aborted) return
      path.value = found
      hasFailed.value = !found
    },
    { immediate: true, flush: 'sync' },
  )

  watchEffect((onCleanup) => {
    const shown = puzzle()
    if (!shown || !path.value || pointed.value === undefined) return
    const scene = (pointedScene.value = pathScene(shown, path.value, pointed.value))
    onCleanup(() => pointedScene.value === scene && (pointedScene.value = undefined))
  })

  return { path, hasFailed, pointed }
}
