import { basename } from 'node:path'
import { DimacsWriter, parseSolverOutput } from '../../core/engine/sat/dimacs'
import type { SatSolver } from '../../core/engine/sat/solver'
import { WrongAnswer } from '../../core/solving/result'
import type { JobContext } from './protocol'
import { runProgram, withComplaint } from './run-program'

/** An installed solver as a back end. It is started afresh for each call. */
export function openSatProgram(path: string, adopt: JobContext['adopt']): SatSolver {
  const subject = `the SAT program ${basename(path)}`
  const clauses = new DimacsWriter()
  let model = new Set<number>()
  return {
    addClause: (literals) => clauses.addClause(literals),
    async solve(budget, assumptions) {
      const execution = await runProgram(path, clauses.text([], assumptions), budget.msLeft, adopt)
      if (execution.isLate) return 'unknown'
      const answer = parseSolverOutput(execution.output)
      if (!answer)
        throw new Error(withComplaint(`${subject} ${execution.failure ?? 'gave no DIMACS answer'}`, execution))
      if (answer === 'unsat') return answer
      model = answer
      if (clauses.holdIn(model)) return 'sat'
      throw new WrongAnswer(`${subject} gave an answer that does not satisfy the clauses`)
    },
    isTrue: (variable) => model.has(variable),
    dispose: () => undefined,
  }
}
