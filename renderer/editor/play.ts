import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { differingCells } from '../../core/grid/clues'
import { messageOf } from '../../core/grid/errors'
import { OPEN } from '../../core/grid/grid'
import { changesOf, stagesOf, type Advice } from '../../core/logic/advice'
import { modelOf } from '../../core/models'
import { request } from '../shell/request'
import { useEditor } from './store'
import { written } from './work'

const HINT_MS = 20_000

/** The player's standing, judged by the rules alone, and the hint on show. */
export const usePlay = defineStore('play', () => {
  const editor = useEditor()
  const marks = computed(() => editor.work.marks)
  const advice = shallowRef<Advice>()
  const stages = computed(() => (advice.value ? stagesOf(editor.grid, advice.value) : []))
  const reached = ref(0)
  const stage = computed(() => stages.value.at(reached.value))
  /** The link on show, when the hint is a chain. */
  const link = ref(0)
  const isThinking = ref(false)
  const failure = ref('')
  let thinking = new AbortController()
  /** The cell of the player's last move. */
  let last: number | undefined

  const violations = computed(() => modelOf(editor.grid).violations(editor.grid, marks.value))

  function dropHint(): void {
    thinking.abort()
    advice.value = undefined
    isThinking.value = false
    failure.value = ''
  }

  async function askForHint(): Promise<void> {
    dropHint()
    const { signal } = (thinking = new AbortController())
    isThinking.value = true
    try {
      const found = await request(
        'editing.hint',
        { grid: editor.grid, marks: marks.value, last, timeoutMs: HINT_MS },
        { signal },
      )
      if (signal.aborted) return
      advice.value = found
      reached.value = 0
      link.value = 0
    } catch (error) {
      if (signal.aborted) return
      failure.value = messageOf(error)
    }
    isThinking.value = false
  }

  function follow(followed: Advice): void {
    const entries = changesOf(followed)
    editor.change(entries.reduce((work, { cell, value }) => written(work, 'marks', [cell], value), editor.work))
  }

  /** Asks for a hint, makes it stronger, and at last does what it says. */
  function hint(): void {
    if (isThinking.value || editor.isSolved) return
    if (!advice.value) void askForHint()
    else if (reached.value < stages.value.length - 1) reached.value++
    else follow(advice.value)
  }

  /** Turns the pencil marks into entries, or only rubs them out. */
  function liftPencil(ink: boolean): void {
    const { work } = editor
    const inked = ink ? work.marks.map((mark, cell) => (mark === OPEN ? work.pencil[cell] : mark)) : work.marks
    editor.change({ ...work, marks: inked, pencil: work.pencil.map(() => OPEN) })
  }

  watch(
    () => editor.work,
    (work, before) => {
      if (work.grid !== before.grid) last = undefined
      else if (work.marks !== before.marks) last = differingCells(work.marks, before.marks).at(0)
    },
    { flush: 'sync' },
  )
  watch([marks, () => editor.mode], dropHint, { flush: 'sync' })

  return { advice, stage, link, isThinking, failure, violations, hint, dropHint, liftPencil }
})
