// Whether a pack's file would be within every limit of the reader, known without writing it.
import { LIMITS } from '../grid/limits'
import { grouped, utf8Length } from '../grid/words'
import { structureOf, type Structure } from './json'
import { makePack, type Pack } from './pack'
import type { Puzzle } from './puzzle'

type Bulk = Structure & { readonly bytes: number }

/** A puzzle stands in the list of a pack, and is followed by a comma and a line break. */
const PLACE = { depth: 2, bytes: 2 }

const bulks = new WeakMap<Puzzle, Bulk>()

function bulkOf(puzzle: Puzzle): Bulk {
  let bulk = bulks.get(puzzle)
  if (!bulk) {
    const line = JSON.stringify(puzzle)
    bulks.set(puzzle, (bulk = { ...structureOf(line, PLACE.depth), bytes: utf8Length(line) + PLACE.bytes }))
  }
  return bulk
}

/** The room that a pack takes, as puzzles are added to it. */
export class Room {
  private readonly taken

  constructor(pack: Pack) {
    const header = makePack({ ...pack, puzzles: [] })
    this.taken = { ...structureOf(header), bytes: utf8Length(header), puzzles: 0 }
    for (const puzzle of pack.puzzles) this.take(puzzle)
  }

  /** Returns whether the pack still fits. */
  take(puzzle: Puzzle): boolean {
    const { bytes, fields, containers } = bulkOf(puzzle)
    this.taken.puzzles++
    this.taken.bytes += bytes
    this.taken.fields += fields
    this.taken.containers += containers
    return !this.excess
  }

  /** `over the limit of 64 MB a pack`, if it is. */
  get excess(): string | undefined {
    const { puzzles, bytes, fields, containers } = this.taken
    const limit =
      (puzzles > LIMITS.maxPuzzlesPerPack && `${grouped(LIMITS.maxPuzzlesPerPack)} puzzles`) ||
      (bytes > LIMITS.maxFileBytes && '64 MB') ||
      (fields > LIMITS.maxFields && `${grouped(LIMITS.maxFields)} fields`) ||
      (containers > LIMITS.maxContainers && `${grouped(LIMITS.maxContainers)} lists and objects`)
    return limit ? `over the limit of ${limit} a pack` : undefined
  }
}

export function fits(pack: Pack): boolean {
  return !new Room(pack).excess
}
