<script setup lang="ts">
import { computed, ref } from 'vue'
import { sizeLabel } from '../../core/grid/grid'
import { capitalise, counted } from '../../core/grid/words'
import { modelOf } from '../../core/models'
import { gridOf } from '../../core/puzzle/puzzle'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import GridPicture from '../components/GridPicture.vue'
import type { OpenQuestion } from './actions'

const { question } = defineProps<{ question: OpenQuestion }>()
const chosen = ref(0)
const interpretations = computed(() =>
  question.interpretations.map((interpretation) => ({ ...interpretation, grid: gridOf(interpretation.first) })),
)
</script>

<template>
  <AppDialog
    :title="`How should ${question.name} be read?`"
    wide
    @close="question.settle()"
    @submit="question.settle(question.interpretations[chosen].choices)"
  >
    <p>{{ capitalise(question.doubt) }}.</p>
    <div class="interpretations" role="radiogroup" aria-label="Ways to read it">
      <label v-for="(interpretation, index) in interpretations" :key="interpretation.label" class="interpretation">
        <GridPicture :grid="interpretation.grid" :size="184" />
        <span class="row">
          <input v-model="chosen" type="radio" name="interpretation" :value="index" />
          <strong>{{ capitalise(interpretation.label) }}</strong>
        </span>
        <span class="muted">
          {{ counted(interpretation.count, 'puzzle') }} · {{ modelOf(interpretation.grid).title }}
          {{ sizeLabel(interpretation.grid) }}
        </span>
      </label>
    </div>
    <template #actions>
      <AppButton @click="question.settle()">Cancel</AppButton>
      <AppButton variant="primary" submit>Import</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.interpretations {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(212px, 1fr));
  gap: var(--space-3);
}

.interpretation {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}

.interpretation:has(:checked) {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}
</style>
