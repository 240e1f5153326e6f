import { messageOf } from '../../core/grid/errors'
import { JOB_MODULES } from './catalogue'
import type { FromWorker, JobContext, ToWorker } from './protocol'

type Handler = (input: unknown, context: JobContext<unknown>) => unknown

export function failure(error: unknown): FromWorker {
  return { type: 'failed', name: error instanceof Error ? error.name : 'Error', message: messageOf(error) }
}

/** Runs one job, and tells `send` all that comes of it. */
export async function runJob({ name, input }: ToWorker, send: (message: FromWorker) => void): Promise<void> {
  try {
    const [group, job] = name.split('.')
    const handlers = (await JOB_MODULES[group as keyof typeof JOB_MODULES]()) as unknown as Record<string, Handler>
    let retire = false
    send({ type: 'started' })
    const result = await handlers[job](input, {
      report: (item) => send({ type: 'progress', item }),
      watchdog: (ms) => send({ type: 'watchdog', ms }),
      adopt: (pid) => send({ type: 'child', pid }),
      retire: () => (retire = true),
    })
    send({ type: 'done', result, retire })
  } catch (error) {
    send(failure(error))
  }
}
