// JSON Lines for training and testing solvers. Each line stands alone, and has keys by which a set can be split.
import { at, InputError, quote } from '../grid/errors'
import { DEFAULT_RULES, withSigns, type Grid, type Marks } from '../grid/grid'
import type { Level } from '../grid/level'
import { Random } from '../grid/random'
import { identityOf } from '../puzzle/identity'
import { isRecord, parseJson } from '../puzzle/json'
import { checkPuzzle } from '../puzzle/pack'
import { makeSolution, puzzleOf, type Puzzle } from '../puzzle/puzzle'
import type { Intake } from './intake'
import { withChosenRules } from './overrides'

/** What checking a puzzle found, as far as there was time. */
export interface Checked {
  readonly solution?: Marks
  /** 2 stands for several. */
  readonly solutions?: number
  readonly grade?: number
  readonly level?: Level
}

/** 96 bits of the identity. The generator is the same on every platform, and all of its seed goes into its state. */
function twinKey(grid: Grid): string {
  const random = new Random(identityOf(grid))
  return Array.from({ length: 3 }, () => (random.bits() >>> 0).toString(16).padStart(8, '0')).join('')
}

/** A solution gives itself away under any rules and signs, so these play no part. */
function solutionKeyOf(grid: Grid, solution: Marks): string {
  return twinKey(withSigns({ ...grid, rules: DEFAULT_RULES, clues: [...solution] }, []))
}

export function makeDataLine(grid: Grid, puzzle: Puzzle, { solution, solutions, grade, level }: Checked): string {
  const { solution: _solution, difficulty: _difficulty, ...kept } = puzzle
  const bare = puzzleOf(grid, puzzle.id)
  return JSON.stringify({
    ...kept,
    ...bare,
    rules: bare.rules ?? {},
    solutions: solutions ?? null,
    solution: solution ? makeSolution(grid, solution) : null,
    grade: grade ?? null,
    level: level ?? null,
    puzzleKey: twinKey(grid),
    solutionKey: solution ? solutionKeyOf(grid, solution) : null,
  })
}

export function isDataSet(text: string): boolean {
  return /^\s*\{(?!.*"puzzles" ?:).*"puzzleKey" ?:/.test(text)
}

/** What was worked out for the line goes back into a pack's caches, or is dropped. */
function parseDataLine(line: unknown, nextId: string): Puzzle {
  if (!isRecord(line)) throw new InputError(`a puzzle is an object, not ${quote(line)}`)
  // Tools for tables write null for a field that only other lines have.
  const fields = Object.fromEntries(Object.entries(line).filter(([, value]) => value !== null))
  const { solutions: _solutions, puzzleKey: _puzzleKey, solutionKey: _solutionKey, grade, level, ...puzzle } = fields
  if (isRecord(puzzle.rules) && Object.keys(puzzle.rules).length === 0) delete puzzle.rules
  return checkPuzzle({ id: nextId, ...puzzle, ...(typeof grade === 'number' && { difficulty: { level, grade } }) })
}

export function readDataSet(text: string, intake: Intake): void {
  for (const [index, content] of text.split(/\r\n?|\n/).entries()) {
    if (content.trim() === '') continue
    const puzzle = at(`line ${index + 1}`, () => parseDataLine(parseJson(content), intake.nextId))
    intake.addPuzzle(withChosenRules(puzzle, intake.choices, (note) => intake.note(note)))
  }
}
