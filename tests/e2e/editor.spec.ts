import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { editorOf } from '../support/editor'
import { expect, expectAccessible, test } from './fixtures'

/** Unique, with r1c1, r2c3, r3c2, r4c1 and r4c4 shaded. */
const HITORI = '3 1 3 4 1 2 1 3 3 3 1 2 3 3 4 4'

function storedPack(folder: string, title: string) {
  return readdirSync(join(folder, 'data'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /^(packs|library).*\.json$/.test(path))
    .map((path) => JSON.parse(readFileSync(join(folder, 'data', path), 'utf8')))
    .find((pack) => pack.title === title)
}

test('a puzzle is set from empty to unique by keyboard alone, and is there after a restart', async ({
  launch,
  folder,
}) => {
  const studio = await launch()
  const { page } = studio
  const { board, verdict, cell, cells, button, press } = editorOf(studio)

  await studio.tabTo(button('Editor'))
  await press('Enter')
  await studio.tabTo(button('New puzzle…'))
  await press('Enter', 'Tab', '4', 'Tab', '4', 'Enter')
  await expect(board).toBeFocused()
  await expect(verdict).toContainText('Several solutions')

  await page.keyboard.type('12 12 12 12')
  await expect(verdict).toContainText('No solution')
  await expect(cells('12, in conflict')).toHaveCount(4)
  await press('Backspace')
  await expect(cell(1, 4)).toHaveAccessibleName(/: 1\b/)

  await press('Home')
  await page.keyboard.type(HITORI)
  await expect(verdict).toContainText(/Exactly one solution.*Score \d+/)
  await expect(cells('shown as shaded')).toHaveCount(5)
  await press('Delete', 'ArrowUp', 'Delete', 'Control+z', 'Control+z', 'Control+y', 'Control+z')
  await studio.tabTo(page.getByLabel('Title'))
  await page.keyboard.type('First <b>try</b>')
  await expect(verdict).toContainText('Score')
  await studio.quit()

  const [stored] = storedPack(folder, 'Drafts').puzzles
  expect(stored).toMatchObject({ title: 'First <b>try</b>', difficulty: { score: expect.any(Number) } })
  expect(stored.rows.flat().join(' ')).toBe(HITORI)
  const again = await launch()
  await again.show('Editor')
  await expect(again.page.getByRole('heading', { name: 'Hitori 4×4 First <b>try</b>' })).toBeVisible()
})

test('a puzzle is played to the end with hints, then explained, solved and searched', async ({ studio }) => {
  const { page } = studio
  const { create, cell, cells, button, status, press, verdict } = editorOf(studio)
  await create('Hitori', 4)
  await page.keyboard.type(HITORI)
  await expect(verdict).toContainText('Exactly one')
  await page.getByRole('radio', { name: 'Play' }).check()

  await cell(1, 1).click()
  await cell(1, 2).click()
  await expect(cells('shaded, in conflict')).toHaveCount(2)
  await page.getByLabel('Mark errors').uncheck()
  await expect(cells('in conflict')).toHaveCount(0)
  await button('Hint').click()
  await expect(status('Hint')).toContainText('The entry in r1c2 is wrong. Cell r1c1 is shaded, so its neighbour')
  await button('Take it back').click()
  await cell(3, 1).click({ button: 'right' })
  await expect(cell(3, 1)).toHaveAccessibleName(/unshaded/)
  await press('ArrowRight', 'p', 'x', 'p')
  await expect(cell(3, 2)).toHaveAccessibleName(/pencilled shaded/)
  await button('Rub them out').click()

  await press('h')
  await expect(status('Hint')).toContainText('Look at')
  await press('h')
  await expect(status('Hint').getByRole('heading')).toBeVisible()
  await expect(cells('shown as')).toHaveCount(0)
  await press('h')
  await expect(cells('shown as').first()).toBeAttached()
  await expectAccessible(page)
  await press('h')
  while (!(await status('Standing').textContent()).includes('Solved.')) {
    await press('h')
    await expect(status('Hint')).toContainText('Look at')
    await press('h', 'h', 'h')
  }
  await expect(cells(/, shaded/)).toHaveCount(5)

  await studio.theme('Dark')
  await button('Walk through the solution').click()
  await expect(status('Step')).toContainText('Step 1 of')
  await expectAccessible(page)
  await press('End')
  await expect(status('Step')).toContainText('Solved in')
  await press('Escape')

  await studio.menu('solveWith')
  await page.getByLabel('Solver').selectOption('backtrack')
  await button('Solve').click()
  await expect(status('Result')).toHaveText('Solved.')
  await expect(page.getByText('Branching factor')).toBeVisible()

  await studio.menu('replaySearch')
  await button('Step on').click()
  await expect(status('Event')).toContainText(/Guess|Forced/)
  await page.getByLabel('Steps a second').selectOption('2500')
  await button('Run').click()
  await expect(status('Event')).toHaveText('Solved.')
  await expect(cells(/, shaded/)).toHaveCount(5)
})

test('the tools make a Binairo unique and thin it, and number a painted Hitori', async ({ studio }) => {
  const { page } = studio
  const { create, cell, cells, contents, button, verdict, press } = editorOf(studio)
  await create('Binairo', 6)
  await cell(1, 1).dragTo(cell(1, 3))
  await expect(verdict).toContainText('Row 1 has more than two 0s side by side')
  await studio.menu('undo')
  await expect(cells('given')).toHaveCount(0)
  await press('Home', '1', 'Shift+ArrowRight')
  await expect(verdict).toContainText('2 cells forced, 32 open')
  await expect(cell(1, 3)).toHaveAccessibleName(/shown as 0/)
  await expectAccessible(page)
  await page.getByRole('radio', { name: 'Solution A' }).check()
  const solutionA = await contents()
  await page.getByRole('radio', { name: 'Solution B' }).check()
  expect(await contents()).not.toEqual(solutionA)

  await button('Make unique…').click()
  await button('Accept').click()
  await expect(verdict).toContainText(/Exactly one solution.*Score/)
  const spare = cells('shown as 0').first()
  await spare.click()
  await expect(verdict).toContainText('Exactly one')
  const clues = await cells('given').count()
  await button('Remove spare clues…').click()
  await button('Accept').click()
  await expect(verdict).toContainText('Exactly one')
  expect(await cells('given').count()).toBeLessThan(clues)

  await create('Hitori', 6)
  await page.getByRole('radio', { name: 'Shading' }).check()
  await cell(3, 3).dragTo(cell(3, 4))
  await expect(page.getByRole('alert')).toContainText('r3c3 and r3c4 touch')
  await expect(button('Fill the pattern…')).toBeDisabled()
  await press('Space')
  await button('Fill the pattern…').click()
  await expect(page.getByText('So it is completed')).toBeVisible()
  await press('Enter')
  await expect(verdict).toContainText('Exactly one')
  await expect(cell(3, 3)).toHaveAccessibleName(/shown as shaded/)
})

test('a grid is turned, resized, copied, moved between packs and zoomed @long', async ({ studio, folder }) => {
  const { page } = studio
  const { create, board, button, press, cell } = editorOf(studio)
  const rowsIn = (title) => expect.poll(() => storedPack(folder, title)?.puzzles.map(({ rows }) => rows))
  const isEnabled = (id) =>
    studio.app.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).enabled, id)
  expect(await isEnabled('rotateGrid')).toBe(false)
  await create('Binairo', 4, 2)
  await page.keyboard.type('1,0')
  await expect.poll(() => isEnabled('rotateGrid')).toBe(true)
  await studio.menu('rotateGrid')
  await button('Mirror Top to Bottom').click()
  await rowsIn('Drafts').toEqual([['..', '..', '.0', '.1']])
  await button('Resize…').click()
  await page.getByLabel('Width').fill('4')
  await press('Enter')
  await page.getByLabel('No two rows or columns alike').uncheck()
  await button('Copy the grid').click()

  await create('Hitori', 100)
  await press('Control+End', '7')
  await expect(cell(100, 100)).toBeInViewport()
  await expect(cell(100, 1)).not.toBeInViewport()
  await button('Zoom to Fit').click()
  await expect(board).toBeInViewport({ ratio: 1 })

  await button('Paste a grid').click()
  const pasted = ['....', '....', '.0..', '.1..']
  await rowsIn('Drafts').toEqual([pasted, pasted])
  await expect(page.getByLabel('No two rows or columns alike')).not.toBeChecked()
  await button('Previous Puzzle').click()
  await expect(page.getByText('1 of 2 in Drafts')).toBeVisible()

  await button('Add to pack…').click()
  await page.getByRole('dialog').getByLabel('Pack', { exact: true }).selectOption('')
  await page.getByLabel('Title of the new pack').fill('Keepers')
  await press('Enter')
  await expect(page.getByText('1 of 1 in Keepers')).toBeVisible()
  await studio.menu('undo')
  await studio.menu('undo')
  await rowsIn('Keepers').toEqual([['..', '..', '.0', '.1']])
  await rowsIn('Drafts').toEqual([pasted])

  await studio.menu('showShortcuts')
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Rotate Clockwise')
  await expectAccessible(page)
})

