import { isAbsolute } from 'node:path'
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron'
import * as z from 'zod'
import { at, InputError, messageOf } from '../../core/grid/errors'
import { parseWith } from '../../core/puzzle/schemas'
import { CHANNELS, type AppEvent, type Reply } from '../../preload/bridge'
import { Batcher } from '../jobs/batcher'
import { isAppUrl } from './protocol'
import type { Feature } from './requests/handler'

const envelopeSchema = z.object({
  id: z.string().max(64),
  name: z.string().max(64),
  input: z.unknown(),
})

export function sendEvent(page: WebContents, event: AppEvent): void {
  if (!page.isDestroyed()) page.send(CHANNELS.event, event)
}

/** Answers `page`, and nothing else: every message is checked for its sender, then for its shape. */
export function serve(
  page: WebContents,
  loaders: Record<string, () => Feature | Promise<Feature>>,
  onDrop: (paths: string[]) => void,
): void {
  const inFlight = new Map<unknown, AbortController>()
  const features = new Map<string, Feature | Promise<Feature>>()
  const drops = new Batcher(onDrop)

  const isFromPage = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    sender === page && senderFrame?.parent === null && isAppUrl(senderFrame.url)

  async function findRequest(name: string) {
    const [word] = name.split('.')
    if (!features.has(word) && Object.hasOwn(loaders, word)) features.set(word, loaders[word]())
    const found = (await features.get(word))?.get(name)
    if (!found) throw new InputError(`Bad request: there is none named "${name}"`)
    return found
  }

  async function answer(envelope: unknown, sent: { progressEvents: number }): Promise<unknown> {
    const { id, name, input } = at('Bad request', () => parseWith(envelopeSchema, envelope))
    const controller = new AbortController()
    const progress = new Batcher<unknown[]>((batches) => {
      sendEvent(page, { type: 'progress', id, items: batches.flat() })
      sent.progressEvents++
    })
    inFlight.set(id, controller)
    try {
      const { input: schema, handle } = await findRequest(name)
      const checked = at(`Bad ${name} request`, () => parseWith<unknown>(schema, input))
      return await handle(checked as never, {
        signal: controller.signal,
        onProgress: (items) => progress.add(items),
        flush: () => progress.flush(),
      })
    } finally {
      inFlight.delete(id)
      progress.flush()
    }
  }

  async function reply(event: IpcMainEvent | IpcMainInvokeEvent, envelope: unknown): Promise<Reply> {
    const sent = { progressEvents: 0 }
    try {
      if (!isFromPage(event)) throw new Error('Refused: the request did not come from the Gridwright window')
      return { result: await answer(envelope, sent), ...sent }
    } catch (error) {
      return { error: { name: error instanceof Error ? error.name : 'Error', message: messageOf(error) }, ...sent }
    }
  }

  ipcMain.handle(CHANNELS.request, reply)
  ipcMain.on(CHANNELS.requestNow, (event, envelope: unknown) => {
    void reply(event, envelope).then((value) => (event.returnValue = value))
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
