<script setup lang="ts">
import { BookOpen } from '@lucide/vue'
import { computed } from 'vue'
import { phrase } from '../../../core/phrases/phrase'
import type { Move } from '../../../core/setting/advice'
import AppButton from '../../components/AppButton.vue'
import { shownWords } from '../board/symbols'
import { showTechniques } from '../panels'
import { useEditor } from '../store'
import ChainLinks from './ChainLinks.vue'

// A move's technique, with what it means if `brief` and else with its reason. `link` counts the links on the board.
const { move, brief } = defineProps<{ move: Move; brief?: boolean }>()
const link = defineModel<number>('link', { required: true })
const editor = useEditor()

const title = computed(() => shownWords().word(move.title))
const text = computed(() => shownWords().word(brief ? (move.meaning ?? phrase('search.brief')) : move.phrase))
</script>

<template>
  <div class="reason">
    <div class="row">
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
    </div>
    <p>{{ text }}</p>
    <ChainLinks v-if="!brief && move.chain" v-model="link" :chain="move.chain" />
  </div>
</template>

<style scoped>
.reason {
  display: grid;
  gap: var(--space-1);
}

.row > .button {
  height: 26px;
  padding: 0 6px;
  color: var(--accent-text);
}
</style>
