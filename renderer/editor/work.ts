import { shallowReactive } from 'vue'
import { withClue, type Place } from '../../core/grid/clues'
import { BLANK, openMarks, type Grid, type Marks, type Size } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { isSameGrid, orient, orientCells, resize, resizeCells, type Orientation } from '../../core/puzzle/identity'
import { entriesIn, parseMarks, withGivens } from '../../core/puzzle/play'
import { gridOf, withGrid, type Puzzle } from '../../core/puzzle/puzzle'
import { keptMarks, type Play } from '../../core/setting/game'

/** What input changes: in Set mode the clues or a painted solution, in Play mode the entries or the pencil marks. */
export type Layer = (typeof LAYERS)[number]
export const LAYERS = ['clues', 'sketch', 'marks', 'pencil'] as const

/** All that undo brings back. */
export interface Work {
  readonly puzzle: Puzzle
  readonly grid: Grid
  readonly sketch: Marks
  /** The givens and the player's entries. */
  readonly marks: Marks
  readonly pencil: Marks
  /** The time played. All the states of one game share it, so undo does not turn it back. */
  readonly clock: { ms: number }
  /** The first sign has let lines repeat, and only signs have been set since. */
  readonly freedLines?: boolean
  /** Where the change that led here was made, so that undoing it can be seen. */
  readonly madeIn: Layer
}

export function workOn(puzzle: Puzzle, grid = gridOf(puzzle)): Work {
  const [sketch, pencil] = [openMarks(grid), openMarks(grid)]
  const clock = shallowReactive({ ms: 0 })
  return { puzzle, grid, sketch, pencil, clock, marks: modelOf(grid).givens(grid), madeIn: 'clues' }
}

export function playOf({ grid, marks, pencil, clock }: Work): Play {
  return { entries: keptMarks(entriesIn(grid, marks)), pencil: keptMarks(pencil), playedMs: clock.ms || undefined }
}

/** `work` with the marks of a saved game. Its clock is set too. */
export function withPlay(work: Work, { entries, pencil, playedMs = 0 }: Play): Work {
  const { grid, clock } = work
  clock.ms = playedMs
  return { ...work, marks: withGivens(grid, parseMarks(grid, entries)), pencil: parseMarks(grid, pencil) }
}

/** Play starts afresh on another grid. A painted solution stays for as long as it fits. */
export function onGrid(work: Work, grid: Grid): Work {
  if (isSameGrid(work.grid, grid)) return work
  const fresh = workOn(withGrid(work.puzzle, grid), grid)
  const fits = grid.kind === work.grid.kind && grid.width === work.grid.width && grid.height === work.grid.height
  return fits ? { ...fresh, sketch: work.sketch } : fresh
}

function rearranged(work: Work, grid: Grid, move: (cells: Marks) => number[]): Work {
  const [sketch, marks, pencil] = [work.sketch, work.marks, work.pencil].map((cells) => Int8Array.from(move(cells)))
  return { ...onGrid(work, grid), sketch, marks, pencil, clock: work.clock }
}

export function oriented(work: Work, orientation: Orientation): Work {
  return rearranged(work, orient(work.grid, orientation), (cells) => orientCells(cells, work.grid, orientation))
}

export function resized(work: Work, size: Size): Work {
  if (size.width === work.grid.width && size.height === work.grid.height) return work
  return rearranged(work, resize(work.grid, size), (cells) => resizeCells(cells, work.grid, size))
}

export function valuesIn(work: Work, layer: Layer): ArrayLike<number> {
  return layer === 'clues' ? work.grid.clues : work[layer]
}

/** `work` itself if nothing changes. A player cannot write over a given. */
export function written(work: Work, layer: Layer, cells: readonly number[], value: number): Work {
  const givens = layer === 'marks' || layer === 'pencil' ? modelOf(work.grid).givens(work.grid) : undefined
  const changed = cells.filter((cell) => valuesIn(work, layer)[cell] !== value && (givens?.[cell] ?? BLANK) === BLANK)
  if (changed.length === 0) return work
  const values = layer === 'clues' ? [...work.grid.clues] : work[layer].slice()
  for (const cell of changed) values[cell] = value
  return Array.isArray(values) ? onGrid(work, { ...work.grid, clues: values }) : { ...work, [layer]: values }
}

/** The first sign lets lines repeat, as puzzles with signs usually do. Taking it away again takes that back too. */
export function signed(work: Work, edge: Place, clue: number): Work {
  const grid = withClue(work.grid, edge, clue)
  const freedLines = work.freedLines || (!work.grid.signs && grid.rules.distinctLines)
  if (!freedLines) return onGrid(work, grid)
  const next = onGrid(work, { ...grid, rules: { ...grid.rules, distinctLines: !grid.signs } })
  return grid.signs ? { ...next, freedLines } : next
}