test('the open puzzle is followed when it is moved, and rescued when it is deleted', async ({ studio, folder }) => {
  const { page } = studio
  const { create, button, board, press } = editorOf(studio)
  const card = page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option')
  const rowsIn = (title) => expect.poll(() => storedPack(folder, title)?.puzzles.map(({ rows }) => rows))
  async function typeInEditor(...keys) {
    await studio.show('Editor')
    await expect(board).toBeFocused()
    await press(...keys)
  }

  await create('Binairo', 2)
  await press('1')
  await studio.show('Packs')
  await studio.menu('newPack')
  await page.getByLabel('Title of the pack').fill('Target')
  await page.getByRole('complementary').getByText('Drafts').click()
  await card.click()
  await button('Move…').click()
  await page.getByRole('dialog').getByRole('combobox').selectOption({ label: 'Target (0)' })
  await button('Move').click()
  await typeInEditor('Enter', '0')
  await rowsIn('Target').toEqual([['10', '..']])
  await rowsIn('Drafts').toEqual([])

  await studio.show('Packs')
  await page.getByRole('complementary').getByText('Target').click()
  await card.click()
  await press('Delete')
  await typeInEditor('Enter', '0')
  await rowsIn('Drafts').toEqual([['10', '0.']])
  await rowsIn('Target').toEqual([])
})
