import { availableParallelism } from 'node:os'
import { InvalidArgumentError, Option } from 'commander'
import { InputError } from '../../core/grid/errors'
import { grouped } from '../../core/grid/words'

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

/** For an option that may be given several times. */
export function repeated<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parsedBy(parse)(text)]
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
