import { access, constants, stat } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import { basename, delimiter, resolve } from 'node:path'
import { InvalidArgumentError, Option } from 'commander'
import { InputError } from '../../core/grid/errors'
import { grouped } from '../../core/grid/words'
import { needsProgram } from '../../core/solving/solver-name'

const MAX_JOBS = 256

/** Turns a parser from `core` into one whose errors commander prints with the option's name. */
export function parsedBy<T>(parse: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return parse(text)
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error
    }
  }
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${grouped(max)}.`)
  }
}

export function seconds(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text)
  throw new InvalidArgumentError('It must be a number of seconds above 0.')
}

export function ratio(text: string): number {
  const value = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text)
  if (value > 0 && value < 1) return value
  throw new InvalidArgumentError('It must be a ratio between 0 and 1, such as 0.35 or 35%.')
}

export function jobsOption(fallback = availableParallelism()): Option {
  return new Option('--jobs <n>', 'number of workers').argParser(wholeNumber(1, MAX_JOBS)).default(fallback)
}

export function satProgramOption(): Option {
  return new Option('--sat-program <path>', 'the DIMACS solver that the solver "external" starts')
}

async function isProgram(path: string): Promise<boolean> {
  try {
    await access(path, constants.X_OK)
    return (await stat(path)).isFile()
  } catch {
    return false
  }
}

/** The full path of `--sat-program`, which must be given exactly when one of `solvers` needs it. */
export async function findSatProgram(
  solvers: readonly string[],
  name: string | undefined,
): Promise<string | undefined> {
  const needed = solvers.some(needsProgram)
  if (name === undefined) {
    if (needed) throw new InputError('the solver "external" needs --sat-program, as in --sat-program /usr/bin/picosat')
    return undefined
  }
  if (!needed) throw new InputError('--sat-program is only used with --solver external')
  const folders = basename(name) === name ? (process.env.PATH ?? '').split(delimiter).filter(Boolean) : ['.']
  const endings = process.platform === 'win32' ? ['', '.exe'] : ['']
  for (const path of folders.flatMap((folder) => endings.map((ending) => resolve(folder, name + ending)))) {
    if (await isProgram(path)) return path
  }
  throw new InputError(`--sat-program: there is no program ${name} that can be started`)
}
