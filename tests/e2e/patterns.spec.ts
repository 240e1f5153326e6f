import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parsePack } from '../../core/puzzle/pack'
import { expect, expectAccessible, test } from './fixtures'

const THIN = ['........', '.##..##.', '........', '........', '........', '.#....#.', '..####..', '........']

test('a pattern is picked, drawn on, loaded, finished and re-rolled', async ({ studio, folder }) => {
  const { page } = studio
  const cards = page.getByRole('list', { name: 'Generated puzzles' }).getByRole('listitem')
  const dialog = page.getByRole('dialog', { name: 'Pattern' })
  const cell = (name) => dialog.getByRole('gridcell', { name: `${name},` })
  const saved = () => {
    const place = join(folder, 'data', 'generated')
    const file = readdirSync(place).find((name) => name.endsWith('.json'))
    return parsePack(readFileSync(join(place, file), 'utf8')).puzzles
  }
  await studio.show('Generator')
  await page.getByRole('radio', { name: 'Binairo' }).check()
  await page.getByLabel('Count').fill('2')
  await page.getByRole('button', { name: 'Follow a pattern' }).click()
  await dialog.getByRole('button', { name: 'Heart' }).click()
  await expectAccessible(page)
  await dialog.getByRole('button', { name: 'Use this pattern' }).click()
  await page.getByLabel('Width').fill('6')
  await expect(page.getByText('The pattern heart needs a grid of at least 8×8.')).toBeVisible()
  await page.getByLabel('Width').fill('12')
  await page.getByRole('button', { name: 'Generate 2 puzzles' }).click()
  await expect(cards).toHaveText([/12×12/, /12×12/])

  await page.getByRole('button', { name: 'Pattern: Heart' }).click()
  writeFileSync(join(folder, 'smile.txt'), THIN.join('\r\n'))
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    dialog.getByRole('button', { name: 'Load a text file' }).click(),
  ])
  await chooser.setFiles(join(folder, 'smile.txt'))
  await expect(dialog).toContainText('8×8, 16% drawn')
  await cell('r1c1').click()
  for (const key of ['1', 'ArrowRight', '1', 'ArrowRight', '1']) await page.keyboard.press(key)
  await expect(dialog).toContainText('contradicts itself at r1c1, r1c2 and r1c3')
  for (const key of ['Delete', 'ArrowLeft', 'Delete']) await page.keyboard.press(key)
  await dialog.getByRole('button', { name: 'Use this pattern' }).click()
  await page.getByLabel('Count').fill('1')
  await page.getByRole('button', { name: 'Generate 1 puzzle' }).click()
  await expect(page.getByText(/too thin.*can be finished with \d+ further given/)).toBeVisible({ timeout: 30_000 })
  await page.getByLabel('Add givens where the drawing is too thin').check()
  await page.getByRole('button', { name: 'Generate 1 puzzle' }).click()
  await expect(cards).toHaveCount(3)

  await expect.poll(() => saved().length).toBe(3)
  const before = saved()[2].rows
  await page.getByRole('button', { name: 'Re-roll puzzle 3' }).click()
  await expect.poll(() => saved()[2].rows).not.toEqual(before)
  const cells = saved()[2].rows.join('')
  expect(cells[0]).toBe('1')
  expect([...THIN.join('')].filter((mark, at) => mark === '#' && cells[at] === '.')).toEqual([])
})
