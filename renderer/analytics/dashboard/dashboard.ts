import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { samplesAlong } from '../../../core/bench/axes'
import { puzzleCount } from '../../../core/bench/plan'
import { onSharedPuzzles } from '../../../core/bench/ranking'
import type { PuzzleRecord } from '../../../core/bench/records'
import { KIND_NAMES, type KindName } from '../../../core/grid/grid'
import type { Scene } from '../charts/metric-plots'
import { contestantsOf, ranked, type Contestant, type Series } from '../charts/series'
import { looksOf } from '../charts/solver-look'
import { useRuns } from '../runs'
import { toggled } from '../toggled'
import { useAxis } from './axis'

/** More lines than this cannot be told apart, so a few are highlighted and the rest fade. */
const MOST_IN_COLOUR = 10
const BEST_HIGHLIGHTED = 3
const MOST_HIGHLIGHTED = 7

export type Tab = 'charts' | 'duel' | 'ranking' | 'table' | 'solve'

/** The best, and then those that are no mere variant of backtracking. */
function highlights(contestants: readonly Contestant[]): string[] {
  const best = ranked(contestants)
  const isVariant = ({ solver }: Contestant) => solver.startsWith('backtrack+')
  const chosen = [...best.filter(isVariant).slice(0, BEST_HIGHLIGHTED), ...best.filter((own) => !isVariant(own))]
  return chosen.slice(0, MOST_HIGHLIGHTED).map(({ name }) => name)
}

function placesOf(puzzles: readonly PuzzleRecord[], sizes: readonly string[]): Map<PuzzleRecord, number> {
  const ranks = new Map(sizes.map((size, rank) => [size, rank]))
  const sorted = puzzles.toSorted((a, b) => (ranks.get(a.size) ?? 0) - (ranks.get(b.size) ?? 0))
  return new Map([...new Set(sorted)].map((record, index) => [record, index + 1]))
}

/** What the user is looking at in the open run. */
export const useDashboard = defineStore('dashboard', () => {
  const runs = useRuns()
  const chosenKind = ref<KindName>()
  const chosenTab = ref<Tab>('charts')
  const hasBands = ref(true)
  /** By the title of a chart. */
  const scales = ref<Record<string, 'log' | 'linear'>>({})
  /** The names of the series that the user has switched, on or off. */
  const switched = shallowRef<{ on: string[]; off: string[] }>({ on: [], off: [] })
  /** The names of the two solvers in the scatter plot. */
  const rivals = ref<[string?, string?]>([])

  const isOfGenerators = computed(() => runs.run?.results.plan?.measures === 'generators')
  const kinds = computed(() => {
    const results = runs.run?.results
    return KIND_NAMES.filter(
      (kind) => results?.kinds.has(kind) || results?.plan?.suites.some((own) => own.kind === kind),
    )
  })
  const kind = computed({
    get: () => kinds.value.find((name) => name === chosenKind.value) ?? kinds.value[0] ?? KIND_NAMES[0],
    set: (chosen) => (chosenKind.value = chosen),
  })
  const tabs = computed((): Tab[] => {
    if (isOfGenerators.value) return ['charts', 'table']
    return ['charts', 'duel', 'ranking', 'table', ...(runs.ownStatus?.longSolve ? (['solve'] as const) : [])]
  })
  const tab = computed({
    get: () => (tabs.value.includes(chosenTab.value) ? chosenTab.value : 'charts'),
    set: (chosen) => (chosenTab.value = chosen),
  })

  const { axes, axis, groupedBy, groupsAlong, suite, isGrading } = useAxis(kind)

  const contestants = computed(() => contestantsOf(kind.value, runs.run?.results, runs.compared?.results))
  const isCrowded = computed(() => contestants.value.length > MOST_IN_COLOUR)
  const usual = computed(() => (isCrowded.value ? highlights(contestants.value) : undefined))

  function isShown({ name }: Contestant): boolean {
    const { on, off } = switched.value
    return on.includes(name) || (!off.includes(name) && (usual.value?.includes(name) ?? true))
  }

  const series = computed(() => {
    const all = contestants.value
    const groups = isCrowded.value ? [all.filter(isShown), ranked(all)] : [all]
    const lookOf = looksOf(...groups.map((group) => group.map(({ solver }) => solver)))
    return all.map((own): Series => ({ ...own, look: lookOf(own.solver), byGroup: samplesAlong(own, groupedBy.value) }))
  })
  /** Each on the same puzzles, as a ranking needs them. */
  const matched = computed(() => onSharedPuzzles(series.value))
  const sharedCount = computed(() => matched.value.at(0)?.all.count ?? 0)

  const scene = computed((): Scene => {
    const own = [...(runs.run?.results.kinds.get(kind.value)?.puzzles.values() ?? [])]
    const others = runs.compared ? series.value.flatMap(({ byPuzzle }) => [...byPuzzle.keys()]) : []
    return {
      shown: series.value.filter(isShown),
      background: isCrowded.value ? series.value.filter((own) => !isShown(own)) : [],
      axis: groupedBy.value,
      groups: groupsAlong(groupedBy.value),
      hasBands: hasBands.value,
      places: placesOf([...own, ...others], groupsAlong('size')),
      puzzleCount: suite.value ? puzzleCount(suite.value) : own.length,
      isOfGenerators: isOfGenerators.value,
    }
  })

  function show({ name }: Series, isOn: boolean): void {
    const { on, off } = switched.value
    switched.value = { on: toggled(on, name, isOn), off: toggled(off, name, !isOn) }
  }

  watch(
    () => runs.run,
    () => {
      switched.value = { on: [], off: [] }
      chosenTab.value = 'charts'
    },
  )

  const choices = { kinds, kind, tabs, tab, axes, axis, hasBands, scales, rivals }
  return { ...choices, series, matched, sharedCount, scene, isCrowded, isOfGenerators, isGrading, show }
})
