// A pack's sections are the names that its puzzles carry. A heading stands wherever the name changes.
import { sectionNameOf } from '../../core/print/manuscript'
import { sectionKey } from '../../core/print/sections'
import { savedSettings, withSettings } from '../../core/print/settings'
import type { Pack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { changePack } from '../library/history'
import { inSection } from '../library/sections'
import { useSelection } from './selection'

/** What Print has been told to call a section, which is then its heading here too. */
export function printedName(pack: Pick<Pack, 'print'>, name: string): string {
  const names = Object.entries(savedSettings(pack).settings.sectionNames)
  return names.findLast(([key]) => sectionKey(key) === sectionKey(name))?.[1].trim() || name
}

/** The places of the puzzles under the same heading as the one at `place`. `end` is past the last. */
function runAround(puzzles: readonly Puzzle[], place: number): { start: number; end: number } {
  const isOther = (puzzle: Puzzle) => sectionNameOf(puzzle) !== sectionNameOf(puzzles[place])
  const end = puzzles.findIndex((puzzle, index) => index > place && isOther(puzzle))
  return { start: puzzles.slice(0, place).findLastIndex(isOther) + 1, end: end < 0 ? puzzles.length : end }
}

function withNamed(puzzles: readonly Puzzle[], start: number, end: number, name: string | undefined): Puzzle[] {
  return puzzles.map((puzzle, place) => (place >= start && place < end ? inSection(puzzle, name) : puzzle))
}

function withNewSection(puzzles: readonly Puzzle[], start: number, end: number): Puzzle[] {
  const names = new Set(puzzles.map(sectionNameOf))
  let number = new Set(puzzles.slice(0, start).map(sectionNameOf)).size + 1
  while (names.has(`Section ${number}`)) number++
  return withNamed(puzzles, start, end, `Section ${number}`)
}

/** Puts a heading before the first selected puzzle, and the caret into it. */
export function startSection(): void {
  const selection = useSelection()
  const { puzzles, selected } = selection
  const place = puzzles.indexOf(selected[0])
  const { start, end } = runAround(puzzles, place)
  const isNamed = sectionNameOf(selected[0]) !== undefined
  // Puzzles in no section print last, so those before the heading need one too.
  const before = isNamed ? puzzles : withNewSection(puzzles, start, place)
  if (!isNamed || start < place)
    changePack('new section', (pack) => ({ ...pack, puzzles: withNewSection(before, place, end) }))
  selection.headingToName = selected[0].id
}

/** Renames the section of `member`. */
export function renameSection(member: Puzzle, name: string): void {
  const old = sectionNameOf(member)
  changePack('rename section', (pack) => {
    const puzzles = pack.puzzles.map((puzzle) => (sectionNameOf(puzzle) === old ? inSection(puzzle, name) : puzzle))
    const names = Object.entries(savedSettings(pack).settings.sectionNames)
    const kept = names.filter(([key]) => ![old ?? name, name].map(sectionKey).includes(sectionKey(key)))
    if (kept.length === names.length) return { ...pack, puzzles }
    return withSettings({ ...pack, puzzles }, { sectionNames: Object.fromEntries(kept) })
  })
}

/** Takes away the heading over `member`. Its puzzles join the section before, or else the one after. */
export function removeHeading(member: Puzzle): void {
  const { puzzles } = useSelection()
  const { start, end } = runAround(puzzles, puzzles.indexOf(member))
  const name = sectionNameOf(puzzles.at(start > 0 ? start - 1 : end) ?? {})
  changePack('remove heading', (pack) => ({ ...pack, puzzles: withNamed(puzzles, start, end, name) }))
}
