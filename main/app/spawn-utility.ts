import { app, utilityProcess, type Details } from 'electron'
import type { FromWorker, Spawn } from '../worker/protocol'

/** A killed utility process exits with code 0; the reason, if there is one, comes in a separate event. */
const WAIT_FOR_REASON_MS = 100

const CRASHED = 'crashed or ran out of memory'
const REASONS: Partial<Record<Details['reason'], string>> = {
  killed: 'was killed',
  oom: 'ran out of memory',
  crashed: CRASHED,
  'launch-failed': 'could not be started',
}

export function utilitySpawner(entry: string): Spawn {
  const crashHandlers = new Map<string, (reason: string) => void>()
  let started = 0
  app.on('child-process-gone', (_event, { name = '', reason }) => {
    crashHandlers.get(name)?.(REASONS[reason] ?? 'stopped before it had finished')
  })

  return (events) => {
    const serviceName = `Gridwright worker ${++started}`
    const child = utilityProcess.fork(entry, [], { serviceName, stdio: 'ignore' })
    crashHandlers.set(serviceName, (reason) => events.crash(reason))
    child.on('message', (message: FromWorker) => events.message(message))
    // A fatal error in V8. Without a listener it would be thrown here, in the main process.
    child.on('error', () => events.crash(CRASHED))
    let exited = false
    child.on('exit', () => {
      exited = true
      setTimeout(() => events.crash('stopped before it had finished'), WAIT_FOR_REASON_MS)
    })
    return {
      send: (message) => child.postMessage(message),
      kill() {
        crashHandlers.delete(serviceName)
        if (exited) return
        // A process that is still starting has no pid to kill yet.
        if (child.pid === undefined) child.once('spawn', () => child.kill())
        else child.kill()
      },
    }
  }
}
