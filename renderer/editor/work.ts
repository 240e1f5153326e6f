import { shallowReactive } from 'vue'
import { cellsWhere, cluedPlaces, cluesByPlace, withClue, withOnlyClues, type Place } from '../../core/grid/clues'
import { OPEN, openMarks, type Grid, type Marks, type Size } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { isSameGrid, orient, orientCells, resize, resizeCells, type Orientation } from '../../core/puzzle/identity'
import { entriesIn, parseMarks, withGivens } from '../../core/puzzle/play'
import { gridOf, withGrid, type Puzzle } from '../../core/puzzle/puzzle'
import { keptMarks, type Play } from '../../core/setting/game'

/** What input changes: in Set mode the clues, the sketch or the locks, in Play mode the entries or the pencil marks. */
export type Layer = (typeof LAYERS)[number]
export const LAYERS = ['clues', 'sketch', 'locks', 'marks', 'pencil'] as const

/** All that undo brings back. */
export interface Work {
  readonly puzzle: Puzzle
  readonly grid: Grid
  readonly sketch: Marks
  /** One for each place: 1 if it is locked. */
  readonly locks: Marks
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

export function locksAt({ width, height }: Size, places: readonly Place[]): Marks {
  const locks = new Int8Array(3 * width * height).fill(OPEN)
  for (const place of places) locks[place] = 1
  return locks
}

/** Any clue can be locked. So can a blank cell, if it may stay blank. */
export function lockable({ grid, sketch }: Work, places: readonly Place[]): Place[] {
  const [clues, { needsEveryClue }] = [cluesByPlace(grid), modelOf(grid)]
  return places.filter((place) => clues[place] >= 0 || (!needsEveryClue && sketch[place] === OPEN))
}

export function workOn(puzzle: Puzzle, grid = gridOf(puzzle)): Work {
  const [sketch, pencil] = [openMarks(grid), openMarks(grid)]
  const clock = shallowReactive({ ms: 0 })
  return {
    puzzle,
    grid,
    sketch,
    locks: locksAt(grid, []),
    pencil,
    clock,
    marks: modelOf(grid).givens(grid),
    madeIn: 'clues',
  }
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

/** Play starts afresh on another grid. The sketch stays for as long as it fits, and so does each lock that holds. */
export function onGrid(work: Work, grid: Grid): Work {
  if (isSameGrid(work.grid, grid)) return work
  const fresh = workOn(withGrid(work.puzzle, grid), grid)
  const fits = grid.kind === work.grid.kind && grid.width === work.grid.width && grid.height === work.grid.height
  if (!fits) return fresh
  const [before, after] = [work.grid, grid].map(cluesByPlace)
  const locks = work.locks.map((lock, place) => (before[place] === after[place] ? lock : OPEN))
  return { ...fresh, sketch: work.sketch, locks }
}

function rearranged(work: Work, moveGrid: (grid: Grid) => Grid, moveCells: (cells: Marks) => number[]): Work {
  const grid = moveGrid(work.grid)
  const [sketch, marks, pencil] = [work.sketch, work.marks, work.pencil].map((cells) =>
    Int8Array.from(moveCells(cells)),
  )
  // Locks travel as the clues of a grid, so that those on signs go where their signs go.
  const locked = cellsWhere(work.locks, (lock) => lock === 1)
  const carrier = withOnlyClues({ ...work.grid, clues: work.grid.clues.map(() => 1) }, locked)
  const locks = locksAt(grid, cluedPlaces(moveGrid(carrier)))
  return { ...onGrid(work, grid), sketch, locks, marks, pencil, clock: work.clock }
}

export function oriented(work: Work, orientation: Orientation): Work {
  return rearranged(
    work,
    (grid) => orient(grid, orientation),
    (cells) => orientCells(cells, work.grid, orientation),
  )
}

export function resized(work: Work, size: Size): Work {
  if (size.width === work.grid.width && size.height === work.grid.height) return work
  return rearranged(
    work,
    (grid) => resize(grid, size),
    (cells) => resizeCells(cells, work.grid, size),
  )
}

export function valuesIn(work: Work, layer: Layer): ArrayLike<number> {
  return layer === 'clues' ? work.grid.clues : work[layer]
}

/** A player cannot write over a given, nor a setter over a lock. */
function writable(work: Work, layer: Layer, places: readonly Place[]): readonly Place[] {
  if (layer === 'sketch') return places
  if (layer === 'locks') return lockable(work, places)
  const barred = layer === 'clues' ? work.locks : modelOf(work.grid).givens(work.grid)
  return places.filter((place) => barred[place] === OPEN)
}

/** `work` itself if nothing changes. Only locks are written to places that are not cells. */
export function written(work: Work, layer: Layer, places: readonly Place[], value: number): Work {
  const changed = writable(work, layer, places).filter((place) => valuesIn(work, layer)[place] !== value)
  if (changed.length === 0) return work
  const values = layer === 'clues' ? [...work.grid.clues] : work[layer].slice()
  for (const place of changed) values[place] = value
  if (Array.isArray(values)) return onGrid(work, { ...work.grid, clues: values })
  const next = { ...work, [layer]: values }
  if (layer !== 'sketch') return next
  // A cell that is painted to hold a given is no longer locked as blank.
  return {
    ...next,
    locks: locksAt(
      next.grid,
      lockable(
        next,
        cellsWhere(work.locks, (lock) => lock === 1),
      ),
    ),
  }
}

/** The first sign lets lines repeat, as puzzles with signs usually do. Taking it away again takes that back too. */
export function signed(work: Work, edge: Place, clue: number): Work {
  if (work.locks[edge] === 1) return work
  const grid = withClue(work.grid, edge, clue)
  const freedLines = work.freedLines || (!work.grid.signs && grid.rules.distinctLines)
  if (!freedLines) return onGrid(work, grid)
  const next = onGrid(work, { ...grid, rules: { ...grid.rules, distinctLines: !grid.signs } })
  return grid.signs ? { ...next, freedLines } : next
}
