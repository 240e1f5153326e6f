import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bandOf } from '../../core/grid/grade'
import { makePack, newPack, parsePack } from '../../core/puzzle/pack'
import { ROOT } from '../support/cli'
import { editorOf } from '../support/editor'
import { expect, expectAccessible, test } from './fixtures'

const FIXTURE = parsePack(readFileSync(join(ROOT, 'tests/fixtures/pack-v1.json'), 'utf8'))
const { difficulty: _level, title: _title, ...UNIQUE } = FIXTURE.puzzles[0]
const PUZZLES = [
  { ...UNIQUE, id: 'unique' },
  { id: 'broken', kind: 'binairo', rows: ['000.', '....', '....', '....'] },
  { id: 'open', kind: 'binairo', rows: ['0.....', '......', '......', '......', '......', '.....1'] },
  { ...UNIQUE, id: 'mirrored', rows: UNIQUE.rows.toReversed() },
]
const MINE = makePack({ ...FIXTURE, title: 'Mine', puzzles: PUZZLES })

const libraryIn = (folder) => join(folder, 'data', 'packs')
const stored = (folder, name) => parsePack(readFileSync(join(libraryIn(folder), name), 'utf8'))
const idsIn = (folder, name) => stored(folder, name).puzzles.map(({ id }) => id)
const cardsOf = (page) => page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option')
const titleOf = (page) => page.getByLabel('Title of the pack')

function stock(folder, files) {
  mkdirSync(libraryIn(folder), { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(join(libraryIn(folder), name), text)
}

async function choose(page, menu, item) {
  await page.getByRole('button', { name: menu }).click()
  await page.getByRole('menuitem', { name: item }).click()
}

test('puzzles are checked, reordered, moved and deleted, and all of it can be undone', async ({ launch, folder }) => {
  stock(folder, { 'mine.json': MINE, 'other.json': makePack(newPack('Other')) })
  const studio = await launch()
  const { page } = studio
  const cards = cardsOf(page)
  const expectOrder = (...ids) => expect.poll(() => idsIn(folder, 'mine.json')).toEqual(ids)

  await page.getByRole('button', { name: 'Check pack' }).click()
  await expect(cards).toContainText([/Easy|Medium|Hard/, 'No solution', 'Several solutions', 'Duplicate'], {
    timeout: 20_000,
  })
  await page.getByLabel('Kind').selectOption('Binairo')
  await expect(cards).toHaveCount(2)
  await page.getByLabel('Kind').selectOption('Any kind')

  await cards.first().click()
  await expectAccessible(page)
  await page.keyboard.press('Alt+ArrowRight')
  await expectOrder('broken', 'unique', 'open', 'mirrored')
  await cards.filter({ hasText: 'mirrored' }).dragTo(cards.first(), { targetPosition: { x: 10, y: 80 } })
  await expectOrder('mirrored', 'broken', 'unique', 'open')
  await choose(page, 'Sort', 'By kind')
  await expectOrder('broken', 'open', 'mirrored', 'unique')

  await cards.first().click()
  await page.keyboard.press('Shift+ArrowRight')
  await page.keyboard.press('F2')
  await page.getByRole('dialog').getByLabel('Author').fill('<b>Me</b>')
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'Move…' }).click()
  await page.getByRole('button', { name: 'Move', exact: true }).click()
  await expect
    .poll(() => stored(folder, 'other.json').puzzles.map(({ author }) => author))
    .toEqual(['<b>Me</b>', '<b>Me</b>'])
  await cards.first().click()
  await page.keyboard.press('Delete')
  await expectOrder('unique')
  await choose(page, 'More for this pack', 'Rename pack')
  await expect(titleOf(page)).toBeFocused()
  await page.keyboard.type('Renamed\n')
  await choose(page, 'More for this pack', 'Delete pack')
  await expect.poll(() => readdirSync(libraryIn(folder))).toEqual(['deleted', 'other.json'])

  for (let step = 0; step < 8; step++) await studio.menu('undo')
  await expect.poll(() => readdirSync(libraryIn(folder))).toContain('mine.json')
  await expectOrder('unique', 'broken', 'open', 'mirrored')
  await expect.poll(() => idsIn(folder, 'other.json')).toEqual([])
  expect(stored(folder, 'mine.json')).toMatchObject({ ...JSON.parse(MINE), puzzles: PUZZLES })
})

