import { useDocumentVisibility, useIntervalFn, useWindowFocus } from '@vueuse/core'
import { computed, onScopeDispose, watch } from 'vue'
import { useEditor } from './store'
import type { Work } from './work'

const TICK_MS = 1000
/** A tick that comes later than this means that the computer was asleep. */
const LONGEST_TICK_MS = 3000

/** `4:07`, `1:02:30`. */
export function clockFace(ms: number): string {
  const seconds = Math.floor(ms / 1000)
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60]
  const parts = hours > 0 ? [hours, minutes, seconds % 60] : [minutes, seconds % 60]
  return parts.map((part, index) => String(part).padStart(index > 0 ? 2 : 1, '0')).join(':')
}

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
