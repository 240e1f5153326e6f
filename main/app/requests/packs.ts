import { join } from 'node:path'
import { shell } from 'electron'
import type { packsRequests } from '../../../preload/requests/packs'
import { RESOURCES_FOLDER } from '../../files/paths'
import { inspectPack } from '../../files/stored-pack'
import { checkPackInPool } from '../../library/check-pack'
import { LibraryFolder } from '../../library/library-folder'
import type { Handlers, Services } from './handler'

/** A smaller file is read in less time than a worker takes to start. */
const WORKER_BYTES = 200_000

export function packsHandlers({
  dataFolder,
  quickPool,
  batchPool,
  activity,
}: Services): Handlers<typeof packsRequests> {
  const library = new LibraryFolder(join(dataFolder, 'packs'), join(RESOURCES_FOLDER, 'packs'), (bytes) =>
    bytes.length < WORKER_BYTES ? inspectPack(bytes) : quickPool.run('files.inspect', bytes),
  )
  return {
    'packs.load': () => library.load(),
    // Never cancelled, so that a change sent just before a reload still arrives.
    'packs.store': ({ key, json }) => library.store(key, json),
    'packs.check': (json, call) => activity.during('checking a pack', () => checkPackInPool(batchPool, json, call)),
    async 'packs.showFolder'() {
      const failure = await shell.openPath(library.path)
      if (failure) throw new Error(`Cannot show ${library.path}: ${failure}`)
    },
  }
}
