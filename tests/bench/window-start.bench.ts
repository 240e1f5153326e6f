// The time until the window is usable, and until a cancel has taken effect.
import { median } from 'simple-statistics'
import { Studio } from '../support/studio'
import { scratch, table } from './measure'

const ROUNDS = 7
const times = {
  'From launch to the first pack on screen': [],
  'From Cancel to a stopped batch of 64×64 at grade 9': [],
}
const [starts, cancels] = Object.values(times)

for (let round = 0; round < ROUNDS; round++) {
  const launched = performance.now()
  const studio = await Studio.launch(scratch)
  const { page } = studio
  await page.getByRole('listbox', { name: 'Puzzles' }).getByRole('option').first().waitFor()
  starts.push(performance.now() - launched)

  await studio.show('Generator')
  await page.getByLabel('Count').fill('1000')
  await page.getByLabel('Width').fill('64')
  await page.getByLabel('Grade', { exact: true }).fill('9')
  await page.getByRole('button', { name: 'Generate 1,000 puzzles' }).click()
  await page.getByRole('list', { name: 'Generated puzzles' }).waitFor()
  const cancel = page.getByRole('button', { name: 'Cancel' })
  cancels.push(
    await cancel.evaluate(async (button: HTMLElement) => {
      const start = performance.now()
      button.click()
      while (button.textContent.includes('Cancel')) await new Promise(requestAnimationFrame)
      return performance.now() - start
    }),
  )
  await page.getByRole('button', { name: 'Clear' }).click()
  await studio.quit()
}

const row = table(`The window, ${ROUNDS} launches under Playwright`, ['Measure', 'Median ms', 'Worst ms'])
for (const [name, values] of Object.entries(times)) row(name, median(values).toFixed(0), Math.max(...values).toFixed(0))
