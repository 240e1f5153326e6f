import { withDistinctIds, type Pack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'

/** `now`, with each field that went from `before` to `after` put back, unless it has changed again since. */
function revertFields<T extends object>(before: T, after: T, now: T): T {
  if (now === after) return before
  if (before === after) return now
  const names = Object.keys({ ...before, ...now }) as (keyof T)[]
  const fields = names.map((name) => [name, now[name] === after[name] ? before[name] : now[name]])
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as T
}

function byId(pack: Pack | undefined): Map<string, Puzzle> {
  return new Map(pack?.puzzles.map((puzzle) => [puzzle.id, puzzle]))
}

/**
 * Undoes the step from `before` to `after` in a pack that is `now`, where `undefined` is no pack. Whatever the editor
 * or the generator has done to the pack since the step is kept, and a pack that has been deleted since comes back for
 * the puzzles that return to it.
 */
export function revert(before: Pack | undefined, after: Pack | undefined, now: Pack | undefined): Pack | undefined {
  if (now === after) return before
  const [old, stepped, present] = [before, after, now].map(byId)
  const newer = [...present.values()].filter(
    ({ id, rows }) => !stepped.has(id) || (!old.has(id) && stepped.get(id)?.rows !== rows),
  )
  // A puzzle that has replaced another since takes that one's place.
  const unplaced = new Set(newer)
  const successors = new Map(after?.puzzles.map(({ id }, place) => [id, now?.puzzles[place]]))
  const restored = [...old.values()].flatMap((puzzle) => {
    const [then, current] = [stepped.get(puzzle.id), present.get(puzzle.id)]
    if (!then) return [puzzle]
    if (current) return [revertFields(puzzle, then, current)]
    const successor = successors.get(puzzle.id)
    return successor && unplaced.delete(successor) ? [successor] : []
  })
  const puzzles = [...withDistinctIds(restored, [...unplaced]), ...unplaced]
  const pack = before && after && now ? revertFields(before, after, now) : (now ?? before)
  return pack && (puzzles.length > 0 || (before && now)) ? { ...pack, puzzles } : undefined
}
