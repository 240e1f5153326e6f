import { shallowRef } from 'vue'
import { messageOf } from '../../core/grid/errors'

/** Saves start at most this often, and never later than this after a change, however many more follow. */
const PAUSE_MS = 200
const RETRY_MS = 3000

/** Keeps calling `save` for each changed key until it has succeeded. */
export class AutoSave {
  /** Why the last save failed, by key. */
  readonly failures = shallowRef<ReadonlyMap<string, string>>(new Map())
  private readonly changed = new Set<string>()
  private readonly running = new Set<Promise<void>>()
  private timer: { id: ReturnType<typeof setTimeout>; ms: number } | undefined

  /** `leastPauseMs` can ask for longer pauses, while each save is a great deal of work. */
  constructor(
    private readonly save: (key: string) => Promise<void>,
    private readonly leastPauseMs = () => 0,
  ) {}

  note(key: string): void {
    this.changed.add(key)
    this.schedule(Math.max(PAUSE_MS, this.leastPauseMs()))
  }

  /** Starts every due save before it returns, and settles when all have ended. */
  async flush(): Promise<void> {
    clearTimeout(this.timer?.id)
    this.timer = undefined
    const keys = new Set([...this.changed, ...this.failures.value.keys()])
    this.changed.clear()
    for (const key of keys) {
      const attempt: Promise<void> = this.attempt(key).finally(() => this.running.delete(attempt))
      this.running.add(attempt)
    }
    await Promise.all(this.running)
  }

  private schedule(ms: number): void {
    if (this.timer && this.timer.ms <= ms) return
    clearTimeout(this.timer?.id)
    this.timer = { id: setTimeout(() => void this.flush(), ms), ms }
  }

  private async attempt(key: string): Promise<void> {
    try {
      await this.save(key)
      if (this.failures.value.has(key))
        this.failures.value = new Map([...this.failures.value].filter(([k]) => k !== key))
    } catch (error) {
      this.failures.value = new Map(this.failures.value).set(key, messageOf(error))
      this.schedule(RETRY_MS)
    }
  }
}
