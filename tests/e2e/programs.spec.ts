import { join } from 'node:path'
import { isRunning } from '../support/processes'
import { EXAMPLES, hangingProgram, script } from '../support/programs'
import { expect, expectAccessible, test } from './fixtures'

test.skip(process.platform === 'win32', 'the programs are scripts')

test('a right, a wrong and a hanging program meet their fates, and none leaves a child behind', async ({
  studio,
  folder,
}) => {
  const { page } = studio
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const state = page.getByRole('region', { name: 'Summary of the run' }).getByRole('status')
  const fate = (name: string) =>
    page.getByRole('list', { name: 'Programs' }).getByRole('listitem').filter({ hasText: name })
  const hanging = hangingProgram(folder)
  const expectNoneLeft = () => expect.poll(() => hanging.pids().filter(isRunning)).toEqual([])
  const paths = {
    right: join(EXAMPLES, 'backtrack.js'),
    wrong: script(folder, 'wrong.sh', 'echo guessing >&2; for row in 1 2 3 4; do echo "##.."; done'),
    hanging: hanging.path,
  }

  await studio.show('Analytics')
  await button('Plan your own…').click()
  await page.getByRole('checkbox', { name: 'Binairo' }).uncheck()
  for (const solver of ['minisat', 'cadical', 'backtrack', 'backtrack+Propagation'])
    await button(`Remove ${solver}`).click()
  await page.getByLabel('Sizes').fill('4')
  await page.getByLabel('Puzzles for each size').fill('2')
  await page.getByLabel('Timeout (seconds)').fill('4')
  for (const [name, path] of Object.entries(paths)) {
    await button('Add a solver…').click()
    await page.getByLabel('Solver', { exact: true }).selectOption('program')
    await expect(button('Add')).toBeDisabled()
    await studio.willOpen(path)
    await button('Choose program…').click()
    if (name === 'wrong') {
      await page.getByLabel('Name of the program').fill('right')
      await expect(page.getByText('The plan has another program:right')).toBeVisible()
      await expectAccessible(page)
    }
    await page.getByLabel('Name of the program').fill(name === 'right' ? name : '')
    await button('Add').click()
  }
  await button('Start').click()

  await expect.poll(hanging.pids, { intervals: [50], timeout: 30_000 }).toHaveLength(3)
  await button('Cancel').click()
  await expect(state).toHaveText('Unfinished')
  await expectNoneLeft()
  await expect(fate('program:hanging')).toHaveCount(0)

  await button('Resume').click()
  await expect.poll(hanging.pids, { intervals: [50], timeout: 30_000 }).toHaveLength(6)
  for (const pid of await studio.workerPids()) process.kill(pid, 'SIGKILL')
  await expect(state).toHaveText('Finished', { timeout: 60_000 })
  await expectNoneLeft()

  await expect(fate('program:right')).toContainText('2 right, of 2 puzzles')
  await expect(fate('program:wrong')).toContainText(/2 wrong, of 2 puzzles.*gave a wrong answer.*guessing/)
  await expect(fate('program:hanging')).toContainText(
    /1 out of time and 1 failed.*within 4\.0 s.*thinking hard.*worker/,
  )
  await expect(page.getByText('time includes its start')).toBeVisible()
  // That leaves the right program's two counts, and the one that the hanging program gave before its timeout.
  await button('auto').click()
  await expect(page.getByRole('region', { name: 'Nodes', exact: true }).locator('canvas')).toHaveAttribute(
    'data-points',
    '3',
  )
  await expectAccessible(page)
})
