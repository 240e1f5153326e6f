import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { messageOf } from '../../core/grid/errors'
import type { Preflight } from '../../core/print/preflight'
import type { PrintProgress } from '../../core/print/preview'
import { savedSettings, withPackHeading, withSettings, type BookSettings } from '../../core/print/settings'
import type { ResultOf } from '../../preload/contract'
import type { Requests } from '../../preload/requests'
import { useLibrary } from '../packs/library'
import { notify, reportError } from '../shell/notices'
import { isCancelled, request } from '../shell/request'
import { oneAtATime } from './one-at-a-time'

/** The book of the current pack: its settings, its preview, its preflight and its export. */
export const usePrint = defineStore('print', () => {
  const library = useLibrary()
  /** Nothing is proved or laid out while the view is not on show. */
  const showing = ref(false)
  const pack = computed(() => library.current?.pack)
  const stored = computed(() => pack.value?.print)
  const saved = computed(() => savedSettings({ print: stored.value }))
  /** Changes to settings that the pack cannot take, because a later version wrote its own. */
  const unsaved = shallowRef<Partial<BookSettings>>({})
  const settings = computed(() => ({ ...saved.value.settings, ...unsaved.value }))

  const bookId = ref<string>()
  const preparing = shallowRef<PrintProgress>()
  const prepared = ref(false)
  const page = ref(1)
  const pair = ref(false)
  const preview = shallowRef<ResultOf<Requests['print.preview']>>()
  const previewing = ref(false)
  /** Only ever of the book as it now stands. */
  const preflight = shallowRef<Preflight>()
  const failure = ref<string>()
  const attempt = ref(0)
  const exporting = shallowRef<{ progress?: PrintProgress; cancel(): void }>()

  const book = computed(() => {
    if (!pack.value || bookId.value === undefined) return undefined
    return { book: bookId.value, settings: withPackHeading(settings.value, pack.value) }
  })

  function change(changes: Partial<BookSettings>): void {
    if (saved.value.writable) library.update(library.currentKey, (old) => withSettings(old, changes))
    else unsaved.value = { ...unsaved.value, ...changes }
  }

  function fail(error: unknown): void {
    if (!isCancelled(error)) failure.value = messageOf(error)
  }

  watch(
    () => library.currentKey,
    () => {
      unsaved.value = {}
      preview.value = undefined
      page.value = 1
    },
  )

  watch([() => pack.value?.puzzles, () => library.currentKey, showing, attempt], async ([puzzles], _old, onCleanup) => {
    let stale = false
    onCleanup(() => (stale = true))
    bookId.value = failure.value = undefined
    if (!showing.value || !puzzles?.length) return
    const opened = await request('print.open', puzzles).catch(fail)
    if (!stale) bookId.value = opened ?? undefined
  })

  watch([bookId, () => settings.value.walkthroughs, () => settings.value.sections], async (_now, _old, onCleanup) => {
    const controller = new AbortController()
    const { signal } = controller
    onCleanup(() => controller.abort())
    prepared.value = false
    preparing.value = undefined
    if (!book.value) return
    const onProgress = (items: PrintProgress[]) => void (signal.aborted || (preparing.value = items.at(-1)))
    const done = await request('print.prepare', book.value, { signal, onProgress }).then(() => true, fail)
    if (signal.aborted) return
    preparing.value = undefined
    prepared.value = done === true
  })

  const refreshPreview = oneAtATime(async () => {
    const asked = book.value
    if (!asked) return
    previewing.value = true
    const result = await request('print.preview', { ...asked, page: page.value, pair: pair.value }).catch(fail)
    previewing.value = false
    if (result && asked === book.value) preview.value = result
  })

  const refreshPreflight = oneAtATime(async () => {
    const asked = book.value
    if (!asked || !prepared.value) return
    const result = await request('print.preflight', asked).catch(fail)
    if (result && asked === book.value && prepared.value) preflight.value = result
  })

  watch([book, prepared, page, pair], refreshPreview)
  watch([book, prepared], ([now], [before]) => {
    preflight.value = undefined
    if (now !== before && prepared.value) failure.value = undefined
    refreshPreflight()
  })

  /** Goes on when the view is left. */
  async function exportPdf(confirmed: boolean): Promise<void> {
    if (!book.value || exporting.value) return
    const controller = new AbortController()
    const cancel = () => controller.abort()
    const onProgress = (items: PrintProgress[]) => (exporting.value = { cancel, progress: items.at(-1) })
    exporting.value = { cancel }
    try {
      const name = await request(
        'print.export',
        { ...book.value, confirmed },
        { signal: controller.signal, onProgress },
      )
      if (name !== undefined) notify(`Exported ${name}`)
    } catch (error) {
      if (isCancelled(error)) notify('Export cancelled. No file was changed.')
      else reportError(new Error(`The book was not exported. ${messageOf(error)}`))
    } finally {
      exporting.value = undefined
    }
  }

  async function chooseFont(): Promise<void> {
    const font = await request('print.chooseFont', undefined).catch(reportError)
    if (font) change({ font })
  }

  const retry = () => attempt.value++

  return {
    ...{ showing, pack, saved, settings, change, chooseFont },
    ...{ preparing, page, pair, preview, previewing, preflight, failure, retry, exporting, exportPdf },
  }
})
