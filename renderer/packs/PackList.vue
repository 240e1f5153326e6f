<script setup lang="ts">
import { FolderOpen, FolderPlus } from '@lucide/vue'
import { ref, useId, watchPostEffect } from 'vue'
import { grouped } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import { packTitle, useLibrary } from '../library/library'
import { chooseAndImport } from '../transfer/actions'
import { createPack, sendSelected } from './operations'
import { carriesPuzzles } from './selection'

const library = useLibrary()
const group = useId()
const dropKey = ref<string>()

function onDragOver(event: DragEvent, key: string): void {
  if (!carriesPuzzles(event) || key === library.currentKey) return
  event.preventDefault()
  dropKey.value = key
}

function onDrop(event: DragEvent): void {
  if (dropKey.value) sendSelected(dropKey.value, event.ctrlKey || event.altKey ? 'copy' : 'move')
  dropKey.value = undefined
}

watchPostEffect(() => document.getElementById(group + library.currentKey)?.scrollIntoView({ block: 'nearest' }))
</script>

<template>
  <div class="row">
    <AppButton :icon="FolderPlus" class="wide" @click="createPack">New pack</AppButton>
    <AppButton :icon="FolderOpen" class="wide" @click="chooseAndImport">Import…</AppButton>
  </div>
  <div v-if="library.packs.length > 0" class="packs" role="radiogroup" aria-label="Your packs">
    <label
      v-for="{ key, header, count } in library.packs"
      :id="group + key"
      :key="key"
      class="row"
      :class="{ target: key === dropKey }"
      :title="packTitle(header)"
      @dragover="onDragOver($event, key)"
      @dragleave="dropKey = undefined"
      @drop="onDrop"
    >
      <input v-model="library.currentKey" type="radio" :name="group" :value="key" class="visually-hidden" />
      <span class="truncate">{{ packTitle(header) }}</span>
      <span v-if="library.namesakeNumbers.has(key)" class="numeric">#{{ library.namesakeNumbers.get(key) }}</span>
      <span class="count muted numeric">{{ grouped(count) }}</span>
    </label>
  </div>
</template>

<style scoped>
.row > .wide {
  flex: 1;
  padding: 0 var(--space-1);
}

.packs {
  flex: 1;
  margin: calc(-1 * var(--space-2));
  padding: 2px;
  overflow: auto;
}

label {
  position: relative;
  height: 34px;
  padding: 0 10px;
  border-radius: var(--radius);
}

.count {
  margin-left: auto;
}

label:hover {
  background: var(--hover);
}

label:has(:checked) {
  background: var(--accent-soft);
  color: var(--accent-text);
  font-weight: 600;
}

label:has(:focus-visible),
.target {
  outline: 2px solid var(--accent-text);
  outline-offset: -2px;
}
</style>
