// What a library of 100 packs and 30,000 puzzles adds to the window's start and to its memory.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { _electron } from '@playwright/test'
import { median } from 'simple-statistics'
import { makePack, newPack, parsePack, withDistinctIds } from '../../core/puzzle/pack'
import { launchSettings, Studio } from '../support/studio'
import { scratch, table, timeGridwright } from './measure'

const [PACKS, PUZZLES] = [100, 300]
const ROUNDS = Number(process.argv[2] ?? 7)
/** Long enough for the check of the packs that follows the start. */
const SETTLE_MS = 5000

const sample = ['hitori 10', 'hitori 12', 'binairo 10', 'binairo 14'].flatMap((order) => {
  const [kind, size] = order.split(' ')
  return parsePack(timeGridwright(['generate', kind, '--size', size, '--count', '5', '--seed', '1', '-o', '-']).stdout)
    .puzzles
})
const puzzles = withDistinctIds(Array.from({ length: PUZZLES }, (_, index) => sample[index % sample.length]))

/** Each launch has a new data folder, so none gains from an earlier one. */
async function launch(name: string, packs: number) {
  const folder = join(scratch, name)
  mkdirSync(join(folder, 'data', 'packs'), { recursive: true })
  for (let volume = 1; volume <= packs; volume++) {
    writeFileSync(join(folder, 'data', 'packs', `${volume}.json`), makePack(newPack(`Volume ${volume}`, puzzles)))
  }
  const launched = performance.now()
  const app = await _electron.launch({ ...launchSettings(folder, []), colorScheme: null })
  const page = await app.firstWindow()
  await page.waitForFunction(
    () =>
      document.querySelector('[role=option] canvas') ?? document.body?.textContent.includes('Your packs will be here'),
  )
  await page.evaluate('new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)))')
  const ms = performance.now() - launched
  await pause(SETTLE_MS)
  const kilobytes = await app.evaluate(({ app }) => app.getAppMetrics().map(({ memory }) => memory.workingSetSize))
  await new Studio(app, page).quit()
  return { ms, megabytes: kilobytes.reduce((sum, size) => sum + size) / 1024 }
}

const [empty, single, large] = [[], [], []]
for (let round = 0; round < ROUNDS; round++) {
  empty.push(await launch(`empty-${round}`, 0))
  single.push(await launch(`single-${round}`, 1))
  large.push(await launch(`large-${round}`, PACKS))
}

const middle = (launches, field) => median(launches.map((launch) => launch[field]))
const row = table(`The window's start, medians of ${ROUNDS} launches`, ['Library', 'Start, ms', 'All processes, MB'])
const size = ((PACKS * makePack(newPack('', puzzles)).length) / 2 ** 20).toFixed(0)
row('Empty', middle(empty, 'ms').toFixed(0), middle(empty, 'megabytes').toFixed(0))
row('One such pack', middle(single, 'ms').toFixed(0), middle(single, 'megabytes').toFixed(0))
row(`100 packs, 30,000 puzzles, ${size} MB`, middle(large, 'ms').toFixed(0), middle(large, 'megabytes').toFixed(0))
console.log(
  `\nThe large library takes ${(middle(large, 'ms') / middle(empty, 'ms')).toFixed(2)}× the time of an empty one.`,
)
