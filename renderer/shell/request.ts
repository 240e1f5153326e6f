import type * as z from 'zod'
import type { AppEvent, Bridge, Reply } from '../../preload/bridge'
import type { ProgressOf, ResultOf } from '../../preload/contract'
import type { RequestName, Requests } from '../../preload/requests'

declare global {
  interface Window {
    readonly gridwright: Bridge<File>
  }
}

export interface RequestOptions<Progress> {
  readonly signal?: AbortSignal
  /** Gets every item before the request settles. */
  readonly onProgress?: (items: Progress[]) => void
}

const listeners = new Set<(event: AppEvent) => void>()
window.gridwright.listen((event) => listeners.forEach((listener) => listener(event)))

/** Returns the function that stops listening. */
export function onAppEvent<Type extends AppEvent['type']>(
  type: Type,
  listener: (event: Extract<AppEvent, { type: Type }>) => void,
): () => void {
  const filtered = (event: AppEvent) => {
    if (event.type === type) listener(event as Extract<AppEvent, { type: Type }>)
  }
  listeners.add(filtered)
  return () => listeners.delete(filtered)
}

export function isCancelled(error: unknown): boolean {
  return error instanceof Error && error.name === 'Cancelled'
}

function resultOf(reply: Reply): unknown {
  if ('error' in reply) throw Object.assign(new Error(reply.error.message), { name: reply.error.name })
  return reply.result
}

/** The page stands still until the answer comes, so this is only for what the main process has in memory. */
export function requestNow<Name extends RequestName>(
  name: Name,
  input: z.input<Requests[Name]['input']>,
): ResultOf<Requests[Name]> {
  return resultOf(window.gridwright.requestNow(crypto.randomUUID(), name, input)) as ResultOf<Requests[Name]>
}

/** Asks the main process. `input` must be plain data: a reactive proxy cannot cross, so keep data in a `shallowRef`. */
export async function request<Name extends RequestName>(
  name: Name,
  input: z.input<Requests[Name]['input']>,
  { signal, onProgress }: RequestOptions<ProgressOf<Requests[Name]>> = {},
): Promise<ResultOf<Requests[Name]>> {
  const id = crypto.randomUUID()
  const cancel = () => window.gridwright.cancel(id)
  let progressEvents = 0
  let wake: (() => void) | undefined
  const stopListening = onAppEvent('progress', (event) => {
    if (event.id !== id) return
    progressEvents++
    wake?.()
    onProgress?.(event.items as ProgressOf<Requests[Name]>[])
  })
  signal?.addEventListener('abort', cancel)
  try {
    const pending = window.gridwright.request(id, name, input)
    if (signal?.aborted) cancel()
    const reply = await pending
    while (progressEvents < reply.progressEvents) await new Promise<void>((resolve) => (wake = resolve))
    return resultOf(reply) as ResultOf<Requests[Name]>
  } finally {
    stopListening()
    signal?.removeEventListener('abort', cancel)
  }
}
