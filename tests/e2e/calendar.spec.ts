import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, expectAccessible, test } from './fixtures'

test('a dated quarter is made, mended and exported, and so is a class set', async ({ launch, folder }) => {
  const out = join(folder, 'quarter')
  mkdirSync(out)
  const studio = await launch()
  const { page } = studio
  const dialog = page.getByRole('dialog')
  const block = (date: string) => readFileSync(join(out, `${date}.svg`), 'utf8')

  await studio.show('Generator')
  await page.getByRole('radio', { name: 'Calendar' }).check()
  await page.getByLabel('First day').fill('2027-01-04')
  await page.getByLabel('Last day').fill('2027-04-04')
  await page.getByLabel('Kind on Tuesday').selectOption('Binairo')
  await page.getByLabel('Size on Tuesday').fill('6')
  await page.getByLabel('Grade on Saturday').fill('12')
  await expect(page.getByText('Saturday: a grade is a number from 1 to 10.')).toBeVisible()
  await page.getByLabel('Grade on Saturday').fill('6')
  await page.getByLabel('Seed').fill('quarter')
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Make 78 dated puzzles' }).click()
  await page.getByRole('button', { name: 'Export the days…' }).waitFor()
  await page.getByRole('button', { name: 'Export the days…' }).click()
  await dialog.getByLabel('SVG').check()
  await dialog.getByLabel('Heading').fill('Brain <b>& Co')
  await expect(dialog.getByRole('img', { name: 'A day’s block' })).toBeVisible()
  await expectAccessible(page)
  await studio.willOpen(out)
  await dialog.getByRole('button', { name: 'Save…' }).click()
  await expect(page.getByText('Saved 78 pictures and an index in quarter')).toBeVisible()
  const names = readdirSync(out).sort()
  expect([names.length, names[0], names[6], names[77]]).toEqual([
    79,
    '2027-01-04.svg',
    '2027-01-11.svg',
    '2027-04-03.svg',
  ])
  expect(block('2027-01-11')).toMatch(
    /Brain &#60;b&#62;&#38; Co.*Monday 11 January 2027.*Solution for Saturday 9 January/s,
  )
  const index = readFileSync(join(out, 'index.csv'), 'utf8')
  expect(index).toMatch(/^2027-01-05.svg,binairo,6x6,[\d.]+,Easy,.*,2027-01-05,2027-01-04$/m)

  // A replaced puzzle keeps its date, and by itself still has the solution of the day before.
  await page.getByRole('button', { name: 'Show pack' }).click()
  await page.getByRole('option', { name: 'Wed 6 Jan 2027' }).click()
  await page.getByRole('button', { name: 'Replace' }).click()
  await page.getByText('Replaced').waitFor()
  await studio.menu('export')
  await dialog.getByLabel('Credit').fill('Set by Ann')
  await studio.willAnswer(1)
  await dialog.getByRole('button', { name: 'Save…' }).click()
  await expect(page.getByText('Saved 1 picture and an index in quarter')).toBeVisible()
  expect(block('2027-01-06')).toMatch(/Set by Ann.*Solution for Tuesday 5 January/s)
  expect(readFileSync(join(out, 'index.csv'), 'utf8')).toBe(index)

  await page.getByRole('button', { name: 'Details' }).click()
  await dialog.getByLabel('Date').fill('2027-01-07')
  await dialog.getByRole('button', { name: 'Save' }).click()
  await page.getByRole('button', { name: 'Export…' }).first().click()
  await expect(dialog.getByRole('alert')).toContainText('are both dated 2027-01-07')
  await dialog.getByRole('button', { name: 'Cancel' }).click()

  await studio.show('Generator')
  await page.getByRole('radio', { name: 'Class set' }).check()
  await page.getByLabel('Sheets', { exact: true }).fill('3')
  await page.getByRole('button', { name: 'Make 3 sheets of 4' }).click()
  await page.getByRole('button', { name: 'Print the sheets…' }).waitFor()
  await page.getByRole('button', { name: 'Print the sheets…' }).click()
  await expect(page.getByLabel('Puzzles a sheet')).toHaveValue('4')
  await page.getByText('Rules and solutions').click()
  await page.getByLabel('The rules in your own words').fill('Work in pencil.')
  await page.getByLabel('A small example beside them').check()
  await expect(page.getByRole('img', { name: /Sheet 1.*Work in pencil.*Example/ })).toBeVisible()
})
