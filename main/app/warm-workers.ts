import type { Pool, RunOptions } from '../jobs/pool'
import type { JobInput, JobName, JobProgress, JobResult } from '../worker/catalogue'

/** About what it costs to replace a worker. */
const GRACE_MS = 250
/** One for the latest edit, while the other finishes with the edit before. */
const KEPT_WARM = 2

/** Runs jobs that often go stale. Cancelling kills a worker, so a stale job first gets a moment to end by itself. */
export class WarmWorkers {
  private warmed = false

  constructor(
    private readonly pool: Pick<Pool, 'run'>,
    private readonly graceMs = GRACE_MS,
  ) {}

  async run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    { signal, ...options }: RunOptions<JobProgress<Name>>,
  ): Promise<JobResult<Name>> {
    const kill = new AbortController()
    let timer: NodeJS.Timeout | undefined
    const goStale = () => (timer = setTimeout(() => kill.abort(), this.graceMs))
    signal?.addEventListener('abort', goStale)
    try {
      return await this.pool.run(name, input, { ...options, signal: kill.signal })
    } catch (error) {
      this.warmed = false
      throw error
    } finally {
      signal?.removeEventListener('abort', goStale)
      clearTimeout(timer)
      this.warmUp()
    }
  }

  private warmUp(): void {
    if (this.warmed) return
    this.warmed = true
    // A worker that cannot start is reported by the next real job.
    for (let index = 0; index < KEPT_WARM; index++) this.pool.run('editing.warmUp', undefined).catch(() => undefined)
  }
}
