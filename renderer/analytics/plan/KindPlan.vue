<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import { describeOwnLimits } from '../../../core/bench/plan-words'
import type { KindName } from '../../../core/grid/grid'
import { counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import { solverFor } from '../../../core/solving/solver-name'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import CheckBox from '../../components/CheckBox.vue'
import FormField from '../../components/FormField.vue'
import OptimisationBoxes from '../../components/OptimisationBoxes.vue'
import SolverPicker from '../../components/SolverPicker.vue'
import { toggled } from '../toggled'
import { usePlanForm } from './form'

const { kind } = defineProps<{ kind: KindName }>()
const form = usePlanForm()

const { title } = modelOf({ kind })
const own = computed(() => form.draftFor(kind))
const isAdding = ref(false)
const newSolver = ref('backtrack')

function setSolver(solver: string, isIn: boolean): void {
  form.changeKind(kind, { solvers: toggled(own.value.solvers, solver, isIn) })
  isAdding.value = false
}
</script>

<template>
  <section class="card stack" :aria-label="title">
    <CheckBox
      :model-value="!form.leftOut.includes(kind)"
      @update:model-value="form.leftOut = toggled(form.leftOut, kind, !$event)"
    >
      <h2>{{ title }}</h2>
    </CheckBox>
    <template v-if="!form.leftOut.includes(kind)">
      <FormField v-if="!form.pack" v-slot="{ id }" label="Sizes" hint="8-26 goes in steps of 2. Or list them: 10, 12x8">
        <input
          :id="id"
          :value="own.sizes"
          @input="form.changeKind(kind, { sizes: ($event.target as HTMLInputElement).value })"
        />
      </FormField>
      <template v-if="form.draft.measures === 'solvers'">
        <fieldset>
          <legend>Solvers</legend>
          <div class="row wrap">
            <span v-for="solver in own.solvers" :key="solver" class="solver">
              {{ solver }}
              <small v-if="own.limits?.[solver]" class="muted">{{ describeOwnLimits(own.limits[solver]) }}</small>
              <AppButton variant="quiet" :icon="X" :label="`Remove ${solver}`" @click="setSolver(solver, false)" />
            </span>
            <AppButton class="add" :icon="Plus" @click="isAdding = true">Add solver…</AppButton>
          </div>
        </fieldset>
        <fieldset>
          <legend>
            Also every subset of
            <template v-if="own.powerSet.length > 0"
              >({{ counted(2 ** own.powerSet.length, 'configuration') }})</template
            >
          </legend>
          <div class="optimisations">
            <OptimisationBoxes
              :kind="kind"
              :model-value="own.powerSet"
              @update:model-value="form.changeKind(kind, { powerSet: [...$event] })"
            />
          </div>
        </fieldset>
      </template>
    </template>

    <AppDialog
      v-if="isAdding"
      :title="`Add a ${title} solver`"
      @close="isAdding = false"
      @submit="setSolver(solverFor(newSolver, kind), true)"
    >
      <SolverPicker v-model="newSolver" :kind="kind" />
      <template #actions
        ><AppButton @click="isAdding = false">Cancel</AppButton
        ><AppButton variant="primary" submit>Add</AppButton></template
      >
    </AppDialog>
  </section>
</template>

<style scoped>
legend {
  margin-bottom: var(--space-1);
  padding: 0;
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 560;
}

.solver,
.add {
  --control-height: 26px;
}

.solver {
  display: inline-flex;
  align-items: center;
  padding-left: var(--space-2);
  border-radius: var(--radius);
  background: var(--sunken);
  overflow-wrap: anywhere;
}

.solver small {
  flex: none;
  margin-left: var(--space-2);
}

.optimisations {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(175px, 1fr));
  gap: var(--space-1) var(--space-2);
}
</style>
