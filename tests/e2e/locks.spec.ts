import { join } from 'node:path'
import { editorOf } from '../support/editor'
import { readPdf } from '../support/read-pdf'
import { expect, expectAccessible, test } from './fixtures'

const HEART = ['.##..##.', '#..##..#', '#......#', '#......#', '.#....#.', '.##..##.', '..####..', '...##...']

test('a heart is drawn, filled at a grade, read and printed', async ({ studio, folder }) => {
  const { page } = studio
  const { create, cell, cells, button, press, contents, verdict, status } = editorOf(studio)
  const givens = async () => (await contents()).map((words) => (words.includes('given') ? '#' : '.')).join('')
  await create('Binairo', 8)
  await page.getByRole('radio', { name: 'Pattern' }).check()
  await cell(1, 2).dragTo(cell(1, 3))
  for (const mark of HEART.join('').slice(3)) await press('Enter', ...(mark === '#' ? ['Space'] : []))
  await expect(status('Locks')).toHaveText('Every tool keeps 24 painted cells.')

  await button('Fill the pattern…').click()
  await page.getByLabel('Aim at a grade').selectOption('4')
  await expect(page.getByRole('radio', { name: /^A.*Follows the pattern exactly/ })).toBeChecked({ timeout: 30_000 })
  await button('Accept').click()
  await expect(verdict).toContainText(/Exactly one.*Medium (3\.[5-9]|4\.[0-5])/)
  expect(await givens()).toBe(HEART.join(''))
  await expect(page.getByRole('slider', { name: 'Solving path' })).toHaveAttribute('aria-valuetext', /\d+ steps.* in/)

  await press('Control+Home', 'ArrowRight', 'l', 'Delete')
  await expect(page.getByText('That is locked')).toBeVisible()
  await expect(cells(/given.*locked/)).toHaveCount(1)
  await button('Lock the shape of the givens').click()
  await expect(cells(/empty.*locked/)).toHaveCount(40)
  await expectAccessible(page)

  await studio.show('Print')
  const packs = page.getByLabel('Pack', { exact: true })
  await packs.selectOption(await packs.getByRole('option', { name: 'Drafts' }).getAttribute('value'))
  await page.getByText('Captions and symbols').click()
  await page.getByLabel('Tint the givens').check()
  await studio.willSave(join(folder, 'heart.pdf'))
  await studio.menu('export')
  await page.getByRole('button', { name: 'Save PDF…' }).click()
  await expect(page.getByText('Exported heart.pdf')).toBeVisible()
  const isHeart = ({ rows }) => rows.length === HEART.length
  const { shapes, grids } = (await readPdf(join(folder, 'heart.pdf'))).pages.find(({ grids }) => grids.some(isHeart))
  const { left, top, right, rows } = grids.find(isHeart)
  const side = (right - left) / 8
  const isTinted = (x, y) =>
    shapes.some((at) => at.fill > 0.5 && at.fill < 1 && at.left < x && x < at.right && at.top < y && y < at.bottom)
  const tints = rows.map((row, down) =>
    row.map((_, across) => isTinted(left + (across + 0.5) * side, top + (down + 0.5) * side)),
  )
  expect(tints.map((row) => row.map((isOn) => (isOn ? '#' : '.')).join(''))).toEqual(HEART)
  expect(rows.map((row) => row.map((text) => (text ? '#' : '.')).join(''))).toEqual(HEART)
})
