import * as z from 'zod'
import { at, InputError, quote } from '../grid/errors'
import { checkPuzzleCount } from '../grid/limits'
import { isRecord, parseJson } from './json'
import { gridOf, hasSigns, type Puzzle } from './puzzle'
import { kindSchema, levelSchema, parseWith, rulesSchema } from './schemas'

export const PACK_FORMAT = 'gridwright-pack'
/** Version 2 adds signs. A pack without any is written as version 1, so that older releases still open it. */
export const PACK_VERSION = 2
/** A version 1 puzzle's own field `signs`, which is none of ours, goes by this name in memory and in version 2. */
export const FOREIGN_SIGNS = 'signsOfVersion1'

/** Like a puzzle, a pack may carry fields we don't know: change one by spreading it. */
export interface Pack {
  readonly format: typeof PACK_FORMAT
  /** As it was read. `makePack` writes the lowest version that holds the puzzles. */
  readonly version: 1 | 2
  readonly title?: string
  readonly author?: string
  /** The book settings last used for this pack, checked by the code that prints. */
  readonly print?: unknown
  readonly puzzles: readonly Puzzle[]
}

const text = z.string().optional()
const textOrNumber = z.union([z.string(), z.number()], 'must be text or a number').optional()
const isRow = (row: unknown) => typeof row === 'string' || Array.isArray(row)

const packFields = z.object({ title: text, author: text })
const puzzleFields = z.object({
  id: z.string().min(1, 'must not be empty'),
  kind: kindSchema,
  rows: z.custom((rows) => Array.isArray(rows) && rows.every(isRow), 'must be a list of rows'),
  rules: rulesSchema.partial().optional(),
  signs: z.custom((signs) => Array.isArray(signs) && signs.every(isRecord), 'must be a list of signs').optional(),
  title: text,
  author: text,
  solution: z.array(z.string()).optional(),
  difficulty: z.object({ level: levelSchema.optional(), score: z.number().optional() }).optional(),
  origin: z.object({ method: text, seed: textOrNumber, version: textOrNumber }).optional(),
})

export function newPack(title: string, puzzles: readonly Puzzle[] = []): Pack {
  return { format: PACK_FORMAT, version: 1, title, puzzles }
}

/** Checks in place instead of copying, which is how unknown fields keep their values and their order. */
export function checkPuzzle(value: unknown): Puzzle {
  parseWith(puzzleFields, value)
  gridOf(value as Puzzle)
  return value as Puzzle
}

function checkVersion(version: unknown): void {
  if (version === 1 || version === 2) return
  throw new InputError(
    typeof version === 'number' && version > PACK_VERSION
      ? `this is a version ${version} pack, and this Gridwright reads up to version ${PACK_VERSION}; update Gridwright to open it`
      : `"version" must be 1 or 2, not ${quote(version)}`,
  )
}

/** `puzzle` with a field under another name, in the same place among its fields. */
function renamed<Fields>(puzzle: Fields, from: string, to: string): Fields {
  if (!isRecord(puzzle) || !(from in puzzle)) return puzzle
  return Object.fromEntries(Object.entries(puzzle).map(([name, value]) => [name === from ? to : name, value])) as Fields
}

/** Checks a pack as a file holds it. */
export function checkPack(value: unknown): Pack {
  if (!isRecord(value) || value.format !== PACK_FORMAT) {
    throw new InputError(`not a Gridwright pack: it needs "format": "${PACK_FORMAT}"`)
  }
  checkVersion(value.version)
  parseWith(packFields, value)
  if (!Array.isArray(value.puzzles)) throw new InputError(`"puzzles" must be a list, not ${quote(value.puzzles)}`)
  checkPuzzleCount(value.puzzles.length)
  const puzzles: unknown[] =
    value.version === 1
      ? value.puzzles.map((puzzle: unknown) => renamed(puzzle, 'signs', FOREIGN_SIGNS))
      : value.puzzles
  puzzles.forEach((puzzle, index) => {
    const id = isRecord(puzzle) && typeof puzzle.id === 'string' ? ` (${quote(puzzle.id)})` : ''
    at(`puzzle ${index + 1}${id}`, () => checkPuzzle(puzzle))
  })
  return { ...value, puzzles } as unknown as Pack
}

export function parsePack(json: string): Pack {
  return checkPack(parseJson(json.replace(/^\uFEFF/, '')))
}

/** One puzzle a line, so that packs compare well under version control. */
export function makePack({ puzzles, ...header }: Pack): string {
  const version = puzzles.some(hasSigns) ? 2 : 1
  const lines = puzzles.map((puzzle) =>
    JSON.stringify(version === 1 ? renamed(puzzle, FOREIGN_SIGNS, 'signs') : puzzle),
  )
  return `${JSON.stringify({ ...header, version }).slice(0, -1)},"puzzles":[\n${lines.join(',\n')}\n]}\n`
}

/** `puzzles`, with a suffix on each id that `taken` or an earlier one of them already has. */
export function withDistinctIds(puzzles: readonly Puzzle[], taken: readonly Puzzle[] = []): Puzzle[] {
  const lastSuffix = new Map(taken.map(({ id }) => [id, 1]))
  return puzzles.map((puzzle) => {
    let id = puzzle.id
    let suffix = lastSuffix.get(id) ?? 1
    while (lastSuffix.has(id)) id = `${puzzle.id}-${++suffix}`
    lastSuffix.set(id, 1).set(puzzle.id, suffix)
    return id === puzzle.id ? puzzle : { ...puzzle, id }
  })
}

export const puzzleSchema: z.ZodType<Puzzle, Puzzle> = z.custom<Puzzle>().superRefine((value, context) => {
  try {
    checkPuzzle(value)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    context.addIssue(error.message)
  }
})
