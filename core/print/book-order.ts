// The order in which a pack will print, told from its stored ratings. Only the book itself rates afresh.
import { isGrade } from '../grid/grade'
import type { Pack } from '../puzzle/pack'
import { shapeOf, type Puzzle } from '../puzzle/puzzle'
import { parseSigns } from '../puzzle/signs'
import { sectionNameOf, settle, type Entry } from './manuscript'
import { sectionsOf } from './sections'
import { savedSettings, withSettings, type BookSettings } from './settings'

/** Without its clues, which no section goes by. */
function entryOf(puzzle: Puzzle): Entry {
  const shape = shapeOf(puzzle)
  const { grade, level, technique = puzzle.origin?.technique } = puzzle.difficulty ?? {}
  return {
    id: puzzle.id,
    section: sectionNameOf(puzzle),
    grid: { ...shape, clues: [], signs: puzzle.signs && parseSigns(shape, puzzle.signs) },
    proof: {
      status: 'unique',
      level,
      grade: isGrade(grade) ? grade : undefined,
      technique: typeof technique === 'string' ? technique : undefined,
    },
  }
}

/** The ids of `entries` as the book numbers them. */
export function printedIds(entries: readonly Entry[], settings: BookSettings): string[] {
  return sectionsOf(entries, settle(settings, entries)).flatMap((section) => section.entries.map(({ id }) => id))
}

/** The order of such a book cannot be told until each puzzle's technique is known. */
export function goesByTechnique(pack: Pick<Pack, 'print'>): boolean {
  return savedSettings(pack).settings.sections === 'technique'
}

export function bookOrderOf(pack: Pack): string[] {
  return printedIds(pack.puzzles.map(entryOf), savedSettings(pack).settings)
}

/** The first place, from 0, whose puzzle prints under another number; or -1. */
export function firstMisplaced({ puzzles }: Pack, order: readonly string[]): number {
  return puzzles.findIndex(({ id }, place) => id !== order[place])
}

/** `pack`, set to print in its own order. Nothing if its sections would move puzzles all the same. */
export function printingAsItStands(pack: Pack): Pack | undefined {
  const pinned = withSettings(pack, { order: 'pack' })
  return firstMisplaced(pinned, bookOrderOf(pinned)) < 0 ? pinned : undefined
}
