import { solving as binairo } from './binairo/solving'
import type { Solving } from './engine/solving'
import type { KindName } from './grid/grid'
import { solving as hitori } from './hitori/solving'

const SOLVERS: Record<KindName, Solving> = { hitori, binairo }

/** A kind's `auto` solver and SAT encodings, without its backtracking and the setter's tools. */
export function solvingOf({ kind }: { readonly kind: KindName }): Solving {
  return SOLVERS[kind]
}
