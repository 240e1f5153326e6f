import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { editorOf } from '../support/editor'
import { expect, expectAccessible, test } from './fixtures'

function storedGames(folder: string) {
  const games = join(folder, 'data', 'games')
  const names = existsSync(games) ? readdirSync(games).filter((name) => name.endsWith('.json')) : []
  return names.flatMap((name) => JSON.parse(readFileSync(join(games, name), 'utf8')).games)
}

test('a game survives a kill, a reload and a stray edit, and a painted shading a quit @long', async ({
  launch,
  folder,
}) => {
  let studio = await launch()
  let { cell, cells, button, press, contents, create } = editorOf(studio)
  const restart = async () => {
    studio = await launch()
    ;({ cell, cells, button, press, contents, create } = editorOf(studio))
    await studio.show('Editor')
  }
  const mode = (name: string) => studio.page.getByRole('radio', { name, exact: true })
  const timer = () => studio.page.getByRole('timer')

  await studio.page
    .getByRole('complementary')
    .getByText(/Hitori/)
    .first()
    .click()
  await studio.page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option').first().click()
  await press('p')
  await cell(1, 1).click()
  await press('ArrowDown', 'o', 'ArrowRight', 'p', 'x', 'p')
  await expect(studio.page.getByTitle(/^Grade \d/)).toBeVisible()
  await expect(timer()).not.toHaveText(/0:00/)
  await press('ArrowDown', 'o')
  const played = await contents()
  await expect.poll(() => storedGames(folder)[0]?.entries.replaceAll('.', '')).toBe('100')
  await studio.kill()

  await restart()
  await expect(mode('Play')).toBeChecked()
  await expect(timer()).not.toHaveText(/0:00/)
  expect(await contents()).toEqual(played)
  await cell(4, 4).click()
  await studio.page.reload()
  await studio.show('Editor')
  await expect(cell(4, 4)).toHaveAccessibleName(/, shaded/)
  await cell(4, 4).click()
  await cell(4, 4).click()
  await studio.page.getByLabel('Show the timer').uncheck()
  await expect(timer()).toHaveCount(0)

  await mode('Set').check()
  await cell(1, 1).click({ button: 'right' })
  await mode('Play').check()
  await expect(cells(/shaded/)).toHaveCount(0)
  await create('Hitori', 5)
  await mode('Shading').check()
  await cell(2, 2).click()
  await studio.quit()

  await restart()
  await expect(mode('Shading')).toBeChecked()
  await expect(cell(2, 2)).toHaveAccessibleName(/: shaded/)
  await studio.show('Packs')
  await studio.page
    .getByRole('complementary')
    .getByText(/Hitori/)
    .first()
    .click()
  await studio.page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option').first().click()
  await press('p')
  await expect(cell(1, 1)).toHaveAccessibleName(/empty/)
  await button('Earlier versions…').click()
  await expect(studio.page.getByRole('dialog')).toContainText('With the game that you had begun')
  await expectAccessible(studio.page)
  await button('Put back').click()
  await expect.poll(contents).toEqual(played)
})
