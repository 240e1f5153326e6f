import * as z from 'zod'
import { InputError, quote } from '../grid/errors'
import { neighboursOf } from '../grid/geometry'
import { GRADES } from '../grid/grade'
import { BLANK, KIND_NAMES, ODD_LINES, type Grid } from '../grid/grid'
import { LOGIC_LEVELS } from '../grid/level'
import { LIMITS } from '../grid/limits'
import { METHODS, SIGN_STYLES, SYMMETRIES } from '../grid/order'
import { modelOf } from '../models'
import { isRecord } from './json'
import { checkPuzzle } from './pack'
import type { Puzzle } from './puzzle'

export const kindSchema = z.enum(KIND_NAMES)
export const sideSchema = z.int().min(LIMITS.minSide).max(LIMITS.maxSide)
const rulesSchema = z.object({ distinctLines: z.boolean(), oddLines: z.enum(ODD_LINES) })
export const shapeSchema = z.object({ kind: kindSchema, width: sideSchema, height: sideSchema, rules: rulesSchema })

const signsSchema = z
  .array(z.object({ cell: z.int().min(0), other: z.int(), differs: z.literal([0, 1]) }))
  .min(1)
  .readonly()

export const gridSchema: z.ZodType<Grid, Grid> = shapeSchema
  .extend({
    clues: z.array(z.int()).readonly(),
    signs: signsSchema.optional(),
  })
  .refine(
    ({ signs, ...grid }) =>
      !signs ||
      (modelOf(grid).takesSigns &&
        signs.every(
          ({ cell, other }) => other > cell && other < grid.clues.length && neighboursOf(grid, cell).includes(other),
        )),
    'has a sign that joins no neighbours',
  )
  .refine((grid) => grid.clues.length === grid.width * grid.height, 'needs one clue for each cell')
  .refine((grid) => {
    const { min, max } = modelOf(grid).clueRange
    return grid.clues.every((clue) => clue === BLANK || (clue >= min && clue <= max))
  }, 'has a clue out of range')

export const marksSchema = z.custom<Int8Array>(
  (marks) => marks instanceof Int8Array && marks.length <= LIMITS.maxSide ** 2 && marks.every((m) => Math.abs(m) <= 1),
  'is not a list of marks',
)

function expectation(issue: z.core.$ZodIssue): string | undefined {
  if (issue.code === 'invalid_value') return `must be ${issue.values.map(quote).join(' or ')}`
  if (issue.code !== 'invalid_type') return undefined
  const words: Record<string, string> = { array: 'a list', object: 'an object', string: 'text', int: 'a whole number' }
  return `must be ${words[issue.expected] ?? `a ${issue.expected}`}`
}

/** `schema.parse`, with an `InputError` that names the field and what it holds. */
export function parseWith<Output>(schema: z.ZodType<Output>, value: unknown): Output {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const [issue] = result.error.issues
  const field = issue.path.length > 0 ? `"${z.core.toDotPath(issue.path)}" ` : ''
  const found = issue.path.reduce<unknown>(
    (parent, key) => (isRecord(parent) || Array.isArray(parent) ? Reflect.get(parent, key) : undefined),
    value,
  )
  const expected = expectation(issue)
  if (found === undefined && field) throw new InputError(`${field}is missing`)
  throw new InputError(expected ? `${field}${expected}, not ${quote(found)}` : `${field}${issue.message}`)
}

export const orderSchema = shapeSchema.extend({
  method: z.enum(METHODS),
  level: z.enum(LOGIC_LEVELS).optional(),
  grade: z.number().min(GRADES.least).max(GRADES.most).optional(),
  technique: z.string().min(1).max(100).optional(),
  signs: z.enum(SIGN_STYLES).optional(),
  fill: z.number().gt(0).lt(1).optional(),
  symmetry: z.enum(SYMMETRIES).optional(),
  pattern: z
    .array(z.string().max(4 * LIMITS.maxSide))
    .max(LIMITS.maxSide)
    .readonly()
    .optional(),
  keptSigns: signsSchema.optional(),
  balanced: z.boolean().optional(),
})

export const puzzleSchema: z.ZodType<Puzzle, Puzzle> = z.custom<Puzzle>().superRefine((value, context) => {
  try {
    checkPuzzle(value)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    context.addIssue(error.message)
  }
})
