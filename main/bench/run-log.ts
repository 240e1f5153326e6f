import { closeSync, fdatasyncSync, fstatSync, openSync, truncateSync, writeFileSync } from 'node:fs'
import { arch, availableParallelism, cpus, release, totalmem, type } from 'node:os'
import type { Plan } from '../../core/bench/plan'
import { Results } from '../../core/bench/results'
import { makeHeader, makeMeasurement, storedPlan, type Measurement, type RunHeader } from '../../core/bench/run-file'
import { MAX_LINE_BYTES } from '../../core/bench/run-reader'
import type { Shard } from '../../core/bench/shard'
import { at, InputError } from '../../core/grid/errors'
import { checkStructure } from '../../core/puzzle/json'
import { dependencies, version } from '../../package.json'
import { diskError, writeAtomically } from '../files/disk'
import { readRun, type Extent } from '../files/read-run'

/** A killed process loses nothing. A power cut loses at most this much work, which a resume does again. */
const SYNC_EVERY_MS = 5000

export interface NewRun {
  readonly title: string
  readonly plan: Plan
  readonly shard: Shard
  readonly workers: number
}

export function thisMachine(): RunHeader['machine'] {
  return {
    cpu: cpus()[0]?.model.trim(),
    cores: availableParallelism(),
    memoryGb: Math.round(totalmem() / 2 ** 30),
    system: `${type()} ${release()} ${arch()}`,
  }
}

function headerFor({ title, plan, shard, workers }: NewRun): RunHeader {
  const { node, v8, electron } = process.versions as Record<string, string>
  const solvers = { 'cadical-wasm': dependencies['cadical-wasm'], 'logic-solver': dependencies['logic-solver'] }
  const versions = { gridwright: version, node, v8, ...(electron && { electron }), ...solvers }
  return {
    title,
    started: new Date().toISOString(),
    shard,
    workers,
    machine: thisMachine(),
    versions,
    ...storedPlan(plan),
  }
}

/** A run file and what it holds. The file is not touched before the first measurement is appended. */
export class RunLog {
  private descriptor: number | undefined
  private syncedAt = performance.now()

  private constructor(
    readonly path: string,
    readonly results: Results,
    readonly plan: Plan,
    private extent: Extent,
  ) {}

  static async create(path: string, run: NewRun): Promise<RunLog> {
    const header = headerFor(run)
    const line = makeHeader(header)
    const bytes = Buffer.byteLength(line)
    if (bytes > MAX_LINE_BYTES) throw new InputError('the puzzles of this plan are over the limit of 64 MB')
    at('the puzzles of this plan', () => checkStructure(line))
    await writeAtomically(path, line)
    const results = new Results()
    results.addHeader(header)
    return new RunLog(path, results, run.plan, { bytes, soundBytes: bytes, isTorn: false, isLineOpen: false })
  }

  static async open(path: string): Promise<RunLog> {
    const results = new Results()
    const extent = await readRun(path, results)
    if (!results.plan) throw new InputError(`${path} cannot be resumed: its plan was not written by Gridwright`)
    return new RunLog(path, results, results.plan, extent)
  }

  get header(): RunHeader {
    return this.results.headers[0]
  }

  get isTorn(): boolean {
    return this.extent.isTorn
  }

  append(measurement: Measurement): void {
    const { bytes, soundBytes, isLineOpen } = this.extent
    const line = (isLineOpen ? '\n' : '') + makeMeasurement(measurement)
    try {
      const descriptor = (this.descriptor ??= openSync(this.path, 'a'))
      const file = fstatSync(descriptor)
      // Instead of a lock file, which a crash would leave behind: of two writers, the first to see the other stops.
      if (file.isFile() && (file.size !== bytes || file.nlink === 0)) {
        throw new InputError(`Something else has changed ${this.path}, perhaps a second run, so this run has stopped`)
      }
      // By path, as Windows cannot truncate a file that is open for appending.
      if (soundBytes < bytes) truncateSync(this.path, soundBytes)
      writeFileSync(descriptor, line)
      if (file.isFile() && performance.now() - this.syncedAt > SYNC_EVERY_MS) {
        fdatasyncSync(descriptor)
        this.syncedAt = performance.now()
      }
    } catch (error) {
      throw diskError('write', this.path, error)
    }
    const end = soundBytes + Buffer.byteLength(line)
    this.extent = { bytes: end, soundBytes: end, isTorn: false, isLineOpen: false }
    this.results.add(measurement)
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
  }
}
