import { join } from 'node:path'
import { shell } from 'electron'
import { packsRequests } from '../../../preload/requests/packs'
import { RESOURCES_FOLDER } from '../../files/paths'
import { checkPackInPool, inspectorOf } from '../../library/check-pack'
import { LibraryFolder } from '../../library/library-folder'
import { LibraryTwins } from '../../library/twins'
import { feature, type Feature, type Services } from './handler'

/** For each puzzle. */
const TIMEOUT_MS = { check: 30_000, rate: 5000 }
/** A larger library is checked once the window shows. */
const CHECKED_AT_START_BYTES = 1_000_000

let shared: { library: LibraryFolder; twins: LibraryTwins } | undefined

/** The one library, for whichever feature asks. */
export function libraryOf({ dataFolder, quickPool }: Services) {
  if (shared) return shared
  const library = new LibraryFolder(join(dataFolder, 'packs'), join(RESOURCES_FOLDER, 'packs'), inspectorOf(quickPool))
  return (shared = { library, twins: new LibraryTwins(library, quickPool) })
}

export function packsFeature(services: Services): Feature {
  const { batchPool, activity } = services
  const { library, twins } = libraryOf(services)
  const load = () => library.load(CHECKED_AT_START_BYTES)
  const readAhead = [load()]
  /** Sending all of a large library to the page would hold up its first view. */
  let heldBack = new Map<string, string>()
  return feature(packsRequests, {
    async 'packs.load'() {
      const { packs, ...rest } = await (readAhead.pop() ?? load())
      heldBack = new Map(packs.filter(({ isChecked }) => !isChecked).map(({ key, json }) => [key, json]))
      return { ...rest, packs: packs.map((pack) => (heldBack.has(pack.key) ? { ...pack, json: undefined } : pack)) }
    },
    'packs.text'(key) {
      const json = heldBack.get(key)
      if (json === undefined) throw new Error(`The text of the pack ${key} is not held`)
      return json
    },
    'packs.checkRest': () => library.checkRest(),
    // Never cancelled, so that a change sent just before a reload still arrives.
    'packs.store': ({ key, json }) => library.store(key, json),
    'packs.check': (json, call) =>
      activity.during('checking a pack', () => checkPackInPool(batchPool, json, TIMEOUT_MS.check, call)),
    'packs.rate': (json, call) => checkPackInPool(batchPool, json, TIMEOUT_MS.rate, call),
    'packs.elsewhere': ({ key, json }, { signal }) => twins.elsewhere(key, json, signal),
    async 'packs.showFolder'() {
      const failure = await shell.openPath(library.path)
      if (failure) throw new Error(`Cannot show ${library.path}: ${failure}`)
    },
  })
}
