import * as z from 'zod'
import { LIMITS } from '../../core/grid/limits'
import type { PackHeader } from '../../core/puzzle/pack'
import type { Rating } from '../../core/logic/driver'
import { contract } from '../contract'

/** Packs cross as JSON text, because the bridge copies objects slowly. */
export interface StoredPack {
  readonly key: string
  readonly json: string
  readonly header: PackHeader
  readonly count: number
  /** A large library is shown first, and its puzzles are checked afterwards. */
  readonly isChecked: boolean
}

/** An unchecked pack comes without its text, which `packs.text` gives when it is needed. */
export type ListedPack = Omit<StoredPack, 'json'> & { readonly json?: string }

export interface LateCheck {
  /** The keys of the packs that passed. */
  readonly sound: string[]
  /** The files that have been moved aside, each with a sentence. */
  readonly damaged: { key: string; problem: string }[]
}

export interface LibraryContents<Entry = StoredPack> {
  readonly packs: Entry[]
  /** The keys whose last change is in memory only, since writing it failed. */
  readonly unsaved: string[]
  /** A sentence for each file that could not be opened. */
  readonly problems: string[]
}

/** What checking found out about one puzzle. */
export interface Assessment {
  /** How many solutions it has. */
  readonly verdict: 'none' | 'unique' | 'several' | 'undecided'
  readonly rating?: Omit<Rating, 'techniques'>
  /** The same for puzzles that are the same up to symmetry. */
  readonly family: number
}

/** Where a puzzle stands in the library. */
export interface Standing {
  readonly key: string
  readonly title: string | undefined
  /** From 1. */
  readonly number: number
}

export interface Elsewhere {
  /** How many other packs had puzzles that could be read. */
  readonly compared: number
  /** For each puzzle: the other packs that have it, perhaps turned, mirrored or with its symbols renamed. */
  readonly twins: Standing[][]
}

const key = z.string().regex(/^[^./\\\0][^/\\\0]{0,254}$/, 'is not the key of a pack')
const packJson = z.string().max(LIMITS.maxFileBytes, 'is over the limit of 64 MB')

export const storedPackSchema = z.object({ key, json: packJson.optional() })

export const packsRequests = {
  'packs.load': contract(z.undefined()).gives<LibraryContents<ListedPack>>(),
  /** A pack that came without its text, as `packs.load` read it. */
  'packs.text': contract(key).gives<string>(),
  /** Checks the packs that `packs.load` has left unchecked. */
  'packs.checkRest': contract(z.undefined()).gives<LateCheck>(),
  /** Without `json`, deletes the pack. Gives a sentence if another program had changed its file. */
  'packs.store': contract(storedPackSchema).gives<string | undefined>(),
  /** Reports an assessment for each puzzle, in order. */
  'packs.check': contract(packJson).gives<void, Assessment>(),
  /** The same for the background: it gives a puzzle less time, and nobody is asked before a quit ends it. */
  'packs.rate': contract(packJson).gives<void, Assessment>(),
  'packs.elsewhere': contract(z.object({ key, json: packJson })).gives<Elsewhere>(),
  'packs.showFolder': contract(z.undefined()).gives<void>(),
}
