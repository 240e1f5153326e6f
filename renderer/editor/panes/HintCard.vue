<script setup lang="ts">
import { Lightbulb, X } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { capitalise } from '../../../core/grid/words'
import AppButton from '../../components/AppButton.vue'
import CallOut from '../../components/CallOut.vue'
import CommandButton from '../CommandButton.vue'
import { STRONGEST_HINT, usePlay } from '../play'
import { useEditor } from '../store'
import { placeNames } from '../verdict-words'
import BusyIcon from './BusyIcon.vue'
import MoveReason from './MoveReason.vue'

const NEXT = ['Hint', 'Which technique?', 'Show the move', 'Make the move']

const editor = useEditor()
const play = usePlay()

const next = computed(() => {
  if (play.advice?.type === 'mistake') return play.advice.cells.length === 1 ? 'Take it back' : 'Take them back'
  return NEXT[play.advice ? play.strength : 0]
})
const text = computed(() => {
  const { advice } = play
  if (!advice) return ''
  const cells = advice.type === 'move' ? advice.move.decides.map(({ cell }) => cell) : advice.cells
  const names = placeNames(editor.grid, cells)
  if (advice.type === 'move') return `Look at ${names}.`
  if (advice.together) return `The entries in ${names} cannot all be right.`
  return cells.length === 1 ? `The entry in ${names} is wrong.` : `The entries in ${names} are wrong.`
})

const card = useTemplateRef('card')
// In a low window the words would otherwise end below the pane. Of a long chain, the start matters first.
watch(
  [() => play.advice, () => play.strength],
  () => {
    if (!play.advice) return
    card.value?.scrollIntoView({ block: 'nearest' })
    card.value?.previousElementSibling?.scrollIntoView({ block: 'nearest' })
  },
  { flush: 'post' },
)
</script>

<template>
  <div class="row">
    <CommandButton class="ask" command="hint" variant="primary" :icon="play.isThinking ? BusyIcon : Lightbulb">
      {{ next }}
    </CommandButton>
    <AppButton v-if="play.advice || play.isThinking" :icon="X" label="Put the hint away" @click="play.dropHint" />
  </div>
  <div ref="card" class="hint" role="status" aria-label="Hint">
    <CallOut v-if="play.failure" tone="warn">{{ capitalise(play.failure) }}.</CallOut>
    <CallOut v-else-if="play.advice?.type === 'mistake'" tone="warn">{{ text }}</CallOut>
    <p v-else-if="play.advice && play.strength === 1">{{ text }}</p>
    <MoveReason
      v-else-if="play.advice"
      v-model:link="play.link"
      :move="play.advice.move"
      :brief="play.strength < STRONGEST_HINT"
    />
    <p v-else class="muted">Each press of H tells more: where to look, which technique, then the move and why.</p>
  </div>
</template>

<style scoped>
.row > .ask {
  flex: 1;
}

.hint {
  flex: none;
  min-height: 66px;
  scroll-margin: var(--space-2);
}
</style>
