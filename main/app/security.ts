import { app, session } from 'electron'
import { DEV_SERVER, isAppUrl, START_URL } from './protocol'

/** Must be called before the app is ready. */
export function restrictPages(): void {
  // Not even a name is looked up, whatever part of Chromium might want to.
  app.commandLine.appendSwitch('host-resolver-rules', `MAP * ~NOTFOUND${DEV_SERVER ? ', EXCLUDE localhost' : ''}`)
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.on('will-frame-navigate', (event) => {
      const isReload = event.isMainFrame && event.url === START_URL
      if (!isReload) event.preventDefault()
    })
  })
}

export function restrictSession(): void {
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, respond) => respond(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.setDevicePermissionHandler(() => false)
  // The spell checker would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.on('will-download', (event) => event.preventDefault())
  defaultSession.webRequest.onBeforeRequest(({ url }, respond) => {
    respond({ cancel: !isAppUrl(DEV_SERVER ? url.replace(/^ws:/, 'http:') : url) && !/^(data|blob):/.test(url) })
  })
}
