import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import mixedBook from '../fixtures/print/mixed-book.json' with { type: 'json' }
import savedBooks from '../fixtures/print/page-counts.json' with { type: 'json' }
import { AMBIGUOUS, mixedPuzzles, repeated, savePack } from '../support/books'
import { ROOT } from '../support/cli'
import { readPdf, storedRows } from '../support/read-pdf'
import { expect, expectAccessible, test } from './fixtures'

const FONT = join(ROOT, 'node_modules/@expo-google-fonts/inter/300Light/Inter_300Light.ttf')

async function openInPrint(launch, pack: string) {
  const studio = await launch([pack])
  await studio.page.getByText('Weekend').first().waitFor({ state: 'attached' })
  await studio.show('Print')
  await expect(studio.page.getByRole('img', { name: /^Page 1: Weekend/ })).toBeVisible()
  return studio
}

test('the preview follows the options, and the export is the book on show', async ({ launch, folder }) => {
  const puzzles = await mixedPuzzles()
  const studio = await openInPrint(launch, savePack(folder, puzzles))
  const { page } = studio
  await page.getByLabel('Paper', { exact: true }).selectOption('kdp-6x9')
  await page.getByText('Sections and order').click()
  await page.getByLabel('Sections', { exact: true }).selectOption('none')
  await page.getByRole('radio', { name: '1', exact: true }).check()
  await page.getByText('Captions and symbols').click()
  await page.getByLabel('Printed name of Binairo').fill('<i>Twos</i>')
  await expect(page.getByRole('img', { name: /^Page 1: .*Hitori and <i>Twos<\/i>/ })).toBeVisible()
  await page.getByLabel('Go to').selectOption({ label: 'Solutions' })
  await expect(page.getByRole('img', { name: /^Page \d+: Solutions/ }).first()).toBeVisible()
  const pageCount = Number((await page.getByText(/^of \d+$/).textContent()).slice(3))
  await page.getByRole('group', { name: /^Preview/ }).press('Home')
  await expect(page.getByRole('textbox', { name: 'Page', exact: true })).toHaveValue('1')
  for (const theme of ['Dark', 'Light'] as const) {
    await studio.theme(theme)
    await expectAccessible(page)
  }

  await studio.willSave(join(folder, 'book.pdf'))
  await studio.menu('export')
  await expect(page.getByRole('dialog')).toContainText('KDP binds 24 to 828')
  await page.getByRole('button', { name: 'Save PDF…' }).press('Enter')
  await expect(page.getByText('Exported book.pdf')).toBeVisible()
  const book = await readPdf(join(folder, 'book.pdf'))
  expect([book.pages.length, book.pages[0].width]).toEqual([pageCount, 432])
  expect(book.puzzles.map((grid, at) => storedRows(grid, puzzles[at].kind))).toEqual(puzzles.map(({ rows }) => rows))
})

test('settings and a chosen font outlast a restart, and a bad font is refused @long', async ({ launch, folder }) => {
  const pack = savePack(folder, [AMBIGUOUS])
  const first = await openInPrint(launch, pack)
  await first.page.getByLabel('Custom page size').check()
  await first.page.getByLabel('Page width').fill('20')
  await first.page.getByLabel('Page width').press('Enter')
  await expect(first.page.getByRole('alert')).toContainText('from 100 to 1200 mm')
  await first.page.getByLabel('Page width').fill('148')
  await first.page.getByLabel('Page width').press('Enter')
  await first.page.getByText('Type', { exact: true }).click()
  await first.willOpen(pack)
  await first.page.getByRole('button', { name: 'Choose a font file…' }).click()
  await expect(first.page.getByText('Cannot use the font pack.json')).toBeVisible()
  copyFileSync(FONT, join(folder, 'Mine.ttf'))
  await first.willOpen(join(folder, 'Mine.ttf'))
  await first.page.getByRole('button', { name: 'Choose a font file…' }).press('Enter')
  await first.page.getByRole('button', { name: 'Mine.ttf' }).waitFor()
  await first.quit()

  writeFileSync(join(folder, 'Mine.ttf'), 'gone')
  const second = await launch()
  await second.show('Print')
  await second.page.getByLabel('Pack', { exact: true }).selectOption({ label: 'Weekend (1)' })
  await expect(second.page.getByRole('img', { name: /^Page 1: Weekend/ })).toBeVisible()
  await expect(second.page.getByLabel('Page width')).toHaveValue('148')
  await second.page.getByText('Type', { exact: true }).click()
  await expect(second.page.getByRole('button', { name: 'Mine.ttf' })).toBeVisible()
  await expect(second.page.getByText('another computer')).toBeHidden()
})

