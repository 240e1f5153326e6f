import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parsePack } from '../../core/puzzle/pack'
import { isRunning } from '../support/processes'
import { expect, expectAccessible, test } from './fixtures'

const cards = (page) => page.getByRole('list', { name: 'Generated puzzles' }).getByRole('listitem')
const recipeRow = (page, number) => page.getByRole('group', { name: `Row ${number}:` })
const packsIn = (folder, name) =>
  readdirSync(join(folder, 'data', name))
    .filter((file) => file.endsWith('.json'))
    .map((file) => parsePack(readFileSync(join(folder, 'data', name, file), 'utf8')))

async function startLongBatch(studio) {
  const { page } = studio
  await studio.show('Generator')
  await page.getByLabel('Count').fill('5000')
  await page.getByLabel('Width').fill('50')
  await page.getByRole('button', { name: 'Generate 5,000 puzzles' }).click()
  await expect(cards(page).first()).toBeVisible()
}

async function expectNextBatchWorks(page) {
  await page.getByLabel('Count').fill('1')
  await page.getByLabel('Width').fill('7')
  const clear = page.getByRole('button', { name: 'Clear' })
  await clear.click()
  await page.getByRole('button', { name: 'Generate 1 puzzle' }).click()
  await expect(cards(page)).toHaveText([/7×7/])
}

test('a recipe of two rows, a re-roll, and all added to a pack', async ({ studio }) => {
  const { page } = studio
  await studio.show('Generator')
  await page.getByLabel('Count').fill('2')
  await page.getByRole('button', { name: 'Add a row' }).click()
  const second = recipeRow(page, 2)
  await second.getByRole('radio', { name: 'Binairo' }).check()
  await second.getByLabel('Width').fill('6')
  await second.getByLabel('Height').fill('16')
  await expect(second).toContainText('only 14 legal lines')
  await expect(page.getByRole('button', { name: 'Generate 4 puzzles' })).toBeDisabled()
  await second.getByLabel('Height').fill('10')
  await second.getByLabel('Difficulty by').selectOption('Technique')
  await second.getByLabel('Hardest technique').selectOption('Quota')
  await page.getByRole('button', { name: 'Generate 4 puzzles' }).click()
  await expect(cards(page)).toHaveText([/8×8\s*Medium/, /8×8\s*Medium/, /6×10/, /6×10/])
  await expectAccessible(page)

  const pictures = () =>
    cards(page)
      .locator('canvas')
      .evaluateAll((all) => all.map((canvas) => canvas.toDataURL()))
  const before = await pictures()
  await page.getByRole('button', { name: 'Re-roll puzzle 2' }).click()
  await expect
    .poll(async () => (await pictures()).map((picture, at) => picture === before[at]))
    .toEqual([true, false, true, true])

  await page.getByRole('button', { name: 'Add all to a pack…' }).click()
  await page.getByLabel('Title').fill('Club night')
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'Show pack' }).click()
  await expect(page.getByRole('main')).toContainText(/Club night\W*4/)
})

test('cancel keeps what is finished, even over a restart @long', async ({ launch }) => {
  const studio = await launch()
  await startLongBatch(studio)
  await studio.page.getByRole('button', { name: 'Cancel' }).click()
  await expect(studio.page.getByText(/proved unique · seed/)).toBeVisible()
  await studio.quit()
  const again = await launch()
  await again.show('Generator')
  await expect(cards(again.page).first()).toContainText('50×50')
})

