import { VALID_NODES, type Offers } from '../grid/model'
import { orderOffers } from './orders'

export const offers: Offers = {
  ...orderOffers,
  optimisations: [
    { name: 'Propagation', summary: 'Applies forced moves at once, until none is left' },
    { name: 'FastDup', summary: 'Keeps a count of each number in each line instead of scanning for duplicates' },
    { name: 'CellScore', summary: 'Takes the most constrained cell first' },
    { name: 'WhiteFirst', summary: 'Tries unshaded before shaded' },
    { name: 'SkipConnected', summary: 'Skips the connectivity check when no new shaded cell could close a wall' },
    { name: 'SufficientConnected', summary: 'Looks for a wall of shaded cells instead of flooding the unshaded area' },
    { name: 'FastSufficientConnected', summary: 'Looks for a wall only through the cells just shaded' },
  ],
  readings: [
    { name: 'DuplicatesOnly', summary: 'Never guesses at a cell whose number has no copy left to clash with' },
    VALID_NODES,
  ],
  satMethods: [
    { name: 'cuts', summary: 'Forbids the shaded cells that wall a region off, and solves again.' },
    { name: 'block', summary: 'Forbids the one disconnected assignment, and solves again.' },
    { name: 'direct', summary: 'Encodes connectivity in full, so that one call is enough.' },
  ],
}
