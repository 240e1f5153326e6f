import { join } from 'node:path'
import { freshSeed } from '../../../core/grid/random'
import { identityOf } from '../../../core/puzzle/identity'
import { generatingRequests } from '../../../preload/requests/generating'
import { checkOrders, generateBatch } from '../../jobs/generate-batch'
import { inspectorOf } from '../../library/check-pack'
import { generateAlike } from '../../library/generate-alike'
import { LibraryFolder } from '../../library/library-folder'
import { feature, type Feature, type Services } from './handler'
import { libraryOf } from './packs'

export function generatingFeature(services: Services): Feature {
  const { dataFolder, batchPool, quickPool, activity } = services
  const inLibrary = async (signal: AbortSignal) => (await libraryOf(services).twins.standings(signal)).keys()
  const unkept = new LibraryFolder(join(dataFolder, 'generated'), undefined, inspectorOf(quickPool))
  return feature(generatingRequests, {
    'generating.recipe': ({ rows, seed, avoid, urgent }, { signal, onProgress }) =>
      activity.during('generating puzzles', async () => {
        checkOrders(rows.flat())
        const taken = new Set([...(await inLibrary(signal)), ...avoid.map(identityOf)])
        for (const [row, orders] of rows.entries()) {
          // The first row has the seed itself, so that the command line can repeat it.
          const batch = { orders, seed: row === 0 ? seed : `${seed}.${row + 1}` }
          const shortfall = await generateBatch(urgent ? quickPool : batchPool, batch, {
            signal,
            taken,
            onPuzzle: (generated) => onProgress([{ row, ...generated }]),
          })
          if (shortfall) onProgress([{ row, shortfall }])
        }
      }),
    'generating.alike': ({ models, ...wanted }, { signal, onProgress }) =>
      activity.during('generating puzzles', async () => {
        const options = { ...wanted, seed: freshSeed(), signal, taken: new Set(await inLibrary(signal)) }
        await generateAlike(batchPool, models, { ...options, onAlike: (alike) => onProgress([alike]) })
      }),
    'generating.practice': (wish, { signal }) => quickPool.run('generating.practice', wish, { signal }),
    'generating.loadUnkept': () => unkept.load(),
    'generating.storeUnkept': ({ key, json }) => unkept.store(key, json),
  })
}
