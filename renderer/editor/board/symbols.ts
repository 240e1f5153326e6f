import * as z from 'zod'
import type { KindName } from '../../../core/grid/grid'
import { withSymbols } from '../../../core/print/wording'
import { usePreference } from '../../shell/preference'

/** How the board draws a Binairo's 0s and 1s. */
export const useSymbols = () => usePreference('editor.symbols', z.enum(['digits', 'suns']), 'digits')

/** A sentence about cells, in the symbols that the board shows. */
export function worded(sentence: string, { kind }: { readonly kind: KindName }): string {
  return withSymbols(sentence, kind, useSymbols().value)
}
