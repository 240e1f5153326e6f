import { at, InputError } from '../grid/errors'
import { gridOf } from '../puzzle/puzzle'
import { checkSolverApplies, DEFAULT_SOLVER, parseSolver, programsOf } from '../solving/solver-name'
import { inMs, parseOptions, parsePuzzle, plain, text, wholeNumber, type Parsers } from './arguments'
import type * as Contract from './contract'
import { checkJson, explainJson, HIGHEST_LIMIT, solveJson, SOLVING_TIMEOUT_MS } from './json'
import { LANGUAGE_OPTIONS, stepWordsFor } from './language'
import { checkGrid, explainGrid, solveGrid } from './results'

function ownSolver(value: unknown): string {
  const solver = parseSolver(text(value))
  if (programsOf([solver]).length > 0) throw new InputError('only the command line and the window start programs')
  return solver
}

const SOLVE_OPTIONS = {
  solver: ownSolver,
  limit: wholeNumber(1, HIGHEST_LIMIT),
  timeout: inMs,
} satisfies Parsers<Contract.SolveOptions>
const CHECK_OPTIONS = { timeout: inMs } satisfies Parsers<Contract.CheckOptions>
const EXPLAIN_OPTIONS = { ...LANGUAGE_OPTIONS, timeout: inMs } satisfies Parsers<Contract.ExplainOptions>

export const solve: typeof Contract.solve = async (given, options) => {
  const puzzle = parsePuzzle(given)
  const {
    solver = DEFAULT_SOLVER,
    limit = 1,
    timeout: timeoutMs = SOLVING_TIMEOUT_MS,
  } = parseOptions(SOLVE_OPTIONS, options)
  at('option "solver"', () => checkSolverApplies(solver, [puzzle.kind]))
  return plain(solveJson(await solveGrid(gridOf(puzzle), { solver, limit, timeoutMs }), puzzle))
}

export const check: typeof Contract.check = async (given, options) => {
  const puzzle = parsePuzzle(given)
  const { timeout: timeoutMs = SOLVING_TIMEOUT_MS } = parseOptions(CHECK_OPTIONS, options)
  return plain(checkJson(await checkGrid(gridOf(puzzle), { timeoutMs, findsClashes: true }), puzzle))
}

export const explain: typeof Contract.explain = async (given, options) => {
  const puzzle = parsePuzzle(given)
  const { timeout: timeoutMs = SOLVING_TIMEOUT_MS, ...language } = parseOptions(EXPLAIN_OPTIONS, options)
  const words = await stepWordsFor(language)
  const json = explainJson(await explainGrid(gridOf(puzzle), { timeoutMs, findsClashes: true }), puzzle, words)
  return plain({ ...json, puzzle: json.puzzle as Contract.Puzzle })
}
