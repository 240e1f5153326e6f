import type { JobContext } from './protocol'

/** Each export of these modules is a job named `group.export`. A worker loads a group on first use. */
export const JOB_MODULES = {
  solving: () => import('./handlers/solving'),
  programs: () => import('./handlers/programs'),
  generating: () => import('./handlers/generating'),
  editing: () => import('./handlers/editing'),
  files: () => import('./handlers/files'),
  bench: () => import('./handlers/bench'),
  print: () => import('./handlers/print'),
}

type Modules = { [Module in keyof typeof JOB_MODULES]: Awaited<ReturnType<(typeof JOB_MODULES)[Module]>> }

export type JobName = { [Module in keyof Modules]: `${Module}.${keyof Modules[Module] & string}` }[keyof Modules]

type Handler<Name> = Name extends `${infer Module extends keyof Modules}.${infer Job}`
  ? Modules[Module][Job & keyof Modules[Module]]
  : never

export type JobInput<Name> = Handler<Name> extends (input: infer Input, context: never) => unknown ? Input : never
export type JobResult<Name> = Handler<Name> extends (...args: never) => infer Result ? Awaited<Result> : never
export type JobProgress<Name> =
  Handler<Name> extends (input: never, context: JobContext<infer Progress>) => unknown ? Progress : never
