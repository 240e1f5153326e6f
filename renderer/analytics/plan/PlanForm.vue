<script setup lang="ts">
import { computed } from 'vue'
import { takesFill, withGrades, withSignStyle, type Draft } from '../../../core/bench/draft'
import { MAX_NAME_LENGTH } from '../../../core/bench/plan'
import { PRESET_NAMES, PRESETS } from '../../../core/bench/presets'
import { KIND_NAMES } from '../../../core/grid/grid'
import { METHODS, SIGN_STYLES, type SignStyle } from '../../../core/grid/order'
import { modelOf } from '../../../core/models'
import CheckBox from '../../components/CheckBox.vue'
import FormField from '../../components/FormField.vue'
import PackSelect from '../../library/PackSelect.vue'
import { startup } from '../../shell/preference'
import { toggled } from '../toggled'
import { usePlanForm } from './form'
import KindPlan from './KindPlan.vue'
import PlanFooter from './PlanFooter.vue'

const form = usePlanForm()

function field<Name extends keyof Draft>(name: Name) {
  return computed({ get: () => form.draft[name], set: (value) => form.change({ [name]: value }) })
}

/** An empty number field gives ''. */
function scaledField(name: 'timeoutMs' | 'repeats', factor: number) {
  return computed<number | ''>({
    get: () => (form.draft[name] === undefined ? '' : Number((form.draft[name] / factor).toPrecision(12))),
    set: (value) => form.change({ [name]: value === '' ? undefined : Number((value * factor).toPrecision(12)) }),
  })
}

const [count, seed, method] = [field('count'), field('seed'), field('method')]
const measures = computed({ get: () => form.draft.measures, set: form.measure })
const nodeLimit = computed<number | ''>({
  get: () => form.draft.nodeLimit ?? '',
  set: (value) => form.limitNodes(value === '' ? undefined : value),
})
const signs = computed<SignStyle | ''>({
  get: () => form.draft.signs ?? '',
  set: (style) => (form.draft = withSignStyle(form.draft, style || undefined)),
})
const repeats = scaledField('repeats', 1)
const timeoutSeconds = scaledField('timeoutMs', 1000)
const grades = computed({
  get: () => form.draft.grades ?? '',
  set: (text) => (form.draft = withGrades(form.draft, text.trim() ? text : undefined)),
})
const fills = computed({
  get: () => form.draft.fills ?? '',
  set: (text) => form.change({ fills: text.trim() ? text : undefined }),
})

const kindsWithSigns = KIND_NAMES.flatMap((kind) => (modelOf({ kind }).takesSigns ? modelOf({ kind }).title : []))
const kindsWithFill = computed(() =>
  form.kinds.flatMap((kind) => (takesFill(form.draft, kind) ? modelOf({ kind }).title : [])),
)
</script>

<template>
  <div class="scroller">
    <div class="form stack">
      <div class="presets" role="group" aria-label="Presets">
        <button
          v-for="name in PRESET_NAMES"
          :key="name"
          type="button"
          class="card preset"
          :aria-pressed="form.draft === PRESETS[name].draft && !form.pack"
          @click="form.usePreset(name)"
        >
          <strong>{{ name }}</strong>
          <span class="muted">{{ PRESETS[name].summary }}</span>
        </button>
      </div>

      <section class="card fields" aria-label="Plan">
        <FormField v-slot="{ id }" label="Name">
          <input :id="id" v-model="form.typedTitle" :placeholder="form.suggestedTitle" :maxlength="MAX_NAME_LENGTH" />
        </FormField>
        <FormField v-slot="{ id }" label="Measure">
          <select :id="id" v-model="measures">
            <option value="solvers">Solvers</option>
            <option value="generators">Generators</option>
          </select>
        </FormField>
        <FormField v-slot="{ id }" label="Timeout (seconds)">
          <input :id="id" v-model="timeoutSeconds" type="number" min="0" step="any" placeholder="None" />
        </FormField>
        <FormField
          v-if="measures === 'solvers'"
          v-slot="{ id }"
          label="Node limit"
          hint="The same counts on any machine."
        >
          <input :id="id" v-model="nodeLimit" type="number" min="1" placeholder="None" />
        </FormField>
        <FormField v-slot="{ id }" label="Repeats" hint="The median time counts.">
          <input :id="id" v-model="repeats" type="number" min="1" placeholder="1" />
        </FormField>
        <FormField v-slot="{ id }" label="Workers" hint="More disturb the timing.">
          <select :id="id" v-model="form.workers">
            <option v-for="number in startup.cores" :key="number" :value="number">{{ number }}</option>
          </select>
        </FormField>

        <FormField v-if="measures === 'solvers'" v-slot="{ id }" label="Puzzles">
          <PackSelect :id="id" none="Generated" :model-value="form.packKey" @update:model-value="form.choosePack" />
        </FormField>
        <template v-if="!form.pack">
          <FormField v-if="measures === 'solvers'" v-slot="{ id }" label="Method">
            <select :id="id" v-model="method">
              <option v-for="name in METHODS" :key="name">{{ name }}</option>
            </select>
          </FormField>
          <FormField v-else label="Methods">
            <div class="row methods" role="group" aria-label="Methods">
              <CheckBox
                v-for="name in METHODS"
                :key="name"
                :model-value="form.draft.methods.includes(name)"
                @update:model-value="form.change({ methods: toggled(form.draft.methods, name, $event) })"
              >
                {{ name }}
              </CheckBox>
            </div>
          </FormField>
          <FormField
            v-slot="{ id }"
            :label="`Puzzles for each size${grades ? ' and grade' : fills ? ' and fill' : ''}`"
          >
            <input :id="id" v-model="count" type="number" min="1" />
          </FormField>
          <FormField v-slot="{ id }" label="Seed">
            <input :id="id" v-model="seed" :maxlength="MAX_NAME_LENGTH" />
          </FormField>
          <FormField v-slot="{ id }" label="Grades" hint="Such as 1-9, or 2, 4.5">
            <input :id="id" v-model="grades" placeholder="Any" />
          </FormField>
          <FormField
            v-if="kindsWithFill.length > 0"
            v-slot="{ id }"
            :label="`${kindsWithFill.join(' and ')} fills`"
            hint="Such as 30%, or 0.2, 0.3, 0.4"
          >
            <input :id="id" v-model="fills" placeholder="As low as it goes" />
          </FormField>
          <FormField v-slot="{ id }" :label="`${kindsWithSigns.join(' and ')} signs`">
            <select :id="id" v-model="signs">
              <option value="">none</option>
              <option v-for="style in SIGN_STYLES" :key="style">{{ style }}</option>
            </select>
          </FormField>
        </template>
      </section>

      <div class="kinds"><KindPlan v-for="kind in form.kinds" :key="kind" :kind="kind" /></div>
    </div>
  </div>
  <PlanFooter />
</template>

<style scoped>
.scroller {
  flex: 1;
  overflow: auto;
}

.form {
  max-width: 1100px;
  margin: 0 auto;
  padding: var(--space-4);
}

.presets,
.fields,
.kinds {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--space-3);
}

.presets {
  grid-template-columns: repeat(auto-fit, minmax(130px, 1fr));
}

.kinds {
  grid-template-columns: repeat(auto-fit, minmax(340px, 1fr));
}

.preset {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: var(--space-3);
  text-align: left;
}

.preset span {
  font-size: 12px;
}

.preset:hover {
  border-color: var(--border-strong);
}

.preset[aria-pressed='true'] {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}

.methods {
  gap: var(--space-4);
  height: var(--control-height);
}
</style>
