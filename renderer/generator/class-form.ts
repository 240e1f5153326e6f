import * as z from 'zod'
import { LIMITS } from '../../core/grid/limits'
import { USUAL_PER_SHEET } from '../../core/print/settings'
import { FIRST_ROW, recipeRowSchema, rowProblem } from './recipe'

/** The `count` of its row is that of one sheet. */
export const classFormSchema = z.object({ title: z.string(), sheets: z.number(), row: recipeRowSchema })

export type ClassForm = z.output<typeof classFormSchema>

export const FIRST_CLASS: ClassForm = {
  title: '',
  sheets: 28,
  row: { order: { ...FIRST_ROW.order, width: 6, height: 6, grade: 2 }, count: USUAL_PER_SHEET },
}

export function mostSheets({ row }: ClassForm): number {
  return Math.floor(LIMITS.maxPuzzlesPerPack / row.count)
}

/** Why there cannot be so many sheets, as a lower-case clause. */
export function sheetsProblem(form: ClassForm): string | undefined {
  const fits = Number.isInteger(form.sheets) && form.sheets >= 1 && form.sheets <= mostSheets(form)
  return fits ? undefined : `the sheets must be a whole number from 1 to ${mostSheets(form).toLocaleString('en')}`
}

export function isClassValid(form: ClassForm): boolean {
  return !sheetsProblem(form) && !rowProblem(form.row)
}
