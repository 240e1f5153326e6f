import { computed, ref, watch, type Ref } from 'vue'
import { AXES, groupOf, sortedGroups, type AxisName } from '../../../core/bench/axes'
import { slotsOf } from '../../../core/bench/plan'
import type { KindName } from '../../../core/grid/grid'
import { reportError } from '../../shell/notices'
import { useRuns } from '../runs'

/** What the dashboard groups the puzzles of `kind` by. */
export function useAxis(kind: Ref<KindName>) {
  const runs = useRuns()
  const chosenAxis = ref<AxisName | 'puzzle'>()
  const isGrading = ref(false)

  const suite = computed(() => runs.run?.results.plan?.suites.find((own) => own.kind === kind.value))
  const puzzles = computed(() => {
    const results = [runs.run, runs.compared].map((run) => run?.results.kinds.get(kind.value))
    return results.flatMap((own) => [...(own?.puzzles.values() ?? [])])
  })

  /** With those that are planned, so that an axis stands still during a run. */
  function groupsAlong(along: AxisName): string[] {
    const { generated } = suite.value ?? {}
    const isPlanned = along === 'size' || generated?.[`${along}s`]
    const planned = suite.value && isPlanned ? slotsOf(suite.value).map((slot) => String(slot[along])) : []
    return sortedGroups([...planned, ...puzzles.value.map((record) => groupOf(record, along))], along)
  }

  /** Those with more than one group. A pack's grades are not known until they are asked for. */
  const axes = computed(() =>
    AXES.filter(
      (along) =>
        groupsAlong(along).length > 1 ||
        (along === 'grade' && puzzles.value.length > 1 && suite.value?.puzzles !== undefined),
    ),
  )
  /** Unless the user chooses: that of a sweep, or the size. A single size makes no line, so its puzzles are drawn one by one. */
  const axis = computed({
    get(): AxisName | 'puzzle' {
      const { grades, fills } = suite.value?.generated ?? {}
      const wanted = [chosenAxis.value, grades && 'grade', fills && 'fill', 'size'] as const
      return wanted.find((own) => own && (own === 'puzzle' || axes.value.includes(own))) ?? 'puzzle'
    },
    set: (chosen) => (chosenAxis.value = chosen),
  })
  const groupedBy = computed(() => (axis.value === 'puzzle' ? 'size' : axis.value))

  watch(
    () => runs.run,
    () => (chosenAxis.value = undefined),
  )
  // Not during a benchmark, whose timing it would disturb.
  watch(
    [() => axis.value === 'grade' && !runs.isBusy, () => runs.run, () => runs.compared],
    async ([isWanted, ...open], _, onCleanup) => {
      isGrading.value = isWanted
      if (!isWanted) return
      const grading = new AbortController()
      onCleanup(() => grading.abort())
      try {
        for (const run of open) await run?.grade(grading.signal)
      } catch (error) {
        if (!grading.signal.aborted) reportError(error)
      }
      if (!grading.signal.aborted) isGrading.value = false
    },
  )

  return { axes, axis, groupedBy, groupsAlong, suite, isGrading }
}
