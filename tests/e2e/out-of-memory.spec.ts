import { join } from 'node:path'
import { ROOT } from '../support/cli'
import { editorOf } from '../support/editor'
import { expect, test } from './fixtures'

test('workers that run out of memory are reported in every view, which then carries on @long', async ({ studio }) => {
  const { app, page } = studio
  const { button, verdict, create, press } = editorOf(studio)
  async function useWorker(hog?: string) {
    await app.evaluate(({ utilityProcess }, hog) => {
      const fork = (globalThis.realFork ??= utilityProcess.fork)
      const execArgv = ['--js-flags=--max-old-space-size=64']
      utilityProcess.fork = hog ? (_entry, args, options) => fork(hog, args, { ...options, execArgv }) : fork
    }, hog)
    for (const pid of await studio.workerPids()) process.kill(pid, 'SIGKILL')
    await expect.poll(() => studio.workerPids()).toEqual([])
  }
  const failure = /ran out of memory/

  await expect.poll(() => studio.workerPids()).not.toEqual([])
  await useWorker(join(ROOT, 'tests/support/memory-hog.cjs'))
  await studio.show('Print')
  await expect(page.getByText(failure).first()).toBeVisible({ timeout: 60_000 })
  await create('Binairo', 4)
  await expect(verdict).toContainText(failure)
  await studio.show('Generator')
  await button('Generate 10 puzzles').click()
  await expect(page.getByRole('alert').filter({ hasText: failure })).toBeVisible()
  await expect(button('Generate 10 puzzles')).toBeVisible()

  await useWorker()
  await button('Generate 10 puzzles').click()
  await expect(page.getByText(/10 puzzles · proved unique/)).toBeVisible()
  await studio.show('Editor')
  await page.getByRole('grid').focus()
  await press('1')
  await expect(verdict).toContainText('Several solutions')
})
