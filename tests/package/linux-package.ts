import { cpSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'electron-builder'
import { ROOT } from '../support/cli'

/** Packages the app in `folder` around whichever Electron the tests run on. Of the AppImage, only the desktop entry is made. */
export async function buildLinuxPackage(folder: string) {
  const runtime = dirname(process.env.GRIDWRIGHT_ELECTRON)
  const bareRuntime = join(folder, 'runtime')
  cpSync(runtime, bareRuntime, { recursive: true, filter: (path) => path !== join(runtime, 'resources', 'app') })
  let desktopEntry = ''
  await build({
    projectDir: ROOT,
    linux: ['AppImage'],
    config: {
      electronDist: bareRuntime,
      electronVersion: readFileSync(join(runtime, 'version'), 'utf8').trim(),
      directories: { output: folder },
    },
    // True stops the target here, before it downloads its tools.
    effectiveOptionComputed: async ({ desktop }) => Boolean((desktopEntry = desktop)),
  })
  return { executable: join(folder, 'linux-unpacked', 'gridwright-studio'), desktopEntry }
}
