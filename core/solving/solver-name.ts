import { InputError, quote } from '../grid/errors'
import { KIND_NAMES, type KindName } from '../grid/grid'
import type { SolverOption } from '../grid/model'
import { modelOf } from '../models'

export const DEFAULT_SOLVER = 'auto'
/** A DIMACS solver, and a solver of whole puzzles. Their paths never travel in a solver string, so no file can name one. */
const PROGRAM_FAMILIES = ['external', 'program'] as const
const SOLVER_FAMILIES = ['auto', 'backtrack', 'minisat', 'cadical', ...PROGRAM_FAMILIES, 'hybrid'] as const
export type SolverFamily = (typeof SOLVER_FAMILIES)[number]
export type ProgramFamily = (typeof PROGRAM_FAMILIES)[number]

export const MAX_PROGRAM_NAME_LENGTH = 40
const PROGRAM_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.-]*$/u

/** A solver string taken apart: `backtrack+Propagation` is the family `backtrack` with one option. */
export interface SolverParts {
  readonly family: SolverFamily
  /** What the user calls a program, as in `external:picosat+block`. */
  readonly name?: string
  readonly options: readonly string[]
}

/** What may follow `family` for one kind: optimisations and readings for `backtrack`, at most one method for a SAT back end. */
export function solverOptions(family: SolverFamily, kind: KindName): readonly SolverOption[] {
  if (family === 'auto' || family === 'hybrid' || family === 'program') return []
  const { optimisations, readings, satMethods } = modelOf({ kind }).offers
  return family === 'backtrack' ? [...optimisations, ...readings] : satMethods
}

const allReadings = () => KIND_NAMES.flatMap((kind) => modelOf({ kind }).offers.readings)

export function isReading(option: string): boolean {
  return allReadings().some(({ name }) => name === option)
}

/** Readings come last, in an order that does not depend on the kinds. */
function optionNames(family: SolverFamily, kinds: readonly KindName[]): string[] {
  const names = [...new Set(kinds.flatMap((kind) => solverOptions(family, kind).map(({ name }) => name)))]
  return [...names.filter((name) => !isReading(name)), ...names.filter(isReading).sort()]
}

function validOptions(family: SolverFamily, kinds: readonly KindName[]): string {
  const lists = kinds.flatMap((kind) => {
    const names = optionNames(family, [kind])
    return names.length > 0 ? `for ${modelOf({ kind }).title}: ${names.join(', ')}` : []
  })
  return lists.length > 0 ? `valid ${lists.join('; ')}` : 'it takes none'
}

export function startsProgram(family: SolverFamily): family is ProgramFamily {
  return PROGRAM_FAMILIES.some((own) => own === family)
}

export function parseProgramName(text: string): string {
  if (text.length <= MAX_PROGRAM_NAME_LENGTH && PROGRAM_NAME.test(text)) return text
  throw new InputError(
    `${quote(text)} cannot name a program: use up to ${MAX_PROGRAM_NAME_LENGTH} letters and digits, with . _ or - among them`,
  )
}

function splitFamily(text: string): Omit<SolverParts, 'options'> {
  const [word, ...rest] = text.split(':')
  const family = SOLVER_FAMILIES.find((name) => name === word.toLowerCase())
  if (family && startsProgram(family) && rest.length > 0) return { family, name: parseProgramName(rest.join(':')) }
  if (family && family !== 'program' && rest.length === 0) return { family }
  const valid = SOLVER_FAMILIES.map((name) => (name === 'program' ? 'program:NAME' : name))
  throw new InputError(`unknown solver ${quote(text)}; valid solvers: ${valid.join(', ')}`)
}

/** Ignores order, repeats, and case outside a program's name. Throws an `InputError` that lists the valid names. */
export function splitSolver(text: string): SolverParts {
  const [first, ...rest] = text.split('+').map((part) => part.trim())
  const head = splitFamily(first)
  const { family } = head
  const valid = optionNames(family, KIND_NAMES)
  const chosen = rest.map((part) => {
    const name = valid.find((option) => option.toLowerCase() === part.toLowerCase())
    if (name) return name
    const noun = family === 'backtrack' ? 'optimisation' : 'option'
    throw new InputError(`unknown ${noun} ${quote(part)} for ${family}; ${validOptions(family, KIND_NAMES)}`)
  })
  const options = valid.filter((name) => chosen.includes(name))
  if (family !== 'backtrack' && options.length > 1) throw new InputError(`${family} takes one of ${valid.join(', ')}`)
  for (const { name, of } of allReadings()) {
    if (of && options.includes(name) && !options.includes(of)) {
      throw new InputError(`${name} is a reading of ${of}; write ${makeSolver({ family, options: [of, name] })}`)
    }
  }
  return { ...head, options }
}

export function makeSolver({ family, name, options }: SolverParts): string {
  return [name === undefined ? family : `${family}:${name}`, ...options].join('+')
}

/** The canonical form of a solver string. Throws an `InputError` that lists the valid names. */
export function parseSolver(text: string): string {
  return makeSolver(splitSolver(text))
}

/** What `solver` comes to on one kind of puzzle: options that only other kinds have are left out. */
export function partsFor(solver: string, kind: KindName): SolverParts {
  if (solver === DEFAULT_SOLVER) return { family: solver, options: [] }
  const parts = splitSolver(solver)
  const own = optionNames(parts.family, [kind])
  return { ...parts, options: parts.options.filter((name) => own.includes(name)) }
}

/** How `solver` encodes connectivity, if the kind has that rule and the solver offers a choice. */
export function satMethodOf(solver: string, kind: KindName): string | undefined {
  const { family, options } = partsFor(solver, kind)
  return family === 'backtrack' ? undefined : (options.at(0) ?? solverOptions(family, kind).at(0)?.name)
}

export function solverFor(solver: string, kind: KindName): string {
  return makeSolver(partsFor(solver, kind))
}

/** Refuses an optimisation that none of `kinds` has, since results would carry the name of something never run. */
export function checkSolverApplies(solver: string, kinds: readonly KindName[]): void {
  const { family, options } = splitSolver(solver)
  if (family !== 'backtrack' || kinds.length === 0) return
  const stray = options.find((name) => !optionNames(family, kinds).includes(name))
  if (stray)
    throw new InputError(`${stray} does not apply to these puzzles; ${validOptions(family, [...new Set(kinds)])}`)
}

/** The programs that `solvers` start, each as its solver string without options: `external:picosat`. */
export function programsOf(solvers: readonly string[]): string[] {
  const started = solvers.map(splitSolver).filter(({ family }) => startsProgram(family))
  return [...new Set(started.map((parts) => makeSolver({ ...parts, options: [] })))]
}

/** A program that is given the puzzle, and not clauses. Any text may be asked about. */
export function isWholeProgram(solver: string): boolean {
  return solver.startsWith('program:')
}
