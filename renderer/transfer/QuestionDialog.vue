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
const answers = computed(() => question.answers.map((answer) => ({ ...answer, grid: gridOf(answer.first) })))
</script>

<template>
  <AppDialog
    :title="`How should ${question.name} be read?`"
    wide
    @close="question.settle()"
    @submit="question.settle(question.answers[chosen].choices)"
  >
    <p>{{ capitalise(question.doubt) }}.</p>
    <div class="answers" role="radiogroup" aria-label="Ways to read it">
      <label v-for="(answer, index) in answers" :key="answer.label" class="answer">
        <GridPicture :grid="answer.grid" :size="184" />
        <span class="row">
          <input v-model="chosen" type="radio" name="answer" :value="index" />
          <strong>{{ capitalise(answer.label) }}</strong>
        </span>
        <span class="muted">
          {{ counted(answer.count, 'puzzle') }} · {{ modelOf(answer.grid).title }} {{ sizeLabel(answer.grid) }}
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
.answers {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(212px, 1fr));
  gap: var(--space-3);
}

.answer {
  display: flex;
  flex-direction: column;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}

.answer:has(:checked) {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}
</style>
