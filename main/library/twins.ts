import type { Pool } from '../jobs/pool'
import { digestOf, type LibraryFolder } from './library-folder'

/** Where a puzzle stands in the library. */
export interface Standing {
  readonly key: string
  readonly title: string | undefined
  /** From 1. */
  readonly number: number
}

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
}
