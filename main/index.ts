import { join, resolve } from 'node:path'
import { app } from 'electron'
import * as z from 'zod'
import { filesInArguments } from './app/launch-arguments'
import { declareProtocol, serveRenderer, START_URL } from './app/protocol'
import { restrictPages, restrictSession } from './app/security'
import { Settings } from './app/settings'
import { createWindow } from './app/window'

if (process.env.GRIDWRIGHT_DATA) app.setPath('userData', resolve(process.env.GRIDWRIGHT_DATA))

const paths = filesInArguments(process.argv, process.cwd(), app.getAppPath())

// The paths go along as data, because Chromium reorders the arguments of a second instance.
if (app.requestSingleInstanceLock({ paths })) {
  declareProtocol()
  restrictPages()
  const studio = app.whenReady().then(async () => {
    restrictSession()
    serveRenderer()
    const settings = new Settings(join(app.getPath('userData'), 'settings.json'))
    const window = createWindow(settings)
    void window.loadURL(START_URL)
    // Loaded while the page's process starts, and before anything that the page sends is heard.
    const { startStudio } = await import('./app/studio')
    return startStudio(window, settings)
  })
  const open = (files: string[]) => void studio.then((started) => started.open(files))
  open(paths)
  app.on('second-instance', (_event, _argv, _folder, data) => {
    open(z.object({ paths: z.array(z.string()) }).safeParse(data).data?.paths ?? [])
  })
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open([path])
  })
  app.on('window-all-closed', () => app.quit())
} else {
  app.quit()
}
