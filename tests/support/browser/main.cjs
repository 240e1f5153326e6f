// Electron as a plain browser: one window with nothing of the studio's, for trying exported web pages.
const { app, BrowserWindow } = require('electron')

app.setPath('userData', process.env.BROWSER_DATA)
app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 900 }).loadURL('about:blank'))
