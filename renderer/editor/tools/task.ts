import { onScopeDispose, reactive, watchEffect } from 'vue'
import { messageOf } from '../../../core/grid/errors'
import { capitalise } from '../../../core/grid/words'
import type { Scene } from '../board/scene'
import { toolScene } from '../panels'

/** A tool's work in a worker. Starting again, or closing the tool, cancels it. */
export function useTask() {
  let running = new AbortController()
  const task = reactive({
    isRunning: false,
    failure: '',
    cancel() {
      running.abort()
      task.isRunning = false
    },
    /** `undefined` if it failed or was cancelled. */
    async run<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result | undefined> {
      running.abort()
      const { signal } = (running = new AbortController())
      task.isRunning = true
      task.failure = ''
      const result = await work(signal).catch((error: unknown) => {
        if (!signal.aborted) task.failure = `${capitalise(messageOf(error))}.`
        return undefined
      })
      if (signal.aborted) return undefined
      task.isRunning = false
      return result
    },
  })
  onScopeDispose(task.cancel)
  return task
}

export type Task = ReturnType<typeof useTask>

/** Keeps `scene` on the board while the calling tool is open. */
export function showOnBoard(scene: () => Scene | undefined): void {
  watchEffect(() => (toolScene.value = scene()))
  onScopeDispose(() => (toolScene.value = undefined))
}
