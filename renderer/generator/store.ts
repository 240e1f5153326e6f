import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { describeOrder, missedFill, type Generated } from '../../core/generation/orders'
import { checkPuzzleCount } from '../../core/grid/limits'
import type { Order } from '../../core/grid/order'
import { freshSeed } from '../../core/grid/random'
import { capitalise, counted } from '../../core/grid/words'
import { newPack, withDistinctIds, type Pack } from '../../core/puzzle/pack'
import { gridOf } from '../../core/puzzle/puzzle'
import type { RecipeProgress } from '../../preload/requests/generating'
import { useLibrary } from '../packs/library'
import { beforeClosing } from '../shell/closing'
import { notify, reportError } from '../shell/notices'
import { usePreference } from '../shell/preference'
import { request } from '../shell/request'
import { FIRST_ROW, recipeSchema, rowProblem, timeLeft, type RecipeRow } from './recipe'

export interface Result extends Generated {
  readonly order: Order
  /** The key of the pack that it has been added to. */
  readonly keptIn?: string
}

interface Run {
  readonly rows: readonly RecipeRow[]
  readonly made: { count: number; ms: number }[]
  readonly controller: AbortController
  lastProgressAt: number
}

export const useGenerator = defineStore('generator', () => {
  const library = useLibrary()
  const storedRows = usePreference('generator.recipe', recipeSchema, [FIRST_ROW])
  const rows = shallowRef(storedRows.value)
  const seed = ref('')
  const results = shallowRef<readonly Result[]>([])
  const rerolling = shallowRef<readonly Result[]>([])
  /** The seed of the latest batch, and what it fell short of. */
  const lastSeed = ref('')
  const warnings = ref<string[]>([])
  const progress = shallowRef<{ done: number; total: number; msLeft?: number }>()
  let running: Run | undefined

  const total = computed(() => rows.value.reduce((sum, { count }) => sum + count, 0))
  const isValid = computed(() => rows.value.every((row) => !rowProblem(row)))
  const unkept = computed(() => results.value.filter(({ keptIn }) => !keptIn || !library.find(keptIn)))
  watch(rows, () => isValid.value && (storedRows.value = rows.value))

  function receive(run: Run, items: RecipeProgress[]): void {
    const now = performance.now()
    const added: Result[] = []
    for (const { row, ...item } of items) {
      const { order, count } = run.rows[row]
      run.made[row].ms += (now - run.lastProgressAt) / items.length
      if ('shortfall' in item) {
        warnings.value.push(
          `${capitalise(describeOrder(order))}: made ${run.made[row].count} of ${count}, as ${item.shortfall}.`,
        )
        run.made[row].count = count
      } else {
        run.made[row].count++
        added.push({ ...item, order })
      }
    }
    run.lastProgressAt = now
    results.value = [...results.value, ...added]
    const done = run.made.reduce((sum, { count }) => sum + count, 0)
    progress.value = { total: progress.value?.total ?? done, done, msLeft: timeLeft(run.rows, run.made) }
  }

  const avoided = () => results.value.map(({ puzzle }) => gridOf(puzzle))

  /** Adds to the results that are not in a pack yet, so that no click throws puzzles away. */
  async function generate(): Promise<void> {
    checkPuzzleCount(unkept.value.length + total.value)
    const made = rows.value.map(() => ({ count: 0, ms: 0 }))
    const run = (running = {
      rows: rows.value,
      made,
      controller: new AbortController(),
      lastProgressAt: performance.now(),
    })
    results.value = unkept.value
    warnings.value = []
    lastSeed.value = seed.value.trim() || freshSeed()
    progress.value = { done: 0, total: total.value }
    const options = { signal: run.controller.signal, onProgress: (items: RecipeProgress[]) => receive(run, items) }
    await request(
      'generating.recipe',
      { rows: run.rows, seed: lastSeed.value, avoid: avoided(), urgent: false },
      options,
    ).catch(reportError)
    for (const { order } of run.rows) {
      const note = missedFill(
        order,
        results.value.filter((result) => result.order === order),
      )
      if (note) warnings.value.push(note)
    }
    progress.value = running = undefined
  }

  function cancel(): void {
    running?.controller.abort()
  }

  async function reroll(old: Result): Promise<void> {
    function replace([{ row: _row, ...item }]: RecipeProgress[]): void {
      if ('shortfall' in item) return notify(item.shortfall, { tone: 'error' })
      results.value = results.value.map((result) => (result === old ? { ...item, order: old.order } : result))
    }
    rerolling.value = [...rerolling.value, old]
    const recipe = { rows: [{ order: old.order, count: 1 }], seed: freshSeed(), avoid: avoided(), urgent: true }
    await request('generating.recipe', recipe, { onProgress: replace }).catch(reportError)
    rerolling.value = rerolling.value.filter((result) => result !== old)
  }

  function discard(unwanted: readonly Result[]): void {
    const before = results.value
    const gone = new Set(unwanted)
    results.value = before.filter((result) => !gone.has(result))
    const restore = () =>
      (results.value = [
        ...new Set([...before.filter((old) => gone.has(old) || results.value.includes(old)), ...results.value]),
      ])
    notify(`Discarded ${counted(gone.size, 'puzzle')}`, { action: { label: 'Undo', run: restore } })
  }

  const suggestedTitle = computed(() => {
    const orders = new Set(results.value.map(({ order }) => describeOrder(order)))
    return orders.size === 1 ? capitalise([...orders][0]) : 'Mixed puzzles'
  })

  function asPack(): Pack {
    return newPack(suggestedTitle.value, withDistinctIds(results.value.map(({ puzzle }) => puzzle)))
  }

  /** Adds the results that are in no pack yet to the pack `key`, or to a new one. Returns the pack's key. */
  function keep(key = '', title = suggestedTitle.value): string {
    const adding = unkept.value
    const keptIn = key || library.create(newPack(title))
    const stored = library.addPuzzles(
      keptIn,
      adding.map(({ puzzle }) => puzzle),
    )
    const kept = new Map(adding.map((result, index) => [result, { ...result, puzzle: stored[index], keptIn }]))
    results.value = results.value.map((result) => kept.get(result) ?? result)
    return (library.currentKey = keptIn)
  }

  // Puzzles can take minutes to make, so those still lying here become a pack when the window closes.
  beforeClosing(() => void (unkept.value.length > 0 && keep()))

  return {
    ...{ rows, seed, total, isValid, results, unkept, rerolling, lastSeed, warnings, progress, suggestedTitle },
    ...{ generate, cancel, reroll, discard, asPack, keep },
  }
})
