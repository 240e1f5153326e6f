import { parentPort as threadPort } from 'node:worker_threads'
import { messageOf } from '../../core/grid/errors'
import { JOB_GROUPS } from './catalogue'
import type { FromWorker, JobContext, ToWorker } from './protocol'

type Handler = (input: unknown, context: JobContext<unknown>) => unknown

function send(message: FromWorker): void {
  ;(threadPort ?? process.parentPort).postMessage(message)
}

function fail(error: unknown): void {
  send({ type: 'failed', name: error instanceof Error ? error.name : 'Error', message: messageOf(error) })
}

async function run({ name, input }: ToWorker): Promise<void> {
  const [group, job] = name.split('.')
  const handlers = (await JOB_GROUPS[group as keyof typeof JOB_GROUPS]()) as unknown as Record<string, Handler>
  let retire = false
  send({ type: 'started' })
  const result = await handlers[job](input, {
    report: (item) => send({ type: 'progress', item }),
    watchdog: (ms) => send({ type: 'watchdog', ms }),
    adopt: (pid) => send({ type: 'child', pid }),
    retire: () => (retire = true),
  })
  send({ type: 'done', result, retire })
}

// From Electron 37 an unhandled rejection only warns, and a failed job would look like a hang.
process.on('unhandledRejection', fail)
process.on('uncaughtException', fail)

const receive = (message: ToWorker) => void run(message).catch(fail)
if (threadPort) threadPort.on('message', receive)
else process.parentPort.on('message', (event) => receive(event.data as ToWorker))
