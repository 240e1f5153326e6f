import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test } from './fixtures'

test('the page is sandboxed, and sees nothing but the bridge', async ({ studio: { app, page } }) => {
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  )
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  })
  expect(
    await page.evaluate(() => [location.protocol, typeof require, typeof process, Object.keys(gridwright)]),
  ).toEqual(['gridwright:', 'undefined', 'undefined', ['request', 'requestNow', 'cancel', 'drop', 'listen']])
})

test('there is no network, navigation, new window, injected script or permission', async ({ studio }) => {
  const { app, page } = studio
  const visits = []
  const server = createServer((request, response) => response.end(String(visits.push(request.url))))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`

  const outcomes = await page.evaluate(async (url) => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.injected = true' }))
    return {
      fetched: await fetch(url).then(Boolean, () => false),
      opened: Boolean(window.open(url)),
      injected: 'injected' in window,
      permission: await Notification.requestPermission(),
    }
  }, url)
  expect(outcomes).toEqual({ fetched: false, opened: false, injected: false, permission: 'denied' })
  // The session refuses too, should the content security policy ever be loosened.
  expect(await app.evaluate(({ net }, url) => net.fetch(url).then(Boolean, () => false), url)).toBe(false)

  const prevented = await app.evaluate(({ BrowserWindow }, url) => {
    const contents = BrowserWindow.getAllWindows()[0].webContents
    const seen = new Promise((resolve) =>
      contents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    )
    contents.executeJavaScript(`location.href = ${JSON.stringify(url)}`)
    return seen
  }, url)
  server.close()
  expect([prevented, visits, app.windows().length]).toEqual([true, [], 1])
  expect(studio.errors.splice(0).join()).toContain('Content Security Policy')
})

test('the protocol serves the renderer and no other file', async ({ studio: { app } }) => {
  const statusOf = (path) =>
    app.evaluate(async ({ net }, path) => (await net.fetch(`gridwright://studio/${path}`)).status, path)
  expect(await statusOf('index.html')).toBe(200)
  for (const path of ['../../eslint.config.js', '..%2f..%2feslint.config.js', '%2e%2e/%2e%2e/eslint.config.js']) {
    expect(await statusOf(path)).toBe(404)
  }
})

test('a request is checked for its name, its shape and its sender', async ({ studio: { app, page } }) => {
  const errorOf = (name, input) =>
    page.evaluate(async (call) => (await gridwright.request('1', ...call)).error.message, [name, input])
  expect(await errorOf('constructor', {})).toContain('Bad request')
  expect(await errorOf('generating.recipe', { rows: 'all' })).toBe(
    'Bad generating.recipe request: "rows" must be a list, not "all"',
  )

  const fromAnotherWindow = await app.evaluate(async ({ app, BrowserWindow }) => {
    const webPreferences = { preload: `${app.getAppPath()}/out/preload/index.cjs` }
    const other = new BrowserWindow({ show: false, webPreferences })
    await other.loadURL('gridwright://studio/licences.txt')
    const replies = await other.webContents.executeJavaScript(
      `Promise.all([gridwright.request('1', 'app.start', undefined), gridwright.requestNow('2', 'app.start', undefined)])`,
    )
    other.destroy()
    return replies
  })
  expect(fromAnotherWindow.map(({ error }) => error.message)).toEqual(Array(2).fill(expect.stringContaining('Refused')))
})
