import { cluedPlaces, differingCells, withOnlyClues } from '../../core/grid/clues'
import { OPEN, openMarks, type Marks } from '../../core/grid/grid'
import { except, hasLocks } from '../../core/grid/locks'
import { modelOf } from '../../core/models'
import { MIRROR_LEFT_RIGHT, MIRROR_TOP_BOTTOM, TURN_CLOCKWISE, type Orientation } from '../../core/puzzle/identity'
import { drawingOf } from '../../core/setting/locks'
import type { PuzzleCommand } from '../../preload/commands'
import { zoom, zoomBy, zoomStep } from './board/zoom'
import { locksOf } from './locking'
import { openDialog, openTool, type ToolName } from './panels'
import { usePlay } from './play'
import { sketchFaults } from './scenes'
import { useEditor } from './store'
import { useVerdict } from './verdict'
import { locksAt, onGrid, oriented, workOn, type Work } from './work'

export interface Action {
  run(): void
  /** Whether it can do anything now. Always, if left out. */
  applies?(): boolean
}

/** What the menu, the buttons and the keys of the editor do. */
export function useActions() {
  const editor = useEditor()
  const verdicts = useVerdict()
  const play = usePlay()

  const count = () => verdicts.verdict?.count
  const tool = (name: ToolName, applies?: () => boolean): Action => ({ run: () => (openTool.value = name), applies })
  const isSetting = () => editor.mode === 'set'
  const turn = (orientation: Orientation): Action => ({
    run: () => editor.change(oriented(editor.work, orientation)),
    applies: isSetting,
  })

  function step(by: 1 | -1): Action {
    const neighbour = () => (editor.position < 0 ? undefined : editor.pack?.puzzles[editor.position + by])
    return {
      run: () => editor.open(neighbour() ?? editor.puzzle, editor.packKey),
      applies: () => neighbour() !== undefined,
    }
  }

  function cleared(): Work {
    const { work, grid, layer } = editor
    if (layer === 'clues') return onGrid(work, withOnlyClues(grid, locksOf(work).kept))
    if (layer === 'sketch') return { ...work, sketch: openMarks(grid) }
    if (layer === 'locks') return { ...work, locks: locksAt(grid, []) }
    return { ...workOn(work.puzzle, grid), sketch: work.sketch, locks: work.locks }
  }

  function hasAnythingToClear(): boolean {
    const { work, grid, layer, mode } = editor
    const isFilled = (cells: Marks) => cells.some((value) => value !== OPEN)
    if (layer === 'clues') return except(cluedPlaces(grid), locksOf(work).kept).length > 0
    if (mode === 'set') return isFilled(work[layer])
    return isFilled(work.pencil) || differingCells(work.marks, modelOf(grid).givens(grid)).length > 0
  }

  function hasPatternToFill(): boolean {
    const { grid, work } = editor
    const locks = locksOf(work)
    return hasLocks({ ...locks, drawn: drawingOf(grid, locks) }) && sketchFaults(grid, work.sketch).length === 0
  }

  const table: Record<PuzzleCommand, Action> = {
    toggleMode: { run: () => (editor.mode = editor.mode === 'set' ? 'play' : 'set') },
    previousPuzzle: step(-1),
    nextPuzzle: step(1),
    addToPack: { run: () => (openDialog.value = 'addToPack') },
    earlierVersions: { run: () => (openDialog.value = 'versions'), applies: () => editor.earlierVersions.length > 0 },
    resizeGrid: { run: () => (openDialog.value = 'resize'), applies: isSetting },
    rotateGrid: turn(TURN_CLOCKWISE),
    mirrorLeftRight: turn(MIRROR_LEFT_RIGHT),
    mirrorTopBottom: turn(MIRROR_TOP_BOTTOM),
    clearGrid: { run: () => editor.change(cleared()), applies: hasAnythingToClear },
    makeUnique: tool('unique'),
    removeSpareClues: tool('spare', () => count() === 'one' && !modelOf(editor.grid).needsEveryClue),
    choosePattern: { run: () => (openDialog.value = 'pattern'), applies: isSetting },
    fillPattern: tool('fill', () => isSetting() && hasPatternToFill()),
    hint: {
      run() {
        openTool.value = undefined
        if (editor.mode === 'set') editor.mode = 'play'
        play.hint()
      },
      applies: () => editor.mode === 'set' || !editor.isSolved,
    },
    walkThrough: tool('walk', () => count() !== 'none'),
    solveWith: tool('solve'),
    replaySearch: tool('replay'),
    zoomIn: { run: () => zoomBy(1), applies: () => zoomStep(1) !== undefined },
    zoomOut: { run: () => zoomBy(-1), applies: () => zoomStep(-1) !== undefined },
    zoomToFit: { run: () => (zoom.value = 'fit') },
  }

  const can = (command: PuzzleCommand) => editor.isOpen && (table[command].applies?.() ?? true)

  function run(command: PuzzleCommand): void {
    if (can(command)) table[command].run()
  }

  return { can, run }
}
