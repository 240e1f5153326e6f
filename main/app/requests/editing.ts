import { setTimeout as pause } from 'node:timers/promises'
import { editingRequests } from '../../../preload/requests/editing'
import { offerCommands } from '../menu'
import { WarmWorkers } from '../warm-workers'
import { feature, type Call, type Feature, type Services } from './handler'

/** A job keeps its own time. This much later, it is taken to be stuck. */
const OVERRUN_MS = 3000
/** A count that is under way is waited for this long, so that a run of edits does not start a worker for each. */
const QUEUE_MS = 40
/** A slow rating or path waits for a lull in the edits, since only killing its worker can stop it. */
const LULL_MS = 400

function watched({ timeoutMs }: { timeoutMs: number }, { signal }: Pick<Call<never>, 'signal'>) {
  return { signal, timeoutMs: timeoutMs + OVERRUN_MS }
}

export function editingFeature({ quickPool, activity }: Services): Feature {
  const workers = new WarmWorkers(quickPool)
  let counting: Promise<unknown> = Promise.resolve()
  /** Slow paths take turns, so that those of several proposals leave a worker free for the next verdict. */
  let tracing: Promise<unknown> = Promise.resolve()
  return feature(editingRequests, {
    async 'editing.verdict'(task, call) {
      const { signal, onProgress } = call
      await Promise.race([counting, pause(QUEUE_MS)])
      signal.throwIfAborted()
      const counted = workers.run('editing.count', task, watched(task, call))
      counting = counted.catch(() => undefined)
      let verdict = await counted
      const deadline = performance.now() + task.timeoutMs
      for (;;) {
        const settled = verdict.settled || performance.now() > deadline
        onProgress([{ ...verdict, settled }])
        call.flush()
        if (settled) return
        if (verdict.count === 'one' && verdict.ratesSlowly) await pause(LULL_MS)
        signal.throwIfAborted()
        verdict = await workers.run('editing.detail', { ...task, verdict }, watched(task, call))
      }
    },
    'editing.propose': (task, call) =>
      activity.during('working on a puzzle', () =>
        workers.run('editing.propose', task, { ...call, ...watched(task, call) }),
      ),
    'editing.hint': (task, call) => workers.run('editing.hint', task, watched(task, call)),
    'editing.lesson': (task, call) => workers.run('editing.lesson', task, watched(task, call)),
    async 'editing.path'(task, call) {
      const quick = await workers.run('editing.quickPath', task, watched(task, call))
      if (quick) return quick
      await pause(LULL_MS)
      const traced = tracing.then(() => {
        call.signal.throwIfAborted()
        return workers.run('editing.path', task, watched(task, call))
      })
      tracing = traced.catch(() => undefined)
      return traced
    },
    'editing.illustrations': (kind, { signal }) => workers.run('editing.illustrate', kind, { signal }),
    'editing.record': (task, call) => workers.run('editing.record', task, watched(task, call)),
    'editing.offerCommands': offerCommands,
  })
}
