import { computed, shallowRef } from 'vue'
import { isSameGrid } from '../../core/puzzle/identity'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import { workOn, type Work } from './work'

const MOST_UNDONE = 500
/** How many other puzzles keep their undo history. */
const MOST_SET_ASIDE = 20

interface History {
  readonly past: readonly Work[]
  readonly present: Work
  readonly future: readonly Work[]
}

function historyOf(present: Work): History {
  return { past: [], present, future: [] }
}

/** The work on the open puzzle, with the steps that undo and redo go through. */
export function useUndo(first: Work) {
  const history = shallowRef(historyOf(first))
  const shelf = new Map<string, History>()
  let lastGesture: unknown

  const work = computed(() => history.value.present)
  const canUndo = computed(() => history.value.past.length > 0)
  const canRedo = computed(() => history.value.future.length > 0)

  /** Changes the work without a step to undo. */
  function amend(present: Work): void {
    history.value = { ...history.value, present }
  }

  /** Changes in a row that name the same `gesture` are undone together. */
  function record(next: Work, gesture?: unknown): void {
    const continues = gesture !== undefined && gesture === lastGesture
    lastGesture = gesture
    if (continues) return amend(next)
    const { past, present } = history.value
    history.value = { past: [...past.slice(1 - MOST_UNDONE), present], present: next, future: [] }
  }

  function undo(): void {
    const { past, present, future } = history.value
    lastGesture = undefined
    history.value = { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] }
  }

  function redo(): void {
    const { past, present, future } = history.value
    lastGesture = undefined
    history.value = { past: [...past, present], present: future[0], future: future.slice(1) }
  }

  function startOver(present: Work): void {
    history.value = historyOf(present)
  }

  /** Keeps the steps for when the puzzle is opened again from the pack `packKey`. */
  function setAside(packKey: string): void {
    shelf.set(`${packKey} ${work.value.puzzle.id}`, history.value)
  }

  /** Turns to `puzzle`, with the steps that were set aside if its grid is still the same. `resume` adds its game. */
  function takeUp(puzzle: Puzzle, packKey: string, resume: (work: Work) => Work): void {
    const name = `${packKey} ${puzzle.id}`
    const earlier = shelf.get(name)
    const from = earlier && isSameGrid(earlier.present.grid, gridOf(puzzle)) ? earlier : historyOf(workOn(puzzle))
    shelf.delete(name)
    for (const oldest of [...shelf.keys()].slice(0, -MOST_SET_ASIDE)) shelf.delete(oldest)
    lastGesture = undefined
    history.value = { ...from, present: resume({ ...from.present, puzzle }) }
  }

  return { work, canUndo, canRedo, amend, record, undo, redo, startOver, setAside, takeUp }
}