test('a pack is graded in the background, and packs of one name are told apart', async ({ launch, folder }) => {
  const hopeless = makePack(newPack('Mine', PUZZLES.slice(1, 3)))
  stock(folder, { 'a.json': MINE, 'b.json': hopeless, 'c.json': makePack(newPack('Mine')) })
  const written = statSync(join(libraryIn(folder), 'b.json')).mtimeMs
  const { page } = await launch()
  const cards = cardsOf(page)
  await expect(cards).toContainText([/\d\.\d/, 'Unrated', 'Unrated', /\d\.\d/], { timeout: 20_000 })
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeDisabled()
  await expect.poll(() => stored(folder, 'a.json').puzzles[0].difficulty?.grade).toBeGreaterThanOrEqual(1)
  await page.getByLabel('Grade').selectOption(bandOf(stored(folder, 'a.json').puzzles[0].difficulty.grade).name)
  await expect(cards).toContainText(['unique', 'mirrored'])

  await cards.first().click()
  await page.getByRole('button', { name: 'Move…' }).click()
  await expect(page.getByRole('dialog').getByRole('option')).toHaveText([
    'A new pack',
    'Mine #2 (2 Binairo, 2 sizes)',
    'Mine #3 (0)',
  ])
  await page.keyboard.press('Escape')
  await page.getByText('#2').click()
  await expect(cards).toContainText(['Unrated', 'Unrated'])
  await expect(page.getByText('Select a puzzle to play or edit it. Drag')).toBeVisible()
  await page.reload()
  await expect(cards).toHaveCount(2)
  expect(statSync(join(libraryIn(folder), 'b.json')).mtimeMs).toBe(written)
})

test('Ctrl+Z after typing undoes the last change, and a card is played, shows it, and is printed', async ({
  launch,
  folder,
}) => {
  const puzzles = [PUZZLES[0], { ...PUZZLES[2], id: 'binairo-6x6-easy-1' }]
  stock(folder, { 'mine.json': makePack(newPack('Mine', puzzles)) })
  const studio = await launch()
  const { page } = studio
  const cards = cardsOf(page)
  await expect(cards).toContainText(['unique', 'Puzzle 2'])

  await page.getByLabel('Author of the pack').pressSequentially('Me\n')
  await cards.first().click()
  await page.keyboard.press('Delete')
  await expect(cards).toContainText(['Puzzle 1'])
  await page.keyboard.press('ControlOrMeta+z')
  await expect(cards).toHaveCount(2)
  await expect(page.getByLabel('Author of the pack')).toHaveValue('Me')

  await page.keyboard.press('p')
  await expect(page.getByRole('radio', { name: 'Play' })).toBeChecked()
  await expect(editorOf(studio).board).toBeFocused()
  await editorOf(studio).press('ArrowRight', 'Space')
  await studio.show('Packs')
  await expect(cards.filter({ hasText: 'Begun' })).toHaveCount(1)

  await cards.first().click()
  await page.getByRole('button', { name: 'Print…', exact: true }).click()
  await expect(page.getByText(/Only your selection is printed: 1 of\s+2/)).toBeVisible()
})

