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

const INTERFACE_SCALES = [0.75, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2] as const
/** Small enough for a 1080p screen at 200%, with its task bar. */
const SMALLEST = { width: 760, height: 460 }

function interfaceScale(settings: Settings): (typeof INTERFACE_SCALES)[number] {
  return settings.get('app', 'interfaceScale', z.literal(INTERFACE_SCALES)) ?? 1
}

/** Makes all text and controls a step larger or smaller, or with 0 their usual size. */
export async function scaleInterface(window: BrowserWindow, settings: Settings, step: -1 | 0 | 1): Promise<void> {
  const now = interfaceScale(settings)
  const scale = step === 0 ? 1 : (INTERFACE_SCALES[INTERFACE_SCALES.indexOf(now) + step] ?? now)
  window.webContents.setZoomFactor(scale)
  // The window grows with its controls, as far as the screen allows.
  const bounds = window.getBounds()
  const room = screen.getDisplayMatching(bounds).workArea
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(bounds[side], Math.min(room[side], Math.ceil(SMALLEST[side] * scale))),
  )
  if (width > bounds.width || height > bounds.height) {
    const [x, y] = [Math.min(bounds.x, room.x + room.width - width), Math.min(bounds.y, room.y + room.height - height)]
    window.setBounds({ x, y, width, height })
  }
  await settings.set('app', 'interfaceScale', scale)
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
  const room = screen.getPrimaryDisplay().workAreaSize
  if (!('x' in bounds))
    Object.assign(bounds, { width: Math.min(bounds.width, room.width), height: Math.min(bounds.height, room.height) })
  const window = new BrowserWindow({
    ...bounds,
    minWidth: SMALLEST.width,
    minHeight: SMALLEST.height,
    title: 'Gridwright',
    // A small copy of the icon, as the large one holds the window up by 40 ms.
    icon: join(RESOURCES_FOLDER, 'window-icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14161b' : '#f5f4f0',
    webPreferences: {
      preload: PRELOAD_ENTRY,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  window.webContents.on('did-navigate', () => window.webContents.setZoomFactor(interfaceScale(settings)))
  if (maximised) window.maximize()
  return window
}
