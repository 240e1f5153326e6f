import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { messageOf } from '../../core/grid/errors'
import type { Grid } from '../../core/grid/grid'
import type { Verdict } from '../../core/setting/verdict'
import { request } from '../shell/request'
import { useEditor } from './store'

const USUAL_PATIENCE_MS = 15_000
export const LONG_PATIENCE_MS = 120_000
/** What was found for the last grid stays up this long at most, so that a quick answer replaces it without a flicker. */
const LINGER_MS = 120

/** The live verdict on the open puzzle. */
export const useVerdict = defineStore('verdict', () => {
  const editor = useEditor()
  /** `undefined` while there is none to show. */
  const verdict = shallowRef<Verdict>()
  /** The verdict that the board shows, which waits for the first details. */
  const onBoard = shallowRef<Verdict>()
  /** False in the moment after an edit, while the verdict is still that of the grid before. */
  const isCurrent = ref(false)
  const failure = ref('')
  const patienceMs = ref(USUAL_PATIENCE_MS)
  /** With several solutions: the index of the one on the board, or the forced cells. */
  const shown = ref<'forced' | 0 | 1>('forced')
  let running = new AbortController()

  function follow(grid: Grid, timeoutMs: number, signal: AbortSignal): Promise<void> {
    let received = 0
    function onProgress(verdicts: Verdict[]): void {
      if (signal.aborted) return
      const latest = (verdict.value = verdicts[verdicts.length - 1])
      isCurrent.value = true
      received += verdicts.length
      if (received > 1 || latest.count === 'one' || latest.settled) onBoard.value = latest
    }
    return request('editing.verdict', { grid, timeoutMs }, { signal, onProgress })
  }

  function fail(error: unknown): void {
    const timedOut = error instanceof Error && error.name === 'OutOfBudget'
    if (isCurrent.value && verdict.value) verdict.value = { ...verdict.value, settled: true }
    else verdict.value = timedOut ? { count: 'unknown', settled: true, solvable: false } : undefined
    onBoard.value = verdict.value
    isCurrent.value = true
    if (!timedOut) failure.value = messageOf(error)
  }

  function check(timeoutMs = USUAL_PATIENCE_MS): void {
    running.abort()
    const { signal } = (running = new AbortController())
    const stale = onBoard.value
    isCurrent.value = false
    failure.value = ''
    patienceMs.value = timeoutMs
    setTimeout(() => {
      if (!isCurrent.value && (!signal.aborted || onBoard.value === stale)) verdict.value = undefined
      if (onBoard.value === stale) onBoard.value = undefined
    }, LINGER_MS)
    follow(editor.grid, timeoutMs, signal).catch((error: unknown) => signal.aborted || fail(error))
  }

  // At once, so that no answer for the last grid can slip in between the edit and this.
  watch(
    [() => editor.grid, () => editor.visit],
    ([grid, visit], [before, lastVisit]) => {
      const isEdit =
        visit === lastVisit && grid.kind === before.kind && grid.width === before.width && grid.height === before.height
      if (!isEdit) verdict.value = onBoard.value = undefined
      check()
    },
    { flush: 'sync' },
  )
  if (editor.isOpen) check()
  watch([verdict, () => editor.puzzle], ([latest]) => {
    if (isCurrent.value && latest?.count === 'one' && latest.rating) editor.storeRating(latest.rating)
  })

  return { verdict, onBoard, isCurrent, failure, patienceMs, shown, check }
})
