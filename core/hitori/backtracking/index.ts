import { backtrackingWith } from '../../engine/search/driver'
import { model } from '../model'
import { fastSufficientConnected, skipConnected, sufficientConnected } from './connectivity'
import { fastDup } from './fast-dup'
import { cellScore, whiteFirst } from './ordering'
import { plain } from './plain'
import { duplicatesOnly, propagation } from './propagation'

export const backtracking = backtrackingWith(
  model,
  plain,
  [
    duplicatesOnly,
    propagation,
    fastDup,
    cellScore,
    whiteFirst,
    skipConnected,
    sufficientConnected,
    fastSufficientConnected,
  ],
  [propagation, fastDup, cellScore, fastSufficientConnected],
)
