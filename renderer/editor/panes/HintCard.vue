<script setup lang="ts">
import { Lightbulb, X } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { capitalise } from '../../../core/grid/words'
import { phrase } from '../../../core/phrases/phrase'
import AppButton from '../../components/AppButton.vue'
import CallOut from '../../components/CallOut.vue'
import { shownWords } from '../board/symbols'
import CommandButton from '../CommandButton.vue'
import { usePlay } from '../play'
import BusyIcon from './BusyIcon.vue'
import ChainLinks from './ChainLinks.vue'
import MoveReason from './MoveReason.vue'

const play = usePlay()

const next = computed(() => shownWords().word(play.stage?.next ?? phrase('hint.ask')))
const text = computed(() => play.stage?.sentences.map((sentence) => shownWords().word(sentence)).join(' '))

const card = useTemplateRef('card')
// In a low window the words would otherwise end below the pane. Of a long chain, the start matters first.
watch(
  () => play.stage,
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
    <template v-else-if="play.advice?.type === 'mistake'">
      <CallOut tone="warn">{{ text }}</CallOut>
      <ChainLinks v-if="play.stage?.chain" v-model="play.link" :chain="play.stage.chain" />
    </template>
    <MoveReason
      v-else-if="play.advice && play.stage?.title"
      v-model:link="play.link"
      :move="play.advice.move"
      :stage="play.stage"
    />
    <p v-else-if="text">{{ text }}</p>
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
