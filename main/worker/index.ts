import { parentPort as threadPort } from 'node:worker_threads'
import type { FromWorker, ToWorker } from './protocol'
import { failure, runJob } from './run-job'

function send(message: FromWorker): void {
  ;(threadPort ?? process.parentPort).postMessage(message)
}

// From Electron 37 an unhandled rejection only warns, and a failed job would look like a hang.
process.on('unhandledRejection', (error) => send(failure(error)))
process.on('uncaughtException', (error) => send(failure(error)))

const receive = (message: ToWorker) => void runJob(message, send)
if (threadPort) threadPort.on('message', receive)
else process.parentPort.on('message', (event) => receive(event.data as ToWorker))
