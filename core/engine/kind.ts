import type { PuzzleModel } from '../grid/model'
import type { Backtracking } from './search/driver'
import type { SetterTools } from './setter-tools'
import type { Solving } from './solving'
import type { Logic } from './technique'

/** All that the rest of Gridwright knows about a kind of puzzle, but for its generators. */
export interface PuzzleKind extends PuzzleModel {
  readonly solving: Solving
  readonly backtracking: Backtracking
  readonly logic: Logic
  readonly setterTools: SetterTools
}
