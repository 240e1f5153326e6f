import * as z from 'zod'
import { MOST_RECIPE_ROWS, type Generated } from '../../core/generation/orders'
import { LIMITS } from '../../core/grid/limits'
import { gridSchema, orderSchema } from '../../core/puzzle/schemas'
import { contract } from '../contract'

const recipeSchema = z.object({
  rows: z
    .array(z.object({ order: orderSchema, count: z.int().min(1).max(LIMITS.maxPuzzlesPerPack) }))
    .max(MOST_RECIPE_ROWS),
  seed: z.string().min(1).max(200),
  /** Puzzles that must not be made again. */
  avoid: z.array(gridSchema).max(LIMITS.maxPuzzlesPerPack),
  /** A single puzzle that the user waits for, which must not queue behind a batch. */
  urgent: z.boolean(),
})

export type RecipeProgress = { readonly row: number } & (Generated | { readonly shortfall: string })

export const generatingRequests = {
  'generating.recipe': contract(recipeSchema).gives<void, RecipeProgress>(),
}
