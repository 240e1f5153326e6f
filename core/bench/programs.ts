import { counted, grouped, listed } from '../grid/words'
import { isWholeProgram } from '../solving/solver-name'
import type { Results } from './results'
import type { Measurement } from './run-file'

export const START_IS_TIMED = "A program's time includes its start and the reading of its input, and ours does not."

const FATES = {
  right: 'right',
  unchecked: 'said to have no solution',
  wrong: 'wrong',
  timeout: 'out of time',
  error: 'failed',
}

/** What became of one of the user's programs in a run. */
export interface ProgramFate {
  readonly solver: string
  /** Such as `3 right and 1 out of time, of 4 puzzles`. */
  readonly tally: string
  /** The first cause of each kind of failure. */
  readonly causes: string[]
}

export function programFates(results: Results): ProgramFate[] {
  const wrong = new Set(results.wrongAnswers)
  function fateOf(measurement: Measurement): keyof typeof FATES {
    const { status, solver } = measurement
    if (wrong.has(measurement)) return 'wrong'
    if (status === 'timeout' || status === 'error') return status
    // A SAT program's "no solution" is only compared with the other solvers' answers.
    return status === 'unsolvable' && !isWholeProgram(solver) ? 'unchecked' : 'right'
  }
  // A run from elsewhere may name its solvers in any way, so the names are not parsed.
  const programs = results.solvers.filter(({ solver }) => /^(?:program:|external\b)/.test(solver))
  return [...new Set(programs.map(({ solver }) => solver))].map((solver) => {
    const all = programs.flatMap((own) => (own.solver === solver ? own.all.measurements : []))
    const groups = Object.entries(FATES)
      .map(([fate, word]) => ({ word, found: all.filter((measurement) => fateOf(measurement) === fate) }))
      .filter(({ found }) => found.length > 0)
    const counts = listed(groups.map(({ word, found }) => `${grouped(found.length)} ${word}`))
    const causes = groups.flatMap(({ found: [{ puzzle, error }] }) => (error ? `On ${puzzle}: ${error}` : []))
    return { solver, tally: `${counts}, of ${counted(all.length, 'puzzle')}`, causes }
  })
}
