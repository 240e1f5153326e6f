import { makeFacts } from '../../../core/formats/asp'
import type { Checked } from '../../../core/formats/data-set'
import { makeDzn } from '../../../core/formats/minizinc'
import { makeText } from '../../../core/formats/text/write'
import { writePuzzles } from '../../../core/formats/write'
import type { Grid } from '../../../core/grid/grid'
import { duration } from '../../../core/grid/words'
import { english } from '../../../core/phrases/english'
import { parseAnswer, UNSOLVABLE } from '../../../core/puzzle/answer'
import { parsePack } from '../../../core/puzzle/pack'
import { gridOf, type Puzzle } from '../../../core/puzzle/puzzle'
import { parseProgramOutput, speltOut, type Program, type ProgramInput } from '../../../core/solving/program'
import type { SolveResult } from '../../../core/solving/result'
import { judgeAnswer } from '../../../core/solving/verify'
import type { JobContext } from '../protocol'
import { runProgram, withComplaint } from '../run-program'

const WRITERS: Record<ProgramInput, (grid: Grid, puzzle: Puzzle) => string> = {
  json: (_grid, puzzle) => JSON.stringify(puzzle),
  text: makeText,
  lp: makeFacts,
  dzn: makeDzn,
}

export interface ProgramTrial {
  readonly puzzle: Puzzle
  readonly program: Program
  readonly timeoutMs: number
}

/** Starts someone's solver on a puzzle, and judges its answer off the clock. Whatever it does gives a result. */
export async function solve({ puzzle, program, timeoutMs }: ProgramTrial, context: JobContext): Promise<SolveResult> {
  const grid = gridOf(puzzle)
  const input = `${WRITERS[program.input ?? 'json'](grid, speltOut(puzzle))}\n`
  const execution = await runProgram(program.path, input, timeoutMs, context.adopt)
  const { ms, isLate, failure } = execution
  const { answer, metrics } = parseProgramOutput(execution.output)
  const failed = (cause: string, status: 'error' | 'timeout' = 'error'): SolveResult => {
    return { status, solutions: [], ms, metrics, error: withComplaint(`the program ${cause}`, execution) }
  }
  if (isLate) return failed(`did not end within ${duration(timeoutMs)}`, 'timeout')
  if (failure) return failed(failure)
  if (answer === '') return failed('printed no answer')

  const { status, text = '', cells } = await judgeAnswer(grid, answer)
  const reason = english.name(text, 'lower')
  if (status === 'malformed') return failed(`printed something that is no answer: ${reason}`)
  if (status === 'incomplete' && !cells) return failed(`said "${UNSOLVABLE}", and ${reason}`)
  if (status !== 'right') {
    const cause = cells ? `gave a wrong answer: ${reason}` : `said "${UNSOLVABLE}", but ${reason}`
    return { ...failed(cause), wrong: true }
  }
  const marks = parseAnswer(grid, answer)
  if (marks === UNSOLVABLE) return { status: 'unsolvable', solutions: [], ms, metrics }
  return { status: 'solved', solutions: [marks], ms, metrics }
}

/** `json` is a pack, and `checks` are in the order of its puzzles. */
export function writeDataSet({ json, checks }: { json: string; checks: Checked[] }): string {
  return writePuzzles(
    parsePack(json),
    'jsonl',
    checks.map(({ solution }) => solution),
    checks,
  )
}
