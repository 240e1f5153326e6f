<script setup lang="ts">
import { Download, History, Keyboard, PencilRuler, Plus, Puzzle, Redo2, Undo2 } from '@lucide/vue'
import { onKeyStroke } from '@vueuse/core'
import { computed, onScopeDispose, useTemplateRef, watch } from 'vue'
import { newPack } from '../../core/puzzle/pack'
import { PUZZLE_COMMANDS } from '../../preload/commands'
import AppButton from '../components/AppButton.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import ViewLayout from '../components/ViewLayout.vue'
import { isTyping, onCommand } from '../shell/commands'
import { reportError } from '../shell/notices'
import { request } from '../shell/request'
import { exportPack } from '../transfer/actions'
import { useActions } from './actions'
import { zoom } from './board/zoom'
import BoardStage from './BoardStage.vue'
import { useGridClipboard } from './clipboard'
import { useGameClock } from './clock'
import CommandButton from './CommandButton.vue'
import EditorWelcome from './EditorWelcome.vue'
import GridBar from './GridBar.vue'
import PackStepper from './PackStepper.vue'
import { openDialog, openTool } from './panels'
import PlayPane from './panes/PlayPane.vue'
import SetPane from './panes/SetPane.vue'
import ReplayStage from './replay/ReplayStage.vue'
import { useEditor } from './store'
import ProposalTool from './tools/ProposalTool.vue'
import ReplayTool from './tools/ReplayTool.vue'
import SolveTool from './tools/SolveTool.vue'
import WalkTool from './tools/WalkTool.vue'

const MODES = [
  { value: 'set', label: 'Set', icon: PencilRuler },
  { value: 'play', label: 'Play', icon: Puzzle },
] as const

const editor = useEditor()
const { can, run } = useActions()
const stage = useTemplateRef('stage')

function exportPuzzle(): void {
  if (editor.isOpen) exportPack(newPack(editor.puzzle.title || editor.puzzle.id, [editor.puzzle]))
}

useGridClipboard()
useGameClock()
onCommand('undo', editor.undo)
onCommand('redo', editor.redo)
onCommand('export', exportPuzzle)
for (const command of PUZZLE_COMMANDS) onCommand(command, () => run(command))

const offer = (commands: typeof PUZZLE_COMMANDS) => void request('editing.offerCommands', commands).catch(reportError)
const offered = computed(() => PUZZLE_COMMANDS.filter(can))
watch(
  () => offered.value.join(),
  () => offer(offered.value),
  { immediate: true },
)

const closeTool = () => (openTool.value = undefined)
watch([() => editor.grid, () => editor.mode], closeTool, { flush: 'sync' })
watch([() => editor.grid.width, () => editor.grid.height], () => (zoom.value = 'auto'))
onKeyStroke('Escape', () => document.querySelector('dialog[open]') ?? closeTool())

function focusBoard(): void {
  if (!openTool.value && !document.querySelector('dialog[open]')) stage.value?.focus()
}

/** Typing goes on after a click on a control, and after a key has removed the control that it pressed. */
function returnFocus({ detail }: MouseEvent): void {
  setTimeout(() => {
    if (isTyping() || getSelection()?.type === 'Range') return
    if (detail > 0 || document.activeElement?.matches('body, :disabled')) focusBoard()
  })
}

watch([stage, openTool, openDialog], focusBoard, { flush: 'post' })
onScopeDispose(() => {
  closeTool()
  offer([])
})
</script>

<template>
  <ViewLayout title="Editor" @click="returnFocus">
    <template v-if="editor.isOpen" #toolbar>
      <SegmentedControl v-model="editor.mode" label="Mode" :options="MODES" />
      <div class="history">
        <AppButton variant="quiet" :icon="Undo2" label="Undo" :disabled="!editor.canUndo" @click="editor.undo" />
        <AppButton variant="quiet" :icon="Redo2" label="Redo" :disabled="!editor.canRedo" @click="editor.redo" />
        <CommandButton v-if="can('earlierVersions')" command="earlierVersions" variant="quiet" :icon="History">
          Earlier versions…
        </CommandButton>
      </div>
      <PackStepper />
    </template>
    <template v-if="editor.isOpen" #actions>
      <AppButton variant="quiet" :icon="Keyboard" label="Keyboard shortcuts" @click="openDialog = 'shortcuts'" />
      <AppButton :icon="Download" @click="exportPuzzle">Export…</AppButton>
      <AppButton :icon="Plus" @click="openDialog = 'new'">New…</AppButton>
    </template>

    <template v-if="editor.isOpen">
      <GridBar />
      <ReplayStage v-if="openTool === 'replay'" />
      <BoardStage v-else ref="stage" />
    </template>
    <EditorWelcome v-else />

    <template v-if="editor.isOpen" #right>
      <WalkTool v-if="openTool === 'walk'" />
      <SolveTool v-else-if="openTool === 'solve'" />
      <ReplayTool v-else-if="openTool === 'replay'" />
      <ProposalTool v-else-if="openTool" :key="openTool" :tool="openTool" />
      <SetPane v-else-if="editor.mode === 'set'" />
      <PlayPane v-else />
    </template>
  </ViewLayout>
</template>

<style scoped>
.history {
  display: flex;
}
</style>
