import { backtrackingWith } from '../../engine/search/driver'
import { model } from '../model'
import { incrementalCheck, plain } from './checks'
import { balancedValueOrder, cellScore } from './ordering'
import { efficientPropagation, oneSweep, propagation } from './propagation'

export const backtracking = backtrackingWith(
  model,
  plain,
  [propagation, oneSweep, cellScore, incrementalCheck, balancedValueOrder, efficientPropagation],
  [cellScore, incrementalCheck, efficientPropagation],
)
