import { sectionNameOf } from '../../core/print/manuscript'
import type { Puzzle } from '../../core/puzzle/puzzle'

/** Without a `name`, in none. It is the same object if it stands there already. */
export function inSection(puzzle: Puzzle, name: string | undefined): Puzzle {
  if (sectionNameOf(puzzle) === name) return puzzle
  const { section: _section, ...rest } = puzzle
  return name === undefined ? rest : { ...puzzle, section: name }
}

/** Puzzles that go to the end of a pack join its last section, unless they bring several of their own. */
export function joiningLast(added: readonly Puzzle[], puzzles: readonly Puzzle[]): readonly Puzzle[] {
  const last = puzzles.at(-1)
  if (!last || new Set(added.map(sectionNameOf)).size > 1) return added
  return added.map((puzzle) => inSection(puzzle, sectionNameOf(last)))
}
