import { promiseTimeout } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { makePack, newPack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import type { Assessment } from '../../preload/requests/packs'
import { useLibrary } from '../library/library'
import { currentView } from '../shell/navigation'
import { reportError } from '../shell/notices'
import { isCancelled, request } from '../shell/request'
import { useChecking } from './checking'
import { useSelection } from './selection'
import { techniqueOf } from './sorting'

/** Each write saves the whole pack, so grades are gathered for this long. */
const GATHER_MS = 2000
/** Sending a large pack off takes a moment, in which its first pictures should already show. */
const FIRST_PAINT_MS = 300
const BENCHMARK_POLL_MS = 1000

async function isBenchmarkRunning(): Promise<boolean> {
  const status = await request('bench.status', undefined)
  return status !== undefined && status.state !== 'stopped'
}

/**
 * Grades the puzzles that have none, in the pack on show. It rests while another view shows, so that no pack changes
 * under an edit or a print preview, and waits for a benchmark, whose times it would disturb.
 */
export const useRating = defineStore('packRating', () => {
  const library = useLibrary()
  const checking = useChecking()
  const selection = useSelection()
  const running = shallowRef<{ key: string; done: number; total: number; controller: AbortController }>()
  const awaitsBenchmark = shallowRef(false)
  /** The rows of puzzles that got no grade or no technique, or were given up. They are left alone until the next start. */
  const passedOver = new WeakSet<Puzzle['rows']>()
  const isWaiting = (puzzle: Puzzle) =>
    (puzzle.difficulty?.grade === undefined || (selection.wantsTechniques && !techniqueOf(puzzle))) &&
    !passedOver.has(puzzle.rows)

  const entry = computed(() => (currentView.value === 'packs' && !checking.running ? library.current : undefined))

  /** By their rows, which an edit replaces: a puzzle that has changed meanwhile gets nothing. */
  function store(key: string, ratings: Map<Puzzle['rows'], Assessment['rating']>): void {
    const withRating = (puzzle: Puzzle) =>
      ratings.has(puzzle.rows)
        ? { ...puzzle, difficulty: { ...puzzle.difficulty, ...ratings.get(puzzle.rows) } }
        : puzzle
    try {
      if (ratings.size > 0) library.update(key, (pack) => ({ ...pack, puzzles: pack.puzzles.map(withRating) }))
    } catch (error) {
      // The pack has no room for its grades.
      stop()
      reportError(error)
    }
    ratings.clear()
  }

  async function rate(key: string, puzzles: readonly Puzzle[]): Promise<void> {
    const controller = new AbortController()
    const ratings = new Map<Puzzle['rows'], Assessment['rating']>()
    let done = 0
    function receive(assessments: Assessment[]): void {
      for (const { rating } of assessments) {
        const { rows } = puzzles[done++]
        if (rating) ratings.set(rows, rating)
        if (!techniqueOf({ difficulty: rating })) passedOver.add(rows)
      }
      running.value = { key, done, total: puzzles.length, controller }
    }
    receive([])
    const timer = setInterval(() => store(key, ratings), GATHER_MS)
    try {
      await promiseTimeout(FIRST_PAINT_MS)
      while ((awaitsBenchmark.value = !controller.signal.aborted && (await isBenchmarkRunning()))) {
        await promiseTimeout(BENCHMARK_POLL_MS)
      }
      await request('packs.rate', makePack(newPack('', puzzles)), { signal: controller.signal, onProgress: receive })
    } catch (error) {
      if (!isCancelled(error)) for (const { rows } of puzzles) passedOver.add(rows)
      reportError(error)
    }
    clearInterval(timer)
    store(key, ratings)
    running.value = undefined
  }

  function stop(): void {
    for (const { rows } of entry.value?.pack.puzzles ?? []) passedOver.add(rows)
    running.value?.controller.abort()
  }

  watch(
    [entry, () => !running.value, () => selection.wantsTechniques],
    ([shown]) => {
      if (running.value && running.value.key !== shown?.key) running.value.controller.abort()
      if (running.value || !shown) return
      const waiting = shown.pack.puzzles.filter(isWaiting)
      if (waiting.length > 0) void rate(shown.key, waiting)
    },
    { immediate: true },
  )

  return { running, awaitsBenchmark, stop }
})
