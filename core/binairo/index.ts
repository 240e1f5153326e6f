import type { PuzzleKind } from '../engine/kind'
import { backtracking } from './backtracking'
import { logic } from './logic'
import { model } from './model'
import { setterTools } from './setting'
import { solving } from './solving'

export const binairo: PuzzleKind = {
  ...model,
  solving,
  backtracking,
  logic,
  setterTools,
}
