// What a pack has in common with the rest of the library.
import { listed } from '../../core/grid/words'
import { isbnKey } from '../../core/print/isbn'
import type { Comparison } from '../../core/print/preflight'
import { isRecord } from '../../core/puzzle/json'
import { makePack, type Pack, type PackHeader } from '../../core/puzzle/pack'
import type { Elsewhere, Standing } from '../../preload/requests/packs'
import { request } from '../shell/request'
import { useLibrary } from './library'

const MOST_NAMED = 3

function some(names: readonly string[]): string {
  const more = names.length - MOST_NAMED
  return listed(more > 0 ? [...names.slice(0, MOST_NAMED), `${more} more`] : names)
}

export async function findElsewhere(key: string, pack: Pack, signal?: AbortSignal): Promise<Elsewhere> {
  await useLibrary().saveNow()
  return request('packs.elsewhere', { key, json: makePack(pack) }, { signal })
}

/** Each pack once. */
export function namePacks(standings: readonly Standing[]): string {
  const { find, packLabel } = useLibrary()
  const entries = [...new Set(standings.map(({ key }) => key))].flatMap((key) => find(key) ?? [])
  return some(entries.map((entry) => `“${packLabel(entry)}”`))
}

/** `“Volume 1” (card 12) and “Drafts” (card 3)`, leaving out packs that have since been deleted. */
export function describeStandings(standings: readonly Standing[]): string {
  const library = useLibrary()
  return some(
    standings.flatMap(({ key, number }) => {
      const entry = library.find(key)
      return entry ? `“${library.packLabel(entry)}” (card ${number})` : []
    }),
  )
}

/** For the preflight. */
export async function compareWithOthers(key: string, pack: Pack): Promise<Comparison> {
  const { compared, twins } = await findElsewhere(key, pack)
  const shared = pack.puzzles.map(({ id }, index) => [id, describeStandings(twins[index])] as const)
  return { packCount: compared, shared: shared.filter(([, packs]) => packs !== '') }
}

function isbnOf({ print }: PackHeader): string {
  return isRecord(print) && typeof print.isbn === 'string' ? isbnKey(print.isbn) : ''
}

/** A sentence without its full stop, if other packs have the ISBN of the current one. */
export function sharedIsbn(): string | undefined {
  const { current, packs, packLabel } = useLibrary()
  const isbn = current && isbnOf(current.header)
  const others = isbn ? packs.filter(({ key, header }) => key !== current.key && isbnOf(header) === isbn) : []
  if (others.length === 0) return undefined
  return `This book has the same ISBN as ${some(others.map((entry) => `“${packLabel(entry)}”`))}; each needs its own`
}
