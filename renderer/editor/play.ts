import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { messageOf } from '../../core/grid/errors'
import { OPEN } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import type { Advice } from '../../core/setting/advice'
import { request } from '../shell/request'
import { useEditor } from './store'
import { written } from './work'

const HINT_MS = 20_000
/** A hint says where, then which technique, then the move with its reason. */
export const STRONGEST_HINT = 3

/** The player's standing, judged by the rules alone, and the hint on show. */
export const usePlay = defineStore('play', () => {
  const editor = useEditor()
  const marks = computed(() => editor.work.marks)
  const advice = shallowRef<Advice>()
  const strength = ref(0)
  /** The link on show, when the hint is a chain. */
  const link = ref(0)
  const isThinking = ref(false)
  const failure = ref('')
  let thinking = new AbortController()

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
        { grid: editor.grid, marks: marks.value, timeoutMs: HINT_MS },
        { signal },
      )
      if (signal.aborted) return
      advice.value = found
      strength.value = found.type === 'mistake' ? STRONGEST_HINT : 1
      link.value = 0
    } catch (error) {
      if (signal.aborted) return
      failure.value = messageOf(error)
    }
    isThinking.value = false
  }

  function follow(followed: Advice): void {
    const entries =
      followed.type === 'move' ? followed.move.decides : followed.cells.map((cell) => ({ cell, value: OPEN }))
    editor.change(entries.reduce((work, { cell, value }) => written(work, 'marks', [cell], value), editor.work))
  }

  /** Asks for a hint, makes it stronger, and at last does what it says. */
  function hint(): void {
    if (isThinking.value || editor.isSolved) return
    if (!advice.value) void askForHint()
    else if (strength.value < STRONGEST_HINT) strength.value++
    else follow(advice.value)
  }

  /** Turns the pencil marks into entries, or only rubs them out. */
  function liftPencil(ink: boolean): void {
    const { work } = editor
    const inked = ink ? work.marks.map((mark, cell) => (mark === OPEN ? work.pencil[cell] : mark)) : work.marks
    editor.change({ ...work, marks: inked, pencil: work.pencil.map(() => OPEN) })
  }

  watch([marks, () => editor.mode], dropHint, { flush: 'sync' })

  return { advice, strength, link, isThinking, failure, violations, hint, dropHint, liftPencil }
})
