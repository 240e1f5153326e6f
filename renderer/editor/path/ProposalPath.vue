<script setup lang="ts">
import type { Proposal } from '../../../core/engine/setter-tools'
import { usePath } from './path'
import PathChart from './PathChart.vue'

const { proposal } = defineProps<{ proposal: Proposal }>()
const emit = defineEmits<{ choose: [] }>()
const { path, hasFailed, pointed } = usePath(() => proposal)
</script>

<template>
  <PathChart v-if="path?.length" v-model:pointed="pointed" :path="path" @choose="emit('choose')" />
  <span v-else-if="!path && !hasFailed" class="awaited" />
</template>

<style scoped>
/* As tall as the chart, so that a card does not grow under the pointer. */
.awaited {
  display: block;
  height: 81px;
}
</style>
