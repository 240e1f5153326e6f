<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { describeOrder } from '../../core/generation/orders'
import { wantsBalance } from '../../core/grid/balance'
import { KIND_NAMES } from '../../core/grid/grid'
import { LIMITS } from '../../core/grid/limits'
import { SIGN_STYLES, SYMMETRIES, type Method, type Order, type Symmetry } from '../../core/grid/order'
import { capitalise } from '../../core/grid/words'
import { modelOf } from '../../core/models'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import RuleFields from '../components/RuleFields.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import DifficultyFields from './DifficultyFields.vue'
import PatternField from './PatternField.vue'
import { rowProblem, takesFill, withOrder, withSignStyle, type RecipeRow } from './recipe'

const KIND_OPTIONS = KIND_NAMES.map((kind) => ({ value: kind, label: modelOf({ kind }).title }))
const SIGN_OPTIONS = SIGN_STYLES.map((style) => ({ value: style, label: capitalise(style) }))
const METHOD_HINTS: Partial<Record<Method, string>> = {
  paper: 'As published by Zandomeneghi et al. It aims at no grade, and its puzzles may need guessing.',
}
const SYMMETRY_LABELS: Record<Symmetry, string> = {
  none: 'None',
  'half-turn': 'Half turn',
  'quarter-turn': 'Quarter turn',
  mirror: 'Left–right mirror',
  diagonal: 'Diagonal mirror',
}

const { row } = defineProps<{ row: RecipeRow; number: number; removable: boolean; uncounted?: boolean }>()
const emit = defineEmits<{ change: [row: RecipeRow]; remove: [] }>()

const order = computed(() => row.order)
const options = computed(() => modelOf(row.order).offers.methods[row.order.method].options)
const problem = computed(() => rowProblem(row))
const startsOpen = row.order.method !== 'studio' || Boolean(row.order.fill ?? row.order.symmetry)

function change(changes: Partial<Order>): void {
  emit('change', withOrder(row, { ...row.order, ...changes }))
}

/** A field of the order, for `v-model`. */
function field<Name extends keyof Order>(name: Name) {
  return computed({ get: () => row.order[name], set: (value) => change({ [name]: value }) })
}

const [kind, method] = [field('kind'), field('method')]
const signs = computed({ get: () => row.order.signs, set: (style) => change(withSignStyle(row.order, style)) })
const hasSigns = computed({ get: () => !!signs.value, set: (isOn) => (signs.value = isOn ? 'few' : undefined) })
const height = computed({ get: () => row.order.height || '', set: (value) => change({ height: Number(value) }) })
// A square grid stays square until its height is set apart.
const width = computed({
  get: () => row.order.width || '',
  set: (value) =>
    change({ width: Number(value), ...(row.order.width === row.order.height && { height: Number(value) }) }),
})
const count = computed({ get: () => row.count || '', set: (value) => emit('change', { ...row, count: Number(value) }) })
// The daily style is always symmetric.
const symmetries = computed(() => SYMMETRIES.filter((name) => name !== 'none' || row.order.signs !== 'daily'))
const symmetry = computed({
  get: () => symmetries.value.find((name) => name === row.order.symmetry) ?? symmetries.value[0],
  set: (value) => change({ symmetry: value }),
})
const balanced = computed({ get: () => wantsBalance(row.order), set: (isOn) => change({ balanced: isOn }) })
const hasOwnDrawing = computed(() => row.order.pattern !== undefined && !row.motif)
const fillPercent = computed({
  get: () => (row.order.fill === undefined ? '' : Math.round(row.order.fill * 1000) / 10),
  set: (value) => change({ fill: value === '' ? undefined : Number(value) / 100 }),
})
</script>

<template>
  <fieldset class="recipe-row stack" :aria-label="`Row ${number}: ${describeOrder(order)}`">
    <div class="row">
      <SegmentedControl v-model="kind" class="grow" label="Kind" :options="KIND_OPTIONS" />
      <AppButton v-if="removable" variant="quiet" :icon="X" :label="`Remove row ${number}`" @click="emit('remove')" />
    </div>
    <div class="fields" :class="{ three: !uncounted }">
      <FormField v-if="!uncounted" v-slot="{ id }" label="Count">
        <input :id="id" v-model="count" type="number" min="1" :max="LIMITS.maxPuzzlesPerPack" />
      </FormField>
      <FormField v-slot="{ id }" label="Width">
        <input
          :id="id"
          v-model="width"
          type="number"
          :disabled="hasOwnDrawing"
          :min="LIMITS.minSide"
          :max="LIMITS.maxSide"
        />
      </FormField>
      <FormField v-slot="{ id }" label="Height">
        <input
          :id="id"
          v-model="height"
          type="number"
          :disabled="hasOwnDrawing"
          :min="LIMITS.minSide"
          :max="LIMITS.maxSide"
        />
      </FormField>
    </div>
    <DifficultyFields v-if="options.includes('grade')" :row="row" @change="emit('change', $event)" />
    <template v-if="options.includes('signs')">
      <CheckBox v-model="hasSigns">Signs between cells (= and ×)</CheckBox>
      <SegmentedControl v-if="signs" v-model="signs" label="How many signs" :options="SIGN_OPTIONS" />
    </template>
    <PatternField v-if="options.includes('pattern')" :row="row" @change="emit('change', $event)" />
    <RuleFields :shape="order" @change="change({ rules: $event })" />
    <details :open="startsOpen">
      <summary class="muted">More options</summary>
      <div class="fields">
        <FormField v-if="options.includes('symmetry') && !order.pattern" v-slot="{ id }" label="Symmetry">
          <select :id="id" v-model="symmetry">
            <option v-for="name in symmetries" :key="name" :value="name">{{ SYMMETRY_LABELS[name] }}</option>
          </select>
        </FormField>
        <FormField v-if="takesFill(order)" v-slot="{ id }" label="Clues (% of cells)">
          <input :id="id" v-model="fillPercent" type="number" min="1" max="99" step="any" placeholder="Fewest" />
        </FormField>
        <CheckBox v-if="options.includes('balanced')" v-model="balanced" class="whole"
          >Keep 0s and 1s balanced</CheckBox
        >
        <FormField v-slot="{ id }" class="whole" label="Algorithm" :hint="METHOD_HINTS[method]">
          <select :id="id" v-model="method">
            <option value="studio">Gridwright’s own</option>
            <option value="paper">Research baseline</option>
          </select>
        </FormField>
      </div>
    </details>
    <CallOut v-if="problem" tone="warn" role="status">{{ capitalise(problem) }}.</CallOut>
  </fieldset>
</template>

<style scoped>
.recipe-row {
  padding: var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--page);
}

.fields {
  display: grid;
  grid-template-columns: repeat(2, 1fr);
  gap: var(--space-2);
}

details > .fields {
  margin-top: var(--space-2);
}

summary {
  width: fit-content;
  font-size: 12px;
  font-weight: 560;
}

.whole {
  grid-column: 1 / -1;
}

.three {
  grid-template-columns: repeat(3, 1fr);
}
</style>
