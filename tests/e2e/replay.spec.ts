import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Locator } from '@playwright/test'
import { gridwright, jsonLines } from '../support/cli'
import { expect, expectAccessible, test } from './fixtures'

const ROWS = ['.1....', '.0....', '..1.1.', '0.1...', '......', '1.0.0.']

/** The nodes that a tree draws at either end of its scrolling, and those that its folded subtrees stand for. */
async function nodesIn(tree: Locator) {
  const labels = await tree.evaluate(async (scroller) => {
    const seen = new Set<string>()
    for (const top of [0, scroller.scrollHeight]) {
      scroller.scrollTop = top
      await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))
      for (const { ariaLabel } of scroller.querySelectorAll('[role=treeitem]')) seen.add(ariaLabel)
    }
    return [...seen]
  })
  return labels.reduce((sum, label) => sum + Number(/(\d+) nodes folded/.exec(label)?.[1] ?? 1), 0)
}

test("a replay's tree grows to the solver's node count, and explains its nodes and cells", async ({
  launch,
  folder,
}) => {
  const file = join(folder, 'puzzle.txt')
  writeFileSync(file, ROWS.join('\n'))
  const counted = (solver: string) =>
    jsonLines(gridwright(['solve', file, '--solver', solver, '--json']).stdout)[0].nodes
  const studio = await launch([file])
  const { page } = studio
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const trees = page.getByRole('tree')
  const told = page.getByRole('status', { name: 'Event' })
  const open = page.getByRole('gridcell', { name: 'empty' })
  await page.getByText('1 puzzle', { exact: true }).waitFor()
  await page.getByText('Puzzle 1', { exact: true }).dblclick()
  await page.getByRole('grid', { name: 'Binairo 6×6' }).waitFor()
  await studio.resize(1280, 900)
  await studio.menu('replaySearch')

  await button('Step on').click()
  await expect(told).toHaveText(/^Forced: r\dc\d is [01]\. Make it [01], and (row|column) \d has/)
  let guesses = 0
  while ((await told.textContent()) !== 'Solved.') {
    await page.keyboard.press('ArrowRight')
    if ((await told.textContent()).startsWith('Guess')) expect(await nodesIn(trees)).toBe(++guesses + 1)
  }
  expect(guesses + 1).toBe(counted('backtrack+Propagation'))
  await expect(trees.getByRole('treeitem', { name: 'the solution' })).toHaveCount(1)
  await expect(open).toHaveCount(0)

  await trees.getByRole('treeitem', { name: 'dead end' }).first().click()
  await expect(told).toHaveText(/^Node \d+: guess r\dc\d is [01].*Dead end\./)
  await page.keyboard.press('Home')
  await expect(told).toHaveText(/^Node 1: the start, \d+ cells forced/)
  await expect(open).not.toHaveCount(0)
  await page.keyboard.press('ArrowDown')
  await expect(told).toHaveText(/^Node 2: guess/)
  await page.getByRole('gridcell', { name: 'Row 3, column 4:' }).click()
  await expect(told).toHaveText('Forced: r3c4 is 0. Make it 1, and row 3 has more than two 1s side by side.')
  await page.keyboard.press('ArrowLeft')
  await expect(told).toHaveText('r3c3 is a clue.')

  await page.getByRole('checkbox', { name: 'Two solvers side by side' }).check()
  await expect(told).toHaveText(['The search starts from the clues.', 'The search starts from the clues.'])
  await button('To the end').click()
  await expect(told).toHaveText(['Solved.', 'Solved.'])
  expect(await nodesIn(trees.last())).toBe(counted('backtrack'))
  await page.getByRole('checkbox', { name: 'Fit the tree' }).check()
  await studio.resize(1280, 700)
  await expect.poll(() => trees.last().evaluate((pane) => pane.scrollHeight - pane.clientHeight)).toBe(0)
  await studio.willSave(join(folder, 'tree.svg'))
  await button('Save the tree as SVG, solver 2').click()
  await expect(page.getByText('Saved tree.svg')).toBeVisible()
  const svg = readFileSync(join(folder, 'tree.svg'), 'utf8')
  // The key has five marks of its own.
  expect(svg.match(/<g /g)).toHaveLength((await trees.last().getByRole('treeitem').count()) + 5)
  await page.getByRole('checkbox', { name: 'Fit the tree' }).uncheck()
  await studio.resize(1280, 900)
  await trees.last().press('Home')
  const folded = trees.last().getByRole('treeitem', { name: 'folded' }).first()
  const id = await folded.getAttribute('id')
  await folded.locator('circle').click({ force: true })
  await expect(page.locator(`[id="${id}"]`)).toHaveAttribute('aria-expanded', 'true')
  await expectAccessible(page)
})

test('the SAT loop is replayed with block beside cuts, call for call', async ({ launch, folder }) => {
  const file = join(folder, 'pack.json')
  gridwright(['generate', 'hitori', '--size', '10', '--method', 'paper', '--seed', '4', '-o', file])
  const [block, cuts] = ['block', 'cuts'].map(
    (method) => jsonLines(gridwright(['solve', file, '--solver', `cadical+${method}`, '--json']).stdout)[0].satCalls,
  )
  const studio = await launch([file])
  const { page } = studio
  const told = page.getByRole('status', { name: 'Event' })
  await page.getByText('1 puzzle', { exact: true }).waitFor()
  await page.getByText('Puzzle 1', { exact: true }).dblclick()
  await page.getByRole('grid', { name: 'Hitori 10×10' }).waitFor()
  await studio.menu('replaySearch')
  await page.getByRole('radio', { name: 'SAT loop' }).click()
  await expect(told).toHaveCount(2)
  await page.getByRole('button', { name: 'Step on' }).click()
  await expect(told).toHaveText([/^Candidate 1 cuts off \d+ region/, /^Candidate 1 cuts off/])
  await expect(page.getByRole('gridcell', { name: 'in conflict' })).not.toHaveCount(0)
  await page.getByRole('button', { name: 'Step on' }).click()
  await expect(told).toHaveText([/^This one shading is forbidden/, /^Forbidden: \d+ wall/])
  await page.getByRole('button', { name: 'To the end' }).click()
  await expect(told).toHaveText([block, cuts].map((calls) => `Candidate ${calls} is connected. Solved.`))
  expect(block).toBeGreaterThan(cuts)
  await expectAccessible(page)
})
