import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, watch, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { makePack, newPack, parsePack } from '../../core/puzzle/pack'
import { expect, test } from './fixtures'

const PUZZLES = [2, 3, 4, 5, 6].map((number) => ({
  ...{ id: `p${number}`, kind: 'hitori' as const, difficulty: { grade: 1 } },
  rows: [
    [1, 1],
    [number, 1],
  ],
}))
const IDS = PUZZLES.map(({ id }) => id)

test('a pack of a large library opens late, also after a reload, and is saved whole', async ({ launch, folder }) => {
  const library = join(folder, 'data', 'packs')
  const puzzles = PUZZLES.map((puzzle) => ({ ...puzzle, note: '×'.repeat(50_000) }))
  mkdirSync(library, { recursive: true })
  for (const title of ['Alpha', 'Beta', 'Gamma'])
    writeFileSync(join(library, `${title}.json`), makePack(newPack(title, puzzles)))

  const { page } = await launch()
  const cards = page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option')
  await expect(cards).toHaveCount(5)
  await page.reload()
  await page.getByTitle('Gamma').click()
  await cards.first().click()
  await page.keyboard.press('Delete')
  await expect
    .poll(() => parsePack(readFileSync(join(library, 'Gamma.json'), 'utf8')))
    .toMatchObject({ title: 'Gamma', puzzles: puzzles.slice(1).map(({ id, rows, note }) => ({ id, rows, note })) })
})

test('moved puzzles outlive a quit with a full disk, and a kill at the first write', async ({ launch, folder }) => {
  test.skip(!existsSync('/dev/full'), 'needs a disk that is full')
  const library = join(folder, 'data', 'packs')
  const [a, b] = ['a.json', 'b.json'].map((name) => join(library, name))
  const idsIn = (file) => parsePack(readFileSync(file, 'utf8')).puzzles.map(({ id }) => id)
  mkdirSync(library, { recursive: true })
  writeFileSync(a, makePack(newPack('Alpha', PUZZLES)))
  writeFileSync(b, makePack(newPack('Beta')))

  async function cutAndPaste({ app, page }) {
    const cards = page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option')
    const edit = (name) =>
      app.evaluate(({ BrowserWindow }, name) => BrowserWindow.getAllWindows()[0].webContents[name](), name)
    await page.getByTitle('Alpha').click()
    await cards.first().click()
    await page.keyboard.press('ControlOrMeta+a')
    await edit('cut')
    await expect(page.getByText('Paste in a pack to move 5 puzzles there.')).toBeVisible()
    await expect(cards).toHaveCount(5)
    await page.getByTitle('Beta').click()
    await edit('paste')
    await expect(page.getByText('Moved 5 puzzles.')).toBeVisible()
  }

  const first = await launch()
  rmSync(b)
  symlinkSync('/dev/full', b)
  await cutAndPaste(first)
  await expect(first.page.getByText('“Beta” is not saved')).toBeVisible()
  await first.quit()
  expect(idsIn(a)).toEqual(IDS)

  rmSync(b)
  writeFileSync(b, makePack(newPack('Beta')))
  const second = await launch()
  await cutAndPaste(second)
  await expect.poll(() => [idsIn(a), idsIn(b)]).toEqual([[], IDS])
  const pid = await second.app.evaluate(() => process.pid)
  const closed = second.app.waitForEvent('close')
  const watcher = watch(library, (_event, name) => {
    if (!name.endsWith('.json')) return
    watcher.close()
    process.kill(pid, 'SIGKILL')
  })
  await second.menu('undo')
  await closed
  expect([...new Set([...idsIn(a), ...idsIn(b)])]).toEqual(IDS)
})
