import { join } from 'node:path'
import { mixedPuzzles, savePack } from '../support/books'
import { ROOT } from '../support/cli'
import { readCover } from '../support/read-cover'
import { readPdf, storedRows } from '../support/read-pdf'
import { expect, expectAccessible, test } from './fixtures'

async function save(studio, path: string, what: 'PDF' | 'cover') {
  const { page } = studio
  await studio.willSave(path)
  await page.getByRole('button', { name: `Export ${what}…` }).click()
  await page.getByRole('button', { name: `Save ${what}…` }).click()
  await expect(page.getByText(`Exported ${path.split(/[\\/]/).at(-1)}`)).toBeVisible()
}

test('from an empty library to a graded book of 100 puzzles with its cover @long', async ({ studio, folder }) => {
  const { page } = studio
  await studio.show('Generator')
  await page.getByRole('radio', { name: 'Graded book' }).check()
  await page.getByLabel('Title of the book').fill('Quiet Evenings')
  await page.getByLabel('Binairo', { exact: true }).check()
  await page.getByLabel('Sizes, with commas').fill('10')
  await page.getByLabel('Count').fill('100')
  await page.getByLabel('Name of the Easy section').fill('First steps')
  await page.getByRole('button', { name: 'Make a book of 100 puzzles' }).click()
  await page.getByRole('button', { name: 'Print the book…' }).click({ timeout: 90_000 })

  await page.getByText('Title and author', { exact: true }).click()
  await page.getByLabel('Author', { exact: true }).fill('Ada Marsh')
  await page.getByText('Front and back pages').click()
  await page.getByLabel('ISBN').fill('978-0-306-40615-8')
  await page.getByLabel('ISBN').blur()
  await expect(page.getByRole('alert')).toContainText('check digit')
  await page.getByLabel('ISBN').fill('978-0-306-40615-7')
  await page.getByText('Sections and order').click()
  await page.getByLabel('Name of the section Medium').fill('Second wind')
  await page.getByRole('radio', { name: 'Cream' }).check()
  await page.locator('summary', { hasText: 'Cover' }).click()
  await page.getByRole('radio', { name: 'Mosaic' }).check()
  await page.getByRole('button', { name: 'Teal' }).click()
  await page.getByLabel('Back text').fill('A quiet hour.')
  await expect(page.getByRole('img', { name: /^Cover: .*Quiet Evenings.*A quiet hour\./ })).toBeVisible()
  await expect(page.getByRole('button', { name: 'Ready to print' })).toBeVisible()
  await expectAccessible(page)
  await save(studio, join(folder, 'book.pdf'), 'PDF')
  await save(studio, join(folder, 'cover.pdf'), 'cover')

  const [book, cover] = [await readPdf(join(folder, 'book.pdf')), await readCover(join(folder, 'cover.pdf'))]
  expect([book.puzzles.length, book.solutions.length]).toEqual([100, 100])
  expect(book.pages[1].text).toMatch(/Ada Marsh[^]*ISBN 978-0-306-40615-7/)
  expect(book.pages[2].text).toMatch(/First steps Puzzles 1–[^]*Second wind[^]*Hard[^]*Very hard Puzzles \d+–100/)
  const grades = book.puzzles.map(({ above }) => Number(/\d+\.\d$/.exec(above)[0]))
  expect(grades).toEqual(grades.toSorted((a, b) => a - b))
  expect([grades[0] <= 1.5, grades[99] >= 7.5]).toEqual([true, true])
  expect([cover.width / 72, cover.height / 72]).toEqual([expect.closeTo(12.25 + 0.0025 * book.pages.length, 4), 9.25])
  expect(cover.text).toMatch(/100 Hitori and Binairo puzzles.*Ada Marsh/)
})

test('a selection is printed alone, and a small picture is warned of @long', async ({ launch, folder }) => {
  const puzzles = await mixedPuzzles()
  const studio = await launch([savePack(folder, puzzles)])
  const { page } = studio
  const cards = page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option')
  await expect(cards).toHaveCount(7)
  await cards.nth(1).click()
  await cards.nth(2).click({ modifiers: ['Shift'] })
  await page
    .getByRole('main')
    .getByRole('button', { name: /^Print/ })
    .first()
    .click()
  await expect(page.getByText('Only your selection is printed: 2 of 7 puzzles.')).toBeVisible()
  await page.getByRole('radio', { name: 'Worksheet' }).check()
  await save(studio, join(folder, 'sheet.pdf'), 'PDF')
  const [{ grids }] = (await readPdf(join(folder, 'sheet.pdf'))).pages
  expect(grids.map((grid, at) => storedRows(grid, puzzles[at + 1].kind))).toEqual([puzzles[1].rows, puzzles[2].rows])

  await page.getByRole('button', { name: 'Print the whole pack' }).click()
  await page.getByRole('radio', { name: 'Book', exact: true }).check()
  await page.getByLabel('Paper', { exact: true }).selectOption('kdp-6x9')
  await expect(page.getByRole('img', { name: /^Page 1: Weekend 7 Hitori/ })).toBeVisible()
  await page.locator('summary', { hasText: 'Cover' }).click()
  await page.getByRole('radio', { name: 'Picture' }).check()
  await studio.willOpen(join(ROOT, 'resources/icon.png'))
  await page.getByRole('button', { name: 'Choose a picture file…' }).click()
  await expect(page.getByText(/At this size it has \d+ dpi/)).toBeVisible()
  await save(studio, join(folder, 'cover.pdf'), 'cover')
  expect(await readCover(join(folder, 'cover.pdf'))).toMatchObject({ hasPicture: true, hasTransparency: false })
})
