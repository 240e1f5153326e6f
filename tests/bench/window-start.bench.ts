// The time until the window is usable, and until a cancel has taken effect.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { _electron } from '@playwright/test'
import { median } from 'simple-statistics'
import { ROOT } from '../support/cli'
import { launchSettings, Studio } from '../support/studio'
import { scratch, table } from './measure'

const EMPTY_APP = join(scratch, 'empty')
const ROUNDS = 9
const times = {
  'From launch to a word in an empty Electron window': [],
  'From launch to the first pack on screen': [],
  'From Cancel to a stopped batch of 64×64 at grade 9': [],
}
const [emptyStarts, starts, cancels] = Object.values(times)

/** Watches frame by frame, since a locator waits ever longer between its looks. */
async function timeLaunch(folder: string) {
  const { args, ...settings } = launchSettings(scratch, [])
  const launched = performance.now()
  const app = await _electron.launch({ ...settings, args: args.with(-1, folder), colorScheme: null })
  const page = await app.firstWindow()
  await page.waitForFunction(() => document.querySelector('[role=option]'))
  return { studio: new Studio(app, page), ms: performance.now() - launched }
}

mkdirSync(EMPTY_APP)
writeFileSync(
  join(EMPTY_APP, 'package.json'),
  '{"name":"empty","productName":"Empty","version":"1.0.0","main":"main.cjs"}',
)
writeFileSync(
  join(EMPTY_APP, 'main.cjs'),
  `const { app, BrowserWindow } = require('electron')
  app.setPath('userData', __dirname + '/data')
  app.whenReady().then(() => new BrowserWindow({ width: 1320, height: 860 }).loadURL('data:text/html,<p role=option>Empty</p>'))`,
)

for (let round = 0; round < ROUNDS; round++) {
  const empty = await timeLaunch(EMPTY_APP)
  emptyStarts.push(empty.ms)
  await empty.studio.quit()
  const { studio, ms } = await timeLaunch(ROOT)
  const { page } = studio
  starts.push(ms)

  await studio.show('Generator')
  await page.getByLabel('Count').fill('1000')
  await page.getByLabel('Width').fill('64')
  await page.getByLabel('Grade', { exact: true }).fill('9')
  await page.getByRole('button', { name: 'Generate 1,000 puzzles' }).click()
  await page.getByRole('list', { name: 'Generated puzzles' }).waitFor()
  const cancel = page.getByRole('button', { name: 'Cancel' })
  cancels.push(
    await cancel.evaluate(async (button: HTMLElement) => {
      const start = performance.now()
      button.click()
      while (button.textContent.includes('Cancel')) await new Promise(requestAnimationFrame)
      return performance.now() - start
    }),
  )
  await page.getByRole('button', { name: 'Clear' }).click()
  await studio.quit()
}

const row = table(`The window, ${ROUNDS} launches under Playwright`, ['Measure', 'Median ms', 'Worst ms'])
for (const [name, values] of Object.entries(times)) row(name, median(values).toFixed(0), Math.max(...values).toFixed(0))
console.log(`\nThe first pack takes ${(median(starts) / median(emptyStarts)).toFixed(2)}× the time of an empty window.`)
