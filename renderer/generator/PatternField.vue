<script setup lang="ts">
import { Shapes, X } from '@lucide/vue'
import { computed, defineAsyncComponent, ref } from 'vue'
import { loosened, sizeOfPattern, tightened, type Pattern } from '../../core/grid/pattern'
import { capitalise } from '../../core/grid/words'
import { modelOf } from '../../core/models'
import AppButton from '../components/AppButton.vue'
import CheckBox from '../components/CheckBox.vue'
import PatternPreview from '../components/pattern/PatternPreview.vue'
import { fitToGenerator, sizeProblem, type RecipeRow } from './recipe'

const PatternDialog = defineAsyncComponent(() => import('../components/pattern/PatternDialog.vue'))

const { row } = defineProps<{ row: RecipeRow }>()
const emit = defineEmits<{ change: [row: RecipeRow] }>()

const isChoosing = ref(false)
const hasPattern = computed(() => Boolean(row.motif ?? row.order.pattern))
const isLoose = computed({
  get: () => !row.order.pattern?.some((line) => line.includes('.')),
  set: (isOn) => choose(row.order.pattern && (isOn ? loosened : tightened)(row.order.pattern)),
})

function choose(pattern?: Pattern, motif?: string): void {
  isChoosing.value = false
  emit('change', {
    ...row,
    motif,
    order: fitToGenerator({ ...row.order, ...(pattern && sizeOfPattern(pattern)), pattern }),
  })
}
</script>

<template>
  <div class="row">
    <PatternPreview v-if="row.order.pattern" :pattern="row.order.pattern" :size="32" />
    <AppButton
      class="choose"
      :icon="hasPattern ? undefined : Shapes"
      :disabled="!!sizeProblem(row.order)"
      @click="isChoosing = true"
    >
      {{ hasPattern ? `Pattern: ${capitalise(row.motif ?? 'your drawing')}…` : 'Follow a pattern…' }}
    </AppButton>
    <AppButton v-if="hasPattern" variant="quiet" :icon="X" label="No pattern" @click="choose()" />
  </div>
  <CheckBox v-if="row.order.pattern && !row.motif && !modelOf(row.order).needsEveryClue" v-model="isLoose">
    Add givens where the drawing is too thin
  </CheckBox>
  <!-- Out of the Generator's form, which the dialog's own would submit. -->
  <Teleport v-if="isChoosing" to="body">
    <PatternDialog :order="row.order" :motif="row.motif" @close="isChoosing = false" @choose="choose" />
  </Teleport>
</template>

<style scoped>
.choose {
  flex: 1;
}
</style>
