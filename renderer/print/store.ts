import { computedAsync } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { messageOf } from '../../core/grid/errors'
import { english } from '../../core/phrases/english'
import { loadPhrasebook } from '../../core/phrases/languages'
import { checkExportedCover, coverFitOf } from '../../core/print/cover/exported'
import { withHeading } from '../../core/print/heading'
import { settle } from '../../core/print/manuscript'
import { paperOf } from '../../core/print/paper'
import type { Comparison, Preflight } from '../../core/print/preflight'
import type { CoverPreview, PrintProgress } from '../../core/print/preview'
import { explainingKey } from '../../core/print/sections'
import { savedSettings, withSettings, type BookPart, type BookSettings } from '../../core/print/settings'
import { newPack } from '../../core/puzzle/pack'
import type { ResultOf } from '../../preload/contract'
import type { Requests } from '../../preload/requests'
import { partToPrint } from '../library/hand-over'
import { useLibrary } from '../library/library'
import { compareWithOthers, sharedIsbn } from '../library/other-packs'
import { notify, reportError } from '../shell/notices'
import { isCancelled, request } from '../shell/request'
import { oneAtATime } from './one-at-a-time'

/** The book of the current pack: its settings, its preview, its preflight and its export. */
export const usePrint = defineStore('print', () => {
  const library = useLibrary()
  /** Nothing is proved or laid out while the view is not on show. */
  const showing = ref(false)
  const pack = computed(() => library.current?.pack)
  const packKey = computed(() => library.currentKey)
  const all = computed(() => pack.value?.puzzles ?? [])
  const puzzles = computed(() => {
    const ids = partToPrint.value?.packKey === packKey.value ? partToPrint.value.ids : undefined
    const some = ids ? all.value.filter(({ id }) => ids.has(id)) : []
    return some.length > 0 ? some : all.value
  })
  const stored = computed(() => pack.value?.print)
  const saved = computed(() => savedSettings({ print: stored.value }))
  /** Changes to settings that the pack cannot take, because a later version wrote its own. */
  const unsaved = shallowRef<Partial<BookSettings>>({})
  const settings = computed(() => ({ ...saved.value.settings, ...unsaved.value }))
  const phrasebook = computedAsync(() => loadPhrasebook(settings.value), english)
  const headed = computed(() =>
    withHeading(settings.value, [{ ...pack.value, puzzles: puzzles.value }], phrasebook.value),
  )
  const settled = computed(() => settle(headed.value, puzzles.value))
  const paper = computed(() => paperOf(settings.value))

  const bookId = ref<string>()
  const preparing = shallowRef<PrintProgress>()
  const prepared = ref(false)
  const wantedPart = ref<BookPart>('pages')
  /** What the preview shows. */
  const part = computed({
    get: () => (paper.value.bound ? wantedPart.value : 'pages'),
    set: (wanted) => (wantedPart.value = wanted),
  })
  const page = ref(1)
  const pair = ref(false)
  const preview = shallowRef<ResultOf<Requests['print.preview']>>()
  const cover = shallowRef<CoverPreview>()
  const previewing = ref(false)
  /** Only ever of the book as it now stands. */
  const preflight = shallowRef<Preflight>()
  /** What the latest preflight found of a whole pack. It stays while an option is changed, so that no note flickers. */
  const notes = shallowRef<{ order: readonly string[]; coverMisfit?: string }>()
  let comparing: Promise<Comparison | void> | undefined
  const failure = ref<string>()
  const attempt = ref(0)
  const exporting = shallowRef<{ progress?: PrintProgress; cancel(): void }>()

  const book = computed(() => {
    if (!pack.value || bookId.value === undefined) return undefined
    return { book: bookId.value, settings: headed.value }
  })

  function change(changes: Partial<BookSettings>): void {
    if (saved.value.writable) library.update(library.currentKey, (old) => withSettings(old, changes))
    else unsaved.value = { ...unsaved.value, ...changes }
  }

  function fail(error: unknown): void {
    if (!isCancelled(error)) failure.value = messageOf(error)
  }

  watch(packKey, (key) => {
    unsaved.value = {}
    if (partToPrint.value?.packKey !== key) partToPrint.value = undefined
  })

  watch([packKey, partToPrint], () => {
    preview.value = cover.value = undefined
    page.value = 1
  })

  watch(showing, () => {
    part.value = 'pages'
    if (!showing.value) partToPrint.value = undefined
  })

  watch([puzzles, packKey, showing, attempt], async ([puzzles], _old, onCleanup) => {
    let stale = false
    onCleanup(() => (stale = true))
    bookId.value = failure.value = notes.value = undefined
    if (!showing.value || puzzles.length === 0) return
    comparing = compareWithOthers(packKey.value, newPack('', puzzles)).catch(fail)
    const opened = await request('print.open', puzzles).catch(fail)
    if (!stale) bookId.value = opened ?? undefined
  })

  watch([bookId, () => explainingKey(settings.value)], async (_now, _old, onCleanup) => {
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
    const pages = await request('print.preview', { ...asked, page: page.value, pair: pair.value }).catch(fail)
    const wrap = part.value === 'cover' ? await request('print.previewCover', asked).catch(fail) : undefined
    previewing.value = false
    if (asked !== book.value) return
    if (pages) preview.value = pages
    cover.value = wrap ?? undefined
  })

  const refreshPreflight = oneAtATime(async () => {
    const asked = book.value
    if (!asked || !prepared.value) return
    const comparison = await comparing
    const result = comparison && (await request('print.preflight', { ...asked, comparison }).catch(fail))
    if (!result || asked !== book.value || !prepared.value) return
    const { pageCount, checks, order } = result
    const [isWhole, summary] = [puzzles.value === all.value, sharedIsbn()]
    const fit = isWhole ? coverFitOf(asked.settings, pageCount, order.length) : undefined
    const ofCover = checkExportedCover(pack.value ?? {}, fit)
    const ofIsbn = summary ? [{ check: 'isbn', status: 'warn', summary, findings: [] } as const] : []
    preflight.value = { pageCount, checks: [...checks, ...ofCover, ...ofIsbn] }
    if (isWhole) notes.value = { order, coverMisfit: ofCover.find(({ status }) => status === 'warn')?.summary }
  })

  watch([book, prepared, page, pair, part], refreshPreview)
  watch([book, prepared], ([now], [before]) => {
    preflight.value = undefined
    if (now !== before && prepared.value) failure.value = undefined
    refreshPreflight()
  })

  /** Goes on when the view is left. */
  async function exportPdf(part: BookPart, confirmed: boolean): Promise<void> {
    if (!book.value || exporting.value) return
    const [key, isWhole] = [packKey.value, puzzles.value === all.value]
    const controller = new AbortController()
    const cancel = () => controller.abort()
    const onProgress = (items: PrintProgress[]) => (exporting.value = { cancel, progress: items.at(-1) })
    exporting.value = { cancel }
    try {
      const file = await request(
        'print.export',
        { ...book.value, part, confirmed },
        { signal: controller.signal, onProgress },
      )
      if (!file) return
      notify(`Exported ${file.name}`)
      if (part === 'cover' && isWhole) library.update(key, (old) => ({ ...old, exportedCover: file.fit }))
    } catch (error) {
      if (isCancelled(error)) notify('Export cancelled. No file was changed.')
      else reportError(new Error(`The ${part === 'cover' ? 'cover' : 'book'} was not exported. ${messageOf(error)}`))
    } finally {
      exporting.value = undefined
    }
  }

  const retry = () => attempt.value++

  return {
    ...{ showing, packKey, pack, puzzles, saved, settings, settled, phrasebook, paper, change },
    ...{
      preparing,
      part,
      page,
      pair,
      preview,
      cover,
      previewing,
      preflight,
      notes,
      failure,
      retry,
      exporting,
      exportPdf,
    },
  }
})
