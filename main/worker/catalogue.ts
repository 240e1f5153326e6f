import type { JobContext } from './protocol'

/** Each export of these modules is a job named `group.export`. A worker loads a group on first use. */
export const JOB_GROUPS = {
  solving: () => import('./handlers/solving'),
  generating: () => import('./handlers/generating'),
  editing: () => import('./handlers/editing'),
  files: () => import('./handlers/files'),
  bench: () => import('./handlers/bench'),
  print: () => import('./handlers/print'),
}

type Groups = { [Group in keyof typeof JOB_GROUPS]: Awaited<ReturnType<(typeof JOB_GROUPS)[Group]>> }

export type JobName = { [Group in keyof Groups]: `${Group}.${keyof Groups[Group] & string}` }[keyof Groups]

type Handler<Name> = Name extends `${infer Group extends keyof Groups}.${infer Job}`
  ? Groups[Group][Job & keyof Groups[Group]]
  : never

export type JobInput<Name> = Handler<Name> extends (input: infer Input, context: never) => unknown ? Input : never
export type JobResult<Name> = Handler<Name> extends (...args: never) => infer Result ? Awaited<Result> : never
export type JobProgress<Name> =
  Handler<Name> extends (input: never, context: JobContext<infer Progress>) => unknown ? Progress : never
