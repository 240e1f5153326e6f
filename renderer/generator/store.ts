import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import * as z from 'zod'
import { orderOf } from '../../core/generation/alike'
import { checkRoomFor, Filling } from '../../core/generation/forecast'
import { describeOrder, missedFill, type Generated } from '../../core/generation/orders'
import { alongRamp } from '../../core/generation/ramp'
import type { Order } from '../../core/grid/order'
import { freshSeed } from '../../core/grid/random'
import { capitalise } from '../../core/grid/words'
import { withSettings } from '../../core/print/settings'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import type { RecipeProgress } from '../../preload/requests/generating'
import { useLibrary } from '../library/library'
import { notify, reportError } from '../shell/notices'
import { usePreference } from '../shell/preference'
import { request } from '../shell/request'
import { useBatch, type Result } from './batch'
import { bookFormSchema, FIRST_BOOK, inSection, planBook } from './book-form'
import { FIRST_ROW, recipeSchema, rowProblem, timeLeft } from './recipe'

/** The Generator's forms, and the making of what they ask for. */
export const useGenerator = defineStore('generator', () => {
  const library = useLibrary()
  const batch = useBatch()
  const form = usePreference('generator.form', z.enum(['recipe', 'book']), 'recipe')
  const storedRows = usePreference('generator.recipe', recipeSchema, [FIRST_ROW])
  const storedBook = usePreference('generator.book', bookFormSchema, FIRST_BOOK)
  const rows = shallowRef(storedRows.value)
  const book = shallowRef(storedBook.value)
  const seed = ref('')
  const rerolling = shallowRef<readonly Result[]>([])
  /** What the latest batch fell short of. */
  const warnings = ref<string[]>([])
  /** The key of the pack that the latest batch became, if it was a graded book. */
  const bookKey = ref('')
  const progress = shallowRef<{ done: number; total: number; msLeft?: number }>()
  let controller: AbortController | undefined

  const isRecipeValid = computed(() => rows.value.every((row) => !rowProblem(row)))
  const plan = computed(() => planBook(book.value))
  watch(rows, () => isRecipeValid.value && (storedRows.value = rows.value))
  watch(book, () => plan.value.problem ?? (storedBook.value = book.value))

  const avoided = () => batch.results.map(({ puzzle }) => gridOf(puzzle))

  /**
   * Adds to the results that are not in a pack yet, so that no click throws puzzles away. `isFinished` is false after a
   * cancel or an error.
   */
  async function make(orders: Order[][], dress = (puzzle: Puzzle) => puzzle) {
    await batch.loaded
    const asked = orders.map((row) => ({ order: row[0], count: row.length }))
    const total = orders.flat().length
    const unkept = batch.unkept.map(({ puzzle }) => puzzle)
    checkRoomFor(orders.flat(), unkept)
    const filling = new Filling(unkept)
    const tallies = asked.map(() => ({ count: 0, ms: 0, made: [] as Generated[] }))
    const earlier = new Set((batch.results = batch.unkept))
    let lastProgressAt = performance.now()

    function receive(items: RecipeProgress[]): void {
      const now = performance.now()
      const added: Result[] = []
      for (const { row, ...item } of items) {
        const [{ order, count }, tally] = [asked[row], tallies[row]]
        tally.ms += (now - lastProgressAt) / items.length
        if ('shortfall' in item) {
          const name = orders[row].at(-1) === order ? capitalise(describeOrder(order)) : 'The book'
          warnings.value.push(`${name}: made ${tally.count} of ${count}, as ${item.shortfall}.`)
          tally.count = count
        } else if (!filling.excess) {
          const puzzle = dress(item.puzzle)
          if (filling.take(puzzle)) {
            tally.count = tally.made.push(item)
            added.push({ puzzle })
          } else {
            warnings.value.push(`Stopped, as more puzzles would be ${filling.excess}.`)
            cancel()
          }
        }
      }
      lastProgressAt = now
      batch.results = [...batch.results, ...added]
      const done = tallies.reduce((sum, { count }) => sum + count, 0)
      progress.value = { total, done, msLeft: timeLeft(asked, tallies) }
    }

    warnings.value = []
    bookKey.value = ''
    progress.value = { done: 0, total }
    controller = new AbortController()
    // The library is avoided as it is saved.
    await library.saveNow()
    const recipe = { rows: orders, seed: seed.value.trim() || freshSeed(), avoid: avoided(), urgent: false }
    const isFinished = await request('generating.recipe', recipe, { signal: controller.signal, onProgress: receive })
      .then(() => true)
      .catch(reportError)
    warnings.value.push(...asked.flatMap(({ order }, row) => missedFill(order, tallies[row].made) ?? []))
    progress.value = controller = undefined
    return { isFinished, made: batch.unkept.filter((result) => !earlier.has(result)) }
  }

  async function generate(): Promise<void> {
    await make(rows.value.map(({ order, count }) => new Array<Order>(count).fill(order)))
  }

  async function makeBook(): Promise<void> {
    const asked = book.value
    const { isFinished, made } = await make([plan.value.orders], (puzzle) => inSection(puzzle, asked))
    const rising = alongRamp(made, asked)
    const inBook = new Set(made)
    batch.results = [...batch.results.filter((result) => !inBook.has(result)), ...rising]
    if (!isFinished || made.length === 0) return
    bookKey.value = batch.keep('', asked.title.trim() || FIRST_BOOK.title, rising)
    library.update(bookKey.value, (pack) => withSettings(pack, { preset: 'kdp-6x9' }))
  }

  function cancel(): void {
    controller?.abort()
  }

  async function reroll(old: Result): Promise<void> {
    const order = orderOf(old.puzzle)
    if (!order) return notify('This puzzle does not say how it was made.', { tone: 'error' })
    function replace([item]: RecipeProgress[]): void {
      if ('shortfall' in item) return notify(item.shortfall, { tone: 'error' })
      const puzzle = { ...item.puzzle, section: old.puzzle.section }
      batch.results = batch.results.map((result) => (result === old ? { puzzle } : result))
    }
    rerolling.value = [...rerolling.value, old]
    const recipe = { rows: [[order]], seed: freshSeed(), avoid: avoided(), urgent: true }
    await request('generating.recipe', recipe, { onProgress: replace }).catch(reportError)
    rerolling.value = rerolling.value.filter((result) => result !== old)
  }

  return {
    ...{ form, rows, book, seed, isRecipeValid, plan, rerolling, warnings, bookKey, progress },
    ...{ generate, makeBook, cancel, reroll },
  }
})
