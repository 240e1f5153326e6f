// The flags that name other people's solvers, for `solve` and `bench`.
import { access, constants, stat } from 'node:fs/promises'
import { basename, delimiter, resolve } from 'node:path'
import { Option, type Command } from 'commander'
import { InputError } from '../../core/grid/errors'
import { listed } from '../../core/grid/words'
import { PROGRAM_INPUTS, type Program, type ProgramInput, type Programs } from '../../core/solving/program'
import { isWholeProgram, makeSolver, parseProgramName, programsOf } from '../../core/solving/solver-name'
import type { ProgramFamily } from '../../core/solving/solver-name'
import { repeated } from './options'

const UNNAMED = 'external'

/** `NAME=VALUE`, with the name as `programsOf` gives it. */
type Pair<Value = string> = readonly [program: string, value: Value]

export interface ProgramFlags {
  readonly program?: Pair[]
  readonly programInput?: Pair<ProgramInput>[]
  readonly satProgram?: Pair[]
}

function parsePair(family: ProgramFamily, text: string, form: string): Pair {
  const [name, ...rest] = text.split('=')
  if (rest.join('') === '') throw new InputError(`It must be written as ${form}.`)
  return [makeSolver({ family, name: parseProgramName(name), options: [] }), rest.join('=')]
}

function parseSatProgram(text: string): Pair {
  const isNamed = /^[^/\\]*=/.test(text)
  return isNamed ? parsePair('external', text, 'NAME=PATH, or as a path alone') : [UNNAMED, text]
}

function parseInput(text: string): Pair<ProgramInput> {
  const [program, format] = parsePair('program', text, 'NAME=FORMAT')
  const input = PROGRAM_INPUTS.find((name) => name === format.toLowerCase())
  if (!input) throw new InputError(`The format must be ${listed(PROGRAM_INPUTS, 'or')}.`)
  return [program, input]
}

export function addProgramOptions(command: Command): Command {
  const options = [
    new Option('--program <name=path>', 'add the solver program:NAME; its time includes its start').argParser(
      repeated((text) => parsePair('program', text, 'NAME=PATH, as in mine=./solver.py')),
    ),
    new Option('--program-input <name=format>', 'send it text, lp or dzn instead of JSON').argParser(
      repeated(parseInput),
    ),
    new Option('--sat-program <name=path>', 'add the DIMACS solver external:NAME; a bare path is "external"').argParser(
      repeated(parseSatProgram),
    ),
  ]
  for (const option of options) command.addOption(option.helpGroup('Your own solvers (each flag can be repeated):'))
  return command
}

const pathsIn = ({ program = [], satProgram = [] }: ProgramFlags) => [...program, ...satProgram]

/** The solvers that the flags add to `chosen`: each named program that none of those starts. */
export function addedSolvers(flags: ProgramFlags, chosen: readonly string[] = []): string[] {
  const started = [UNNAMED, ...programsOf(chosen)]
  return [...new Set(pathsIn(flags).map(([name]) => name))].filter((name) => !started.includes(name))
}

function flagFor(name: string): string {
  if (name === UNNAMED) return '--sat-program PATH'
  return `${isWholeProgram(name) ? '--program' : '--sat-program'} ${name.split(':')[1]}=PATH`
}

const succeeds = (attempt: Promise<unknown>) =>
  attempt.then(
    (result) => result !== false,
    () => false,
  )

/** A bare name is looked for here and on `PATH`: a solver of puzzles here first, as it is seldom installed. */
async function locate([name, path]: Pair): Promise<string> {
  const installed = basename(path) === path ? (process.env.PATH ?? '').split(delimiter).filter(Boolean) : []
  const folders = isWholeProgram(name) ? ['.', ...installed] : [...installed, '.']
  // Windows calls every file executable, but starts no script without a shell.
  const ending = process.platform === 'win32' && !/\.exe$/i.test(path) ? '.exe' : ''
  let advice = ending && '; on Windows it must be an .exe'
  for (const candidate of folders.map((folder) => resolve(folder, path + ending))) {
    if (!(await succeeds(stat(candidate).then((found) => found.isFile())))) continue
    if (await succeeds(access(candidate, constants.X_OK))) return candidate
    advice = '; make it executable, as with chmod +x'
  }
  advice ||= /\s/.test(path) ? '; a program gets no arguments, so put the command in a script' : ''
  throw new InputError(`${name}: there is no program ${path} that can be started${advice}`)
}

function checkOnce(pairs: readonly Pair[], what: string): void {
  const twice = pairs.find(([name, value]) => pairs.some((other) => other[0] === name && other[1] !== value))?.[0]
  const advice = twice === UNNAMED ? '; name each, as in --sat-program pico=picosat' : ''
  if (twice) throw new InputError(`${twice} is given two ${what}${advice}`)
}

/** The programs that `solvers` start, with full paths. Each must have its flag. */
export async function findPrograms(solvers: readonly string[], flags: ProgramFlags): Promise<Programs> {
  const { programInput = [] } = flags
  checkOnce(pathsIn(flags), 'programs')
  checkOnce(programInput, 'inputs')
  const [paths, inputs] = [new Map(pathsIn(flags)), new Map(programInput)]
  const needed = programsOf(solvers)
  const lacking = [...needed, ...inputs.keys()].find((name) => !paths.has(name))
  if (lacking) throw new InputError(`the solver "${lacking}" needs ${flagFor(lacking)}`)
  if (paths.has(UNNAMED) && !needed.includes(UNNAMED)) {
    throw new InputError('a --sat-program without a name is only used with --solver external')
  }
  const programs: Record<string, Program> = {}
  for (const pair of paths) {
    const [name] = pair
    if (needed.includes(name)) programs[name] = { path: await locate(pair), input: inputs.get(name) }
  }
  return programs
}
