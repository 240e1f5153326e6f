import { join } from 'node:path'
import { shell } from 'electron'
import { packsRequests } from '../../../preload/requests/packs'
import { RESOURCES_FOLDER } from '../../files/paths'
import { checkPackInPool, inspectorOf } from '../../library/check-pack'
import { LibraryFolder } from '../../library/library-folder'
import { feature, type Feature, type Services } from './handler'

/** For each puzzle. */
const TIMEOUT_MS = { check: 30_000, rate: 5000 }

export function packsFeature({ dataFolder, quickPool, batchPool, activity }: Services): Feature {
  const library = new LibraryFolder(join(dataFolder, 'packs'), join(RESOURCES_FOLDER, 'packs'), inspectorOf(quickPool))
  return feature(packsRequests, {
    'packs.load': () => library.load(),
    // Never cancelled, so that a change sent just before a reload still arrives.
    'packs.store': ({ key, json }) => library.store(key, json),
    'packs.check': (json, call) =>
      activity.during('checking a pack', () => checkPackInPool(batchPool, json, TIMEOUT_MS.check, call)),
    'packs.rate': (json, call) => checkPackInPool(batchPool, json, TIMEOUT_MS.rate, call),
    async 'packs.showFolder'() {
      const failure = await shell.openPath(library.path)
      if (failure) throw new Error(`Cannot show ${library.path}: ${failure}`)
    },
  })
}
