import { binairo } from './binairo'
import type { PuzzleKind } from './engine/kind'
import type { KindName } from './grid/grid'
import { hitori } from './hitori'

const KINDS: Record<KindName, PuzzleKind> = { hitori, binairo }

/** A kind with all its algorithms but the generators. Code that only shows or checks a puzzle asks `modelOf`. */
export function kindOf({ kind }: { readonly kind: KindName }): PuzzleKind {
  return KINDS[kind]
}
