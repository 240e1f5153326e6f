import { toRows } from '../../core/grid/grid'
import { editorOf } from '../support/editor'
import { starters } from '../support/starters'
import { expect, expectAccessible, test } from './fixtures'

test('a setter reads the solving path, goes to its hardest step, and compares proposals by theirs', async ({
  studio,
}) => {
  const { page } = studio
  const { create, button, cell, cells, status, press } = editorOf(studio)
  const section = page.getByRole('region', { name: 'Solving path' })
  const chart = page.getByRole('slider', { name: 'Solving path' })
  const list = page.getByRole('list', { name: 'All steps' })

  await create('Hitori', 8)
  await expect(section).toContainText('exactly one solution')
  const text = toRows(starters('hitori')[10].clues, 8).join('\n')
  await studio.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text)
  await button('Paste a grid').click()
  await expect(section).toContainText('47 steps · 11 ways in · ◆ 5 hardest')
  await section.getByLabel('Tint cells').check()
  await expect(cells(/falls at step \d+/)).toHaveCount(64)

  await chart.focus()
  await press('PageDown', 'PageDown', 'PageDown', 'PageDown')
  await expect(chart).toHaveAttribute('aria-valuetext', 'Step 33: No split, 1 move open')
  await expect(cells('highlighted')).toHaveCount(1)
  await press('Enter')
  await expect(status('Step')).toContainText('Step 33 of 47')
  await expect(list.getByRole('img', { name: 'among the hardest' })).toHaveCount(5)
  await expect(list.getByRole('button', { name: /Sandwich/ })).toHaveCount(0)
  await list.getByRole('button', { name: /routine steps 1–9/ }).click()
  await list.getByRole('button', { name: /^1 Sandwich/ }).click()
  await expect(status('Step')).toContainText('Step 1 of 47')
  await expectAccessible(page)
  await press('Escape')

  const [, step] = /falls at step (\d+)/.exec(await cell(8, 8).getAttribute('aria-label'))
  const { width } = await chart.boundingBox()
  await chart.click({ position: { x: width - 1, y: 30 } })
  await expect(status('Step')).toContainText('Step 47 of 47')
  await cell(8, 8).click()
  await expect(status('Step')).toContainText(`Step ${step} of 47`)
  await press('Escape')

  await create('Binairo', 6)
  await button('Make unique…').click()
  await button('Accept').waitFor()
  await expect(button('Stop')).toBeHidden()
  await expect(chart).toHaveCount(3)
  const words = await chart.first().getAttribute('aria-valuetext')
  await expectAccessible(page)
  await button('Accept').click()
  await expect(section).toContainText(words)
  await button('Walk through the solution').click()
  await expect(status('Step')).toContainText(`Step 1 of ${parseInt(words)}`)
})
