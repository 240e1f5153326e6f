import { computed, reactive, shallowRef, type Ref } from 'vue'
import type { Grid } from '../../../core/grid/grid'
import { counted, grouped } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import type { Candidate, LoopRecording } from '../../../core/setting/loop'
import { plainly } from '../board/looks'
import type { Scene } from '../board/scene'

function tellForbidden({ forbidden }: Candidate): string {
  if (forbidden.includes('all')) return 'This one shading is forbidden, as a whole. The same walls may come back.'
  const cells = counted(new Set(forbidden.flat()).size, 'shaded cell')
  return `Forbidden: ${counted(forbidden.length, 'wall')}, of ${cells}. No later candidate shades all of a wall.`
}

/** One recorded SAT loop at the player's `step`. Each candidate takes two: what it cuts off, and what is then forbidden. */
export function useLoop(grid: Grid, method: 'block' | 'cuts', step: Ref<number>) {
  const recording = shallowRef<LoopRecording>()
  const candidates = computed(() => recording.value?.candidates ?? [])
  const last = computed(() => {
    const after = { solved: -1, unsolvable: 1, cut: 0 }
    return recording.value ? 2 * candidates.value.length + after[recording.value.ending] : 0
  })
  const at = computed(() => Math.min(step.value, last.value))
  const calls = computed(() => Math.ceil(at.value / 2))

  const shown = computed((): Omit<Scene, 'grid'> & { told: string } => {
    if (at.value === 0) return { told: 'The SAT solver is given every rule but connectivity.' }
    const candidate = candidates.value.at(calls.value - 1)
    if (!candidate) return { told: 'No candidate is left: there is no solution.' }
    const { marks, forbidden } = candidate
    const name = `Candidate ${grouped(calls.value)}`
    if (forbidden.length === 0) return { marks, told: `${name} is connected. Solved.` }
    if (at.value % 2 === 0) {
      const target = forbidden.flatMap((cells) =>
        cells === 'all' ? [...marks.keys()].filter((cell) => marks[cell] === 1) : cells,
      )
      return { marks, accents: { target }, told: tellForbidden(candidate) }
    }
    const regions = modelOf(grid).violations(grid, marks)
    const error = regions.flatMap(({ cells }) => cells)
    return {
      marks,
      accents: { error },
      told: `${name} cuts off ${counted(regions.length, 'region')}, of ${counted(error.length, 'cell')}.`,
    }
  })

  const told = computed(() => shown.value.told)
  const scene = computed((): Scene => {
    const { marks, accents } = shown.value
    return { grid, marks: marks && plainly(grid, marks), accents }
  })
  const figures = computed(() => ({
    'SAT calls': `${grouped(calls.value)} of ${recording.value?.ending === 'cut' ? 'over ' : ''}${grouped(Math.ceil(last.value / 2))}`,
    'Clauses added': candidates.value.slice(0, at.value >> 1).reduce((sum, { forbidden }) => sum + forbidden.length, 0),
  }))

  return reactive({ method, recording, last, told, scene, figures })
}

/** What the replay tool has on the stage in place of searches. */
export const stagedLoops = shallowRef<readonly ReturnType<typeof useLoop>[]>([])
