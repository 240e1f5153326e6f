<script setup lang="ts">
import { BookOpen } from '@lucide/vue'
import { computed } from 'vue'
import type { Move, Stage } from '../../../core/logic/advice'
import AppButton from '../../components/AppButton.vue'
import { shownWords } from '../board/symbols'
import { showTechniques } from '../panels'
import { useEditor } from '../store'
import ChainLinks from './ChainLinks.vue'
import PractiseButton from './PractiseButton.vue'

// A move's technique, with its reason or what a `stage` of a hint says. `link` counts the links on the board.
const { move, stage } = defineProps<{ move: Move; stage?: Stage }>()
const link = defineModel<number>('link', { required: true })
const editor = useEditor()

const title = computed(() => shownWords().word(move.title))
const text = computed(() => (stage?.sentences ?? [move.phrase]).map((one) => shownWords().word(one)).join(' '))
const chain = computed(() => (stage ?? move).chain)
</script>

<template>
  <div class="reason">
    <div class="row wrap">
      <h3 class="grow">{{ title }}</h3>
      <AppButton
        v-if="move.meaning"
        variant="quiet"
        :icon="BookOpen"
        :title="`${title} in Help ▸ Techniques`"
        @click="showTechniques(editor.grid.kind, move.technique)"
      >
        Example
      </AppButton>
      <PractiseButton
        v-if="move.meaning && stage"
        variant="quiet"
        :kind="editor.grid.kind"
        :technique="move.technique"
      />
    </div>
    <p>{{ text }}</p>
    <ChainLinks v-if="chain" v-model="link" :chain="chain" />
  </div>
</template>

<style scoped>
.reason {
  display: grid;
  gap: var(--space-1);
}

.row {
  gap: 0;
}

.row > .button {
  height: 26px;
  padding: 0 6px;
  color: var(--accent-text);
}
</style>
