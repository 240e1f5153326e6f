import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { CHANNELS, type AppEvent, type Bridge, type Reply } from './bridge'

const bridge: Bridge<File> = {
  request: (id, name, input) => ipcRenderer.invoke(CHANNELS.request, { id, name, input }) as Promise<Reply>,
  requestNow: (id, name, input) => ipcRenderer.sendSync(CHANNELS.requestNow, { id, name, input }) as Reply,
  cancel: (id) => ipcRenderer.send(CHANNELS.cancel, id),
  drop: (file) => ipcRenderer.send(CHANNELS.drop, webUtils.getPathForFile(file)),
  listen: (listener) => void ipcRenderer.on(CHANNELS.event, (_event, appEvent: AppEvent) => listener(appEvent)),
}

contextBridge.exposeInMainWorld('gridwright', bridge)
