import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import * as z from 'zod'
import { blankGrid, DEFAULT_RULES } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { isSameGrid } from '../../core/puzzle/identity'
import { gridOf, puzzleOf, type Puzzle } from '../../core/puzzle/puzzle'
import { useLibrary } from '../packs/library'
import { usePreference } from '../shell/preference'
import { addTo } from './home'
import { locate } from './locate'
import { historyOf, recorded, redone, undone, workOn, type History, type Layer, type Work } from './work'

/** How many other puzzles keep their undo history and their play. */
const MOST_SET_ASIDE = 20
const NO_PUZZLE = puzzleOf(blankGrid({ kind: 'hitori', width: 2, height: 2, rules: DEFAULT_RULES }), '')

/** The open puzzle. Each change to it goes to the library at once. */
export const useEditor = defineStore('editor', () => {
  const library = useLibrary()
  const history = shallowRef(historyOf(workOn(NO_PUZZLE)))
  /** '' while the puzzle is in no pack. */
  const packKey = ref('')
  const chosenLayer = ref<Layer>('clues')
  const chosenCell = ref(0)
  /** Counts the puzzles opened. */
  const visit = ref(0)
  const setAside = new Map<string, History<Work>>()
  let lastGesture: unknown

  const work = computed(() => history.value.present)
  const grid = computed(() => work.value.grid)
  const puzzle = computed(() => work.value.puzzle)
  const pack = computed(() => library.find(packKey.value)?.pack)
  const position = computed(() => pack.value?.puzzles.findIndex(({ id }) => id === puzzle.value.id) ?? -1)
  const canSketch = computed(() => modelOf(grid.value).offers.canSketch)
  const layer = computed({
    get: () => (chosenLayer.value === 'sketch' && !canSketch.value ? 'clues' : chosenLayer.value),
    set: (chosen: Layer) => (chosenLayer.value = chosen),
  })
  const mode = computed({
    get: () => (layer.value === 'clues' || layer.value === 'sketch' ? 'set' : 'play'),
    set: (chosen: 'set' | 'play') => (layer.value = chosen === 'set' ? 'clues' : 'marks'),
  })
  const cursor = computed({
    get: () => Math.min(chosenCell.value, grid.value.clues.length - 1),
    set: (cell: number) => (chosenCell.value = cell),
  })

  /** Changes the stored form without a step to undo. */
  function adopt(stored: Puzzle): void {
    if (stored === puzzle.value) return
    if (!isSameGrid(gridOf(stored), grid.value)) return void (history.value = historyOf(workOn(stored)))
    history.value = { ...history.value, present: { ...work.value, puzzle: stored } }
  }

  function open(opened: Puzzle, key = ''): void {
    if (packKey.value) setAside.set(`${packKey.value} ${puzzle.value.id}`, history.value)
    const stored = library.find(key)?.pack.puzzles.find(({ id }) => id === opened.id)
    history.value = setAside.get(`${key} ${opened.id}`) ?? historyOf(workOn(opened))
    setAside.delete(`${key} ${opened.id}`)
    for (const oldest of [...setAside.keys()].slice(0, -MOST_SET_ASIDE)) setAside.delete(oldest)
    adopt(stored ?? opened)
    packKey.value = stored ? key : ''
    mode.value = mode.value === 'play' ? 'play' : 'set'
    cursor.value = 0
    lastGesture = undefined
    visit.value++
  }

  /** Adds the puzzle to a pack, and edits it there from now on. '' stands for Drafts. */
  function join(key: string): void {
    const home = addTo(key, puzzle.value)
    packKey.value = home.key
    adopt(home.puzzle)
  }

  function commit(next: History<Work>): void {
    const before = puzzle.value
    const after = next.present.puzzle
    history.value = next
    // An earlier state may be from before a move gave the puzzle another id.
    if (after.id !== before.id) adopt({ ...after, id: before.id })
    if (after === before) return
    if (position.value >= 0) library.replacePuzzle(packKey.value, puzzle.value)
    else join('')
  }

  /** Changes in a row that name the same `gesture` are undone together. */
  function change(next: Work, gesture?: unknown): void {
    if (next === work.value) return
    const present = { ...next, madeIn: layer.value }
    const continues = gesture !== undefined && gesture === lastGesture
    lastGesture = gesture
    commit(continues ? { ...history.value, present } : recorded(history.value, present))
  }

  function travel(next: History<Work>, changed: Work): void {
    lastGesture = undefined
    commit(next)
    layer.value = changed.madeIn
  }

  const canUndo = computed(() => history.value.past.length > 0)
  const canRedo = computed(() => history.value.future.length > 0)

  function undo(): void {
    if (canUndo.value) travel(undone(history.value), work.value)
  }

  function redo(): void {
    if (canRedo.value) travel(redone(history.value), history.value.future[0])
  }

  function storeRating({ level, score }: NonNullable<Puzzle['difficulty']>): void {
    const { difficulty } = puzzle.value
    if (difficulty?.level === level && difficulty?.score === score) return
    adopt({ ...puzzle.value, difficulty: { ...difficulty, level, score } })
    if (position.value >= 0) library.replacePuzzle(packKey.value, puzzle.value)
  }

  watch(
    () => library.packs,
    (packs, before) => {
      if (visit.value === 0) return
      const home = locate({ key: packKey.value, puzzle: puzzle.value }, packs, before)
      packKey.value = home?.key ?? ''
      if (home) adopt(home.puzzle)
    },
  )

  const last = usePreference('editor.lastPuzzle', z.object({ key: z.string(), id: z.string() }), { key: '', id: '' })
  const resumed = library.find(last.value.key)?.pack.puzzles.find(({ id }) => id === last.value.id)
  if (resumed) open(resumed, last.value.key)
  watch([packKey, () => puzzle.value.id], ([key, id]) => (last.value = { key, id }))

  return {
    ...{ work, grid, puzzle, packKey, pack, position, visit, layer, mode, cursor, canSketch, canUndo, canRedo },
    isOpen: computed(() => visit.value > 0),
    ...{ open, join, change, undo, redo, storeRating },
  }
})
