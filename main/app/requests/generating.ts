import type { Order } from '../../../core/grid/order'
import { identityOf } from '../../../core/puzzle/identity'
import type { generatingRequests } from '../../../preload/requests/generating'
import { checkOrders, generateBatch } from '../../jobs/generate-batch'
import type { Handlers, Services } from './handler'

export function generatingHandlers({ batchPool, quickPool, activity }: Services): Handlers<typeof generatingRequests> {
  return {
    'generating.recipe': ({ rows, seed, avoid, urgent }, { signal, onProgress }) =>
      activity.during('generating puzzles', async () => {
        checkOrders(rows.map(({ order }) => order))
        const taken = new Set(avoid.map(identityOf))
        for (const [row, { order, count }] of rows.entries()) {
          // The first row has the seed itself, so that the command line can repeat it.
          const batch = { orders: new Array<Order>(count).fill(order), seed: row === 0 ? seed : `${seed}.${row + 1}` }
          const shortfall = await generateBatch(urgent ? quickPool : batchPool, batch, {
            signal,
            taken,
            onPuzzle: (generated) => onProgress([{ row, ...generated }]),
          })
          if (shortfall) onProgress([{ row, shortfall }])
        }
      }),
  }
}
