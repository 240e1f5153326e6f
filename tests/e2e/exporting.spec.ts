import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { _electron, type Page } from '@playwright/test'
import { gridwright, ROOT } from '../support/cli'
import { HITORI, packText, readPng, SIGNED } from '../support/exported'
import { launchSettings } from '../support/studio'
import { expect, expectAccessible, test } from './fixtures'

const TITLE = '</script><img src=x onerror=alert(1)>'
const LARGE = { id: 'l', kind: 'binairo', rows: Array(30).fill('.'.repeat(30)), rules: { distinctLines: false } }

const cellOf = (page: Page, cell: number) => page.getByRole('gridcell').nth(cell)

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
  await studio.willSave(join(folder, 'play.html'))
  await save.click()
  await expect(page.getByText('Saved play.html')).toBeVisible()
  expect(readFileSync(join(folder, 'play.html'), 'utf8')).toContain('"symbols":"suns"')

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

test('an exported page is played in a plain browser, at a desk and on a phone', async ({ folder }) => {
  const [address, otherAddress] = [TITLE, 'Another pack'].map((title, index) => {
    const input = packText([{ ...HITORI, title }, SIGNED, LARGE], title)
    gridwright(['convert', '-', '--symbols', 'suns', '-o', join(folder, `${index}.html`)], { input })
    return pathToFileURL(join(folder, `${index}.html`)).href
  })
  const { args, env, executablePath } = launchSettings(folder, [])
  const browser = await _electron.launch({
    executablePath,
    args: args.map((argument) => (argument === ROOT ? join(ROOT, 'tests/support/browser') : argument)),
    env: { ...env, BROWSER_DATA: join(folder, 'browser'), ELECTRON_DISABLE_SECURITY_WARNINGS: '1' },
  })
  try {
    const page = await browser.firstWindow()
    const [requested, errors] = [new Set<string>(), [] as string[]]
    page.on('request', (request) => requested.add(request.url().split('#')[0]))
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    const status = page.getByRole('status')
    const press = (name: string) => page.getByRole('button', { name }).click()

    await test.step('Hitori by mouse', async () => {
      await page.goto(address)
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(TITLE)
      await page.getByRole('link', { name: /Hitori 3×3/ }).click()
      for (const cell of [0, 1]) await cellOf(page, cell).click()
      await expect(status).toContainText('touch')
      await expect(cellOf(page, 1)).toHaveAccessibleName('Row 1, column 2: 1, shaded, breaks a rule')
      await page.getByLabel('Mark errors').uncheck()
      await expect(cellOf(page, 1)).toHaveAccessibleName('Row 1, column 2: 1, shaded')
      await press('Check')
      await expect(status).toContainText('touch')
      await press('Undo')
      await press('Check')
      await expect(status).toContainText('Not solved yet: row 2 has more than one unshaded 1')
      await cellOf(page, 4).click()
      await expect(status).toContainText('Solved')
      await page.getByLabel('Mark errors').check()
    })

    await test.step('signs by keyboard, across a reload', async () => {
      await page.getByRole('link', { name: 'On to the next' }).press('Enter')
      await expect(page.getByRole('heading', { name: 'Puzzle 2' })).toBeFocused()
      for (const key of ['Tab', 'ArrowRight', 'm']) await page.keyboard.press(key)
      await expect(status).toContainText('the sign between them is =')
      await page.keyboard.press('ControlOrMeta+z')
      await expect(cellOf(page, 1)).toHaveAccessibleName('Row 1, column 2: empty, same as the cell to the left')
      await page.keyboard.press('Space')
      await page.reload()
      await expect(cellOf(page, 1)).toHaveAccessibleName(/: sun/)
      await cellOf(page, 0).focus()
      for (const row of SIGNED.solution) {
        for (const key of [...[...row].flatMap((digit) => [digit, 'ArrowRight']), 'Home', 'ArrowDown']) {
          await page.keyboard.press(key)
        }
      }
      await expect(status).toContainText('Solved')
      await expectAccessible(page)
      await page.getByRole('link', { name: 'All puzzles' }).click()
      await expect(page.getByText('2 of 3 puzzles solved')).toBeVisible()
      await page.getByLabel('Theme').selectOption('Dark')
      await expectAccessible(page)
      await page.goto(otherAddress)
      await expect(page.getByText('0 of 3 puzzles solved')).toBeVisible()
    })

    await test.step('both by touch on a phone that refuses storage', async () => {
      await page.addInitScript(() =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Refused', 'SecurityError')
          },
        }),
      )
      const devTools = await page.context().newCDPSession(page)
      await devTools.send('Emulation.setDeviceMetricsOverride', {
        width: 360,
        height: 640,
        deviceScaleFactor: 1,
        mobile: true,
      })
      await devTools.send('Emulation.setTouchEmulationEnabled', { enabled: true })
      async function tap(cell: number) {
        const before = await cellOf(page, cell).getAttribute('aria-label')
        const { x, y, width } = await cellOf(page, cell).boundingBox()
        const touchPoints = [{ x: x + width / 2, y: y + width / 2 }]
        await devTools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints })
        await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
        await expect(cellOf(page, cell)).not.toHaveAttribute('aria-label', before)
      }
      await page.goto(`${address}#1`)
      for (const cell of [0, 4]) await tap(cell)
      await expect(status).toContainText('Solved')
      await expect(page.getByText('This browser keeps no progress')).toBeVisible()
      await page.goto(`${address}#2`)
      await page.getByRole('grid', { name: 'Binairo 4×4' }).waitFor()
      for (const [cell, digit] of [...SIGNED.solution.join('')].entries()) {
        for (let taps = 0; SIGNED.rows.join('')[cell] === '.' && taps <= Number(digit); taps++) await tap(cell)
      }
      await expect(status).toContainText('Solved')

      await page.goto(`${address}#3`)
      const large = page.getByRole('grid', { name: 'Binairo 30×30' })
      expect((await large.boundingBox()).width).toBeGreaterThan(30 * 24)
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
      for (let times = 0; times < 5; times++) await page.getByLabel('Zoom out').press('Enter')
      expect((await large.boundingBox()).width).toBeLessThan(360)
      await page.goto(`${address}#list`)
      await expect(page.getByText('2 of 3 puzzles solved')).toBeVisible()
    })

    expect([errors, [...requested]]).toEqual([[], [address, otherAddress]])
  } finally {
    await browser.close()
  }
})
