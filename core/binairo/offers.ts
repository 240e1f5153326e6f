import { VALID_NODES, type Offers } from '../grid/model'
import { orderOffers } from './orders'

export const offers: Offers = {
  ...orderOffers,
  optimisations: [
    { name: 'Propagation', summary: 'Applies forced moves at once, sweeping the whole grid until none is left' },
    { name: 'CellScore', summary: 'Takes the most constrained cell first' },
    { name: 'IncrementalCheck', summary: 'Checks only the rows and columns that have just changed' },
    { name: 'BalancedValueOrder', summary: 'Tries first the symbol that the row and column have more room for' },
    {
      name: 'EfficientPropagation',
      summary: 'Applies forced moves, looking only at the rows and columns that have just changed',
    },
  ],
  readings: [
    { name: 'OneSweep', of: 'Propagation', summary: 'Propagation sweeps the grid once at each node, and no more' },
    VALID_NODES,
  ],
  satMethods: [],
}
