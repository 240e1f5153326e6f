<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { ref, watch } from 'vue'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import { useLibrary } from '../library/library'
import { onCommand } from '../shell/commands'
import { exportPack } from '../transfer/actions'
import { createPack } from './operations'

const library = useLibrary()
onCommand('newPack', createPack)

/** The report of a failed save can be made small, so that work can go on, but it stays until the save succeeds. */
const isFolded = ref(false)
watch(
  () => library.unsaved.length,
  () => (isFolded.value = false),
)
</script>

<template>
  <AppButton v-if="isFolded" class="folded" variant="danger" :icon="CircleAlert" @click="isFolded = false"
    >Not saved</AppButton
  >
  <section v-else-if="library.unsaved.length > 0" class="unsaved stack" aria-label="Unsaved packs">
    <CallOut v-for="{ key, pack, sentence } in library.unsaved.slice(0, 2)" :key="key" tone="bad" class="failure">
      <p>{{ sentence }}</p>
      <p>Your work is kept in memory, and Gridwright keeps trying. Moved puzzles stay in their old file until then.</p>
      <div class="row">
        <AppButton @click="library.saveNow">Try now</AppButton>
        <AppButton v-if="pack" @click="exportPack(pack)">Save a copy…</AppButton>
        <AppButton variant="quiet" @click="isFolded = true">Hide</AppButton>
        <span v-if="library.unsaved.length > 2">{{ library.unsaved.length }} packs are waiting.</span>
      </div>
    </CallOut>
  </section>
</template>

<style scoped>
.unsaved,
.folded {
  position: fixed;
  bottom: 108px;
  left: var(--space-2);
  z-index: 40;
}

.unsaved {
  width: 340px;
}

.failure {
  border: 1px solid var(--bad);
  box-shadow: var(--shadow-large);
}

.row {
  flex-wrap: wrap;
  margin-top: var(--space-2);
}
</style>
