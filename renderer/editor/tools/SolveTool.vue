<script setup lang="ts">
import { Download, Play } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import * as z from 'zod'
import type { Metrics } from '../../../core/engine/query'
import { capitalise, duration } from '../../../core/grid/words'
import type { SolveResult } from '../../../core/solving/result'
import { DEFAULT_SOLVER, parseSolver, programsOf, solverFor } from '../../../core/solving/solver-name'
import AppButton from '../../components/AppButton.vue'
import CallOut from '../../components/CallOut.vue'
import CheckBox from '../../components/CheckBox.vue'
import ProgramButton from '../../components/ProgramButton.vue'
import { chooseProgram, programFiles } from '../../components/programs'
import SolverPicker from '../../components/SolverPicker.vue'
import { notify } from '../../shell/notices'
import { usePreference } from '../../shell/preference'
import { request } from '../../shell/request'
import { plainly } from '../board/looks'
import { useEditor } from '../store'
import FigureList from './FigureList.vue'
import { showOnBoard, useTask } from './task'
import ToolFrame from './ToolFrame.vue'

const TIME_LIMITS_MS = [1000, 10_000, 60_000, 600_000]

function isSolver(text: string): boolean {
  try {
    return parseSolver(text) !== ''
  } catch {
    return false
  }
}

const { grid, puzzle } = useEditor()
const task = useTask()
const solver = usePreference('editor.solver', z.string().refine(isSolver), DEFAULT_SOLVER)
const program = computed(() => programsOf([solver.value]).at(0))
const file = computed(() => (program.value ? programFiles.get(program.value) : undefined))
const timeoutMs = ref(TIME_LIMITS_MS[1])
const seeksSecond = ref(false)
const metrics = shallowRef<Metrics>()
const result = shallowRef<SolveResult>()

async function solve(): Promise<void> {
  result.value = metrics.value = undefined
  const asked = {
    grid,
    solver: solverFor(solver.value, grid.kind),
    limit: seeksSecond.value ? 2 : 1,
    timeoutMs: timeoutMs.value,
    program: file.value?.token,
  }
  const solved = await task.run((signal) =>
    request('solving.solve', asked, {
      signal,
      onProgress: (samples) => signal.aborted || (metrics.value = samples.at(-1)),
    }),
  )
  if (solved) result.value = solved
}

async function saveDimacs(): Promise<void> {
  const name = await request('solving.saveDimacs', { grid, solver: solver.value, title: puzzle.title })
  if (name) notify(`Saved ${name}.`)
}

const outcome = computed(() => {
  if (!result.value) return undefined
  const { status, solutions, error = 'the solver failed' } = result.value
  if (status === 'error') return { tone: 'bad', text: `${capitalise(error)}.` } as const
  if (status === 'unsolvable') return { tone: 'warn', text: 'There is no solution.' } as const
  if (status === 'timeout') {
    const text =
      solutions.length > 0 ? 'Found a solution, then ran out of time.' : 'Out of time. There may still be a solution.'
    return { tone: 'warn', text } as const
  }
  const count = solutions.length > 1 ? 'There is a second solution.' : 'There is no other solution.'
  return { tone: 'good', text: seeksSecond.value ? `Solved. ${count}` : 'Solved.' } as const
})

const figures = computed(() => {
  const { nodes, branching, depth, depthSum, satCalls, nonSatShare } = result.value?.metrics ?? metrics.value ?? {}
  return {
    Time: result.value && duration(result.value.ms),
    Nodes: nodes,
    'Branching factor': branching?.toFixed(2),
    'Greatest depth': depth,
    'Sum of depths': depthSum,
    'SAT calls': satCalls,
    'Time outside SAT': nonSatShare === undefined ? undefined : `${Math.round(nonSatShare * 100)}%`,
  }
})

// Figures under other settings would seem to be theirs.
watch([solver, seeksSecond], () => {
  task.cancel()
  result.value = metrics.value = undefined
})
showOnBoard(() => {
  const solution = result.value?.solutions.at(0)
  return solution && { grid, marks: plainly(grid, solution) }
})
</script>

<template>
  <ToolFrame title="Solve with…" :task="task" doing="Solving…">
    <SolverPicker v-model="solver" :kind="grid.kind">
      <ProgramButton v-if="program" :file="file" @click="chooseProgram(program)" />
    </SolverPicker>
    <CheckBox v-model="seeksSecond">Look for a second solution</CheckBox>
    <div class="row">
      <AppButton class="solve" variant="primary" :icon="Play" :disabled="program !== undefined && !file" @click="solve">
        Solve
      </AppButton>
      <select v-model="timeoutMs" aria-label="Time limit">
        <option v-for="ms in TIME_LIMITS_MS" :key="ms" :value="ms">for up to {{ duration(ms) }}</option>
      </select>
    </div>
    <div role="status" aria-label="Result">
      <CallOut v-if="outcome" :tone="outcome.tone">{{ outcome.text }}</CallOut>
    </div>
    <FigureList v-if="result || metrics" :figures="figures" />
    <AppButton variant="quiet" :icon="Download" @click="saveDimacs">Save the clauses as DIMACS…</AppButton>
  </ToolFrame>
</template>

<style scoped>
.row > .solve {
  flex: 1;
}
</style>
