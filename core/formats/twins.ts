import { counted } from '../grid/words'
import { shapeOf, type Puzzle } from '../puzzle/puzzle'

/** A warning if a puzzle stands in the file twice, clue for clue. */
export function twinsIn(puzzles: readonly Puzzle[]): string[] {
  // Few puzzles start alike, so the others need not be spelled out.
  const starts = puzzles.map(({ rows }) => rows.slice(0, 2).join())
  const counts = new Map<string, number>()
  for (const start of starts) counts.set(start, (counts.get(start) ?? 0) + 1)
  const firsts = new Map<string, number>()
  const twins = puzzles.flatMap((puzzle, index) => {
    if (counts.get(starts[index]) === 1) return []
    const key = JSON.stringify([shapeOf(puzzle), puzzle.rows, puzzle.signs])
    const first = firsts.get(key) ?? index
    firsts.set(key, first)
    return first === index ? [] : `puzzle ${index + 1} is a duplicate of puzzle ${first + 1}`
  })
  const more = twins.length > 1 ? ` (${counted(twins.length, 'duplicate')} in all)` : ''
  return twins.slice(0, 1).map((twin) => `the same puzzle is there twice: ${twin}${more}`)
}
