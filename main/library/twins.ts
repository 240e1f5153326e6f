import type { Elsewhere, Standing } from '../../preload/requests/packs'
import type { Pool } from '../jobs/pool'
import { digestOf, type LibraryFolder } from './library-folder'

type Identified = { readonly title?: string; readonly identities: readonly string[] }

/** Finds the twins of a puzzle in the whole library, without the window having to open each pack. */
export class LibraryTwins {
  /** By the digest of a pack's text, so that no answer outlives a change. */
  private known = new Map<string, Identified>()

  constructor(
    private readonly library: LibraryFolder,
    private readonly pool: Pick<Pool, 'run'>,
  ) {}

  /** Each puzzle of the packs as they are now, by its `identityOf`. */
  async standings(signal?: AbortSignal): Promise<Map<string, Standing[]>> {
    const standings = new Map<string, Standing[]>()
    const known = new Map<string, Identified>()
    for await (const { key, json } of this.library.texts()) {
      const digest = digestOf(json)
      const pack = this.known.get(digest) ?? (await this.pool.run('files.identify', json, { signal }))
      known.set(digest, pack)
      pack.identities.forEach((identity, index) => {
        const places = standings.get(identity) ?? []
        places.push({ key, title: pack.title, number: index + 1 })
        standings.set(identity, places)
      })
    }
    this.known = known
    return standings
  }

  /** Compares the puzzles in `json`, which are of the pack `key`, with those of every other pack. */
  async elsewhere(key: string, json: string, signal?: AbortSignal): Promise<Elsewhere> {
    const standings = await this.standings(signal)
    const { identities } = this.known.get(digestOf(json)) ?? (await this.pool.run('files.identify', json, { signal }))
    const compared = new Set([...standings.values()].flat().map((standing) => standing.key))
    compared.delete(key)
    const firstInEachPack = (all: Standing[] = []) =>
      all.filter((standing, at) => standing.key !== key && standing.key !== all[at - 1]?.key)
    return { compared: compared.size, twins: identities.map((identity) => firstInEachPack(standings.get(identity))) }
  }
}
