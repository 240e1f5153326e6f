import { spawn } from 'node:child_process'
import { basename } from 'node:path'
import { DimacsWriter, parseSolverOutput } from '../../core/engine/sat/dimacs'
import type { SatSolver } from '../../core/engine/sat/solver'
import { quote } from '../../core/grid/errors'
import { WrongAnswer } from '../../core/solving/result'
import { errorCode } from '../files/disk'
import { LONGEST_TIMER_MS, type JobContext } from './protocol'

const MOST_OUTPUT = 64 * 1024 * 1024

type Adopt = JobContext['adopt']

/** What `program` makes of `cnf` on its standard input, or nothing if the time runs out first. */
function ask(program: string, cnf: string, ms: number, adopt: Adopt): Promise<Set<number> | 'unsat' | undefined> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, [], { shell: false, windowsHide: true })
    adopt(child.pid)
    let output = ''
    let complaint = ''
    const stop = () => {
      clearTimeout(timer)
      child.kill('SIGKILL')
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy()
      adopt(undefined)
    }
    const fail = (reason: string) => {
      stop()
      reject(new Error(`The SAT program ${basename(program)} ${reason}`))
    }
    const giveUp = () => {
      stop()
      resolve(undefined)
    }
    const timer = setTimeout(giveUp, Math.min(ms, LONGEST_TIMER_MS))
    child.on('error', (error) => fail(`could not be started (${errorCode(error)})`))
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      if ((output += text).length > MOST_OUTPUT) fail('printed more than 64 MB')
    })
    child.stderr.setEncoding('utf8').on('data', (text: string) => (complaint ||= text.trim()))
    child.on('close', (code, signal) => {
      if (child.killed) return
      const answer = parseSolverOutput(output)
      const said = complaint && `, saying ${quote(complaint)}`
      if (!answer) return fail(`ended with ${signal ?? `code ${code}`} and no DIMACS answer${said}`)
      stop()
      resolve(answer)
    })
    // A program may answer, or fail, before it has read everything.
    child.stdin.on('error', () => undefined).end(cnf)
  })
}

/** An installed solver as a back end. It is started afresh for each call, with no shell and no arguments. */
export function openSatProgram(program: string, adopt: Adopt): SatSolver {
  const clauses = new DimacsWriter()
  let model = new Set<number>()
  return {
    addClause: (literals) => clauses.addClause(literals),
    async solve(budget, assumptions) {
      const answer = await ask(program, clauses.text([], assumptions), budget.msLeft, adopt)
      if (!(answer instanceof Set)) return answer ?? 'unknown'
      model = answer
      if (clauses.holdIn(model)) return 'sat'
      throw new WrongAnswer(`The SAT program ${basename(program)} gave an answer that does not satisfy the clauses`)
    },
    isTrue: (variable) => model.has(variable),
    dispose: () => undefined,
  }
}
