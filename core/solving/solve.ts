import type { Metrics, Outcome, Query } from '../engine/query'
import { openSat } from '../engine/sat/back-ends'
import { enumerate } from '../engine/sat/enumerate'
import type { OpenSat, SatSolver } from '../engine/sat/solver'
import { hybridSearch } from '../engine/search/hybrid'
import { Budget } from '../grid/budget'
import { InputError, messageOf } from '../grid/errors'
import { OPEN, type Grid, type Marks } from '../grid/grid'
import { kindOf } from '../kinds'
import { WrongAnswer, type SolveResult } from './result'
import { partsFor, satMethodOf } from './solver-name'
import { Stopwatch } from './stopwatch'

export interface SolveOptions {
  /** A solver string, such as `auto` or `backtrack+Propagation`. */
  readonly solver: string
  readonly limit: number
  readonly timeoutMs: number
  /** Reaching it is a timeout. It bounds nodes, and SAT calls. */
  readonly nodeLimit?: number
  readonly assumed?: Marks
  /** Past the first thousand, solutions are only checked and counted. */
  readonly listFew?: boolean
  readonly onSample?: (metrics: Metrics) => void
  /** The back end of an `external` solver. */
  readonly openExternal?: () => SatSolver
}

type Run = (query: Query, openLate: OpenSat) => Outcome | Promise<Outcome>

/** Does what is not to be timed, and returns the rest. */
async function prepare(grid: Grid, name: string, external?: () => SatSolver): Promise<Run> {
  const { family, options } = partsFor(name, grid.kind)
  const { solving, backtracking, givens } = kindOf(grid)
  if (family === 'auto') return solving.auto
  if (family === 'backtrack') return (query) => backtracking.search(query, options)
  if (family === 'hybrid') {
    return (query, openLate) => hybridSearch(query, { backtracking, encode: solving.encodeLazily, openSat: openLate })
  }
  if (family === 'program') throw new InputError('a program can only be run by the command line or a benchmark')
  const solver = family === 'external' ? external?.() : await openSat(family)
  if (!solver) throw new InputError('the solver "external" needs a SAT program, and none was chosen')
  const encode = solving.satMethods[satMethodOf(name, grid.kind) ?? ''] ?? solving.encode
  return (query) => enumerate(query, solver, { encode, givens: givens(grid) })
}

function isAnswer(grid: Grid, marks: Marks, assumed: Marks | undefined): boolean {
  const keepsAssumed = assumed?.every((mark, cell) => mark === OPEN || mark === marks[cell]) ?? true
  return keepsAssumed && kindOf(grid).solving.accepts(grid, marks)
}

/**
 * Every solver behind one call. For workers only: it loads SAT back ends. A bad solver string throws an `InputError`;
 * any other failure is a result with the status `error`.
 */
export async function solve(grid: Grid, options: SolveOptions): Promise<SolveResult> {
  const { solver, limit, timeoutMs, nodeLimit, assumed, onSample } = options
  let clock = new Stopwatch()
  let unlisted = 0
  let allRight = true
  const spill = (solution: Marks) => {
    allRight &&= clock.aside(() => isAnswer(grid, solution, assumed))
    return ++unlisted
  }
  try {
    const run = await prepare(grid, solver, options.openExternal)
    clock = new Stopwatch()
    const query = {
      grid,
      limit,
      nodeLimit,
      assumed,
      onSample,
      spill: options.listFew ? spill : undefined,
      budget: new Budget({ ms: timeoutMs }),
    }
    const { solutions, complete, metrics } = await run(query, clock.offTheClock(openSat))
    const { ms } = clock
    if (!allRight || !solutions.every((solution) => isAnswer(grid, solution, assumed))) {
      throw new WrongAnswer('The solver gave an answer that breaks the rules')
    }
    // MiniSat cannot be stopped, and must not gain by answering late.
    const status = !complete || ms > timeoutMs ? 'timeout' : solutions.length > 0 ? 'solved' : 'unsolvable'
    return { status, solutions, ms, metrics, ...(unlisted > 0 && { unlisted }) }
  } catch (error) {
    if (error instanceof InputError) throw error
    const failure = { error: messageOf(error), ...(error instanceof WrongAnswer && { wrong: true as const }) }
    return { status: 'error', solutions: [], ms: clock.ms, metrics: {}, ...failure }
  }
}
