import { execFile } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gridwright, ROOT } from '../support/cli'
import { launchSettings } from '../support/studio'
import { expect, test } from './fixtures'

test('files open from the command line, and a second launch hands its file to the first', async ({
  folder,
  launch,
}) => {
  const [first, second] = ['First', 'Second'].map((title) => {
    const path = join(folder, `${title} pack.json`)
    gridwright(['generate', 'hitori', '--size', '6', '--count', '2', '--title', `${title} title`, '-o', path])
    return path
  })
  const { app, page } = await launch([first])
  await expect(page.getByRole('main')).toContainText('First title')

  const { executablePath, args, env } = launchSettings(folder, [second])
  await promisify(execFile)(executablePath, args, { env })
  await expect(page.getByRole('main')).toContainText('Second title')
  expect(app.windows()).toHaveLength(1)
})

test('settings of version 1 take effect', async ({ folder, launch }) => {
  cpSync(join(ROOT, 'tests/fixtures/settings-v1.json'), join(folder, 'data/settings.json'))
  const studio = await launch()
  await studio.show('Generator')
  await expect(
    studio.page
      .getByRole('group', { name: 'Row 1: 10×8 Binairo at the level of Line elimination' })
      .getByLabel('Count'),
  ).toHaveValue('7')
  await expect(studio.page.getByRole('radio', { name: 'Dark theme' })).toBeChecked()
  expect(await studio.page.evaluate(() => outerWidth)).toBe(1100)
})

test('the Help menu shows the licences of what is shipped, and pasting works meanwhile', async ({ studio }) => {
  const [licences] = await Promise.all([studio.app.waitForEvent('window'), studio.menu('licences')])
  for (const name of ['cadical-wasm', 'logic-solver', 'pdfkit', 'chart.js', 'zod', 'SIL OPEN FONT LICENSE']) {
    await expect(licences.locator('body')).toContainText(name)
  }
  await studio.app.evaluate(({ clipboard }) => clipboard.writeText('3x3:112113231'))
  await studio.page.getByText('Puzzle 1', { exact: true }).dblclick()
  await studio.page.getByRole('button', { name: 'Paste a grid' }).click()
  await expect(studio.page.getByRole('grid', { name: 'Hitori 3×3' })).toBeVisible()
})

test('the size of the interface and the folder of a dialog outlast a restart', async ({ folder, launch }) => {
  const first = await launch()
  const displayScale = await first.page.evaluate(() => devicePixelRatio)
  await first.menu('largerInterface')
  await first.menu('largerInterface')
  const path = join(folder, 'mine.json')
  cpSync(join(ROOT, 'tests/fixtures/pack-v2.json'), path)
  await first.willOpen(path)
  await first.menu('openFiles')
  await expect(first.page.getByRole('main')).toContainText('With signs')
  await first.quit()

  const { app, page } = await launch()
  expect(await page.evaluate(() => devicePixelRatio)).toBeCloseTo(1.25 * displayScale, 3)
  const asked = app.evaluate(
    ({ dialog, Menu }) =>
      new Promise((resolve) => {
        dialog.showOpenDialog = async (_window, { defaultPath }) => {
          resolve(defaultPath)
          return { canceled: true, filePaths: [] }
        }
        Menu.getApplicationMenu().getMenuItemById('openFiles').click()
      }),
  )
  expect(await asked).toBe(folder)
})
