// How long the page's main thread works on a step of the longest replay, with two solvers at the highest speed.
import { editorOf } from '../support/editor'
import { Studio } from '../support/studio'
import { scratch, table } from './measure'

const studio = await Studio.launch(scratch)
const { page } = studio
const { create, button } = editorOf(studio)
const row = table('Playing the last 10,000 of 50,000 steps at 2,500 a second', [
  'Grid',
  'Nodes',
  'Nodes drawn',
  'Redraws',
  'CPU ms a redraw',
])

try {
  const session = await page.context().newCDPSession(page)
  // The thread's own clock, which other work on the machine does not move.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const cpuMs = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value

  for (const side of [14, 30]) {
    await create('Binairo', side)
    await studio.menu('replaySearch')
    await page.getByRole('checkbox', { name: 'Two solvers side by side' }).check()
    await page.getByRole('checkbox', { name: 'IncrementalCheck' }).last().check()
    await page.getByRole('heading', { name: '2. backtrack+IncrementalCheck' }).waitFor()
    await page.getByLabel('Position').fill('40000')
    await page.getByLabel('Steps a second').selectOption('2500')
    const before = await cpuMs()
    await button('Run').click()
    // From inside the page, as a locator would search it again and again.
    const redraws = await page.getByText(/^Step [\d,]+ of/).evaluate(
      (counter) =>
        new Promise<number>((resolve) => {
          let changes = 0
          new MutationObserver(() => {
            changes++
            if (counter.textContent.includes('Step 50,000')) resolve(changes)
          }).observe(counter, { childList: true, characterData: true, subtree: true })
        }),
    )
    const each = ((await cpuMs()) - before) / redraws
    const nodes = await page.getByRole('region', { name: 'Solver 2' }).getByRole('definition').first().textContent()
    row(`Binairo ${side}×${side}`, nodes, await page.getByRole('treeitem').count(), redraws, each.toFixed(1))
    await button('Close the tool').click()
  }
} finally {
  await studio.quit()
}
