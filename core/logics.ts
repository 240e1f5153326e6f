import { logic as binairo } from './binairo/logic'
import type { Logic } from './engine/technique'
import type { KindName } from './grid/grid'
import { logic as hitori } from './hitori/logic'

const LOGICS: Record<KindName, Logic> = { hitori, binairo }

/** A kind's techniques without its solvers and generators: all that code needs to hint at, explain or rate a puzzle. */
export function logicOf({ kind }: { readonly kind: KindName }): Logic {
  return LOGICS[kind]
}
