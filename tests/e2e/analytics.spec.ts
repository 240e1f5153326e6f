import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { gridwright, jsonLines } from '../support/cli'
import { expect, expectAccessible, test } from './fixtures'

const FIXTURE = join(import.meta.dirname, '../fixtures/run-v1.jsonl')

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const chart = (page: Page, name: string) => page.getByRole('region', { name, exact: true }).locator('canvas')
const points = async (page: Page, name: string) => Number(await chart(page, name).getAttribute('data-points'))
const state = (page: Page) => page.getByRole('region', { name: 'Summary of the run' }).getByRole('status')

function ownRun(folder: string) {
  const runs = join(folder, 'data/runs')
  return readFileSync(join(runs, readdirSync(runs)[0]), 'utf8')
}

/** Plain backtracking times out on these, so the run lasts long enough to be disturbed on any machine. */
async function startSlowRun(page: Page, count: number, timeoutSeconds: number) {
  await button(page, 'Plan your own…').click()
  await page.getByRole('checkbox', { name: 'Binairo' }).uncheck()
  for (const solver of ['minisat', 'cadical', 'backtrack+Propagation']) await button(page, `Remove ${solver}`).click()
  await page.getByLabel('Sizes').fill('30')
  await page.getByLabel('Puzzles for each size').fill(String(count))
  await page.getByLabel('Timeout (seconds)').fill(String(timeoutSeconds))
  await expect(page.getByText(`${2 * count} measurements, at worst`)).toBeVisible()
  await expectAccessible(page)
  await button(page, 'Start').click()
}

test('charts grow during a run, which outlasts a reload, a pause and a killed app @long', async ({
  launch,
  folder,
}) => {
  const first = await launch()
  await first.show('Analytics')
  await startSlowRun(first.page, 16, 0.4)
  await expect.poll(() => points(first.page, 'Runtime')).toBeGreaterThan(0)
  const early = await points(first.page, 'Runtime')
  await expect.poll(() => points(first.page, 'Runtime')).toBeGreaterThan(early)
  await expect.poll(() => points(first.page, 'Nodes')).toBeGreaterThan(0)
  await expect.poll(() => points(first.page, 'Branching factor')).toBeGreaterThan(0)

  await first.page.reload()
  await first.show('Analytics')
  await expect(state(first.page)).toHaveText('Running')
  await button(first.page, 'Pause').click()
  await expect(state(first.page)).toHaveText('Unfinished')
  await button(first.page, 'Resume').click()
  await expect(state(first.page)).toHaveText('Running')
  await first.kill()
  const beforeKill = ownRun(folder)
  expect(jsonLines(beforeKill).length).toBeLessThan(33)

  const second = await launch()
  await second.show('Analytics')
  await button(second.page, 'Resume').click()
  await expect(state(second.page)).toHaveText('Finished', { timeout: 90_000 })
  expect(ownRun(folder).startsWith(beforeKill)).toBe(true)
  const taken = jsonLines(ownRun(folder)).slice(1)
  expect([taken.length, new Set(taken.map(({ puzzle, solver }) => puzzle + solver)).size]).toEqual([32, 32])
})

test('a long solve is charted, a killed worker costs one measurement, and a cancel none @long', async ({
  studio,
  folder,
}) => {
  const { page } = studio
  await studio.show('Analytics')
  await startSlowRun(page, 2, 600)
  await page.getByRole('radio', { name: 'Long solve' }).check()
  await expect.poll(() => points(page, 'Long solve: nodes')).toBeGreaterThan(2)
  await expect(chart(page, 'Long solve: branching factor')).toBeVisible()

  for (const pid of await studio.workerPids()) process.kill(pid, 'SIGKILL')
  await expect(page.getByText('1 measurement ended in an error')).toBeVisible()
  await expect(page.getByText('Solving hitori-30x30-2 with backtrack')).toBeVisible()
  await button(page, 'Cancel').click()
  await expect(state(page)).toHaveText('Unfinished')
  expect(jsonLines(ownRun(folder)).map(({ status }) => status)).toEqual([undefined, 'solved', 'error', 'solved'])

  await button(page, 'Delete this run').click()
  await button(page, 'Delete').click()
  await expect(button(page, 'Run the quick benchmark')).toBeVisible()
  expect(readdirSync(join(folder, 'data/runs'))).toEqual([])
})

