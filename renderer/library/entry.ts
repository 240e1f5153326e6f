import { InputError } from '../../core/grid/errors'
import { parseCheckedPack, parsePack, withDistinctIds, type Pack, type PackHeader } from '../../core/puzzle/pack'
import type { ListedPack } from '../../preload/requests/packs'
import { requestNow } from '../shell/request'

export interface LibraryPack {
  /** Stays the same when the pack is renamed, and from one start to the next. */
  readonly key: string
  /** Immutable plain data. Puzzle ids are distinct within it. The first look parses it, so lists use the next two. */
  readonly pack: Pack
  readonly header: PackHeader
  readonly count: number
}

export function entryOf(key: string, pack: Pack): LibraryPack {
  return { key, pack, header: pack, count: pack.puzzles.length }
}

export function normalised(pack: Pack): Pack {
  return { ...pack, puzzles: withDistinctIds(pack.puzzles) }
}

/** A pack that stays text until its puzzles are asked for, which is most of a large library. */
export class StoredEntry implements LibraryPack {
  readonly key: string
  /** A file that turns out to be damaged shows as an empty pack, which must not be saved. */
  damage: string | undefined
  isChecked: boolean
  private content: ListedPack | Pack

  constructor(
    stored: ListedPack,
    private readonly onDamage: () => void,
  ) {
    this.key = stored.key
    this.isChecked = stored.isChecked
    this.content = stored
  }

  get pack(): Pack {
    return (this.content = 'puzzles' in this.content ? this.content : this.parse(this.content))
  }

  get header(): PackHeader {
    return 'puzzles' in this.content ? this.content : this.content.header
  }

  get count(): number {
    return 'puzzles' in this.content ? this.content.puzzles.length : this.content.count
  }

  private parse({ key, header, json = requestNow('packs.text', key) }: ListedPack): Pack {
    try {
      return normalised(this.isChecked ? parseCheckedPack(json) : parsePack(json))
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.damage = error.message
      this.onDamage()
      return { ...header, puzzles: [] }
    }
  }
}
