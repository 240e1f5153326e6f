import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Practice } from '../../core/generation/practice'
import type { KindName } from '../../core/grid/grid'
import { freshSeed } from '../../core/grid/random'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { openInEditor } from '../library/hand-over'
import { reportError } from '../shell/notices'
import { request } from '../shell/request'
import { openDialog, openTool } from './panels'
import { useEditor } from './store'

interface Exercise extends Practice {
  readonly technique: string
  /** The editor's visit that it lasts for. */
  readonly visit: number
  /** What was open before the first of a run of them. */
  readonly left?: { readonly puzzle: Puzzle; readonly packKey: string }
}

/** Practise: fresh puzzles that open where one technique is the easiest move. */
export const usePractice = defineStore('practice', () => {
  const editor = useEditor()
  const latest = shallowRef<Exercise>()
  const isMaking = ref(false)

  const exercise = computed(() => {
    const isOnBoard = latest.value?.visit === editor.visit && latest.value.puzzle.rows === editor.puzzle.rows
    return isOnBoard ? latest.value : undefined
  })
  const isFound = computed(() => exercise.value?.decides.some(({ cell, value }) => editor.work.marks[cell] === value))

  async function start(kind: KindName, technique: string): Promise<void> {
    if (isMaking.value) return
    isMaking.value = true
    const practice = await request('generating.practice', { kind, technique, seed: freshSeed() }).catch(reportError)
    isMaking.value = false
    if (!practice) return
    const { puzzle, packKey, isOpen } = editor
    const left = exercise.value ? exercise.value.left : isOpen ? { puzzle, packKey } : undefined
    openDialog.value = openTool.value = undefined
    openInEditor(practice.puzzle, undefined, 'play')
    editor.change({ ...editor.work, marks: practice.marks })
    latest.value = { ...practice, technique, visit: editor.visit, left }
  }

  return { exercise, isFound, isMaking, start }
})
