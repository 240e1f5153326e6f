<script setup lang="ts">
import { computed } from 'vue'
import { sectionFor, sectionsOf } from '../../core/generation/graded-book'
import { LIMITS } from '../../core/grid/limits'
import { capitalise } from '../../core/grid/words'
import { modelOf } from '../../core/models'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import LanguageField from '../components/LanguageField.vue'
import { BOOK_KINDS, FIRST_BOOK } from './book-form'
import { fieldOf } from './form-field'
import GradeField from './GradeField.vue'
import { useGenerator } from './store'

const generator = useGenerator()
const field = fieldOf(generator, 'book')
const [title, kinds, sizes, names] = [field('title'), field('kinds'), field('sizes'), field('names')]
const [count, from, to, language] = [field('count'), field('from'), field('to'), field('language')]

const landmarks = computed(() =>
  BOOK_KINDS.filter(({ id }) => kinds.value.includes(id)).flatMap((kind) => modelOf(kind).offers.landmarks),
)
const sections = computed(() => {
  const bands = sectionsOf(generator.book)
  const places = generator.plan.orders.map(({ grade = 0 }) => sectionFor(grade, bands))
  return bands.map((band, index) => ({
    name: band.name,
    grades: [Math.max(band.from, from.value), index + 1 < bands.length ? bands[index + 1].from - 0.1 : to.value]
      .map((grade) => grade.toFixed(1))
      .join('–'),
    count: places.filter((place) => place === band).length,
  }))
})

function choose(id: string, isChosen: boolean): void {
  kinds.value = isChosen ? [...kinds.value, id] : kinds.value.filter((other) => other !== id)
}

function rename(band: string, event: Event): void {
  names.value = { ...names.value, [band]: (event.target as HTMLInputElement).value }
}
</script>

<template>
  <div class="pair">
    <FormField v-slot="{ id }" label="Title of the book">
      <input :id="id" v-model="title" maxlength="200" :placeholder="FIRST_BOOK.title" />
    </FormField>
    <LanguageField v-model="language" />
  </div>
  <fieldset class="row wrap" aria-label="Kinds">
    <CheckBox
      v-for="{ id, label } in BOOK_KINDS"
      :key="id"
      :model-value="kinds.includes(id)"
      @update:model-value="choose(id, $event)"
    >
      {{ label }}
    </CheckBox>
  </fieldset>
  <div class="pair">
    <FormField v-slot="{ id }" label="Sizes, with commas">
      <input :id="id" v-model="sizes" maxlength="100" placeholder="8, 10, 12x8" />
    </FormField>
    <FormField v-slot="{ id }" label="Count">
      <input :id="id" v-model="count" type="number" min="1" :max="LIMITS.maxPuzzlesPerPack" />
    </FormField>
  </div>
  <GradeField v-model="from" label="From grade" :landmarks="landmarks" />
  <GradeField v-model="to" label="To grade" :landmarks="landmarks" />
  <CallOut v-if="generator.plan.problem" tone="warn" role="status">{{ capitalise(generator.plan.problem) }}.</CallOut>
  <fieldset v-else class="sections">
    <legend class="muted">Sections</legend>
    <template v-for="section in sections" :key="section.name">
      <input
        :value="names[section.name] ?? section.name"
        :placeholder="section.name"
        :aria-label="`Name of the ${section.name} section`"
        maxlength="60"
        @input="rename(section.name, $event)"
      />
      <span class="muted numeric">{{ section.grades }}</span>
      <span class="muted numeric">about {{ section.count.toLocaleString('en') }}</span>
    </template>
  </fieldset>
</template>

<style scoped>
.wrap {
  gap: var(--space-1) var(--space-3);
}

.pair {
  display: grid;
  grid-template-columns: 2fr 1fr;
  gap: var(--space-2);
}

.sections {
  --control-height: 26px;
  display: grid;
  grid-template-columns: 1fr auto auto;
  align-items: center;
  gap: var(--space-1) var(--space-2);
}

legend {
  padding: 0 0 var(--space-1);
  font-weight: 560;
}

.sections > .muted {
  font-size: 12px;
}
</style>
