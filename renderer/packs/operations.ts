// What the user can do to packs and to the selected puzzles. Each is one step to undo.
import { counted } from '../../core/grid/words'
import { sectionNameOf } from '../../core/print/manuscript'
import { asAnotherBook } from '../../core/print/series'
import { newPack, withDistinctIds, type Pack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { entryOf } from '../library/entry'
import { printPuzzles } from '../library/hand-over'
import { changePack, usePackHistory } from '../library/history'
import { packTitle, useLibrary } from '../library/library'
import { inSection } from '../library/sections'
import { showView } from '../shell/navigation'
import { exportPack } from '../transfer/actions'
import { useSelection } from './selection'
import { movedBefore, ORDERS, sortedInSections } from './sorting'

type Credits = Pick<Pack, 'title' | 'author'>

function rearrange(name: string, puzzles: readonly Puzzle[], notice?: string): void {
  const old = useSelection().puzzles
  const isSame = puzzles.length === old.length && puzzles.every((puzzle, index) => puzzle === old[index])
  if (!isSame) changePack(name, (pack) => ({ ...pack, puzzles }), notice)
}

/** An empty title or author is taken away. */
function credited<T extends Credits>(item: T, credits: Credits): T {
  const isCleared = (name: string) => credits[name as keyof Credits] === ''
  return Object.fromEntries(Object.entries({ ...item, ...credits }).filter(([name]) => !isCleared(name))) as T
}

function unusedTitle(title: string): string {
  const taken = new Set(useLibrary().packs.map(({ header }) => packTitle(header)))
  let candidate = title
  for (let number = 2; taken.has(candidate); number++) candidate = `${title} ${number}`
  return candidate
}

function selectedIds(): Set<string> {
  return new Set(useSelection().selected.map(({ id }) => id))
}

function unselected(): Puzzle[] {
  const ids = selectedIds()
  return useSelection().puzzles.filter(({ id }) => !ids.has(id))
}

export function createPack(): void {
  usePackHistory().record('new pack', () => useLibrary().create(newPack(unusedTitle('New pack'))))
  useSelection().wantsName = true
  showView('packs')
}

export function duplicatePack(pack: Pack): void {
  const copy = { ...asAnotherBook(pack), title: unusedTitle(`${packTitle(pack)} copy`) }
  usePackHistory().record('duplicate pack', () => useLibrary().create(copy))
}

export function deletePack(key: string, pack: Pack): void {
  usePackHistory().record('delete pack', () => useLibrary().put(key, undefined), `Deleted “${packTitle(pack)}”.`)
}

export function creditPack(key: string, credits: Credits): void {
  const name = 'title' in credits ? 'rename pack' : 'change of author'
  usePackHistory().recordTyping(name, () => useLibrary().update(key, (pack) => credited(pack, credits)))
}

export function sortPuzzles(order: keyof typeof ORDERS): void {
  rearrange(`sort by ${order}`, sortedInSections(useSelection().puzzles, ORDERS[order]))
}

export function reversePuzzles(): void {
  rearrange('reverse', useSelection().puzzles.toReversed())
}

export function creditSelected(credits: Credits & Pick<Puzzle, 'date'>): void {
  const ids = selectedIds()
  rearrange(
    'change of details',
    useSelection().puzzles.map((puzzle) => (ids.has(puzzle.id) ? credited(puzzle, credits) : puzzle)),
  )
}

/** Puts the selection before or after the shown puzzle nearest to `index`, and in its section. */
export function moveSelectedBeside(index: number, isAfter: boolean): void {
  const [{ puzzles, shown }, ids] = [useSelection(), selectedIds()]
  const neighbour = shown[Math.max(0, Math.min(index, shown.length - 1))]
  const moved = movedBefore(puzzles, ids, puzzles.at(puzzles.indexOf(neighbour) + Number(isAfter)))
  rearrange(
    'reorder',
    moved.map((puzzle) => (ids.has(puzzle.id) ? inSection(puzzle, sectionNameOf(neighbour)) : puzzle)),
  )
}

export function duplicateSelected(): void {
  const selection = useSelection()
  const last = selection.selected[selection.selected.length - 1]
  const joined = selection.selected.map((puzzle) => inSection(puzzle, sectionNameOf(last)))
  const copies = withDistinctIds(joined, selection.puzzles)
  const place = selection.puzzles.indexOf(last) + 1
  rearrange('duplicate', selection.puzzles.toSpliced(place, 0, ...copies))
  selection.reveal(copies)
}

export function deleteSelected(): void {
  const selection = useSelection()
  const place = selection.shown.indexOf(selection.selected[0])
  rearrange('delete', unselected(), `Deleted ${counted(selection.selected.length, 'puzzle')}.`)
  if (place >= 0) selection.pick(place, 'focus')
}

/** Moves or copies the selection to another pack, or to a new one if `target` is ''. */
export function sendSelected(target: string, mode: 'move' | 'copy'): void {
  const library = useLibrary()
  const [source, puzzles, left] = [library.currentKey, useSelection().selected, unselected()]
  const destination = library.find(target) ?? entryOf('', newPack(unusedTitle('New pack'), puzzles))
  const send = () => {
    // Adding comes first, since a full pack refuses.
    if (target) library.addPuzzles(target, puzzles)
    else library.create(destination.pack)
    if (mode === 'move') library.update(source, (pack) => ({ ...pack, puzzles: left }))
  }
  const notice = `${mode === 'move' ? 'Moved' : 'Copied'} ${counted(puzzles.length, 'puzzle')} to “${library.packLabel(destination)}”.`
  usePackHistory().record(mode, send, notice)
  useSelection().wantsName = !target
}

/** Adds to the current pack, or to a new one in an empty library. */
export function addPasted({ puzzles, title = 'Pasted puzzles' }: Pack): void {
  const library = useLibrary()
  function add(): void {
    if (library.current) return useSelection().reveal(library.addPuzzles(library.currentKey, puzzles))
    library.create(newPack(title, puzzles))
    useSelection().reveal(useSelection().puzzles)
  }
  usePackHistory().record('paste', add, `Added ${counted(puzzles.length, 'puzzle')}.`)
}

/** Exports the selection if there is one, and otherwise the pack. */
export function exportCurrent(): void {
  const [pack, { selected }] = [useLibrary().current?.pack, useSelection()]
  if (pack) exportPack(selected.length > 0 ? { ...pack, puzzles: selected } : pack)
}

/** Prints the selection if there is one, and otherwise the pack. */
export function printCurrent(): void {
  const ids = useSelection().selected.map(({ id }) => id)
  printPuzzles(useLibrary().currentKey, ids)
}
