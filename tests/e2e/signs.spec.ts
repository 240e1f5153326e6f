import { join } from 'node:path'
import { editorOf } from '../support/editor'
import { readPdf } from '../support/read-pdf'
import { expect, expectAccessible, test } from './fixtures'

test('a puzzle with signs is set by keyboard, made unique, played with hints and printed @long', async ({
  studio,
  folder,
}) => {
  const { page } = studio
  const { board, create, cell, cells, button, status, press, verdict } = editorOf(studio)
  const distinctLines = page.getByLabel('No two rows or columns alike')
  await create('Binairo', 6)
  await press('r')
  await expect(page.getByText('With signs, rows and columns may repeat.')).toBeVisible()
  await expect(distinctLines).not.toBeChecked()
  await expect(cell(1, 2)).toHaveAccessibleName(/equal to the cell on the left/)

  await press('ArrowRight', 'r')
  await expect(verdict).toContainText('2 clues together are impossible: the sign between r1c1 and r1c2 and the sign')
  await expect(cell(1, 3)).toHaveAccessibleName(/sign in conflict/)
  await press('Control+z', 'd', 'd', 'Home', '0')
  await expect(verdict).toContainText('1 given and 2 signs')
  await expect(cell(2, 2)).toHaveAccessibleName(/shown as 1, opposite to the cell above/)
  const { width, height } = await cell(5, 5).boundingBox()
  await cell(5, 5).click({ position: { x: width - 2, y: height / 2 } })
  await expect(cell(5, 6)).toHaveAccessibleName(/equal to the cell on the left/)
  await press('Control+z')

  await button('Copy the grid').click()
  await button('Clear').click()
  await expect(cells('to the cell')).toHaveCount(0)
  await button('Paste a grid').click()
  await expect(verdict).toContainText('1 given and 2 signs')

  await studio.menu('makeUnique')
  await page.getByLabel('Aim at a grade').selectOption('2')
  await expect(page.getByRole('radio', { name: /^A.*Easy (1\.[5-9]|2\.[0-5])/ })).toBeChecked()
  await expectAccessible(page)
  await button('Accept').press('Enter')
  await expect(verdict).toContainText(/Exactly one solution.*Easy.*signs/)

  await page.getByLabel('Suns and moons').check()
  await expect(cell(1, 1)).toHaveAccessibleName(/sun, given/)
  await board.press('h')
  await expect(status('Hint')).toContainText('Look at')
  await press('h')
  const technique = await status('Hint').getByRole('heading').textContent()
  const meaning = await status('Hint').getByRole('paragraph').textContent()
  await button('Example').click()
  const help = page.getByRole('dialog', { name: 'Techniques' })
  await expect(help.getByRole('region', { name: technique })).toContainText(meaning)
  await expect(
    help.getByRole('grid', { name: 'After' }).getByRole('gridcell', { name: 'highlighted' }).first(),
  ).toBeAttached()
  await expectAccessible(page)
  await press('Escape')
  await board.press('h')
  await expect(status('Hint')).toContainText(/sun|moon/)
  await press('h')
  while (!(await status('Standing').textContent()).includes('Solved.')) {
    await press('h')
    await expect(status('Hint')).toContainText('Look at')
    await press('h', 'h', 'h')
  }
  await expect(cells('empty')).toHaveCount(0)

  await studio.show('Print')
  await expect(page.getByRole('img', { name: /^Page 1/ })).toBeVisible()
  await studio.willSave(join(folder, 'signs.pdf'))
  await studio.menu('export')
  await button('Save PDF…').click()
  await expect(page.getByText('Exported signs.pdf')).toBeVisible()
  expect((await readPdf(join(folder, 'signs.pdf'))).puzzles).toHaveLength(1)
})
