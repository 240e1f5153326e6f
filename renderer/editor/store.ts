import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import * as z from 'zod'
import { blankGrid, DEFAULT_RULES } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { isSameGrid } from '../../core/puzzle/identity'
import { handedIn } from '../../core/puzzle/play'
import { gridOf, isSolution, puzzleOf, type Puzzle } from '../../core/puzzle/puzzle'
import { puzzleSchema } from '../../core/puzzle/schemas'
import type { Version } from '../../core/setting/game'
import { useLibrary } from '../library/library'
import { usePreference } from '../shell/preference'
import { addTo } from './home'
import { locate } from './locate'
import { useSavedGame } from './saved-game'
import { withKeptGame, workFrom } from './versions'
import { historyOf, LAYERS, recorded, redone, undone, workOn, type History, type Layer, type Work } from './work'

/** How many other puzzles keep their undo history. */
const MOST_SET_ASIDE = 20
const NO_PUZZLE = puzzleOf(blankGrid({ kind: 'hitori', width: 2, height: 2, rules: DEFAULT_RULES }), '')

/** Where the editor was left. A puzzle that is in no pack is kept whole. */
const placeSchema = z.object({
  key: z.string(),
  id: z.string(),
  layer: z.enum(LAYERS).optional(),
  puzzle: puzzleSchema.optional(),
})

/** The open puzzle. Each change to it goes to the library at once, and each move to its saved game. */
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

  const isSolved = computed(() => isSolution(grid.value, handedIn(grid.value, work.value.marks)))
  const game = useSavedGame(work, packKey, isSolved)

  function takeUp(from: History<Work>, stored: Puzzle, key: string): void {
    history.value = { ...from, present: game.resume({ ...from.present, puzzle: stored }, key) }
  }

  /** Changes the stored form without a step to undo. */
  function adopt(stored: Puzzle): void {
    if (stored === puzzle.value) return
    if (!isSameGrid(gridOf(stored), grid.value)) return takeUp(historyOf(workOn(stored)), stored, packKey.value)
    history.value = { ...history.value, present: { ...work.value, puzzle: stored } }
  }

  function open(opened: Puzzle, key = ''): void {
    if (packKey.value) setAside.set(`${packKey.value} ${puzzle.value.id}`, history.value)
    const stored = library.find(key)?.pack.puzzles.find(({ id }) => id === opened.id)
    const [shown, earlier] = [stored ?? opened, setAside.get(`${key} ${opened.id}`)]
    const isUnchanged = earlier && isSameGrid(earlier.present.grid, gridOf(shown))
    game.keep()
    packKey.value = stored ? key : ''
    takeUp(isUnchanged ? earlier : historyOf(workOn(shown)), shown, packKey.value)
    setAside.delete(`${key} ${opened.id}`)
    for (const oldest of [...setAside.keys()].slice(0, -MOST_SET_ASIDE)) setAside.delete(oldest)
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

  function commit(next: History<Work>, keepsVersion = false): void {
    const left = work.value
    const before = left.puzzle
    const after = next.present.puzzle
    history.value = next
    // An earlier state may be from before a move gave the puzzle another id.
    if (after.id !== before.id) adopt({ ...after, id: before.id })
    game.noteChange(left, keepsVersion)
    if (position.value < 0 && (after !== before || next.present.madeIn === 'sketch')) join('')
    else if (after !== before) library.replacePuzzle(packKey.value, puzzle.value)
  }

  /** Changes in a row that name the same `gesture` are undone together. */
  function change(next: Work, gesture?: unknown): void {
    if (next === work.value) return
    const played = next.grid === grid.value ? next : withKeptGame(next, game.versions.value)
    const present = { ...played, madeIn: layer.value }
    const continues = gesture !== undefined && gesture === lastGesture
    lastGesture = gesture
    commit(continues ? { ...history.value, present } : recorded(history.value, present))
  }

  function putBack(version: Version): void {
    lastGesture = undefined
    commit(recorded(history.value, { ...workFrom(version, work.value), madeIn: layer.value }), true)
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

  function storeRating({ level, score, grade }: NonNullable<Puzzle['difficulty']>): void {
    const { difficulty } = puzzle.value
    if (difficulty?.level === level && difficulty?.score === score && difficulty?.grade === grade) return
    adopt({ ...puzzle.value, difficulty: { ...difficulty, level, score, grade } })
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

  const last = usePreference('editor.lastPuzzle', placeSchema, { key: '', id: '' })
  const resumed = last.value.puzzle ?? library.find(last.value.key)?.pack.puzzles.find(({ id }) => id === last.value.id)
  if (resumed) open(resumed, last.value.key)
  // Where the mode is not known, Play is the one that gives nothing away.
  if (last.value.id) layer.value = last.value.layer ?? 'marks'
  const loose = computed(() => (packKey.value ? undefined : puzzle.value))
  watch([packKey, () => puzzle.value.id, layer, loose], ([key, id]) => {
    if (visit.value > 0) last.value = { key, id, layer: layer.value, puzzle: loose.value }
  })

  return {
    ...{
      work,
      grid,
      puzzle,
      packKey,
      pack,
      position,
      visit,
      layer,
      mode,
      cursor,
      canSketch,
      canUndo,
      canRedo,
      isSolved,
    },
    earlierVersions: game.earlierVersions,
    isOpen: computed(() => visit.value > 0),
    ...{ open, join, change, putBack, undo, redo, storeRating },
  }
})