test('a saved book keeps its pages until it is given a steady layout', async ({ launch, folder }) => {
  const [{ print, pageCount }] = savedBooks
  const studio = await openInPrint(launch, savePack(folder, mixedBook.puzzles, { print }))
  const { page } = studio
  await expect(page.getByText(`of ${pageCount}`, { exact: true })).toBeVisible()
  await page.getByLabel('Steady layout in each section').check()
  await page.getByText('Front and back pages').click()
  await page.getByLabel('Its line of what the book holds').uncheck()
  await expect(page.getByRole('img', { name: 'Page 1: Weekend', exact: true })).toBeVisible()
  await expect(page.getByText(`of ${pageCount}`, { exact: true })).toBeHidden()
  await page.getByLabel('Steady layout in each section').uncheck()
  await expect(page.getByText(`of ${pageCount}`, { exact: true })).toBeVisible()

  await page.locator('summary', { hasText: 'Cover' }).click()
  await page.getByRole('radio', { name: 'Picture' }).check()
  await studio.willOpen(join(ROOT, 'tests/fixtures/print/transparent-key-colour.png'))
  await page.getByRole('button', { name: 'Choose a picture file…' }).click()
  await expect(page.getByText(/At this size it has \d+ dpi/)).toBeVisible()
})

test('a puzzle that is not unique is exported only after confirmation', async ({ launch, folder }) => {
  const studio = await openInPrint(launch, savePack(folder, [AMBIGUOUS]))
  const { page } = studio
  await studio.willSave(join(folder, 'book.pdf'))
  await page.getByRole('button', { name: 'Export PDF…' }).click()
  await expect(page.getByRole('dialog')).toContainText('Puzzle 1 ("loose", 4×4) has several solutions')
  await expect(page.getByRole('button', { name: 'Save PDF…' })).toBeDisabled()
  await expectAccessible(page)
  await page.getByLabel('Print these puzzles anyway').check()
  await page.getByRole('button', { name: 'Save PDF…' }).click()
  await expect(page.getByText('Exported book.pdf')).toBeVisible()
  expect((await readPdf(join(folder, 'book.pdf'))).puzzles).toHaveLength(1)
})

test('cancel and a killed worker leave the earlier file, and the view carries on @long', async ({ launch, folder }) => {
  const studio = await openInPrint(launch, savePack(folder, repeated(await mixedPuzzles(), 5000)))
  const { page } = studio
  const path = join(folder, 'book.pdf')
  writeFileSync(path, 'the earlier book')
  await studio.willSave(path)
  async function startExport() {
    await page.getByRole('button', { name: 'Export PDF…' }).click()
    await page.getByRole('button', { name: 'Save PDF…' }).click()
    await page.getByRole('progressbar', { name: 'Writing pages' }).waitFor()
  }

  await startExport()
  await page.getByRole('button', { name: 'Cancel export' }).click()
  await expect(page.getByText('Export cancelled')).toBeVisible()

  await startExport()
  for (const pid of await studio.workerPids()) process.kill(pid, 'SIGKILL')
  await expect(page.getByText(/The book was not exported\. The worker/)).toBeVisible()
  expect(readFileSync(path, 'utf8')).toBe('the earlier book')
  expect(readdirSync(folder).sort()).toEqual(['book.pdf', 'data', 'pack.json'])

  await page.getByLabel('Go to').selectOption({ label: 'Solutions' })
  await expect(page.getByRole('img', { name: /^Page \d+: Solutions/ }).first()).toBeVisible()
})
