import * as z from 'zod'
import { LIKENESSES, type Alike } from '../../core/generation/alike'
import { MOST_RECIPE_ROWS, type Generated } from '../../core/generation/orders'
import type { Practice } from '../../core/generation/practice'
import { LIMITS } from '../../core/grid/limits'
import { gridSchema, kindSchema, orderSchema, puzzleSchema } from '../../core/puzzle/schemas'
import { contract } from '../contract'
import { storedPackSchema, type LibraryContents } from './packs'

const recipeSchema = z.object({
  /** Each row has an order for each of its puzzles. */
  rows: z.array(z.array(orderSchema).min(1).max(LIMITS.maxPuzzlesPerPack)).max(MOST_RECIPE_ROWS),
  seed: z.string().min(1).max(200),
  /** Puzzles that must not be made again, besides those of the library. */
  avoid: z.array(gridSchema).max(LIMITS.maxPuzzlesPerPack),
  /** A single puzzle that the user waits for, which must not queue behind a batch. */
  urgent: z.boolean(),
})

export type RecipeProgress = { readonly row: number } & (
  (Generated & { readonly index: number }) | { readonly shortfall: string }
)

export const generatingRequests = {
  'generating.recipe': contract(recipeSchema).gives<void, RecipeProgress>(),
  /** Makes a puzzle like each of the models, and none that the library has. */
  'generating.alike': contract(
    z.object({
      models: z.array(puzzleSchema).max(LIMITS.maxPuzzlesPerPack).readonly(),
      likeness: z.enum(LIKENESSES),
      byTechnique: z.boolean(),
    }),
  ).gives<void, Alike>(),
  'generating.practice': contract(
    z.object({ kind: kindSchema, technique: z.string().max(100), seed: z.string().max(64) }),
  ).gives<Practice>(),
  /** The puzzles that are in no pack yet. They are stored as a pack, in a folder apart from the library. */
  'generating.loadUnkept': contract(z.undefined()).gives<LibraryContents>(),
  'generating.storeUnkept': contract(storedPackSchema).gives<string | undefined>(),
}
