<script setup lang="ts">
import AppButton from '../../components/AppButton.vue'
import CallOut from '../../components/CallOut.vue'
import { openInEditor } from '../../library/hand-over'
import { usePractice } from '../practice'
import PaneSection from './PaneSection.vue'
import PractiseButton from './PractiseButton.vue'

const practice = usePractice()

function goBack(): void {
  const left = practice.exercise?.left
  if (left) openInEditor(left.puzzle, left.packKey)
}
</script>

<template>
  <PaneSection v-if="practice.exercise" title="Practice">
    <div role="status" aria-label="Practice">
      <CallOut v-if="practice.isFound" tone="good">
        <b>Found.</b> That was {{ practice.exercise.technique }}. Play on, or try another.
      </CallOut>
      <p v-else>
        All easier moves are made. Find the <b>{{ practice.exercise.technique }}</b> move.
      </p>
    </div>
    <div class="row">
      <PractiseButton class="grow" :kind="practice.exercise.puzzle.kind" :technique="practice.exercise.technique">
        Another
      </PractiseButton>
      <AppButton v-if="practice.exercise.left" @click="goBack">Back to my puzzle</AppButton>
    </div>
  </PaneSection>
</template>
