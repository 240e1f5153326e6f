import { shallowRef, watch } from 'vue'
import { messageOf } from '../../core/grid/errors'
import { capitalise } from '../../core/grid/words'
import { currentView } from './navigation'
import { isCancelled } from './request'

const SHOWN_MS = 6000
const MOST_SHOWN = 4

export interface Notice {
  readonly text: string
  /** An error stays until it is dismissed. */
  readonly tone?: 'error'
  readonly action?: { readonly label: string; run(): void }
}

export const notices = shallowRef<Notice[]>([])

/** Those of the current task, which may be about to change the view as well. */
const fresh = new Set<Notice>()

// News from one view would only cover the next.
watch(currentView, () => (notices.value = notices.value.filter((shown) => shown.tone === 'error' || fresh.has(shown))))

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((shown) => shown !== notice)
}

export function notify(text: string, options: Omit<Notice, 'text'> = {}): void {
  const notice = { text: capitalise(text), ...options }
  const others = notices.value.filter((shown) => shown.text !== notice.text)
  const oldest = others.length >= MOST_SHOWN ? others.find(({ tone }) => tone !== 'error') : undefined
  notices.value = [...others.filter((shown) => shown !== oldest), notice]
  fresh.add(notice)
  setTimeout(() => fresh.delete(notice))
  if (notice.tone !== 'error') setTimeout(dismiss, notice.action ? 2 * SHOWN_MS : SHOWN_MS, notice)
}

/** Shows an error, unless it only says that the user cancelled. */
export function reportError(error: unknown): void {
  if (!isCancelled(error)) notify(messageOf(error), { tone: 'error' })
}
