import type { PuzzleKind } from '../engine/kind'
import { backtracking } from './backtracking'
import { logic } from './logic'
import { model } from './model'
import { paper } from './paper'
import { setterTools } from './setting'
import { solving } from './solving'
import { ownGenerator } from './generator'

export const binairo: PuzzleKind = {
  ...model,
  solving,
  backtracking,
  logic,
  generators: { studio: ownGenerator, paper },
  setterTools,
}
