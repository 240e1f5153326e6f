import { join } from 'node:path'
import { BrowserWindow, nativeTheme, screen } from 'electron'
import * as z from 'zod'
import { THEMES } from '../../preload/requests/app'
import { PRELOAD_ENTRY, RESOURCES_FOLDER } from '../files/paths'
import type { Settings } from './settings'

const placementSchema = z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximised: z.boolean() })

export function applyTheme(settings: Settings): void {
  nativeTheme.themeSource = settings.get('preferences', 'theme', z.enum(THEMES)) ?? 'system'
}

/** The last placement, unless its screen has been unplugged since. */
function lastPlacement(settings: Settings): z.output<typeof placementSchema> | undefined {
  const last = settings.get('app', 'window', placementSchema)
  if (!last) return undefined
  const area = screen.getDisplayMatching(last).workArea
  const [middle, top] = [last.x + last.width / 2, last.y + 40]
  return middle >= area.x && middle <= area.x + area.width && top >= area.y && top <= area.y + area.height
    ? last
    : undefined
}

export function rememberPlacement(window: BrowserWindow, settings: Settings): Promise<void> {
  return settings.set('app', 'window', { ...window.getNormalBounds(), maximised: window.isMaximized() })
}

export function createWindow(settings: Settings): BrowserWindow {
  applyTheme(settings)
  const { maximised, ...bounds } = lastPlacement(settings) ?? { width: 1320, height: 860, maximised: false }
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 860,
    minHeight: 580,
    title: 'Gridwright',
    icon: join(RESOURCES_FOLDER, 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14161b' : '#f5f4f0',
    webPreferences: {
      preload: PRELOAD_ENTRY,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  if (maximised) window.maximize()
  return window
}