test('grading waits for a benchmark', async ({ studio, folder }) => {
  const { page } = studio
  await studio.show('Analytics')
  await startSlowRun(page, 16, 30)
  await expect(state(page)).toHaveText('Running')
  writeFileSync(join(folder, 'new.txt'), '.1.0\n..0.\n.0..\n11.0')
  await studio.willOpen(join(folder, 'new.txt'))
  await studio.menu('openFiles')
  await expect(page.getByText('Grading waits for the benchmark to end')).toBeVisible()
  const card = page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option')
  await expect(card).toContainText('Unrated')
  await studio.show('Analytics')
  await button(page, 'Cancel').click()
  await studio.show('Packs')
  await expect(card).toContainText(/ \d\.\d/)
})

test('shards are merged, compared, exported and opened in the editor @long', async ({ studio, folder }) => {
  const { page } = studio
  const shards = [1, 2].map((index) => join(folder, `part-${index}.jsonl`))
  const plan = ['--sizes', '6,8', '--count', '2', '--power-set', 'Propagation,CellScore', '--title', '<b>50%_done']
  shards.forEach((path, index) => gridwright(['bench', ...plan, '--shard', `${index + 1}/2`, '-o', path]))
  await studio.show('Analytics')
  await studio.willOpen(shards[0])
  await button(page, 'Open…').click()
  await expect(page.getByText('Missing shards: 2/2')).toBeVisible()
  await studio.willOpen(FIXTURE)
  await button(page, 'Add shards…').click()
  await expect(page.getByText('this is a run of another plan')).toBeVisible()
  await studio.willOpen(shards[1])
  await button(page, 'Add shards…').click()
  await expect(page.getByText('32 measurements')).toBeVisible()
  await expect(page.getByRole('heading', { name: '<b>50%_done' })).toBeVisible()
  await expect.poll(() => points(page, 'Solving rate')).toBe(8)

  await studio.willSave(join(folder, 'chart.png'))
  await button(page, 'Save Runtime as PNG').click()
  await expect(page.getByText('Saved chart.png')).toBeVisible()
  expect(readFileSync(join(folder, 'chart.png')).readUInt32BE(16)).toBe(1800)
  await studio.willSave(join(folder, 'chart.svg'))
  await button(page, 'Save Solving rate as SVG').click()
  await expect(page.getByText('Saved chart.svg')).toBeVisible()
  const svg = readFileSync(join(folder, 'chart.svg'), 'utf8')
  expect(svg).toMatch(/^<svg .*>6×6<\/text>.*>backtrack\+Propagation<\/text>/)
  // A mark for each of the eight points, and one for each line in the legend.
  expect(svg.match(/<path d="M[^"]*Z"/g)).toHaveLength(8 + 4)
  await expect(page.getByText(/^On 4 Hitori puzzles, .*(wins|too close to call)/)).toBeVisible()
  await studio.willSave(join(folder, 'table.tex'))
  await button(page, 'Export…').click()
  await page.getByRole('radio', { name: 'LaTeX table' }).check()
  await page.getByRole('dialog').getByRole('button', { name: 'Export…' }).click()
  await expect(page.getByText('Saved table.tex')).toBeVisible()
  expect(readFileSync(join(folder, 'table.tex'), 'utf8')).toBe(
    gridwright(['report', ...shards, '--to', 'latex']).stdout,
  )

  for (const [tab, theme] of [
    ['Charts', 'Dark'],
    ['Ranking', 'Light'],
    ['Table', 'Dark'],
  ] as const) {
    await studio.theme(theme)
    await page.getByRole('radio', { name: tab }).check()
    await expectAccessible(page)
  }
  const firstRow = page.getByRole('rowheader').first()
  await button(page, 'Solver').click()
  await expect(firstRow).toHaveText('backtrack')
  await button(page, 'Solver').click()
  await expect(firstRow).toContainText('Propagation')
  await page.getByLabel('Compare with').selectOption({ index: 1 })
  await expect(page.getByRole('rowheader')).toHaveCount(8)
  await expect(page.getByText('Ranked only on the 2 puzzles that the two runs share.')).toBeVisible()

  await page.getByRole('radio', { name: 'Head to head' }).check()
  await expect.poll(() => points(page, 'Two solvers')).toBe(2)
  await expectAccessible(page)
  await page.getByRole('group', { name: 'Widest gaps' }).getByRole('button').first().click()
  await expect(page.getByRole('heading', { level: 1, name: 'Editor' })).toBeVisible()
})

test('a wrong answer is flagged, and a click on the scatter plot opens its puzzle', async ({ studio, folder }) => {
  const { page } = studio
  const grid = { id: 'only', kind: 'binairo', rows: ['0...', '..1.', '....', '1..1'] }
  const common = { puzzle: 'only', kind: 'binairo', size: '4x4', ms: 1 }
  const lines = [
    { format: 'gridwright-run', version: 1, plan: {} },
    { ...common, solver: 'auto', status: 'solved', grid },
    { ...common, solver: 'cadical', status: 'unsolvable' },
  ]
  writeFileSync(join(folder, 'run.jsonl'), lines.map((line) => JSON.stringify(line)).join('\n'))
  await studio.show('Analytics')
  await studio.willOpen(join(folder, 'run.jsonl'))
  await button(page, 'Open…').click()
  await expect(page.getByRole('alert').filter({ hasText: '1 wrong answer' })).toContainText('cadical on only')

  await page.getByRole('radio', { name: 'Head to head' }).check()
  await expect.poll(() => points(page, 'Two solvers')).toBe(1)
  const position = await chart(page, 'Two solvers').evaluate((canvas: HTMLCanvasElement) => {
    // The mark is the only blue thing in the chart.
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
    const pixel = data.findIndex((red, at) => at % 4 === 0 && data[at + 3] > 128 && data[at + 2] - red > 70) / 4
    return { x: (pixel % canvas.width) / devicePixelRatio, y: Math.floor(pixel / canvas.width) / devicePixelRatio }
  })
  await chart(page, 'Two solvers').click({ position })
  await expect(page.getByRole('heading', { level: 1, name: 'Editor' })).toBeVisible()
})

test('a pack of one size comes with its plan, and is charted puzzle by puzzle', async ({ studio }) => {
  const { page } = studio
  await studio.show('Generator')
  await page.getByLabel('Count').fill('3')
  await page.getByLabel('Width').fill('6')
  await button(page, 'Generate 3 puzzles').click()
  await expect(page.getByRole('list', { name: 'Generated puzzles' }).getByRole('listitem')).toHaveText([
    /6×/,
    /6×/,
    /6×/,
  ])
  await button(page, 'Benchmark…').click()
  await expect(page.getByText('9 measurements, at worst')).toBeVisible()
  const packs = page.getByLabel('Puzzles', { exact: true })
  const pack = await packs.inputValue()
  await page.getByLabel('Name').fill('My own name')
  for (const choice of ['', pack]) await packs.selectOption(choice)
  await page.getByLabel('Node limit').fill('100000')
  await expect(page.getByText('node limit 100,000 and no timeout')).toBeVisible()
  await button(page, 'Start').click()
  await expect(page.getByRole('heading', { name: 'My own name' })).toBeVisible()
  for (const title of ['Runtime', 'Nodes', 'Branching factor']) await expect.poll(() => points(page, title)).toBe(9)
})
