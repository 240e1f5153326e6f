// Every pack file is saved from here, under one rule: nothing leaves a file until the file that gains it is on disk.
// Until then the first file is written with the puzzle still in it, and afterwards once more. So no save waits for
// another, and packs can swap puzzles. A crash in between leaves a puzzle in both files, and never in neither.
import { defineStore } from 'pinia'
import { makePack, newPack, withDistinctIds, type Pack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { fits, Room } from '../../core/puzzle/room'
import { notify } from '../shell/notices'
import { AutoSave } from './auto-save'

/** Writes a file, or without `json` deletes it. It may give a sentence for the user. */
type Store = (file: { key: string; json?: string }) => Promise<string | undefined>

interface Departure {
  readonly puzzle: Puzzle
  readonly place: number
}

interface PackFile {
  /** For a deleted pack, as it last was. */
  pack: Pack
  isDeleted: boolean
  /** What each change has added that may not be on disk yet. */
  gains: (readonly Puzzle[])[]
  /** What has left the pack and may have to stay in its file, the latest change first. */
  departures: Departure[]
  readonly saveSoon: () => void
}

/** A puzzle may get another id or title on its way, so it is known by its cells. To mistake one only delays it. */
const cellsOf = ({ rows }: Puzzle) => rows.join('/')

/** An edit replaces a puzzle's rows, so it counts as one puzzle leaving and another coming. */
function lackedBy(pack: Pack | undefined): (puzzle: Puzzle) => boolean {
  const rowsById = new Map(pack?.puzzles.map(({ id, rows }) => [id, rows]))
  return ({ id, rows }) => rowsById.get(id) !== rows
}

function noteMoves(file: PackFile, before: Pack | undefined, after: Pack | undefined): void {
  if (before?.puzzles === after?.puzzles) return
  const [wasAbsent, isAbsent] = [lackedBy(before), lackedBy(after)]
  const gained = after?.puzzles.filter(wasAbsent) ?? []
  const left = before?.puzzles.flatMap((puzzle, place) => (isAbsent(puzzle) ? { puzzle, place } : [])) ?? []
  if (gained.length > 0) file.gains.push(gained)
  file.departures = [...left, ...file.departures.filter(({ puzzle }) => wasAbsent(puzzle) && isAbsent(puzzle))]
}

/** `pack`, with puzzles back in the places that they left. */
function withKept(pack: Pack, kept: readonly Departure[]): Pack {
  if (kept.length === 0) return pack
  const isAbsent = lackedBy(pack)
  const absent = kept.filter(({ puzzle }) => isAbsent(puzzle))
  const puzzles = [...pack.puzzles]
  withDistinctIds(
    absent.map(({ puzzle }) => puzzle),
    puzzles,
  ).forEach((puzzle, index) => puzzles.splice(absent[index].place, 0, puzzle))
  return { ...pack, puzzles }
}

export const usePackSaving = defineStore('packSaving', () => {
  const files = new Set<PackFile>()
  const savers: AutoSave[] = []
  let releases = 0

  /** The rule: those of a file's departures that another file has gained, and does not yet have on disk. */
  function stillOwed(file: PackFile): Departure[] {
    if (file.departures.length === 0) return []
    const awaited = new Set([...files].flatMap((other) => (other === file ? [] : other.gains.flat())).map(cellsOf))
    return awaited.size > 0 ? file.departures.filter(({ puzzle }) => awaited.has(cellsOf(puzzle))) : []
  }

  function release(): void {
    for (const file of files) {
      if (stillOwed(file).length === file.departures.length) continue
      releases++
      file.saveSoon()
    }
  }

  /** Saves the files of one folder. `note` takes each change, where `undefined` is no pack. */
  function folder(store: Store, leastPauseMs?: () => number) {
    const byKey = new Map<string, PackFile>()
    const saver = new AutoSave(save, leastPauseMs)
    savers.push(saver)

    function note(key: string, before: Pack | undefined, after: Pack | undefined): PackFile {
      const file = byKey.get(key) ?? {
        ...{ pack: newPack(''), isDeleted: true, gains: [], departures: [] },
        saveSoon: () => saver.note(key),
      }
      byKey.set(key, file)
      files.add(file)
      file.pack = after ?? before ?? file.pack
      file.isDeleted = !after
      noteMoves(file, before, after)
      file.saveSoon()
      return file
    }

    /** A full pack has no room for the puzzles that it owes, so they wait in a file of their own. */
    async function setAside(file: PackFile): Promise<void> {
      const [key, empty] = [`being-moved-${crypto.randomUUID().slice(0, 8)}`, newPack('Puzzles being moved')]
      const room = new Room(empty)
      const owed = new Set(file.departures.filter(({ puzzle }, index) => room.take(puzzle) || index === 0))
      await store({ key, json: makePack(withKept(empty, [...owed])) })
      note(key, empty, undefined).departures = [...owed]
      file.departures = file.departures.filter((departure) => !owed.has(departure))
    }

    async function save(key: string): Promise<void> {
      const file = byKey.get(key)
      if (!file) return
      file.departures = stillOwed(file)
      const pack = withKept(file.pack, file.departures)
      const owes = file.departures.length > 0
      if (owes && !fits(pack)) return setAside(file).then(() => save(key))
      const written = new Set(file.gains)
      const news = await store({ key, json: file.isDeleted && !owes ? undefined : makePack(pack) })
      if (news) notify(news, { tone: 'error' })
      file.gains = file.gains.filter((gain) => !written.has(gain))
      release()
    }

    return { note, failures: saver.failures }
  }

  /** Starts every due save before it returns, and settles when those and the ones that they set free have ended. */
  async function saveNow(): Promise<void> {
    for (let seen = -1; seen < releases;) {
      seen = releases
      await Promise.all(savers.map((saver) => saver.flush()))
    }
  }

  return { folder, saveNow }
})
