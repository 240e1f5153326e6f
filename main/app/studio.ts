import { availableParallelism } from 'node:os'
import { app, type BrowserWindow } from 'electron'
import { version } from '../../package.json'
import type { FileRef } from '../../preload/contract'
import { appRequests } from '../../preload/requests/app'
import { WORKER_ENTRY } from '../files/paths'
import { Pool } from '../jobs/pool'
import { Activity } from './activity'
import { CloseGuard } from './closing'
import { FileAccess } from './file-access'
import { installMenu } from './menu'
import { featureLoaders } from './requests'
import { feature } from './requests/handler'
import { sendEvent, serve } from './router'
import type { Settings } from './settings'
import { utilitySpawner } from './spawn-utility'
import { applyTheme, rememberPlacement } from './window'

const QUICK_WORKERS = 3
/** The first worker starts this much later, so that it does not take a core from the first view. */
const FIRST_VIEW_MS = 600

export interface Studio {
  /** Brings the window forward and opens `paths` in it. */
  open(paths: string[]): void
}

/** Wires the one window to the workers, the settings and the user's files. */
export function startStudio(window: BrowserWindow, settings: Settings): Studio {
  const dataFolder = app.getPath('userData')
  const page = window.webContents
  const spawn = utilitySpawner(WORKER_ENTRY)
  const batchPool = new Pool(spawn, availableParallelism())
  const quickPool = new Pool(spawn, QUICK_WORKERS)
  const files = new FileAccess(window, settings)
  const activity = new Activity()
  // Where the window stood is not worth holding up a quit for.
  const guard = new CloseGuard(window, activity, () => rememberPlacement(window, settings).catch(() => undefined))
  const waitingFiles: FileRef[] = []

  function open(paths: string[]): void {
    if (window.isMinimized()) window.restore()
    window.focus()
    const opened = paths.map((path) => files.grant(path, 'puzzles'))
    if (!guard.pageIsListening) waitingFiles.push(...opened)
    else if (opened.length > 0) sendEvent(page, { type: 'open', files: opened })
  }

  const appFeature = feature(appRequests, {
    'app.start'() {
      guard.pageIsListening = true
      setTimeout(() => quickPool.warmUp(1), FIRST_VIEW_MS)
      return {
        version,
        isMac: process.platform === 'darwin',
        cores: batchPool.size,
        preferences: settings.preferences,
        files: waitingFiles.splice(0),
        warnings: settings.warning ? [settings.warning] : [],
      }
    },
    async 'app.setPreference'({ key, value }) {
      const saved = settings.set('preferences', key, value)
      applyTheme(settings)
      await saved
    },
    'app.paste': () => page.paste(),
    'app.readyToClose': ({ unsaved }) => guard.pageIsReady(unsaved),
  })
  const loaders = featureLoaders({ batchPool, quickPool, files, settings, activity, dataFolder })
  // The library is read while the page starts.
  const packs = loaders.packs()
  serve(page, { ...loaders, packs: () => packs, app: () => appFeature }, open)
  page.on('did-navigate', () => (guard.pageIsListening = false))
  page.on('render-process-gone', (_event, { reason }) => {
    // A page that never got going would only crash again.
    if (guard.pageIsListening && reason !== 'clean-exit') page.reload()
    guard.pageIsListening = false
  })
  app.on('will-quit', () => [batchPool, quickPool].forEach((pool) => pool.close()))
  installMenu(window, settings)
  return { open }
}
