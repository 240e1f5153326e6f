import { reactive, ref, shallowRef } from 'vue'
import * as z from 'zod'
import type { KindName } from '../../core/grid/grid'
import { usePreference } from '../shell/preference'
import type { Scene } from './board/scene'

export type ProposingTool = 'unique' | 'spare' | 'fill'
export type ToolName = ProposingTool | 'walk' | 'solve' | 'replay'

export const openDialog = ref<'new' | 'resize' | 'pattern' | 'addToPack' | 'versions' | 'shortcuts' | 'techniques'>()
/** An open tool takes over the side pane, and the board shows its scene and cannot be edited. */
export const openTool = ref<ToolName>()
export const toolScene = shallowRef<Scene>()
/** What the open tool does with a click on a cell, if anything. */
export const toolPress = shallowRef<(cell: number) => void>()

/** Every click on a grid that takes signs goes to the nearest edge. */
export const aimsAtEdges = ref(false)
/** What Help ▸ Techniques opens at. */
export const shownTechnique = shallowRef<{ kind: KindName; name?: string }>({ kind: 'hitori' })

export function showTechniques(kind: KindName, name?: string): void {
  shownTechnique.value = { kind, name }
  openDialog.value = 'techniques'
}

export function useEditorPreferences() {
  return reactive({
    showFindings: usePreference('editor.showFindings', z.boolean(), true),
    tintByPath: usePreference('editor.tintByPath', z.boolean(), false),
    moveOn: usePreference('editor.moveOn', z.boolean(), false),
    showErrors: usePreference('editor.showErrors', z.boolean(), true),
    showCounts: usePreference('editor.showCounts', z.boolean(), true),
    showTimer: usePreference('editor.showTimer', z.boolean(), true),
  })
}
