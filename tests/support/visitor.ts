import { createServer } from 'node:http'
import { join } from 'node:path'
import { _electron, expect, type Page } from '@playwright/test'
import { gridwright, ROOT } from './cli'
import { launchSettings } from './studio'

/** One tab of a plain browser, at a site that serves the pages that a test publishes. */
export class Visitor {
  constructor(
    readonly page: Page,
    readonly site: string,
    private readonly devTools,
  ) {}

  static async of(page: Page, site: string) {
    return new Visitor(page, site, await page.context().newCDPSession(page))
  }

  get status() {
    return this.page.getByRole('status')
  }

  cell(index: number) {
    return this.page.getByRole('gridcell').nth(index)
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true })
  }

  /** Loads the page anew, also where only the part after `#` differs. */
  async open(path: string) {
    await this.page.goto('about:blank')
    await this.page.goto(`${this.site}/${path}`)
  }

  async holdPhone(width: number, height: number) {
    await this.devTools.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor: 1,
      mobile: true,
    })
    await this.devTools.send('Emulation.setTouchEmulationEnabled', { enabled: true })
  }

  /** Where the cell is now, without scrolling to it. */
  async touch(index: number, meanwhile?: () => Promise<void>) {
    const { x, y, width } = await this.cell(index).boundingBox()
    const touchPoints = [{ x: x + width / 2, y: y + width / 2 }]
    const started = this.devTools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints })
    // A tap waits for no answer, or a busy machine would make it a long press.
    if (meanwhile) await started.then(meanwhile)
    await Promise.all([started, this.devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })])
  }

  async tap(...cells: number[]) {
    for (const index of cells) {
      const before = await this.cell(index).getAttribute('aria-label')
      await this.touch(index)
      await expect(this.cell(index)).not.toHaveAttribute('aria-label', before)
    }
  }
}

export async function launchBrowser(folder: string) {
  const pages = new Map<string, string>()
  const server = createServer(({ url }, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(pages.get(url.slice(1))),
  )
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const site = `http://127.0.0.1:${server.address().port}`
  const { args, env, executablePath } = launchSettings(folder, [])
  const app = await _electron.launch({
    executablePath,
    args: args.map((argument) => (argument === ROOT ? join(ROOT, 'tests/support/browser') : argument)),
    env: { ...env, BROWSER_DATA: join(folder, 'browser'), ELECTRON_DISABLE_SECURITY_WARNINGS: '1' },
  })
  const visitor = await Visitor.of(await app.firstWindow(), site)
  const errors: string[] = []
  visitor.page.on('pageerror', (error) => errors.push(error.message))
  visitor.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  return {
    app,
    visitor,
    pages,
    errors,
    /** Puts what `convert` makes of `words`, or of the pack `input`, on the site. */
    publish(name: string, words: string[], input?: string) {
      const { stdout, stderr, status } = gridwright(['convert', ...words, '--to', 'html', '-o', '-'], { input })
      expect(status, stderr).toBe(0)
      pages.set(name, stdout)
    },
    async openTab() {
      const opened = app.waitForEvent('window')
      await app.evaluate(({ BrowserWindow }) => void new BrowserWindow().loadURL('about:blank'))
      return Visitor.of(await opened, site)
    },
    async close() {
      await app.close()
      server.close()
    },
  }
}
