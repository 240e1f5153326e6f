// The sketch and the locks of the work on a puzzle: as tools are told them, as a pattern sets them and as a game keeps them.
import { cellsWhere, cluedPlaces } from '../../core/grid/clues'
import { BLANK, openMarks, type Marks } from '../../core/grid/grid'
import { except, hasLocks, NO_LOCKS, type Locks } from '../../core/grid/locks'
import { cellsOfPattern, sizeOfPattern, type Pattern } from '../../core/grid/pattern'
import { modelOf } from '../../core/models'
import { makeMarks, parseMarks } from '../../core/puzzle/play'
import { orderSchema } from '../../core/puzzle/schemas'
import { keptMarks, type Locking } from '../../core/setting/game'
import { locksFor, orderFor } from '../../core/setting/locks'
import { lockable, locksAt, onGrid, resized, type Work } from './work'

const originSchema = orderSchema.pick({ pattern: true, keptSigns: true, method: true })
const marked = (marks: Marks) => cellsWhere(marks, (mark) => mark === 1)

export function locksOf({ locks, sketch }: Work): Locks {
  return { kept: marked(locks), drawn: marked(sketch) }
}

export function withLocks(work: Work, { kept, drawn }: Locks): Work {
  const sketch = openMarks(work.grid)
  for (const cell of drawn) sketch[cell] = 1
  return { ...work, sketch, locks: locksAt(work.grid, lockable({ ...work, sketch }, kept)) }
}

/** The places that are locked without a clue. */
export function lockedBlanks(work: Work): number[] {
  return except(locksOf(work).kept, cluedPlaces(work.grid))
}

/** The givens join the sketch and the other cells are locked as blank, so values may change but the shape may not. */
export function withShapeLocked(work: Work): Work {
  const { kept, drawn } = locksOf(work)
  const { clues } = work.grid
  const [givens, blanks] = [false, true].map((isBlank) => cellsWhere(clues, (clue) => (clue === BLANK) === isBlank))
  return withLocks(work, { kept: [...kept, ...blanks], drawn: [...drawn, ...givens] })
}

/** Clues and signs stay wherever `pattern` has nothing against them. */
export function withPattern(work: Work, pattern: Pattern): Work {
  const sized = resized(work, sizeOfPattern(pattern))
  const { grid } = sized
  const least = modelOf(grid).needsEveryClue ? 0 : BLANK
  const clues = cellsOfPattern(pattern).map((mark, cell) => (mark >= least ? mark : grid.clues[cell]))
  const next = onGrid(sized, { ...grid, clues })
  const { kept, drawn } = locksFor(next.grid, { pattern })
  return withLocks(next, { kept: [...kept, ...marked(sized.locks).filter((place) => place >= clues.length)], drawn })
}

/** A changed grid has lost its origin. Print needs the pattern in it, to tint the drawing and not the further givens. */
export function withPatternNoted(work: Work): Work {
  const { puzzle, grid } = work
  const locks = locksOf(work)
  const shown = modelOf(grid).needsEveryClue ? { ...locks, drawn: [] } : locks
  if (puzzle.origin || !hasLocks(shown)) return work
  return { ...work, puzzle: { ...puzzle, origin: { pattern: orderFor(grid, shown).pattern } } }
}

/** Those of the pattern that the puzzle was generated to, if it was. */
function locksFromOrigin({ puzzle, grid }: Work): Locks {
  const { pattern, keptSigns } = originSchema.safeParse(puzzle.origin).data ?? {}
  const fits = pattern?.length === grid.height && cellsOfPattern(pattern).length === grid.clues.length
  return fits ? locksFor(grid, { pattern, keptSigns }) : NO_LOCKS
}

const spelt = ({ sketch, locks }: Work) => ({
  sketch: keptMarks(sketch),
  locks: makeMarks(locks.subarray(0, locks.lastIndexOf(1) + 1)),
})

/** Nothing while they are as the puzzle came. */
export function lockingOf(work: Work): Locking {
  const [now, atFirst] = [work, withLocking(work, {})].map(spelt)
  return now.sketch === atFirst.sketch && now.locks === atFirst.locks ? {} : now
}

export function withLocking(work: Work, { sketch, locks }: Locking): Work {
  if (sketch === undefined && locks === undefined) return withLocks(work, locksFromOrigin(work))
  const kept = cellsWhere(Array.from(locks ?? '', Number), (mark) => mark === 1)
  return withLocks(work, { kept, drawn: marked(parseMarks(work.grid, sketch)) })
}
