import * as z from 'zod'
import { hasSymbols } from '../../../core/drawing/grid'
import type { KindName } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import { english } from '../../../core/phrases/english'
import { usePreference } from '../../shell/preference'

/** How the board draws a Binairo's 0s and 1s. */
export const useSymbols = () => usePreference('editor.symbols', z.enum(['digits', 'suns']), 'digits')

/** English, in the symbols that the board shows. */
export const shownWords = () => english.withSymbols(useSymbols().value)

/** `shaded`, or the symbol on show in one of its forms. */
export function valueName(grid: { readonly kind: KindName }, value: number, form?: string): string {
  return hasSymbols(grid.kind) ? shownWords().name({ symbol: value }, form) : modelOf(grid).valueNames[value]
}

/** A clue as the board shows it. */
export function clueName(grid: { readonly kind: KindName }, clue: number): string {
  return hasSymbols(grid.kind) ? valueName(grid, clue) : String(clue)
}
