import { backtrackingWith } from '../../engine/search/driver'
import { model } from '../model'
import { incrementalCheck, plain } from './checks'
import { balancedValueOrder, cellScore } from './ordering'
import { efficientPropagation, propagation } from './propagation'

export const backtracking = backtrackingWith(model, plain, [
  propagation,
  cellScore,
  incrementalCheck,
  balancedValueOrder,
  efficientPropagation,
])
