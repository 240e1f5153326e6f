// Opens a run file the size of `paper-full` in the real window, and reports time, responsiveness and memory.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { PRESETS } from '../../core/bench/presets'
import { makePlan } from '../../core/bench/draft'
import { Studio } from '../support/studio'
import { writeSyntheticRun } from '../support/synthetic-run'
import { scratch, table, timeGridwright } from './measure'

const path = join(scratch, 'full.jsonl')
const count = writeSyntheticRun(path, makePlan(PRESETS['paper-full'].draft))
const megabytes = Math.round(statSync(path).size / 2 ** 20)
const row = table(`A run of ${count.toLocaleString('en')} measurements, ${megabytes} MB`, [
  'Step',
  'Time (ms)',
  'Longest stall of the window (ms)',
  'Peak memory of all processes (MB)',
])

const studio = await Studio.launch(scratch)
const { app, page } = studio

async function step(name: string, act: () => Promise<unknown>, shows: string) {
  await page.evaluate(() => Reflect.set(window, 'longestStall', 0))
  const start = performance.now()
  await act()
  await page.locator(shows).first().waitFor({ timeout: 120_000 })
  const ms = performance.now() - start
  await page.waitForTimeout(200)
  const stall = await page.evaluate(() => Reflect.get(window, 'longestStall'))
  const peak = await app.evaluate(({ app }) =>
    app.getAppMetrics().reduce((sum, { memory }) => sum + memory.peakWorkingSetSize, 0),
  )
  row(name, Math.round(ms), stall > 0 ? Math.round(stall) : 'under 50', Math.round(peak / 1024))
}

const drawn = (title: string) => `[aria-label="${title}"] canvas:not([data-points="0"])`
const choose = (name: string) => () => page.getByRole('radio', { name }).check()

try {
  await page.evaluate(() =>
    new PerformanceObserver((tasks) => {
      const durations = tasks.getEntries().map(({ duration }) => duration)
      Reflect.set(window, 'longestStall', Math.max(Reflect.get(window, 'longestStall'), ...durations))
    }).observe({ type: 'longtask' }),
  )
  await step('Show the empty view', () => studio.show('Analytics'), 'text=Run the quick benchmark')
  await studio.willOpen(path)
  await step('Open the run', () => page.getByRole('button', { name: 'Open…' }).click(), drawn('Runtime'))
  await step('Head to head', choose('Head to head'), drawn('Cactus plot'))
  await step('Ranking', choose('Ranking'), drawn('Ranking'))
  await step('Table', choose('Table'), 'tbody tr')
} finally {
  await studio.quit()
}

const report = timeGridwright(['report', path, '--json'])
row('`gridwright report --json`', Math.round(report.ms), '', report.peakMegabytes)
