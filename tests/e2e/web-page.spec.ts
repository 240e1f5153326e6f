import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { embedding } from '../../core/formats/embedding'
import { ROOT, scratchFolder } from '../support/cli'
import { HITORI, packText, SIGNED } from '../support/exported'
import { launchBrowser, type Visitor } from '../support/visitor'
import { expect, expectAccessible, test } from './fixtures'

const TITLE = '</script><img src=x onerror=alert(1)>'
const LARGE = { id: 'l', kind: 'binairo', rows: Array(30).fill('.'.repeat(30)), rules: { distinctLines: false } }
const FORMER = join(ROOT, 'tests/fixtures/page-games-v1')
const CLUB = JSON.parse(readFileSync(join(FORMER, 'pack.json'), 'utf8'))
const WHOLLY = { ratio: 0.99 }

let browser: Awaited<ReturnType<typeof launchBrowser>>
let [visitor, page, folder, cleanUp]: [Visitor?, Visitor['page']?, string?, (() => void)?] = []
const link = (name) => page.getByRole('link', { name })
const heading = () => page.getByRole('heading', { level: 1 })
const press = (name) => visitor.button(name).click()
const forget = () => page.evaluate(() => localStorage.clear())

async function click(...cells) {
  for (const cell of cells) await visitor.cell(cell).click()
}

test.beforeAll(async () => {
  folder = scratchFolder((remove) => (cleanUp = remove))
  browser = await launchBrowser(folder)
  ;({ visitor } = browser)
  ;({ page } = visitor)
  const puzzles = [{ ...HITORI, title: TITLE }, SIGNED, LARGE, CLUB.puzzles[0]]
  browser.publish('play', ['-', '--symbols', 'suns'], packText(puzzles, TITLE))
})
test.beforeEach(async () => {
  await visitor.open('play')
  await forget()
})
test.afterEach(() => expect(browser.errors.splice(0)).toEqual([]))
test.afterAll(async () => {
  await browser.close()
  cleanUp()
})

test('a page is played by mouse and keyboard, and asks for nothing else', async () => {
  const requested = new Set()
  page.on('request', (request) => requested.add(request.url().split('#')[0]))
  await expect(heading()).toHaveText(TITLE)
  await link(/Hitori 3×3/).click()
  await click(0, 1)
  await expect(visitor.status).toContainText('touch')
  await expect(visitor.cell(1)).toHaveAccessibleName('Row 1, column 2: 1, shaded, breaks a rule')
  await page.getByLabel('Mark errors').uncheck()
  await expect(visitor.cell(1)).toHaveAccessibleName('Row 1, column 2: 1, shaded')
  await press('Check')
  await expect(visitor.status).toContainText('touch')
  await visitor.cell(1).click({ button: 'right' })
  await press('Check')
  await expect(visitor.status).toContainText('Not solved yet: row 2 has more than one unshaded 1')
  await click(4)
  await expect(visitor.status).toContainText('Solved')
  await page.getByLabel('Mark errors').check()

  await link('On to the next').press('Enter')
  await expect(page.getByRole('heading', { name: 'Puzzle 2' })).toBeFocused()
  await expect(page.locator('dl')).toContainText('MEnter a moon')
  for (const key of ['ArrowRight', 'm']) await page.keyboard.press(key)
  await expect(visitor.status).toContainText('the sign between them is =')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(visitor.cell(1)).toHaveAccessibleName('Row 1, column 2: empty, same as the cell to the left')
  await page.keyboard.press('Space')
  await page.reload()
  await expect(visitor.cell(1)).toHaveAccessibleName(/: sun/)
  for (const row of SIGNED.solution)
    for (const key of [...[...row].flatMap((digit) => [digit, 'ArrowRight']), 'Home', 'ArrowDown'])
      await page.keyboard.press(key)
  await expect(visitor.status).toContainText('Solved')
  await expectAccessible(page)
  await link('All puzzles').click()
  await expect(page.getByText('2 of 4 puzzles solved')).toBeVisible()
  await expect(link('Continue with Puzzle 3')).toBeVisible()
  await page.getByLabel('Theme').selectOption('Dark')
  await expectAccessible(page)
  expect([...requested]).toEqual([`${visitor.site}/play`])
})

