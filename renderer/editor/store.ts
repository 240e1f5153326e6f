import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { differingCells } from '../../core/grid/clues'
import { blankGrid, DEFAULT_RULES } from '../../core/grid/grid'
import { isSameGrid } from '../../core/puzzle/identity'
import { gridOf, puzzleOf, type Puzzle } from '../../core/puzzle/puzzle'
import type { Version } from '../../core/setting/game'
import { placedAs, storedPuzzle, useHome } from './home'
import { useLastPuzzle } from './last-puzzle'
import { withPatternNoted } from './locking'
import { useSavedGame } from './saved-game'
import { useUndo } from './undo'
import { withKeptGame, workFrom } from './versions'
import { workOn, type Layer, type Work } from './work'

const NO_PUZZLE = puzzleOf(blankGrid({ kind: 'hitori', width: 2, height: 2, rules: DEFAULT_RULES }), '')

/** The open puzzle. Each change to it goes to the library at once, and each move to its saved game. */
export const useEditor = defineStore('editor', () => {
  const history = useUndo(workOn(NO_PUZZLE))
  const { work, canUndo, canRedo } = history
  const grid = computed(() => work.value.grid)
  const puzzle = computed(() => work.value.puzzle)
  /** Counts the puzzles opened. */
  const visit = ref(0)
  const isOpen = computed(() => visit.value > 0)
  const { packKey, pack, position, join, writeBack } = useHome(puzzle, isOpen, adopt)
  const game = useSavedGame(work, packKey)

  const layer = ref<Layer>('clues')
  const chosenCell = ref(0)
  const mode = computed({
    get: () => (layer.value === 'marks' || layer.value === 'pencil' ? 'play' : 'set'),
    set: (chosen: 'set' | 'play') => (layer.value = chosen === 'set' ? 'clues' : 'marks'),
  })
  const cursor = computed({
    get: () => Math.min(chosenCell.value, grid.value.clues.length - 1),
    set: (cell: number) => (chosenCell.value = cell),
  })

  function open(opened: Puzzle, key = ''): void {
    const stored = storedPuzzle(key, opened.id)
    if (packKey.value) history.setAside(packKey.value)
    game.keep()
    packKey.value = stored ? key : ''
    history.takeUp(stored ?? opened, key, game.resume)
    mode.value = mode.value === 'play' ? 'play' : 'set'
    cursor.value = 0
    visit.value++
  }

  /** Changes the stored form without a step to undo. */
  function adopt(stored: Puzzle): void {
    if (stored === puzzle.value) return
    if (isSameGrid(gridOf(stored), grid.value)) history.amend({ ...work.value, puzzle: stored })
    else history.startOver(game.resume(workOn(stored)))
  }

  /** Takes `step` through the history, and passes on to the game and the pack what it has changed. */
  function commit(step: () => void, keepsVersion = false): void {
    const left = work.value
    step()
    const { puzzle: after } = work.value
    adopt(placedAs(left.puzzle, after))
    game.noteChange(left, keepsVersion)
    const isEdit = after !== left.puzzle
    const changes = (part: 'sketch' | 'locks') => differingCells(left[part], work.value[part]).length > 0
    if (position.value < 0 && (isEdit || changes('sketch') || changes('locks'))) join('')
    else if (isEdit) writeBack()
  }

  /** Changes in a row that name the same `gesture` are undone together. */
  function change(next: Work, gesture?: unknown): void {
    if (next === work.value) return
    const played = next.grid === grid.value ? next : withKeptGame(withPatternNoted(next), game.versions.value)
    commit(() => history.record({ ...played, madeIn: layer.value }, gesture))
  }

  function putBack(version: Version): void {
    commit(() => history.record({ ...workFrom(version, work.value), madeIn: layer.value }), true)
  }

  function undo(): void {
    if (!canUndo.value) return
    const { madeIn } = work.value
    commit(history.undo)
    layer.value = madeIn
  }

  function redo(): void {
    if (!canRedo.value) return
    commit(history.redo)
    layer.value = work.value.madeIn
  }

  function storeRating({ level, score, grade }: NonNullable<Puzzle['difficulty']>): void {
    const { difficulty } = puzzle.value
    if (difficulty?.level === level && difficulty?.score === score && difficulty?.grade === grade) return
    adopt({ ...puzzle.value, difficulty: { ...difficulty, level, score, grade } })
    writeBack()
  }

  useLastPuzzle({ puzzle, packKey, isOpen, layer, open })

  const { isSolved, earlierVersions } = game
  return {
    ...{ work, grid, puzzle, visit, isOpen, packKey, pack, position, isSolved, earlierVersions },
    ...{ layer, mode, cursor, canUndo, canRedo },
    ...{ open, join, change, putBack, undo, redo, storeRating },
  }
})
