import { messageOf } from '../../core/grid/errors'
import { onAppEvent, request } from './request'

type Saver = () => string | undefined | Promise<string | undefined>

const savers: Saver[] = []

/** `save` runs before the window closes. It returns a sentence on what would be lost, if anything would. */
export function beforeClosing(save: Saver): void {
  savers.push(save)
}

async function saveEverything(): Promise<void> {
  const unsaved: string[] = []
  // Latest first: a view may hand its work to the library, which registered at the start.
  for (const save of savers.toReversed()) {
    const lost = await Promise.resolve().then(save).catch(messageOf)
    if (lost) unsaved.push(lost)
  }
  await request('app.readyToClose', { unsaved })
}

onAppEvent('closing', () => void saveEverything())