test('hints, pencil marks and the timer', async () => {
  await visitor.open('play#2')
  await press('Pencil')
  await click(1, 1)
  await expect(visitor.cell(1)).toHaveAccessibleName(/moon, in pencil, same as the cell to the left$/)
  await page.reload()
  await press('Ink pencil marks')
  await press('Hint')
  await expect(visitor.status).toContainText('The entry in (row 1, column 2) is wrong. An = sign joins')
  await press('Take it back')
  await press('Hint')
  await expect(visitor.status).toContainText(/^Look at \(row/)
  await expect(page.locator('[data-layer=ghost]')).toHaveCount(0)
  await press('Which technique?')
  await expect(visitor.status).toContainText('decides its neighbour across a sign')
  await press('Show the move')
  await expect(page.locator('[data-layer=ghost]')).not.toHaveCount(0)
  await expectAccessible(page)
  await expect(page.getByRole('timer')).not.toHaveText('0:00')
  await page.getByLabel('Show the timer').uncheck()
  await expect(page.getByRole('timer')).toBeHidden()
  await heading().focus()
  for (let presses = 0; presses < 4 * 14; presses++) await page.keyboard.press('h')
  await expect(visitor.status).toContainText(/Solved in \d:\d\d with \d+ hints/)

  browser.publish('contest', ['-', '--no-hints'], packText([HITORI]))
  expect(browser.pages.get('contest')).not.toContain('sandwich')
  await visitor.open('contest')
  await expect(visitor.button('Hint')).toHaveCount(0)
  await click(0, 4)
  await expect(visitor.status).toContainText(/Solved in \d:\d\d$/)
})

test('a solved game outlasts a stray tap, an older tab, Play again and a longer edition', async () => {
  const older = await browser.openTab()
  // As a tab that the browser has frozen, it hears of nothing.
  await older.page.addInitScript(() => {
    addEventListener('storage', (event) => event.stopImmediatePropagation())
    window.setInterval = () => 0
  })
  await older.open('play#1')
  await visitor.open('play#1')
  await click(0, 4, 8)
  await expect(visitor.cell(8)).toHaveAccessibleName('Row 3, column 3: 1')
  await expect(older.status).toBeEmpty()
  await older.cell(2).click()
  await expect(older.status).toContainText('Solved')
  await older.page.close()
  await page.reload()
  await expect(visitor.status).toContainText('Solved')
  await press('Play again')
  await expect(visitor.cell(0)).toHaveAccessibleName('Row 1, column 1: 1')

  browser.publish('longer', ['-', '--title', 'Spring'], packText([...Array(11).fill(SIGNED), HITORI]))
  await visitor.open('longer')
  await expect(page.getByText('1 of 12 puzzles solved')).toBeVisible()
  await page.getByLabel('Puzzle number').fill('12')
  await page.keyboard.press('Enter')
  await expect(heading()).toHaveText('Puzzle 12')
  await press('Undo')
  await expect(visitor.status).toContainText('Solved')
})

test("a released page's games are taken over, also under another title", async () => {
  const stored = JSON.parse(readFileSync(join(FORMER, 'storage.json'), 'utf8'))
  async function progressOn(name) {
    await visitor.open('play')
    await forget()
    await page.evaluate((stored) => Object.assign(localStorage, stored) && 0, stored)
    await visitor.open(name)
    expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(stored)
    return page.locator('.card').evaluateAll((cards) => cards.map(({ classList }) => classList[1] ?? 'new'))
  }
  // The same puzzle turned over is another one, however well its marks would fit.
  const stranger = { ...CLUB.puzzles[0], id: 'x', rows: CLUB.puzzles[0].rows.toReversed() }
  writeFileSync(join(folder, 'guest.json'), packText([stranger], 'Guest'))
  browser.publish('merged', [join(FORMER, 'pack.json'), join(folder, 'guest.json'), '--title', 'Spring'])
  expect(await progressOn('merged')).toEqual(['solved', 'begun', 'solved', 'begun', 'new'])

  // Here nothing tells the former title. The second game has too few marks to be sure of.
  browser.publish('renamed', ['-'], packText([...CLUB.puzzles, stranger], 'Renamed'))
  expect(await progressOn('renamed')).toEqual(['solved', 'new', 'solved', 'begun', 'new'])
  await link('Continue with Puzzle 4').click()
  const entries = Object.values(stored).find((marks) => /0.*\.{20}$/.test(marks))
  await expect(page.locator('[role=gridcell]:not(.given, [data-mark=open])')).toHaveCount(entries.match(/\d/g).length)
})

test('an embedded page stays in its frame, and tells its height and a solve', async () => {
  const listener = '<script>addEventListener("message", ({ data }) => (window[data.type] = data))</script>'
  const quoted = browser.pages.get('play').replaceAll('&', '&amp;').replaceAll('"', '&quot;')
  for (const source of ['src="play"', `srcdoc="${quoted}"`]) {
    await forget()
    const snippet = embedding('play', 'Puzzles').replace('src="play"', () => source)
    browser.pages.set('host', `<!doctype html><meta charset="utf-8"><h1>Host</h1>${snippet}${listener}`)
    await visitor.open('host')
    const frame = page.frameLocator('iframe')
    await frame.getByRole('link', { name: /Hitori 3×3/ }).click()
    for (const cell of [0, 4]) await frame.getByRole('gridcell').nth(cell).click()
    await expect.poll(() => page.evaluate('window.solved')).toMatchObject({ source: 'gridwright', number: 1, hints: 0 })
    const slack = () => frame.locator('body').evaluate((body) => Math.abs(innerHeight - body.offsetHeight))
    await expect.poll(slack).toBeLessThan(2)
    expect(page.url()).toBe(`${visitor.site}/host`)
  }
})

test('a daily page follows the calendar', async () => {
  const dates = ['2027-01-29', '2027-01-30', '2027-02-01', '2027-02-02']
  const puzzles = dates.map((date) => ({ ...HITORI, id: date, date })).reverse()
  browser.publish('daily', ['-', '--daily'], packText(puzzles, 'Daily'))
  async function turnTo(moment) {
    await page.clock.setFixedTime(new Date(moment))
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')))
  }
  await turnTo('2027-01-28T12:00')
  await visitor.open('daily')
  await expect(page.getByText('The first puzzle comes on Friday 29 January 2027.')).toBeVisible()
  await turnTo('2027-01-29T00:01')
  await expect(heading()).toHaveText('Friday 29 January')
  await expect(link('Next puzzle')).toHaveCount(0)
  await click(0, 4)
  await turnTo('2027-01-30T23:59')
  await expect(heading()).toHaveText('Saturday 30 January')
  await click(0, 4)
  await press('Copy result')
  await expect(visitor.button('Copied')).toBeVisible()
  const copied = await browser.app.evaluate(({ clipboard }) => clipboard.readText())
  expect(copied.replace(/(?<= )\d:\d\d|\d\.\d(?=\r?\n)/g, 'N').split(/\r?\n/)).toEqual([
    'Daily, Saturday 30 January 2027',
    'Hitori 3×3 · Easy N',
    'Solved in N without hints',
    'Streak: 2 days',
    `${visitor.site}/daily`,
  ])

  await turnTo('2027-01-31T09:00')
  for (const early of ['#3', '#2027-02-01']) {
    await visitor.open(`daily${early}`)
    await expect(page.locator('.card strong')).toHaveText(['Saturday 30 January', 'Friday 29 January'])
  }
  await turnTo('2027-02-01T23:59')
  await visitor.open('daily#list')
  await expect(page.getByText('Streak: 2 days')).toBeVisible()
  await visitor.open('daily')
  await click(0)
  await turnTo('2027-02-02T00:01')
  await expect(link('Today’s puzzle')).toBeVisible()
  await expect(heading()).toHaveText('Monday 1 February')
  await click(4)
  await link('Today’s puzzle').click()
  await expect(heading()).toHaveText('Tuesday 2 February')
  await click(0, 4)
  await expect(visitor.status).toContainText('Streak: 1 day')
})

for (const [width, height] of [
  [360, 560],
  [560, 360],
]) {
  test(`on a phone of ${width}×${height}, nothing moves and all is in view`, async () => {
    await visitor.holdPhone(width, height)
    await visitor.open('play#4')
    const places = () =>
      page
        .locator('[role=grid], [data-tool=clear], [data-tool=undo]')
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()))
    const before = await places()
    await expect(page.getByRole('grid')).toBeInViewport(WHOLLY)
    await visitor.tap(62, 63)
    await expect(visitor.status).toContainText('touch')
    await expect(visitor.status).toBeInViewport(WHOLLY)
    expect(await places()).toEqual(before)
    await visitor.tap(63)
    await press('Hint')
    expect(await places()).toEqual(before)

    await press('Clear')
    await link('All puzzles').click()
    await link(/Hitori 8×8/).click()
    await page.reload()
    await press('Undo')
    await expect(visitor.cell(63)).toHaveAccessibleName(/circled/)

    await visitor.touch(9, async () => {
      await page.waitForTimeout(600)
      await visitor.cell(9).dispatchEvent('contextmenu')
    })
    await visitor.tap(11)
    await expect(visitor.cell(9)).toHaveAttribute('data-mark', 'open')

    await visitor.open('play#3')
    const large = page.getByRole('grid', { name: 'Binairo 30×30' })
    expect((await large.boundingBox()).width).toBeGreaterThan(30 * 24)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
    for (const cell of [897, 898, 899, 0, 1, 2]) await visitor.cell(cell).press('s')
    await visitor.cell(450).press('Delete')
    await press('Check')
    await expect(page.locator('.message')).toContainText(/2 errors: Row 1 has .*Row 30 has/)
    await expect(visitor.cell(0)).toBeInViewport(WHOLLY)
    await press('Check')
    await expect(visitor.cell(899)).toBeInViewport(WHOLLY)
    await expect(visitor.status).toBeInViewport(WHOLLY)
    for (let times = 0; times < 5; times++) await press('Zoom out')
    await expect(large).toBeInViewport(WHOLLY)

    const refusal = await page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Refused', 'SecurityError')
        },
      }),
    )
    await visitor.open('play#4')
    const warning = page.getByText('This browser keeps no progress')
    await expect(warning).toBeInViewport(WHOLLY)
    await visitor.tap(...[...CLUB.puzzles[0].solution.join('')].flatMap((mark, cell) => (mark === '#' ? [cell] : [])))
    await expect(visitor.status).toContainText('Solved')
    for (const shown of [warning, visitor.status, link('Back to all puzzles')])
      await expect(shown).toBeInViewport(WHOLLY)
    await link('Back to all puzzles').click()
    await expect(page.getByText('1 of 4 puzzles solved')).toBeVisible()
    await refusal.dispose()
  })
}
