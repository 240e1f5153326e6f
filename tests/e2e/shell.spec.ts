import { expect, expectAccessible, test } from './fixtures'

const VIEWS = ['Editor', 'Generator', 'Packs', 'Analytics', 'Print'] as const

test('every view opens and is accessible in both themes @long', async ({ studio }) => {
  for (const theme of ['Light', 'Dark'] as const) {
    await studio.theme(theme)
    for (const view of VIEWS) {
      await studio.show(view)
      await expectAccessible(studio.page)
    }
  }
})

test('the theme and the size of the window are remembered', async ({ launch }) => {
  const first = await launch()
  await first.theme('Dark')
  await first.resize(1000, 700)
  await expect.poll(() => first.page.evaluate(() => outerWidth)).toBe(1000)
  await first.quit()

  const { page } = await launch()
  await expect(page.getByRole('radio', { name: 'Dark theme' })).toBeChecked()
  expect(await page.evaluate(() => [matchMedia('(prefers-color-scheme: dark)').matches, outerWidth])).toEqual([
    true,
    1000,
  ])
})
