import type * as z from 'zod'
import type { Contract, ProgressOf, ResultOf } from '../../../preload/contract'
import type { Pool } from '../../jobs/pool'
import type { Activity } from '../activity'
import type { FileAccess } from '../file-access'
import type { Settings } from '../settings'

/** One request in flight. It can be passed to `Pool.run` as the options. */
export interface Call<Progress> {
  /** Aborted when the window cancels, reloads or closes. */
  readonly signal: AbortSignal
  readonly onProgress: (items: Progress[]) => void
  /** Sends the progress so far at once, without waiting for its batch. */
  readonly flush: () => void
}

type Handlers<Contracts extends Record<string, Contract>> = {
  [Name in keyof Contracts]: (
    input: z.output<Contracts[Name]['input']>,
    call: Call<ProgressOf<Contracts[Name]>>,
  ) => ResultOf<Contracts[Name]> | Promise<ResultOf<Contracts[Name]>>
}

/** The requests whose names begin with one word, such as `packs`: what each must look like, and what answers it. */
export type Feature = ReadonlyMap<string, { input: z.ZodType; handle: (input: never, call: Call<unknown>) => unknown }>

export function feature<Contracts extends Record<string, Contract>>(
  contracts: Contracts,
  handlers: Handlers<Contracts>,
): Feature {
  return new Map(Object.entries(contracts).map(([name, { input }]) => [name, { input, handle: handlers[name] }]))
}

export interface Services {
  /** A worker for each core, for long work. */
  readonly batchPool: Pool
  /** For what the user is waiting on, so that it never queues behind long work. */
  readonly quickPool: Pool
  readonly files: FileAccess
  readonly settings: Settings
  readonly activity: Activity
  /** The user's data folder. */
  readonly dataFolder: string
}
