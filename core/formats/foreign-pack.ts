// Packs that other programs wrote: null for a field that is absent, numbers for ids, and caches in their own terms.
import { kindNamed } from '../grid/grid'
import { levelNamed, LEVELS } from '../grid/level'
import { counted } from '../grid/words'
import { isRecord, NotJson, parseJson } from '../puzzle/json'
import { checkPack } from '../puzzle/pack'
import type { Choices, ReadPack } from './choices'
import { withChosenRules } from './overrides'

type Fields = Record<string, unknown>

const CREDITS = ['title', 'author']
const NESTED = {
  rules: ['distinctLines', 'oddLines'],
  difficulty: ['level', 'score', 'grade'],
  origin: ['method', 'seed', 'version'],
}
const OPTIONAL = [...CREDITS, 'solution', ...Object.keys(NESTED)]

/** A cache is never trusted, so one that makes no sense is no reason to refuse its puzzle. */
const CACHES: Record<string, (value: unknown) => boolean> = {
  solution: (rows) => Array.isArray(rows) && rows.every((row) => typeof row === 'string'),
  difficulty: (value) =>
    isRecord(value) &&
    (value.level === undefined || LEVELS.some((level) => level === value.level)) &&
    (value.score === undefined || typeof value.score === 'number'),
}

function dropNulls(fields: unknown, names: readonly string[]): void {
  if (!isRecord(fields)) return
  for (const name of names) if (fields[name] === null) Reflect.deleteProperty(fields, name)
}

function dropUnusable(puzzles: readonly Fields[], cache: string): string[] {
  const affected = puzzles.filter((puzzle) => cache in puzzle && !CACHES[cache](puzzle[cache]))
  for (const puzzle of affected) Reflect.deleteProperty(puzzle, cache)
  if (affected.length === 0) return []
  return [`left out the stored "${cache}" of ${counted(affected.length, 'puzzle')}, which is not in a pack's terms`]
}

/** What came of reading a text as JSON, if it starts like JSON. */
export type Parsed = { json: unknown } | { error: NotJson } | undefined

export function parseIfJson(text: string): Parsed {
  try {
    return /^\s*[{[]/.test(text) ? { json: parseJson(text) } : undefined
  } catch (error) {
    if (error instanceof NotJson) return { error }
    throw error
  }
}

/** Whether `json` means to be a pack, be it a sound one or not. */
export function isPack(json: unknown): json is Fields {
  return isRecord(json) && ('format' in json || ('version' in json && 'puzzles' in json))
}

/** Mends `value` in place, then checks it. The notes say what was left out. */
export function readPack(value: Fields, choices: Choices): ReadPack {
  const puzzles = Array.isArray(value.puzzles) ? value.puzzles.filter(isRecord) : []
  const nested = Object.entries(NESTED)
  dropNulls(value, CREDITS)
  for (const puzzle of puzzles) {
    if (Number.isSafeInteger(puzzle.id)) puzzle.id = String(puzzle.id)
    if (typeof puzzle.kind === 'string') puzzle.kind = kindNamed(puzzle.kind) ?? puzzle.kind
    const { difficulty } = puzzle
    if (isRecord(difficulty) && typeof difficulty.level === 'string')
      difficulty.level = levelNamed(difficulty.level) ?? difficulty.level
    dropNulls(puzzle, value.version === 1 ? OPTIONAL : [...OPTIONAL, 'signs'])
    for (const [field, names] of nested) dropNulls(puzzle[field], names)
  }
  const answersLeftOut = new Map<number, unknown>()
  for (const [index, { solution }] of puzzles.entries()) {
    if (solution !== undefined && !CACHES.solution(solution)) answersLeftOut.set(index, solution)
  }
  const notes = Object.keys(CACHES).flatMap((cache) => dropUnusable(puzzles, cache))
  if (value.version === 1 && puzzles.some((puzzle) => 'signs' in puzzle)) {
    notes.push(
      '"signs" has no meaning in a version 1 pack, so it is kept but not read; to have it read, set "version" to 2',
    )
  }
  const pack = checkPack(value)
  const overrides = new Set<string>()
  const chosen = pack.puzzles.map((puzzle) => withChosenRules(puzzle, choices, (note) => overrides.add(note)))
  return { pack: { ...pack, puzzles: chosen }, notes: [...notes, ...overrides], answersLeftOut }
}
