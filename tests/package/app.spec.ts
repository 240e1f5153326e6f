import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses'
import { expect, test } from '../e2e/fixtures'
import { walkTheStory } from '../support/story'
import { Studio } from '../support/studio'
import { buildLinuxPackage } from './linux-package'

test.skip(process.platform !== 'linux', 'Only the Linux package is tried')

test('the package is hardened, and its workers, WebAssembly and fonts work from inside it', async ({ folder }) => {
  const { executable, desktopEntry } = await buildLinuxPackage(folder)
  expect(desktopEntry).toMatch(/^Exec=AppRun %U$/m)
  const wire = await getCurrentFuseWire(executable)
  const isOn = (fuse: keyof typeof FuseV1Options) => String.fromCharCode(wire[FuseV1Options[fuse]]) === '1'
  const off = ['RunAsNode', 'EnableNodeOptionsEnvironmentVariable', 'EnableNodeCliInspectArguments'] as const
  const on = ['OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'] as const
  expect([off.filter(isOn), on.filter(isOn)]).toEqual([[], on])

  // Playwright drives the main process through the inspector, so this throw-away copy gets that one fuse back.
  await flipFuses(executable, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true })
  const studio = await Studio.launch(folder, [], executable)
  try {
    expect(await studio.app.evaluate(({ app }) => app.getAppPath())).toMatch(/app\.asar$/)
    await expect(studio.page.getByRole('main')).toContainText('Hitori starter')
    await walkTheStory(studio, folder)
    expect(await studio.page.evaluate(() => [...document.fonts].some(({ status }) => status === 'loaded'))).toBe(true)
    expect(studio.errors).toEqual([])
  } finally {
    await studio.quit()
  }
})
