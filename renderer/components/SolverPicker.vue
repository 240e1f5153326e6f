<script setup lang="ts">
import { computed } from 'vue'
import type { KindName } from '../../core/grid/grid'
import { capitalise } from '../../core/grid/words'
import { modelOf } from '../../core/models'
import { makeSolver, partsFor, solverOptions, startsProgram, type SolverFamily } from '../../core/solving/solver-name'
import FormField from './FormField.vue'
import OptimisationBoxes from './OptimisationBoxes.vue'
import SegmentedControl from './SegmentedControl.vue'

// Builds a solver string. The slot is for choosing the file of a solver that starts a program.
const { kind } = defineProps<{ kind: KindName; offersOwnProgram?: boolean }>()
const solver = defineModel<string>({ required: true })

const FAMILIES: Record<SolverFamily, { label: string; hint: string }> = {
  auto: { label: 'Automatic', hint: 'The fastest: a tuned search, then CaDiCaL if that is not enough.' },
  backtrack: { label: 'Backtracking', hint: 'Plain search, with the optimisations that you tick.' },
  hybrid: { label: 'Hybrid', hint: 'Backtracking makes the first guesses, and CaDiCaL settles what is left of each.' },
  minisat: { label: 'SAT: MiniSat', hint: 'The rules as clauses, solved by MiniSat.' },
  cadical: { label: 'SAT: CaDiCaL', hint: 'The rules as clauses, solved by CaDiCaL.' },
  external: { label: 'SAT: installed program', hint: 'Any solver that reads DIMACS on its standard input.' },
  program: { label: 'Your own program', hint: 'It reads a puzzle on its standard input, and prints the solution.' },
}
/** Until the user names it. */
const PROGRAM_NAME = 'mine'

const parts = computed(() => partsFor(solver.value, kind))
const offered = computed(() => solverOptions(parts.value.family, kind))
const method = computed(() => offered.value.find(({ name }) => parts.value.options.includes(name)) ?? offered.value[0])

const family = computed({
  get: () => parts.value.family,
  set(chosen) {
    const options = parts.value.options.filter((name) => solverOptions(chosen, kind).some((kept) => kept.name === name))
    solver.value = makeSolver({ family: chosen, name: chosen === 'program' ? PROGRAM_NAME : undefined, options })
  },
})

function choose(options: readonly string[]): void {
  solver.value = makeSolver({ family: family.value, options })
}
</script>

<template>
  <div class="picker">
    <FormField v-slot="{ id }" label="Solver" :hint="FAMILIES[family].hint">
      <select :id="id" v-model="family">
        <template v-for="({ label }, name) in FAMILIES" :key="name">
          <option v-if="offersOwnProgram || name !== 'program'" :value="name">{{ label }}</option>
        </template>
      </select>
    </FormField>

    <slot v-if="startsProgram(family)" />

    <fieldset v-if="family === 'backtrack'">
      <legend>Optimisations</legend>
      <OptimisationBoxes
        :kind="kind"
        :readings="modelOf({ kind }).offers.readings"
        :model-value="parts.options"
        @update:model-value="choose"
      />
    </fieldset>
    <fieldset v-else-if="method">
      <legend>Connectivity</legend>
      <SegmentedControl
        label="Connectivity"
        :options="offered.map(({ name }) => ({ value: name, label: capitalise(name) }))"
        :model-value="method.name"
        @update:model-value="choose([$event])"
      />
      <small class="muted">{{ method.summary }}</small>
    </fieldset>
  </div>
</template>

<style scoped>
.picker,
fieldset {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  min-width: 0;
}

fieldset {
  gap: var(--space-1);
}

legend {
  margin-bottom: var(--space-1);
  padding: 0;
  color: var(--text-muted);
  font-weight: 560;
}

legend,
small {
  font-size: 12px;
}
</style>
