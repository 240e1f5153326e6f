<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { linesOf } from '../../core/grid/geometry'
import { sizeLabel } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { useActions } from './actions'
import { lookOf } from './board/looks'
import PuzzleBoard from './board/PuzzleBoard.vue'
import type { Scene } from './board/scene'
import { useBoardInput } from './input'
import InputBar from './InputBar.vue'
import { locksOf } from './locking'
import { aimsAtEdges, openDialog, openTool, toolPress, toolScene, useEditorPreferences } from './panels'
import { pointedScene, tintedBoard } from './path/path'
import { usePlay } from './play'
import { faultyPlaces, hintScene, sketchFaults, verdictScene, withLocksShown } from './scenes'
import { useEditor } from './store'
import { useVerdict } from './verdict'

// Joins the board, which knows no rules, to the puzzle: what it shows, and what clicks and keys do.
const editor = useEditor()
const verdicts = useVerdict()
const play = usePlay()
const preferences = useEditorPreferences()
const input = useBoardInput()
const { run } = useActions()
const board = useTemplateRef('board')
const focus = () => board.value?.focus()

function settingScene(): Scene {
  const { grid, sketch } = editor.work
  if (editor.layer === 'clues' && tintedBoard.value) return { ...tintedBoard.value, grid }
  if (editor.layer === 'clues')
    return verdictScene(grid, preferences.showFindings ? verdicts.onBoard : undefined, verdicts.shown)
  const marks = modelOf(grid).needsEveryClue ? sketch : undefined
  return { grid, marks, accents: { error: faultyPlaces(grid, sketchFaults(grid, sketch)) } }
}

const scene = computed((): Scene => {
  const { grid, marks, pencil } = editor.work
  if (pointedScene.value) return pointedScene.value
  if (openTool.value) return toolScene.value ?? { grid }
  if (editor.mode === 'set') return withLocksShown(settingScene(), locksOf(editor.work))
  const played = {
    grid,
    marks,
    pencil,
    accents: { error: preferences.showErrors ? faultyPlaces(grid, play.violations) : [] },
  }
  return play.advice && play.stage ? hintScene(played, play.advice, play.stage, play.link) : played
})

const counts = computed(() => {
  const { grid, marks } = scene.value
  if (editor.mode === 'set' || !preferences.showCounts || !marks) return undefined
  return linesOf(grid).map((line) => lookOf(grid).count(grid, marks, line))
})
const countsAtCursor = computed(() => {
  const { cursor, grid } = editor
  const [row, column] = [Math.floor(cursor / grid.width), cursor % grid.width]
  if (!counts.value || openTool.value) return ''
  return `Row ${row + 1}: ${counts.value[row].words}. Column ${column + 1}: ${counts.value[grid.height + column].words}.`
})

const edges = computed(() => {
  if (openTool.value) return undefined
  if (input.takesSigns()) return aimsAtEdges.value ? 'nearest' : 'hit'
  return input.locksSigns() ? 'hit' : undefined
})

const OTHER_LAYER = { clues: 'sketch', sketch: 'clues', locks: 'clues', marks: 'pencil', pencil: 'marks' } as const
const SHORTCUTS: Partial<Record<string, () => void>> = {
  h: () => run('hint'),
  m: () => run('toggleMode'),
  p: () => (input.takesSigns() ? (aimsAtEdges.value = !aimsAtEdges.value) : (editor.layer = OTHER_LAYER[editor.layer])),
  f: () => (verdicts.shown = verdicts.shown === 'forced' ? 0 : verdicts.shown === 0 ? 1 : 'forced'),
  '+': () => run('zoomIn'),
  '=': () => run('zoomIn'),
  '-': () => run('zoomOut'),
  '?': () => (openDialog.value = 'shortcuts'),
  escape: play.dropHint,
}

function handles(event: KeyboardEvent): boolean {
  const key = event.key.toLowerCase()
  if (event.altKey) return false
  if (!openTool.value && input.moveKey(event)) return true
  if (event.ctrlKey || event.metaKey) return false
  SHORTCUTS[key]?.()
  return key in SHORTCUTS || (!openTool.value && input.editKey(event))
}

function enter(value: number): void {
  input.enter(value)
  focus()
}

defineExpose({ focus })
</script>

<template>
  <PuzzleBoard
    ref="board"
    :scene="scene"
    :cursor="editor.cursor"
    :counts="counts"
    :label="`${modelOf(editor.grid).title} ${sizeLabel(editor.grid)}`"
    :read-only="openTool !== undefined"
    :edges="edges"
    @press="(cell, secondary) => (openTool ? toolPress?.(cell) : input.press(cell, secondary))"
    @press-edge="input.pressEdge"
    @drag="openTool ?? input.drag($event)"
    @key="handles($event) && $event.preventDefault()"
  />
  <p class="visually-hidden" aria-live="polite">{{ countsAtCursor }}</p>
  <InputBar :takes-numbers="input.takesNumbers()" :takes-signs="input.takesSigns()" @enter="enter" />
</template>