test('a dropped file in doubt is asked about, text is pasted, and an export says what it cannot hold', async ({
  launch,
  folder,
}) => {
  stock(folder, {})
  const file = join(folder, 'colours.csv')
  writeFileSync(file, Buffer.from('\uFEFF;1;;\r\n;;2;\r\n2;;;1\r\n;;;1\r\n', 'utf16le'))
  const studio = await launch()
  const { page } = studio
  const devTools = await page.context().newCDPSession(page)
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devTools.send('Input.dispatchDragEvent', {
      type,
      x: 500,
      y: 300,
      data: { items: [], files: [file], dragOperationsMask: 1 },
    })
  }
  const dialog = page.getByRole('dialog')
  await expect(dialog.getByRole('img')).toHaveCount(2, { timeout: 20_000 })
  await expectAccessible(page)
  await dialog.getByRole('button', { name: 'Import' }).click()
  await expect(titleOf(page)).toHaveValue('colours')

  await studio.app.evaluate(async ({ clipboard, BrowserWindow }) => {
    await clipboard.writeText('https://puzz.link/p?hitori/3/2/112231')
    BrowserWindow.getAllWindows()[0].webContents.paste()
  })
  await expect(cardsOf(page)).toContainText(['Binairo 4×4', 'Hitori 3×2'])

  await page.getByRole('button', { name: 'Export…' }).click()
  await dialog.getByLabel('puzz.link URL').check()
  await expect(dialog.getByRole('alert')).toContainText('has no Binairo')
  await dialog.getByLabel('Text grid').check()
  await studio.willSave(join(folder, 'out.txt'))
  await dialog.getByRole('button', { name: 'Save…' }).click()
  await expect(page.getByText('Saved out.txt')).toBeVisible()
  expect(readFileSync(join(folder, 'out.txt'), 'utf8')).toMatch(/^\.0\.\.\n\.\.1\.\n1\.\.0\n[^]*1 1 2\n2 3 1\n$/)

  await studio.menu('export')
  await dialog.getByLabel('PNG').check()
  await dialog.getByLabel('Draw the solution').check()
  await studio.willSave(join(folder, 'out.png'))
  await dialog.getByRole('button', { name: 'Save…' }).click()
  await expect(page.getByText('Saved out.png')).toBeVisible({ timeout: 20_000 })
  expect(readFileSync(join(folder, 'out.png'), 'latin1')).toMatch(/^\x89PNG/)
})

test('a reload loses nothing, and a kill during saves loses no pack @long', async ({ launch, folder }) => {
  const puzzles = Array.from({ length: 3000 }, (_, index) => ({ ...UNIQUE, id: `p${index}`, difficulty: { grade: 1 } }))
  stock(folder, { 'big.json': makePack(newPack('0', puzzles)) })
  const studio = await launch()
  await titleOf(studio.page).evaluate((input: HTMLInputElement) => {
    input.value = 'just before'
    input.dispatchEvent(new Event('input'))
    location.reload()
  })
  await studio.page.waitForFunction(() => performance.getEntriesByType('navigation')[0].toJSON().type === 'reload')
  await expect(titleOf(studio.page)).toHaveValue('just before', { timeout: 20_000 })

  // The edits never pause, so a save that waited for a pause would never come.
  await titleOf(studio.page).evaluate((input: HTMLInputElement) => {
    let edits = 0
    setInterval(() => {
      input.value = String(++edits)
      input.dispatchEvent(new Event('input'))
    }, 20)
  })
  await expect.poll(() => Number(stored(folder, 'big.json').title), { timeout: 20_000 }).toBeGreaterThan(30)
  await studio.kill()

  const { page } = await launch()
  expect(Number(await titleOf(page).inputValue())).toBeGreaterThan(30)
  await expect(page.getByText('3,000 puzzles')).toBeVisible()
  expect(await cardsOf(page).count()).toBeLessThan(60)
  expect(readdirSync(libraryIn(folder))).toEqual(['big.json'])
})

test('bad files are reported, and work that cannot be written waits in memory', async ({ launch, folder }) => {
  const newer = MINE.replace('"version":1', '"version":3')
  stock(folder, { 'cut.json': MINE.slice(0, 200), 'mine.json': MINE, 'newer.json': newer })
  const { page } = await launch()
  await expect(page.getByRole('alert')).toContainText(/cut\.json is damaged.*newer\.json is left untouched.*version 3/)
  await expect(cardsOf(page)).toHaveCount(4)

  // A file where the folder should be fails every write, even for root.
  renameSync(libraryIn(folder), join(folder, 'away'))
  writeFileSync(libraryIn(folder), '')
  await titleOf(page).fill('Precious')
  await expect(page.getByText('“Precious” is not saved')).toBeVisible()
  await page.reload()
  await expect(page.getByText('“Precious” is not saved')).toBeVisible()
  rmSync(libraryIn(folder))
  renameSync(join(folder, 'away'), libraryIn(folder))
  await expect(page.getByText('is not saved')).toBeHidden({ timeout: 20_000 })
  expect(stored(folder, 'mine.json').title).toBe('Precious')
  expect(readFileSync(join(libraryIn(folder), 'newer.json'), 'utf8')).toBe(newer)
})
