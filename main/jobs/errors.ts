import { OutOfBudget } from '../../core/grid/budget'
import { InputError } from '../../core/grid/errors'

export class Cancelled extends Error {
  override name = 'Cancelled'
  override message = 'Cancelled'
}

/** The watchdog killed a worker that overran its time. */
export class JobTimeout extends OutOfBudget {
  override message = 'The job ran out of time'
}

export class WorkerCrash extends Error {
  override name = 'WorkerCrash'
}

/** An error loses its class on the way from a worker; these are the ones that callers tell apart. */
export function reviveError(name: string, message: string): Error {
  if (name === 'InputError') return new InputError(message)
  if (name === 'OutOfBudget') return new OutOfBudget(message)
  return new Error(message)
}
