import * as z from 'zod'
import { contract, type FileRef } from '../contract'

export const THEMES = ['system', 'light', 'dark'] as const

export interface Startup {
  readonly version: string
  readonly isMac: boolean
  readonly cores: number
  readonly preferences: Record<string, unknown>
  /** Files named on the command line. */
  readonly files: FileRef[]
  /** Trouble met before the window could show it. */
  readonly warnings: string[]
}

export const appRequests = {
  'app.start': contract(z.undefined()).gives<Startup>(),
  'app.setPreference': contract(
    z.object({ key: z.string().regex(/^[a-z][\w.]{0,63}$/), value: z.json() }),
  ).gives<void>(),
  /** The answer to a `closing` event: what could not be saved, if anything. */
  'app.readyToClose': contract(z.object({ unsaved: z.array(z.string()) })).gives<void>(),
  /** Does what Edit ▸ Paste does. The window cannot read the clipboard by itself. */
  'app.paste': contract(z.undefined()).gives<void>(),
}
