import { computed, ref, watch, type Ref } from 'vue'
import type { KindName } from '../../core/grid/grid'
import { newPack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { fits } from '../../core/puzzle/room'
import { useLibrary, type LibraryPack } from '../library/library'
import { locate, type Home } from './locate'

export const DRAFTS = 'Drafts'

/** Adds `puzzle` to a pack, where it may get another id. Without a `key` that is Drafts, which is made if need be. */
export function addTo(key: string, puzzle: Puzzle): Home {
  const library = useLibrary()
  const takesDrafts = (entry: LibraryPack) =>
    entry.header.title === DRAFTS && fits({ ...entry.pack, puzzles: [...entry.pack.puzzles, puzzle] })
  key ||= library.packs.find(takesDrafts)?.key ?? library.create(newPack(DRAFTS))
  return { key, puzzle: library.addPuzzles(key, [puzzle])[0] }
}

export function freshId(kind: KindName): string {
  return `${kind}-${crypto.randomUUID().slice(0, 6)}`
}

/** `puzzle` in the place that `present` has in its pack. An earlier state may be from before a move or a new section. */
export function placedAs(present: Puzzle, puzzle: Puzzle): Puzzle {
  const { id, section, date } = present
  if (puzzle.id === id && puzzle.section === section && puzzle.date === date) return puzzle
  const { section: _section, date: _date, ...rest } = puzzle
  return { ...rest, id, ...(section !== undefined && { section }), ...(date !== undefined && { date }) }
}

export function storedPuzzle(key: string, id: string): Puzzle | undefined {
  const pack = useLibrary().find(key)?.pack
  return pack?.puzzles.find((puzzle) => puzzle.id === id)
}

/** The pack that holds the open puzzle. It follows the puzzle through the library, and `adopt` gets it as stored. */
export function useHome(
  puzzle: Readonly<Ref<Puzzle>>,
  isOpen: Readonly<Ref<boolean>>,
  adopt: (stored: Puzzle) => void,
) {
  const library = useLibrary()
  /** '' while the puzzle is in no pack. */
  const packKey = ref('')
  const pack = computed(() => library.find(packKey.value)?.pack)
  const position = computed(() => pack.value?.puzzles.findIndex(({ id }) => id === puzzle.value.id) ?? -1)

  function moveTo(home: Home | undefined): void {
    packKey.value = home?.key ?? ''
    if (home) adopt(home.puzzle)
  }

  /** Adds the puzzle to a pack, and edits it there from now on. '' stands for Drafts. */
  function join(key: string): void {
    moveTo(addTo(key, puzzle.value))
  }

  function writeBack(): void {
    const stored = pack.value?.puzzles[position.value]
    if (!stored) return
    try {
      library.replacePuzzle(packKey.value, puzzle.value)
    } catch (error) {
      // The board must not show a change that the pack has no room for.
      adopt(stored)
      throw error
    }
  }

  watch(
    () => library.packs,
    (packs, before) => {
      if (isOpen.value) moveTo(locate({ key: packKey.value, puzzle: puzzle.value }, packs, before))
    },
  )

  return { packKey, pack, position, join, writeBack }
}
