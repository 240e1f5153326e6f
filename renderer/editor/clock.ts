import { useDocumentVisibility, useIntervalFn, useWindowFocus } from '@vueuse/core'
import { computed, onScopeDispose, watch } from 'vue'
import { LONGEST_TICK_MS, TICK_MS } from '../../core/puzzle/play'
import { useEditor } from './store'
import type { Work } from './work'

/** Counts the time played while the calling component lives, the window is in front and the puzzle is unsolved. */
export function useGameClock(): void {
  const editor = useEditor()
  const [hasFocus, visibility] = [useWindowFocus(), useDocumentVisibility()]
  const running = computed(() => {
    const isInPlay = editor.isOpen && editor.mode === 'play' && !editor.isSolved
    return isInPlay && hasFocus.value && visibility.value === 'visible' ? editor.work.clock : undefined
  })
  let tickedAt = performance.now()

  function tick(clock: Work['clock'] | undefined): void {
    const elapsed = performance.now() - tickedAt
    tickedAt += elapsed
    // A glance at a puzzle starts no game.
    if (clock && (clock.ms > 0 || elapsed > TICK_MS / 2)) clock.ms += Math.round(Math.min(elapsed, LONGEST_TICK_MS))
  }

  useIntervalFn(() => tick(running.value), TICK_MS)
  watch(running, (_, stopped) => tick(stopped), { flush: 'sync' })
  onScopeDispose(() => tick(running.value))
}
