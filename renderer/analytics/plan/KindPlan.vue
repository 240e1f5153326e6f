<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import { describeOwnLimits } from '../../../core/bench/plan-words'
import type { KindName } from '../../../core/grid/grid'
import { counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import AppButton from '../../components/AppButton.vue'
import CheckBox from '../../components/CheckBox.vue'
import FormField from '../../components/FormField.vue'
import OptimisationBoxes from '../../components/OptimisationBoxes.vue'
import { toggled } from '../toggled'
import AddSolverDialog from './AddSolverDialog.vue'
import { usePlanForm } from './form'

const { kind } = defineProps<{ kind: KindName }>()
const form = usePlanForm()

const { title } = modelOf({ kind })
const own = computed(() => form.draftFor(kind))
const isAdding = ref(false)

function remove(solver: string): void {
  form.changeKind(kind, { solvers: toggled(own.value.solvers, solver, false) })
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
              <AppButton variant="quiet" :icon="X" :label="`Remove ${solver}`" @click="remove(solver)" />
            </span>
            <AppButton class="add" :icon="Plus" @click="isAdding = true">Add a solver…</AppButton>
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

    <AddSolverDialog v-if="isAdding" :kind="kind" @close="isAdding = false" />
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
