import { computed } from 'vue'
import type { BookSettings } from '../../core/print/settings'
import { usePrint } from './store'

/** One of the book's settings, for `v-model`. */
export function useSetting<Key extends keyof BookSettings>(key: Key) {
  const print = usePrint()
  return computed({ get: () => print.settings[key], set: (value) => print.change({ [key]: value }) })
}

/** The same for a setting that may be `auto`, which reads as what it comes to in this book. */
export function useSettled<Key extends 'sections' | 'order' | 'scale' | 'copyrightPage'>(key: Key) {
  const print = usePrint()
  return computed({ get: () => print.settled[key], set: (value) => print.change({ [key]: value }) })
}
