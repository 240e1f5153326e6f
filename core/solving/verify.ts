// Judges an answer by the rules alone. A stored solution plays no part, so any of several solutions is right.
import { InputError } from '../grid/errors'
import { OPEN, type Grid, type Marks } from '../grid/grid'
import { capitalise, counted } from '../grid/words'
import { modelOf } from '../models'
import { englishRules } from '../phrases/english-rules'
import { cellPlace } from '../phrases/phrase'
import { parseAnswer, UNSOLVABLE } from '../puzzle/answer'
import { gridOf, type Puzzle } from '../puzzle/puzzle'

export const VERIFY_TIMEOUT_MS = 60_000

export interface Judgement {
  /** `incomplete` breaks no rule but leaves cells open, or says "unsolvable" and could not be checked in time. */
  readonly status: 'right' | 'wrong' | 'incomplete' | 'malformed'
  /** Why it is not right. */
  readonly text?: string
  /** The name of the first rule that it breaks. */
  readonly rule?: string
  /** Those that break that rule, or are open. */
  readonly cells?: readonly { readonly row: number; readonly column: number }[]
  /** In how many places rules are broken. */
  readonly violations?: number
}

function judgeMarks(grid: Grid, marks: Marks): Judgement {
  const placed = (cells: readonly number[]) => cells.map((cell) => cellPlace(grid, cell))
  const violations = modelOf(grid).violations(grid, marks)
  if (violations.length > 0) {
    const [{ rule, message, cells }] = violations
    return {
      status: 'wrong',
      text: englishRules.word(message),
      rule,
      cells: placed(cells),
      violations: violations.length,
    }
  }
  if (!marks.includes(OPEN)) return { status: 'right' }
  const open = [...marks.keys()].filter((cell) => marks[cell] === OPEN)
  return { status: 'incomplete', text: `${counted(open.length, 'cell is', 'cells are')} open`, cells: placed(open) }
}

/** Only this answer takes a search, so only it loads a solver. */
async function judgeUnsolvable(grid: Grid, timeoutMs: number): Promise<Judgement> {
  const { solve } = await import('./solve')
  const { status, solutions, error = 'the time ran out' } = await solve(grid, { solver: 'auto', limit: 1, timeoutMs })
  if (solutions.length > 0) return { status: 'wrong', text: 'The puzzle has a solution' }
  if (status === 'unsolvable') return { status: 'right' }
  return { status: 'incomplete', text: `Whether the puzzle has a solution is not settled: ${error}` }
}

/** `answer` may be anything. Nothing if it is "unsolvable". */
export function judgeRows(grid: Grid, answer: unknown): Judgement | undefined {
  try {
    const marks = parseAnswer(grid, answer)
    return marks === UNSOLVABLE ? undefined : judgeMarks(grid, marks)
  } catch (error) {
    if (error instanceof InputError) return { status: 'malformed', text: capitalise(error.message) }
    throw error
  }
}

/** `timeoutMs` is for checking "unsolvable". */
export async function judgeAnswer(grid: Grid, answer: unknown, timeoutMs = VERIFY_TIMEOUT_MS): Promise<Judgement> {
  return judgeRows(grid, answer) ?? judgeUnsolvable(grid, timeoutMs)
}

/** A line of `verify --json`. */
export async function verify(puzzle: Puzzle, answer: unknown, timeoutMs?: number): Promise<Judgement & { id: string }> {
  return { id: puzzle.id, ...(await judgeAnswer(gridOf(puzzle), answer, timeoutMs)) }
}
