import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { HITORI, packText, readPng, SIGNED } from '../support/exported'
import { expect, expectAccessible, test } from './fixtures'

test('the Export dialog writes pictures in bulk, asks before replacing, stops, and writes a web page', async ({
  launch,
  folder,
}) => {
  const [file, out, crowd] = ['weekend.json', 'out', 'crowd.json'].map((name) => join(folder, name))
  writeFileSync(file, packText([HITORI, SIGNED]))
  mkdirSync(out)
  writeFileSync(join(out, 'puzzle-001.png'), 'mine')
  const studio = await launch([file])
  const { page } = studio
  const dialog = page.getByRole('dialog')
  const save = dialog.getByRole('button', { name: 'Save…' })
  async function choose(format: string) {
    await page.getByRole('button', { name: 'Export…' }).click()
    await dialog.getByLabel(format).check()
  }

  await page.getByText('Imported 2 puzzles').waitFor()
  await choose('PNG')
  await dialog.getByLabel('Size').selectOption('A width on paper')
  await dialog.getByLabel('Width on paper').fill('2')
  await expect(dialog.getByRole('alert')).toContainText('from 5 to 2,000 mm')
  await dialog.getByLabel('Unit').selectOption('in')
  await expect(dialog).toContainText('600 × 600 pixels at 300 dpi')
  await expectAccessible(page)
  await studio.willOpen(out)
  await studio.app.evaluate(({ dialog }) => {
    dialog.showMessageBox = async (...given) => ((globalThis.asked = given.at(-1).message), { response: 0 })
  })
  await save.click()
  await expect.poll(() => studio.app.evaluate(() => globalThis.asked)).toBe('out already holds puzzle-001.png.')
  await expect(save).toBeEnabled()
  expect(readdirSync(out)).toHaveLength(1)
  await studio.willAnswer(1)
  await save.click()
  await expect(page.getByText('Saved 4 pictures and an index in out')).toBeVisible()
  expect(readPng(readFileSync(join(out, 'puzzle-001.png')))).toMatchObject({ width: 600, dpi: 300 })

  await choose('Web page')
  await dialog.getByLabel('Symbols').selectOption('Suns and moons')
  await dialog.getByLabel('Give hints').uncheck()
  await dialog.getByText('Embed it in a site').click()
  await dialog.getByLabel('The address').fill('/play.html?"')
  await dialog.getByRole('button', { name: 'Copy the snippet' }).click()
  await expect
    .poll(() => studio.app.evaluate(({ clipboard }) => clipboard.readText()))
    .toContain('<iframe src="/play.html?&#34;" title="Weekend"')
  await studio.willSave(join(folder, 'play.html'))
  await save.click()
  await expect(page.getByText('Saved play.html')).toBeVisible()
  expect(readFileSync(join(folder, 'play.html'), 'utf8')).toContain('"symbols":"suns"')
  expect(readFileSync(join(folder, 'play.html'), 'utf8')).not.toContain('"hint.ask":')

  await choose('Gridwright pack')
  await dialog.getByLabel('.gridwright').check()
  await studio.app.evaluate(({ dialog }, folder) => {
    dialog.showSaveDialog = async (_window, { defaultPath }) => ({
      filePath: `${folder}/${defaultPath.split(/[\\/]/).pop()}`,
    })
  }, folder)
  await save.click()
  await expect(page.getByText('Saved Weekend.gridwright')).toBeVisible()

  const many = Array.from({ length: 3000 }, (_, id) => ({ ...HITORI, id: `p${id}`, difficulty: { grade: 1 } }))
  writeFileSync(crowd, packText(many, 'Crowd'))
  await studio.willOpen(crowd)
  await studio.menu('openFiles')
  await page.getByText('Imported 3,000 puzzles').waitFor()
  await choose('PNG')
  await dialog.getByLabel('A zip file').check()
  await studio.willSave(join(out, 'all.zip'))
  await save.click()
  await expect(dialog).toContainText(/[1-9]\d* of 3,000 puzzles/)
  await dialog.getByRole('button', { name: 'Stop' }).click()
  await expect(save).toBeEnabled()
  await expect.poll(() => readdirSync(out)).toHaveLength(5)
  expect(existsSync(join(out, 'all.zip'))).toBe(false)
})
