<script setup lang="ts">
import { Library, PencilRuler, Plus } from '@lucide/vue'
import AppButton from '../components/AppButton.vue'
import EmptyState from '../components/EmptyState.vue'
import { keysLabel } from '../shell/commands'
import { showView } from '../shell/navigation'
import { openDialog } from './panels'
</script>

<template>
  <EmptyState :icon="PencilRuler" title="Set a puzzle, or play one">
    Start from an empty grid, open a puzzle from a pack, or paste a grid or a link with
    {{ keysLabel('CmdOrCtrl+V') }}. After every edit you see whether it has exactly one solution, and it is saved as you
    go.
    <template #actions>
      <AppButton variant="primary" :icon="Plus" @click="openDialog = 'new'">New puzzle…</AppButton>
      <AppButton :icon="Library" @click="showView('packs')">Choose from a pack</AppButton>
    </template>
  </EmptyState>
</template>
