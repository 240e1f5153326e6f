import type { CommandName } from './commands'
import type { FileRef } from './contract'

export const CHANNELS = {
  request: 'request',
  requestNow: 'requestNow',
  cancel: 'cancel',
  drop: 'drop',
  event: 'event',
} as const

/** Errors travel as values, because Electron rewrites the message of a thrown one. */
export type Reply = (
  { readonly result: unknown } | { readonly error: { readonly name: string; readonly message: string } }
) & {
  /** How many were sent. Electron does not keep a reply behind them, so the page waits for that many. */
  readonly progressEvents: number
}

export type AppEvent =
  | { readonly type: 'progress'; readonly id: string; readonly items: unknown[] }
  | { readonly type: 'command'; readonly command: CommandName }
  | { readonly type: 'open'; readonly files: FileRef[] }
  | { readonly type: 'closing' }

/** All that the page can reach outside itself. `Dropped` is the DOM's `File`. */
export interface Bridge<Dropped> {
  request(id: string, name: string, input: unknown): Promise<Reply>
  /** The same, while the page stands still. */
  requestNow(id: string, name: string, input: unknown): Reply
  cancel(id: string): void
  /** Answered by an `open` event. Only a file that really came from the disk has a path. */
  drop(file: Dropped): void
  listen(listener: (event: AppEvent) => void): void
}
