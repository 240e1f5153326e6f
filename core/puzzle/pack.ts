import { at, InputError, quote } from '../grid/errors'
import { KIND_NAMES, ODD_LINES } from '../grid/grid'
import { LEVELS } from '../grid/level'
import { checkPuzzleCount } from '../grid/limits'
import { isRecord, parseJson } from './json'
import { gridOf, hasSigns, type Puzzle } from './puzzle'

export const PACK_FORMAT = 'gridwright-pack'
/** Version 2 adds signs. A pack without any is written as version 1, so that older releases still open it. */
export const PACK_VERSION = 2
/** A version 1 puzzle's own field `signs`, which is none of ours, goes by this name in memory and in version 2. */
const FOREIGN_SIGNS = 'signsOfVersion1'

/** Like a puzzle, a pack may carry fields we don't know: change one by spreading it. */
export interface Pack {
  readonly format: typeof PACK_FORMAT
  /** As it was read. `makePack` writes the lowest version that holds the puzzles. */
  readonly version: 1 | 2
  readonly title?: string
  readonly author?: string
  /** The book settings last used for this pack, checked by the code that prints. */
  readonly print?: unknown
  /** What the cover last exported from the window was made for, checked by the same code. */
  readonly exportedCover?: unknown
  readonly puzzles: readonly Puzzle[]
}

export type PackHeader = Omit<Pack, 'puzzles'>

/** Throws an `InputError` that names the field, unless `value` is of its type. */
type Check = (value: unknown, field: string) => void

// Checked by hand, because loading zod would take longer than reading and solving a small pack.
function is(expected: string, holds: (value: unknown) => boolean): Check {
  return (value, field) => {
    if (holds(value)) return
    const fault = value === undefined ? 'is missing' : `must be ${expected}, not ${quote(value)}`
    throw new InputError(field ? `"${field}" ${fault}` : fault)
  }
}

const oneOf = (values: readonly unknown[]) => is(values.map(quote).join(' or '), (value) => values.includes(value))
const listOf = (items: string, holds: (item: unknown) => boolean) =>
  is(`a list of ${items}`, (list) => Array.isArray(list) && list.every(holds))
const isText = (value: unknown) => typeof value === 'string'
const text = is('text', isText)
const textOrNumber = is('text or a number', (value) => isText(value) || typeof value === 'number')
const anObject = is('an object', isRecord)

function fields(optional: Record<string, Check>, required: Record<string, Check> = {}): Check {
  const checks = Object.entries({ ...required, ...optional })
  return (value, parent) => {
    anObject(value, parent)
    for (const [name, check] of checks) {
      const field = (value as Record<string, unknown>)[name]
      if (field !== undefined || name in required) check(field, parent ? `${parent}.${name}` : name)
    }
  }
}

const packFields = fields({ title: text, author: text })
const puzzleFields = fields(
  {
    rules: fields({
      distinctLines: is('a boolean', (value) => typeof value === 'boolean'),
      oddLines: oneOf(ODD_LINES),
    }),
    signs: listOf('signs', isRecord),
    title: text,
    author: text,
    solution: listOf('rows of text', isText),
    difficulty: fields({ level: oneOf(LEVELS), score: is('a number', Number.isFinite) }),
    origin: fields({ method: text, seed: textOrNumber, version: textOrNumber }),
  },
  {
    id: is('text that is not empty', (id) => isText(id) && id !== ''),
    kind: oneOf(KIND_NAMES),
    rows: listOf('rows', (row) => isText(row) || Array.isArray(row)),
  },
)

export function newPack(title: string, puzzles: readonly Puzzle[] = []): Pack {
  return { format: PACK_FORMAT, version: 1, title, puzzles }
}

/** Checks in place instead of copying, which is how unknown fields keep their values and their order. */
export function checkPuzzle(value: unknown): Puzzle {
  puzzleFields(value, '')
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

/** A puzzle of a version 1 file, as it is kept in memory. */
export function fromVersion1(puzzle: unknown): unknown {
  return renamed(puzzle, 'signs', FOREIGN_SIGNS)
}

/** Checks a pack as a file holds it. */
export function checkPack(value: unknown): Pack {
  if (!isRecord(value) || value.format !== PACK_FORMAT) {
    throw new InputError(`not a Gridwright pack: it needs "format": "${PACK_FORMAT}"`)
  }
  checkVersion(value.version)
  packFields(value, '')
  if (!Array.isArray(value.puzzles)) throw new InputError(`"puzzles" must be a list, not ${quote(value.puzzles)}`)
  checkPuzzleCount(value.puzzles.length)
  const puzzles: unknown[] = value.version === 1 ? value.puzzles.map(fromVersion1) : value.puzzles
  puzzles.forEach((puzzle, index) => {
    const id = isRecord(puzzle) && typeof puzzle.id === 'string' ? ` (${quote(puzzle.id)})` : ''
    at(`puzzle ${index + 1}${id}`, () => checkPuzzle(puzzle))
  })
  return { ...value, puzzles } as unknown as Pack
}

export function parsePack(json: string): Pack {
  return checkPack(parseJson(json.replace(/^\uFEFF/, '')))
}

/** For text that `parsePack` has accepted, or that `makePack` has made. */
export function parseCheckedPack(json: string): Pack {
  const pack = JSON.parse(json) as Pack
  return pack.version === 1 ? { ...pack, puzzles: pack.puzzles.map(fromVersion1) as Puzzle[] } : pack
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
