import * as z from 'zod'
import { AXES } from '../../core/bench/axes'
import { COLUMN_NAMES, REPORT_FORMATS, TABLE_NAMES } from '../../core/bench/columns'
import { MAX_NAME_LENGTH, planSchema } from '../../core/bench/plan'
import type { Metrics } from '../../core/engine/query'
import { LIMITS } from '../../core/grid/limits'
import { gridSchema, kindSchema } from '../../core/puzzle/schemas'
import { PROGRAM_INPUTS } from '../../core/solving/program'
import { contract, type FileRef } from '../contract'

export const MAX_WORKERS = 256
const MAX_IMAGE_BYTES = 32 * 1024 * 1024

/** A run that the app keeps. */
export interface PastRun {
  readonly file: FileRef
  readonly title: string
  /** Milliseconds since 1970. */
  readonly started: number
}

/** A solve that has lasted long enough to report on itself. */
export interface LongSolve {
  readonly puzzle: string
  readonly solver: string
  readonly samples: (Metrics & { readonly ms: number })[]
}

/** The run that is under way, or else the last one. */
export interface RunStatus {
  readonly file: FileRef
  readonly state: 'running' | 'pausing' | 'stopped'
  /** Such as `Solving h12 with cadical`. */
  readonly doing: string
  readonly longSolve?: LongSolve
  /** Why it stopped short, unless it was asked to. */
  readonly error?: string
}

const token = z.string().max(64)
const title = z.string().max(MAX_NAME_LENGTH)
/** By their names in `programsOf`. A token stands for each, and only a dialog hands one out. */
const programs = z.record(title, z.object({ token, input: z.enum(PROGRAM_INPUTS).optional() }))
export type ProgramTokens = z.output<typeof programs>
const means = { workers: z.int().min(1).max(MAX_WORKERS), programs: programs.optional() }

export const benchRequests = {
  /** Newest first. */
  'bench.list': contract(z.undefined()).gives<PastRun[]>(),
  /** Asks for run files from elsewhere. */
  'bench.choose': contract(z.undefined()).gives<FileRef[]>(),
  /** The next piece of a run file; empty at its end. */
  'bench.read': contract(z.object({ file: token, offset: z.int().min(0) })).gives<Uint8Array>(),
  'bench.delete': contract(z.object({ file: token })).gives<void>(),
  /** Answers as soon as the run has begun. It goes on whatever becomes of the page. */
  'bench.start': contract(z.object({ title, plan: planSchema, ...means })).gives<FileRef>(),
  'bench.resume': contract(z.object({ file: token, ...means })).gives<void>(),
  /** A pause waits for the measurements in hand; a cancel drops them. */
  'bench.stop': contract(z.object({ how: z.enum(['pause', 'cancel']) })).gives<void>(),
  'bench.status': contract(z.undefined()).gives<RunStatus | undefined>(),
  /** Nothing for a puzzle without exactly one solution, or that takes too long. */
  'bench.grade': contract(z.array(gridSchema).max(2 * LIMITS.maxPuzzlesPerPack)).gives<(number | undefined)[]>(),
  /** These two ask where to save, and give the name of the file, or nothing if the user cancels. */
  'bench.export': contract(
    z.object({
      files: z.array(token).min(1).max(10_000),
      title,
      format: z.enum(REPORT_FORMATS),
      table: z.enum(TABLE_NAMES),
      kind: kindSchema.optional(),
      columns: z.array(z.enum(COLUMN_NAMES)).min(1).max(COLUMN_NAMES.length).optional(),
      rows: z.enum([...AXES, 'solvers', 'measurements']),
    }),
  ).gives<string | undefined>(),
  'bench.saveChart': contract(
    z.object({
      title,
      format: z.enum(['png', 'svg']),
      bytes: z.instanceof(Uint8Array).refine((bytes) => bytes.length <= MAX_IMAGE_BYTES, 'is too large'),
    }),
  ).gives<string | undefined>(),
}
