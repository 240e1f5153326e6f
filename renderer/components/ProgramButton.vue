<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import type { FileRef } from '../../preload/contract'
import AppButton from './AppButton.vue'

defineProps<{ file?: FileRef }>()
</script>

<template>
  <AppButton :icon="FolderOpen">
    <span class="truncate">{{ file ? `Program: ${file.name}` : 'Choose program…' }}</span>
  </AppButton>
</template>
