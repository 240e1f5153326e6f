<script setup lang="ts">
import {
  ClipboardPaste,
  Copy,
  Eraser,
  FlipHorizontal2,
  FlipVertical2,
  Maximize,
  RotateCw,
  Scaling,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue'
import { sizeLabel } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import AppButton from '../components/AppButton.vue'
import { request } from '../shell/request'
import CommandButton from './CommandButton.vue'
import { useEditor } from './store'

const editor = useEditor()
const copy = () => document.execCommand('copy')
const paste = () => request('app.paste', undefined)
</script>

<template>
  <div class="bar" role="group" aria-label="Grid">
    <h2 class="truncate grow">
      {{ modelOf(editor.grid).title }} {{ sizeLabel(editor.grid) }}
      <span class="muted">{{ editor.puzzle.title }}</span>
    </h2>
    <template v-if="editor.mode === 'set'">
      <CommandButton command="resizeGrid" :icon="Scaling" />
      <CommandButton command="rotateGrid" :icon="RotateCw" />
      <CommandButton command="mirrorLeftRight" :icon="FlipVertical2" />
      <CommandButton command="mirrorTopBottom" :icon="FlipHorizontal2" />
      <AppButton variant="quiet" :icon="Copy" label="Copy the grid" @click="copy" />
      <AppButton variant="quiet" :icon="ClipboardPaste" label="Paste a grid" @click="paste" />
    </template>
    <CommandButton command="clearGrid" :icon="Eraser" />
    <hr />
    <CommandButton command="zoomOut" :icon="ZoomOut" />
    <CommandButton command="zoomIn" :icon="ZoomIn" />
    <CommandButton command="zoomToFit" :icon="Maximize" />
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  align-items: center;
  padding: var(--space-2) var(--space-2) 0 var(--space-4);
}

h2 span {
  margin-left: var(--space-1);
  font-weight: 460;
}

hr {
  height: 18px;
  margin: 0 var(--space-1);
  border: 0;
  border-left: 1px solid var(--border-strong);
}
</style>