test('batches keep their seeds, and survive a reload and a kill until they are kept @long', async ({
  launch,
  folder,
}) => {
  const studio = await launch()
  const { page } = studio
  const unkept = () => packsIn(folder, 'generated').flatMap(({ puzzles }) => puzzles)
  await studio.show('Generator')
  await page.getByLabel('Count').fill('1')
  await page.getByLabel('Seed').fill('first')
  await page.getByRole('button', { name: 'Generate 1 puzzle' }).click()
  await expect(cards(page)).toHaveCount(1)
  await page.reload()
  await studio.show('Generator')
  await page.getByRole('button', { name: 'Daily-game style' }).click()
  await page.getByLabel('Count').fill('1')
  await page.getByLabel('Seed').fill('second')
  await page.getByRole('button', { name: 'Generate 1 puzzle' }).click()
  await expect(page.getByText('seeds first and second')).toBeVisible()
  await expect.poll(() => unkept().map(({ signs }) => signs !== undefined)).toEqual([false, true])
  await studio.kill()

  const again = await launch()
  await again.show('Generator')
  await expect(cards(again.page)).toHaveText([/8×8.*Seed first/, /6×6.*Seed second/])
  await again.page.getByRole('button', { name: 'Re-roll puzzle 2' }).click()
  await expect(cards(again.page).last()).toHaveText(/6×6.*Seed \d+/)
  const before = packsIn(folder, 'packs').length
  await again.page.getByRole('button', { name: 'Add all to a pack…' }).click()
  await again.page.keyboard.press('Enter')
  await expect.poll(() => [unkept().length, packsIn(folder, 'packs').length]).toEqual([0, before + 1])
})

test('a graded book becomes one pack that rises, in named sections', async ({ studio, folder }) => {
  const { page } = studio
  await studio.show('Generator')
  await page.getByRole('button', { name: 'Generate 10 puzzles' }).click()
  await expect(cards(page)).toHaveCount(10)
  await page.getByRole('radio', { name: 'Graded book' }).check()
  await page.getByLabel('Title of the book').fill('Steps')
  await page.getByLabel('Binairo with signs').check()
  await page.getByLabel('Count').fill('12')
  await page.getByLabel('To grade').fill('6')
  await page.getByLabel('Name of the Easy section').fill('Warm-up')
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Make a book of 12 puzzles' }).click()
  await expect(page.getByRole('button', { name: 'Print the book…' })).toBeVisible({ timeout: 20_000 })

  const book = () => packsIn(folder, 'packs').find(({ title }) => title === 'Steps')
  await expect.poll(() => book()?.puzzles.length).toBe(12)
  const { puzzles } = book()
  const grades = puzzles.map(({ difficulty }) => difficulty.grade)
  expect(grades).toEqual(grades.toSorted((a, b) => a - b))
  expect([...new Set(puzzles.map(({ section }) => section))]).toEqual(['Warm-up', 'Medium', 'Hard'])
  expect(puzzles.filter(({ signs }) => signs)).toHaveLength(6)

  // Puzzles from before are still on show, and are no part of the book.
  await page.getByRole('button', { name: 'Print…', exact: true }).click()
  await expect(page.getByPlaceholder('Steps')).toBeAttached()
})

test('a killed worker gives a clear error, and the next job works', async ({ studio }) => {
  await startLongBatch(studio)
  for (const pid of await studio.workerPids()) process.kill(pid, 'SIGKILL')
  await expect(studio.page.getByRole('alert')).toContainText(/The worker (was killed|stopped)/)
  await expect(cards(studio.page).first()).toBeVisible()
  await expectNextBatchWorks(studio.page)
})

test('a reload stops the job, and the next one works', async ({ studio }) => {
  await startLongBatch(studio)
  const during = (await studio.workerPids()).length
  await studio.page.reload()
  await expect.poll(async () => (await studio.workerPids()).length).toBeLessThan(during)
  await studio.show('Generator')
  await expectNextBatchWorks(studio.page)
})

test('quitting during a job asks first', async ({ studio }) => {
  await startLongBatch(studio)
  const question = await studio.app.evaluate(
    ({ app, dialog }) =>
      new Promise((resolve) => {
        dialog.showMessageBox = async (_window, { message }) => (resolve(message), { response: 0 })
        app.quit()
      }),
  )
  expect(question).toBe('Gridwright is still generating puzzles.')
  await expect(studio.page.getByRole('button', { name: 'Cancel' })).toBeVisible()
})

test('no worker outlives a killed app', async ({ studio }) => {
  await startLongBatch(studio)
  const pids = await studio.workerPids()
  expect(pids.length).toBeGreaterThan(0)
  await studio.kill()
  await expect.poll(() => pids.filter(isRunning)).toEqual([])
})
