<script setup lang="ts">
import { X } from '@lucide/vue'
import { onUnmounted } from 'vue'
import * as z from 'zod'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import { useLibrary } from '../library/library'
import { usePreference } from '../shell/preference'

// What the user should read once: files that could not be opened, and a word of welcome.
const library = useLibrary()
const isWelcomed = usePreference('packs.welcomed', z.boolean(), false)
// Whoever has left this view has found their way.
onUnmounted(() => (isWelcomed.value = true))
</script>

<template>
  <CallOut v-if="library.problems.length > 0" tone="bad" class="note">
    <div class="row top">
      <div class="grow stack problems" tabindex="0">
        <p v-for="problem in library.problems" :key="problem">{{ problem }}</p>
      </div>
      <AppButton variant="quiet" :icon="X" label="Dismiss the report" @click="library.problems = []" />
    </div>
  </CallOut>
  <CallOut v-else-if="!isWelcomed && library.packs.length > 0" class="note">
    <div class="row top">
      <p class="grow">
        <strong>Welcome to Gridwright.</strong> Select a puzzle to play or edit it, set your own, or drop a puzzle file
        anywhere in this window. Everything is saved as you work.
      </p>
      <AppButton variant="quiet" :icon="X" label="Dismiss the welcome" @click="isWelcomed = true" />
    </div>
  </CallOut>
</template>

<style scoped>
.note {
  flex: none;
  margin: var(--space-3) var(--space-4) 0;
}

.top {
  align-items: flex-start;
}

.top > button {
  margin: -6px -8px -6px 0;
}

.problems {
  max-height: 25vh;
  overflow: auto;
}
</style>
