import { BrowserWindow, dialog, Menu, type MenuItemConstructorOptions } from 'electron'
import { description, version } from '../../package.json'
import { commandSpec, PUZZLE_COMMANDS, type CommandName, type PuzzleCommand } from '../../preload/commands'
import { LICENCES_URL } from './protocol'
import { sendEvent } from './router'
import type { Settings } from './settings'
import { scaleInterface } from './window'

function showLicences(parent: BrowserWindow): void {
  const window = new BrowserWindow({
    parent,
    width: 760,
    height: 640,
    title: 'Third-party licences',
    webPreferences: { sandbox: true, spellcheck: false },
  })
  window.removeMenu()
  void window.loadURL(LICENCES_URL)
}

function showAbout(window: BrowserWindow): void {
  const { electron, chrome, node } = process.versions
  void dialog.showMessageBox(window, {
    type: 'info',
    title: 'About Gridwright',
    message: `Gridwright ${version}`,
    detail: [
      `${description}.`,
      'It implements “Taming the Search Space: Solving and Generating Hitori and Binairo Puzzles” by Zandomeneghi, Findling and Kurz.',
      `Free software under the MIT licence.\nElectron ${electron}, Chromium ${chrome}, Node ${node}`,
    ].join('\n\n'),
  })
}

function aboutItems(window: BrowserWindow): MenuItemConstructorOptions[] {
  return [
    { id: 'licences', label: 'Third-Party Licences', click: () => showLicences(window) },
    { id: 'about', label: 'About Gridwright', click: () => showAbout(window) },
  ]
}

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' }

export function offerCommands(offered: readonly PuzzleCommand[]): void {
  for (const command of PUZZLE_COMMANDS) {
    const item = Menu.getApplicationMenu()?.getMenuItemById(command)
    if (item) item.enabled = offered.includes(command)
  }
}

export function installMenu(window: BrowserWindow, settings: Settings): void {
  const isMac = process.platform === 'darwin'
  const items = (...commands: CommandName[]): MenuItemConstructorOptions[] =>
    commands.map((command) => ({
      id: command,
      label: commandSpec(command).label,
      accelerator: commandSpec(command).keys,
      click: () => sendEvent(window.webContents, { type: 'command', command }),
    }))
  const scaleItem = (id: string, label: string, key: string, step: -1 | 0 | 1): MenuItemConstructorOptions => ({
    id,
    label,
    accelerator: `CmdOrCtrl+Shift+${key}`,
    click: () => void scaleInterface(window, settings, step).catch(() => undefined),
  })

  const template: MenuItemConstructorOptions[] = [
    {
      label: '&File',
      submenu: [...items('newPuzzle', 'newPack', 'openFiles', 'export'), SEPARATOR, { role: isMac ? 'close' : 'quit' }],
    },
    {
      label: '&Edit',
      submenu: [
        ...items('undo', 'redo'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&Puzzle',
      submenu: [
        ...items('toggleMode', 'previousPuzzle', 'nextPuzzle', 'addToPack', 'earlierVersions'),
        SEPARATOR,
        ...items('resizeGrid', 'rotateGrid', 'mirrorLeftRight', 'mirrorTopBottom', 'clearGrid'),
        SEPARATOR,
        ...items('makeUnique', 'removeSpareClues', 'choosePattern', 'fillPattern'),
        SEPARATOR,
        ...items('hint', 'walkThrough', 'solveWith', 'replaySearch'),
      ],
    },
    {
      label: '&View',
      submenu: [
        ...items('showEditor', 'showGenerator', 'showPacks', 'showAnalytics', 'showPrint'),
        SEPARATOR,
        ...items('zoomIn', 'zoomOut', 'zoomToFit'),
        SEPARATOR,
        scaleItem('largerInterface', 'Larger Interface', '.', 1),
        scaleItem('smallerInterface', 'Smaller Interface', ',', -1),
        // Windows keeps Ctrl+Shift+0 for switching the input language.
        scaleItem('usualInterface', 'Usual Interface Size', process.platform === 'win32' ? '9' : '0', 0),
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' as const }] : []),
    {
      label: '&Help',
      role: 'help',
      submenu: [...items('showTechniques', 'showShortcuts'), SEPARATOR, ...aboutItems(window)],
    },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...template] : template))
  offerCommands([])
}
