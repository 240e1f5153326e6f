import { isAbsolute } from 'node:path'
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron'
import * as z from 'zod'
import { at, messageOf } from '../../core/grid/errors'
import { parseWith } from '../../core/puzzle/schemas'
import { CHANNELS, type AppEvent, type Reply } from '../../preload/bridge'
import { REQUESTS, type RequestName, type Requests } from '../../preload/requests'
import { Batcher } from '../jobs/batcher'
import { isAppUrl } from './protocol'
import type { Call, Handlers } from './requests/handler'

const envelopeSchema = z.object({
  id: z.string().max(64),
  name: z.enum(Object.keys(REQUESTS) as RequestName[]),
  input: z.unknown(),
})

export function sendEvent(page: WebContents, event: AppEvent): void {
  if (!page.isDestroyed()) page.send(CHANNELS.event, event)
}

/** Answers `page`, and nothing else: every message is checked for its sender, then for its shape. */
export function serve(page: WebContents, handlers: Handlers<Requests>, onDrop: (paths: string[]) => void): void {
  const inFlight = new Map<unknown, AbortController>()
  const drops = new Batcher(onDrop)

  const isFromPage = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    sender === page && senderFrame?.parent === null && isAppUrl(senderFrame.url)

  async function answer(envelope: unknown, sent: { progressEvents: number }): Promise<unknown> {
    const { id, name, input } = at('Bad request', () => parseWith(envelopeSchema, envelope))
    const checked = at(`Bad ${name} request`, () => parseWith<unknown>(REQUESTS[name].input, input))
    const handle = handlers[name] as (input: unknown, call: Call<unknown>) => unknown
    const controller = new AbortController()
    const progress = new Batcher<unknown[]>((batches) => {
      sendEvent(page, { type: 'progress', id, items: batches.flat() })
      sent.progressEvents++
    })
    inFlight.set(id, controller)
    try {
      return await handle(checked, {
        signal: controller.signal,
        onProgress: (items) => progress.add(items),
        flush: () => progress.flush(),
      })
    } finally {
      inFlight.delete(id)
      progress.flush()
    }
  }

  ipcMain.handle(CHANNELS.request, async (event, envelope: unknown): Promise<Reply> => {
    const sent = { progressEvents: 0 }
    try {
      if (!isFromPage(event)) throw new Error('Refused: the request did not come from the Gridwright window')
      return { result: await answer(envelope, sent), ...sent }
    } catch (error) {
      return { error: { name: error instanceof Error ? error.name : 'Error', message: messageOf(error) }, ...sent }
    }
  })
  ipcMain.on(CHANNELS.cancel, (event, id: unknown) => {
    if (isFromPage(event)) inFlight.get(id)?.abort()
  })
  ipcMain.on(CHANNELS.drop, (event, path: unknown) => {
    if (isFromPage(event) && typeof path === 'string' && isAbsolute(path)) drops.add(path)
  })

  const cancelAll = () => inFlight.forEach((controller) => controller.abort())
  page.on('did-navigate', cancelAll).on('render-process-gone', cancelAll).on('destroyed', cancelAll)
}
