import { reactive, ref, shallowRef } from 'vue'
import * as z from 'zod'
import { usePreference } from '../shell/preference'
import type { Scene } from './board/scene'

export type ToolName = 'unique' | 'spare' | 'sketch' | 'walk' | 'solve' | 'replay'

export const openDialog = ref<'new' | 'resize' | 'addToPack' | 'shortcuts'>()
/** An open tool takes over the side pane, and the board shows its scene and cannot be edited. */
export const openTool = ref<ToolName>()
export const toolScene = shallowRef<Scene>()

export function useEditorPreferences() {
  return reactive({
    showFindings: usePreference('editor.showFindings', z.boolean(), true),
    moveOn: usePreference('editor.moveOn', z.boolean(), false),
    showErrors: usePreference('editor.showErrors', z.boolean(), true),
    showCounts: usePreference('editor.showCounts', z.boolean(), true),
  })
}
