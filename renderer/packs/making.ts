import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Alike, Likeness } from '../../core/generation/alike'
import { counted } from '../../core/grid/words'
import { bookOrderOf, firstMisplaced, goesByTechnique, printingAsItStands } from '../../core/print/book-order'
import { loadPhrasebook } from '../../core/phrases/languages'
import { inPlaceOf, nextVolumeOf, sequelTo } from '../../core/print/series'
import { savedSettings } from '../../core/print/settings'
import { withDistinctIds, type Pack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { usePackHistory } from '../library/history'
import { packTitle, useLibrary, type LibraryPack } from '../library/library'
import { notify, reportError } from '../shell/notices'
import { request } from '../shell/request'
import { useSelection } from './selection'
import { gradeOf } from './sorting'

/** A puzzle without a grade, such as a broken one, is taken to be as hard as its neighbour. */
function graded(puzzle: Puzzle, puzzles: readonly Puzzle[]): Puzzle {
  if (gradeOf(puzzle)) return puzzle
  const place = puzzles.indexOf(puzzle)
  const [grade] = [place - 1, place + 1].flatMap((other) => (other in puzzles && gradeOf(puzzles[other])) || [])
  return { ...puzzle, difficulty: { grade } }
}

/** Where a book would now number its puzzles otherwise, it is set to keep the pack's order. Says what came of that. */
function keepingNumbers(before: Pack, after: Pack): { pack: Pack; remark: string } {
  const placesIn = (pack: Pack) => {
    const places = new Map(pack.puzzles.map(({ id }, place) => [id, place]))
    return bookOrderOf(pack).map((id) => places.get(id))
  }
  if (placesIn(before).join() === placesIn(after).join()) return { pack: after, remark: '' }
  const pinned = firstMisplaced(before, bookOrderOf(before)) < 0 && printingAsItStands(after)
  return pinned
    ? { pack: pinned, remark: ' The book now prints in the pack’s order, so that no number changes.' }
    : { pack: after, remark: ' Some numbers in the book change, as it goes by difficulty.' }
}

/** Replace and Next volume, which make puzzles like those of a pack, and go on while other views show. */
export const useMaking = defineStore('packMaking', () => {
  const library = useLibrary()
  const history = usePackHistory()
  const selection = useSelection()
  const running = shallowRef<{ name: string; done: number; total: number; stop(): void }>()

  /** By the index of their models. Those that could not be made are reported. */
  async function makeLike(models: readonly Puzzle[], pack: Pack, likeness: Likeness, name: string) {
    const { puzzles } = pack
    const controller = new AbortController()
    const results: Alike[] = []
    const onProgress = (items: Alike[]) => {
      results.push(...items)
      running.value = { name, done: results.length, total: models.length, stop: () => controller.abort() }
    }
    onProgress([])
    try {
      await library.saveNow()
      const input = {
        models: models.map((model) => graded(model, puzzles)),
        likeness,
        byTechnique: goesByTechnique(pack),
      }
      await request('generating.alike', input, { signal: controller.signal, onProgress })
    } finally {
      running.value = undefined
    }
    const missed = results.filter((result) => 'shortfall' in result).sort((a, b) => a.index - b.index)
    if (missed.length > 0) {
      const more = missed.length > 1 ? ` and ${counted(missed.length - 1, 'other')}` : ''
      const number = puzzles.indexOf(models[missed[0].index]) + 1
      notify(`Nothing was made for puzzle ${number}${more}, as ${missed[0].shortfall}.`, { tone: 'error' })
    }
    return new Map(results.flatMap((result) => ('puzzle' in result ? [[result.index, result.puzzle]] : [])))
  }

  async function replace({ key, pack }: LibraryPack): Promise<void> {
    const models = selection.selected
    const made = await makeLike(models, pack, 'replacement', 'Replacing')
    // By their rows, which an edit replaces: a puzzle that has changed meanwhile stays.
    const byModel = new Map(
      [...made].map(([index, puzzle]) => [models[index].id, { puzzle, rows: models[index].rows }]),
    )
    const before = library.find(key)?.pack
    const olds = before?.puzzles.filter(({ id, rows }) => byModel.get(id)?.rows === rows) ?? []
    if (!before || olds.length === 0) return
    const news = withDistinctIds(
      olds.map((old) => inPlaceOf(old, byModel.get(old.id)?.puzzle ?? old)),
      before.puzzles,
    )
    const swaps = new Map(olds.map((old, index) => [old, news[index]]))
    const after = keepingNumbers(before, { ...before, puzzles: before.puzzles.map((old) => swaps.get(old) ?? old) })
    const what = olds.length > 1 ? counted(olds.length, 'puzzle') : `puzzle ${before.puzzles.indexOf(olds[0]) + 1}`
    const isStillSelected = library.currentKey === key && selection.selected.every((one) => swaps.has(one))
    history.record('replace', () => library.put(key, after.pack), `Replaced ${what}.${after.remark}`)
    if (isStillSelected) selection.reveal(news)
  }

  async function continueSeries({ pack }: LibraryPack): Promise<void> {
    const headers = library.packs.map(({ header }) => header)
    const next = nextVolumeOf(pack, headers, await loadPhrasebook(savedSettings(pack).settings))
    const made = await makeLike(pack.puzzles, pack, 'sequel', `Making “${packTitle(next)}”`)
    if (made.size === 0) return
    const notice = `Made “${packTitle(next)}”: ${counted(made.size, 'puzzle')} that no other pack has.`
    history.record('next volume', () => library.create({ ...next, puzzles: sequelTo(next.puzzles, made) }), notice)
  }

  const onCurrentPack = (work: (entry: LibraryPack) => Promise<void>) => () => {
    if (library.current && !running.value) work(library.current).catch(reportError)
  }

  return { running, replaceSelected: onCurrentPack(replace), makeNextVolume: onCurrentPack(continueSeries) }
})
