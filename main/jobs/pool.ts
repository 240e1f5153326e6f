import type { JobInput, JobName, JobProgress, JobResult } from '../worker/catalogue'
import { endTree, Guard } from '../worker/process-tree'
import { LONGEST_TIMER_MS, type FromWorker, type Spawn, type ToWorker, type WorkerHandle } from '../worker/protocol'
import { Batcher } from './batcher'
import { Cancelled, JobTimeout, reviveError, WorkerCrash } from './errors'

export interface RunOptions<Progress> {
  readonly signal?: AbortSignal
  /** Gets every reported item, in order, before the job's promise settles. */
  readonly onProgress?: (items: Progress[]) => void
  /** Counted from when the worker has loaded the job's code. */
  readonly timeoutMs?: number
}

interface Job {
  readonly message: ToWorker
  readonly progress: Batcher<unknown>
  readonly timeoutMs: number | undefined
  settle(outcome: { result: unknown } | { error: Error }): void
}

interface Worker {
  readonly handle: WorkerHandle
  job?: Job
  watchdog?: NodeJS.Timeout
  childPid?: number
}

/**
 * The one owner of worker lifetime. Solvers are synchronous and never see a message, so cancel and timeout kill the
 * worker, and the next job gets a new one. A job has succeeded only when its worker says "done".
 */
export class Pool {
  private readonly workers = new Set<Worker>()
  private readonly guard = new Guard()
  private queue: Job[] = []
  private closed = false

  constructor(
    private readonly spawn: Spawn,
    readonly size: number,
  ) {}

  /** Rejects with `Cancelled`, `JobTimeout`, `WorkerCrash` or what the job threw. */
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    { signal, onProgress, timeoutMs }: RunOptions<JobProgress<Name>> = {},
  ): Promise<JobResult<Name>> {
    if (this.closed || signal?.aborted) return Promise.reject(new Cancelled())
    return new Promise((resolve, reject) => {
      const cancel = () => this.abandon(job, new Cancelled())
      const deliver = (items: unknown[]) => {
        try {
          onProgress?.(items as JobProgress<Name>[])
        } catch (error) {
          this.abandon(job, error instanceof Error ? error : new Error(String(error)))
        }
      }
      const job: Job = {
        message: { name, input },
        progress: new Batcher(deliver),
        timeoutMs,
        settle(outcome) {
          signal?.removeEventListener('abort', cancel)
          job.progress.flush()
          if ('error' in outcome) reject(outcome.error)
          else resolve(outcome.result as JobResult<Name>)
        },
      }
      signal?.addEventListener('abort', cancel)
      this.queue.push(job)
      this.dispatch()
    })
  }

  /** Starts idle workers ahead of need, so that the next jobs do not wait for them. */
  warmUp(count = this.size): void {
    while (!this.closed && this.workers.size < Math.min(count, this.size)) this.startWorker()
  }

  close(): void {
    this.closed = true
    for (const job of this.queue.splice(0)) job.settle({ error: new Cancelled() })
    for (const worker of this.workers) this.discard(worker, new Cancelled())
    this.guard.close()
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const idle = [...this.workers].find(({ job }) => !job)
      if (!idle && this.workers.size >= this.size) return
      const worker = idle ?? this.startWorker()
      const [job] = this.queue.splice(0, 1)
      worker.job = job
      worker.handle.send(job.message)
    }
  }

  private startWorker(): Worker {
    const worker: Worker = {
      handle: this.spawn({
        message: (message) => this.receive(worker, message),
        crash: (reason) => this.discard(worker, new WorkerCrash(`The worker ${reason}`)),
      }),
    }
    this.workers.add(worker)
    return worker
  }

  private receive(worker: Worker, message: FromWorker): void {
    switch (message.type) {
      case 'started':
        return this.setWatchdog(worker, worker.job?.timeoutMs)
      case 'watchdog':
        return this.setWatchdog(worker, message.ms)
      case 'progress':
        return worker.job?.progress.add(message.item)
      case 'child':
        worker.childPid = message.pid
        return this.mindChild(worker)
      case 'done':
        this.release(worker)?.settle({ result: message.result })
        return message.retire ? this.discard(worker, new Cancelled()) : this.dispatch()
      case 'failed': {
        const error = reviveError(message.name, message.message)
        // After an error that nobody planned for, the worker's state is unknown.
        if (error.name === 'Error') return this.discard(worker, error)
        this.release(worker)?.settle({ error })
        return this.dispatch()
      }
    }
  }

  /** A program goes with the worker that started it. */
  private mindChild(worker: Worker): void {
    if (worker.childPid !== undefined && !this.workers.has(worker)) endTree(worker.childPid)
    this.guard.watch([...this.workers].flatMap(({ childPid }) => childPid ?? []))
  }

  private setWatchdog(worker: Worker, ms: number | undefined): void {
    clearTimeout(worker.watchdog)
    if (!worker.job || ms === undefined || ms > LONGEST_TIMER_MS) return
    worker.watchdog = setTimeout(() => this.discard(worker, new JobTimeout()), ms)
  }

  private release(worker: Worker): Job | undefined {
    const { job } = worker
    clearTimeout(worker.watchdog)
    worker.job = undefined
    return job
  }

  private abandon(job: Job, error: Error): void {
    const worker = [...this.workers].find((candidate) => candidate.job === job)
    if (worker) return this.discard(worker, error)
    this.queue = this.queue.filter((queued) => queued !== job)
    job.settle({ error })
  }

  private discard(worker: Worker, error: Error): void {
    if (!this.workers.delete(worker)) return
    this.mindChild(worker)
    worker.handle.kill()
    this.release(worker)?.settle({ error })
    // Not at once: one signal may be about to cancel the queued jobs too.
    queueMicrotask(() => this.dispatch())
  }
}
