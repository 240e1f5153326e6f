import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch, type ShallowRef } from 'vue'
import * as z from 'zod'
import { orderOf } from '../../core/generation/alike'
import { checkRoomFor, Filling } from '../../core/generation/forecast'
import { describeOrder, missedFill, type Generated } from '../../core/generation/orders'
import { alongRamp } from '../../core/generation/ramp'
import { titleFor } from '../../core/generation/titles'
import type { Order } from '../../core/grid/order'
import { freshSeed } from '../../core/grid/random'
import { capitalise } from '../../core/grid/words'
import { withSettings, type BookSettings } from '../../core/print/settings'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import type { RecipeProgress } from '../../preload/requests/generating'
import { useLibrary } from '../library/library'
import { notify, reportError } from '../shell/notices'
import { usePreference } from '../shell/preference'
import { request } from '../shell/request'
import { useBatch, type Result } from './batch'
import { bookFormSchema, FIRST_BOOK, inSection, planBook } from './book-form'
import { calendarFormSchema, calendarTitle, firstCalendar, planCalendar } from './calendar-form'
import { classFormSchema, FIRST_CLASS, isClassValid } from './class-form'
import { FIRST_ROW, recipeSchema, rowProblem, timeLeft } from './recipe'

/** A graded book, a calendar or a class set. */
interface PackOrder {
  readonly orders: Order[]
  /** Adds to a puzzle, by the index of its order. */
  readonly dress?: (puzzle: Puzzle, index: number) => Puzzle
  readonly arrange?: (made: readonly Result[]) => Result[]
  /** Empty for one that describes the puzzles. */
  readonly title: string
  readonly settings?: Partial<BookSettings>
}

/** A form that is remembered as it last was when it was valid. */
function useForm<Form>(key: string, schema: z.ZodType<Form>, first: Form, isValid: (form: Form) => boolean) {
  const stored = usePreference(`generator.${key}`, schema, first)
  const form: ShallowRef<Form> = shallowRef(stored.value)
  watch(form, (now) => isValid(now) && (stored.value = now))
  return form
}

/** The Generator's forms, and the making of what they ask for. */
export const useGenerator = defineStore('generator', () => {
  const library = useLibrary()
  const batch = useBatch()
  const form = usePreference('generator.form', z.enum(['recipe', 'book', 'calendar', 'class']), 'recipe')
  const rows = useForm('recipe', recipeSchema, [FIRST_ROW], (): boolean => isRecipeValid.value)
  const book = useForm('book', bookFormSchema, FIRST_BOOK, (): boolean => !plan.value.problem)
  const calendar = useForm('calendar', calendarFormSchema, firstCalendar(), (): boolean => !calendarPlan.value.problem)
  const classSet = useForm('class', classFormSchema, FIRST_CLASS, isClassValid)
  const seed = ref('')
  const rerolling = shallowRef<readonly Result[]>([])
  /** What the latest batch fell short of. */
  const warnings = ref<string[]>([])
  /** The key of the pack that the latest batch became, unless it was a recipe. */
  const packKey = ref('')
  const progress = shallowRef<{ done: number; total: number; msLeft?: number }>()
  let controller: AbortController | undefined

  const isRecipeValid = computed(() => rows.value.every((row) => !rowProblem(row)))
  const plan = computed(() => planBook(book.value))
  const calendarPlan = computed(() => planCalendar(calendar.value))

  const avoided = () => batch.results.map(({ puzzle }) => gridOf(puzzle))

  /**
   * Adds to the results that are not in a pack yet, so that no click throws puzzles away. `isFinished` is false after a
   * cancel or an error.
   */
  async function make(orders: Order[][], dress?: PackOrder['dress']) {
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
          const name = orders[row].every((other) => other === order) ? capitalise(describeOrder(order)) : 'The pack'
          warnings.value.push(`${name}: made ${tally.count} of ${count}, as ${item.shortfall}.`)
          tally.count = count
        } else if (!filling.excess) {
          const puzzle = dress?.(item.puzzle, item.index) ?? item.puzzle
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
    packKey.value = ''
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

  /** Makes a pack of its own, unless it is stopped. The results are put in the pack's order either way. */
  async function makePack({ orders, dress, arrange, title, settings }: PackOrder): Promise<void> {
    const { isFinished, made } = await make([orders], dress)
    const arranged = arrange?.(made) ?? made
    const inPack = new Set(made)
    batch.results = [...batch.results.filter((result) => !inPack.has(result)), ...arranged]
    if (!isFinished || made.length === 0) return
    packKey.value = batch.keep('', title.trim() || titleFor(made.map(({ puzzle }) => puzzle)), arranged)
    if (settings) library.update(packKey.value, (pack) => withSettings(pack, settings))
  }

  function makeBook(): Promise<void> {
    const asked = book.value
    return makePack({
      orders: plan.value.orders,
      dress: (puzzle) => inSection(puzzle, asked),
      arrange: (made) => alongRamp(made, asked),
      title: asked.title.trim() || FIRST_BOOK.title,
      settings: { preset: 'kdp-6x9', language: asked.language },
    })
  }

  function makeCalendar(): Promise<void> {
    const { days } = calendarPlan.value
    return makePack({
      orders: days.map(({ order }) => order),
      dress: (puzzle, index) => ({ ...puzzle, date: days[index].date }),
      arrange: (made) => made.toSorted((a, b) => String(a.puzzle.date).localeCompare(String(b.puzzle.date))),
      title: calendarTitle(calendar.value),
    })
  }

  function makeClassSet(): Promise<void> {
    const { title, sheets, row } = classSet.value
    const orders = new Array<Order>(sheets * row.count).fill(row.order)
    return makePack({ orders, title, settings: { layout: 'worksheet', perSheet: row.count } })
  }

  function cancel(): void {
    controller?.abort()
  }

  async function reroll(old: Result): Promise<void> {
    const order = orderOf(old.puzzle)
    if (!order) return notify('This puzzle does not say how it was made.', { tone: 'error' })
    function replace([item]: RecipeProgress[]): void {
      if ('shortfall' in item) return notify(item.shortfall, { tone: 'error' })
      const puzzle = { ...item.puzzle, section: old.puzzle.section, date: old.puzzle.date }
      batch.results = batch.results.map((result) => (result === old ? { puzzle } : result))
    }
    rerolling.value = [...rerolling.value, old]
    const recipe = { rows: [[order]], seed: freshSeed(), avoid: avoided(), urgent: true }
    await request('generating.recipe', recipe, { onProgress: replace }).catch(reportError)
    rerolling.value = rerolling.value.filter((result) => result !== old)
  }

  return {
    ...{
      form,
      rows,
      book,
      calendar,
      classSet,
      seed,
      isRecipeValid,
      plan,
      calendarPlan,
      rerolling,
      warnings,
      packKey,
      progress,
    },
    ...{ generate, makeBook, makeCalendar, makeClassSet, cancel, reroll },
  }
})
