import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { identityOf } from '../../core/puzzle/identity'
import { parsePack } from '../../core/puzzle/pack'
import { gridOf } from '../../core/puzzle/puzzle'
import { readPdf, storedRows } from '../support/read-pdf'
import { expect, expectAccessible, test } from './fixtures'

const ISBN = '978-0-306-40615-7'
const identity = (puzzle) => identityOf(gridOf(puzzle))

test('a puzzle of a graded book is replaced under its number, and Volume 2 repeats nothing', async ({
  studio,
  folder,
}) => {
  const { page } = studio
  const cards = page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option')
  const click = (name) => page.getByRole('button', { name, exact: true }).click()
  const packs = join(folder, 'data', 'packs')
  const stored = (title = 'Quiet Evenings') =>
    readdirSync(packs)
      .filter((name) => name.endsWith('.json'))
      .map((name) => parsePack(readFileSync(join(packs, name), 'utf8')))
      .find((pack) => pack.title === title)
  async function save(name, what) {
    await studio.willSave(join(folder, name))
    await click(`Export ${what}…`)
    await click(`Save ${what}…`)
    await expect(page.getByText(`Exported ${name}`)).toBeVisible({ timeout: 20_000 })
  }

  await studio.show('Generator')
  await page.getByRole('radio', { name: 'Graded book' }).check()
  await page.getByLabel('Title of the book').fill('Quiet Evenings')
  await page.getByLabel('Binairo', { exact: true }).check()
  await page.getByLabel('Sizes, with commas').fill('6, 8')
  await page.getByLabel('Count').fill('16')
  await page.getByLabel('Seed').fill('1')
  await click('Make a book of 16 puzzles')
  await page.getByRole('button', { name: 'Print the book…' }).click({ timeout: 60_000 })
  await page.getByText('Front and back pages').click()
  await page.getByLabel('ISBN').fill(ISBN)
  await save('cover.pdf', 'cover')

  await studio.show('Packs')
  await expect.poll(() => stored()?.exportedCover).toMatchObject({ puzzleCount: 16 })
  const before = stored().puzzles
  await cards.nth(2).click()
  await click('Replace')
  await expect(page.getByText('Replaced puzzle 3.')).toBeVisible({ timeout: 30_000 })
  await expect.poll(() => stored().puzzles[2].rows).not.toEqual(before[2].rows)
  const after = stored().puzzles
  expect(after.toSpliced(2, 1)).toEqual(before.toSpliced(2, 1))
  const likeness = ({ kind, rows, section }) => [kind, rows.length, section]
  expect(after.map(likeness)).toEqual(before.map(likeness))
  await studio.menu('undo')
  await expect.poll(() => stored().puzzles).toEqual(before)
  await studio.menu('redo')
  await expectAccessible(page)

  await studio.show('Print')
  await save('book.pdf', 'PDF')
  const { puzzles: printed } = await readPdf(join(folder, 'book.pdf'))
  expect(printed.map((grid, at) => storedRows(grid, after[at].kind))).toEqual(after.map(({ rows }) => rows))
  expect(printed[2].above).toMatch(/^3\b/)

  await studio.show('Packs')
  await click('Next volume')
  await expect(page.getByLabel('Title of the pack')).toHaveValue('Quiet Evenings, Volume 2', { timeout: 60_000 })
  await click('Check pack')
  await expect(page.getByText('none repeats another of them or stands in any of your 4 other packs')).toBeVisible({
    timeout: 20_000,
  })
  const second = stored('Quiet Evenings, Volume 2')
  expect(second.puzzles.map(likeness).sort()).toEqual(after.map(likeness).sort())
  expect(new Set([...after, ...second.puzzles].map(identity)).size).toBe(32)
  await studio.show('Print')
  await save('second.pdf', 'PDF')
  const { pages } = await readPdf(join(folder, 'second.pdf'))
  expect(pages[0].text).toMatch(/Quiet Evenings\s+Volume 2/)
  expect(pages[1].text).not.toContain('ISBN')

  await studio.show('Packs')
  await page.getByTitle('Quiet Evenings', { exact: true }).click()
  await cards.nth(1).click()
  await click('Start a section here')
  await page.keyboard.type('Warming up\n')
  await cards.first().dragTo(page.getByRole('group', { name: 'Section Warming up' }).getByRole('textbox'))
  await expect
    .poll(() =>
      stored()
        .puzzles.slice(0, 2)
        .map(({ section }) => section),
    )
    .toEqual(['Warming up', 'Warming up'])
  await cards.first().click()
  await page.keyboard.press('Alt+End')
  await expect(page.getByText(/The book’s order differs from the pack’s/)).toBeVisible()
  await expect.poll(() => stored().puzzles.at(-1)).toEqual({ ...after[0], section: after[15].section })
  await click('Sort the pack')
  await expect(page.getByText(/The book’s order differs/)).toBeHidden()
  await page.getByRole('listbox', { name: 'Puzzles' }).press('Delete')
  await click('More for this pack')
  await page.getByRole('menuitem', { name: 'Duplicate pack' }).click()
  await click('Check pack')
  await expect(page.getByText('It shares puzzles with “Quiet Evenings”.')).toBeVisible({ timeout: 20_000 })
  await studio.show('Print')
  await page.getByText('Front and back pages').click()
  await expect(page.getByLabel('ISBN')).toHaveValue('')
  await page.getByLabel('ISBN').fill('0306406152')
  await expect(page.getByRole('alert')).toContainText('same ISBN as “Quiet Evenings”')

  await studio.show('Packs')
  await page.getByTitle('Quiet Evenings', { exact: true }).click()
  await studio.show('Print')
  await expect(page.getByText(/no longer fits: it was made for .*16 puzzles/)).toBeVisible({ timeout: 20_000 })
  await click('Export PDF…')
  await expect(page.getByRole('dialog')).toContainText(/Puzzle 1 .* also stands in “Quiet Evenings copy” \(card 1\)/)
  await click('Cancel')

  await studio.show('Generator')
  await page.getByLabel('Title of the book').fill('Same seed')
  await click('Make a book of 16 puzzles')
  await expect.poll(() => stored('Same seed')?.puzzles.length, { timeout: 60_000 }).toBe(16)
  const kept = new Set(stored().puzzles.map(identity))
  expect(stored('Same seed').puzzles.filter((puzzle) => kept.has(identity(puzzle)))).toEqual([])
})
