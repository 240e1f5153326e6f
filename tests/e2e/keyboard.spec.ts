import { join } from 'node:path'
import { readPdf } from '../support/read-pdf'
import { expect, test } from './fixtures'

test('a pack is made, benchmarked and printed by keyboard alone, in a small window @long', async ({
  studio,
  folder,
}) => {
  const { page } = studio
  async function activate(name: string) {
    await studio.tabTo(page.getByRole('button', { name, exact: true }))
    await page.keyboard.press('Enter')
  }
  async function typeInto(label: string, text: string) {
    await studio.tabTo(page.getByLabel(label, { exact: true }))
    await page.keyboard.type(text)
  }
  await studio.resize(860, 580)

  await activate('Generator')
  await typeInto('Count', '3')
  await typeInto('Grade', '6')
  await activate('Generate 3 puzzles')
  await expect(page.getByText(/3 puzzles · proved unique/)).toBeVisible()
  await activate('Add all to a pack…')
  await typeInto('Title', 'By keys\n')

  await activate('Benchmark…')
  await activate('Start')
  await expect(page.getByRole('region', { name: 'Summary of the run' })).toContainText('Finished')
  await studio.tabTo(page.getByRole('radio', { name: 'Charts' }))
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('ArrowRight')
  await expect(page.getByRole('table')).toContainText('backtrack+Propagation')

  await activate('Print')
  await typeInto('Paper', 'U')
  await studio.willSave(join(folder, 'book.pdf'))
  await activate('Export PDF…')
  await activate('Save PDF…')
  await expect(page.getByText('Exported book.pdf')).toBeVisible()
  const book = await readPdf(join(folder, 'book.pdf'))
  expect([book.info.Title, book.pages[0].width]).toEqual(['By keys', 612])
  expect(book.puzzles.map(({ above }) => above)).toEqual(Array(3).fill(expect.stringMatching(/Hard \d/)))
})
