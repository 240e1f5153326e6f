import { model as binairo } from './binairo/model'
import type { KindName } from './grid/grid'
import type { PuzzleModel } from './grid/model'
import { model as hitori } from './hitori/model'

const MODELS: Record<KindName, PuzzleModel> = { hitori, binairo }

/** A kind without its solvers and generators: all that code needs to show, check or store a puzzle. */
export function modelOf({ kind }: { readonly kind: KindName }): PuzzleModel {
  return MODELS[kind]
}
