// `npm run dev`: the window with hot reload, on a data folder of its own.
import { dirname, join } from 'node:path'
import { findElectron } from './lib/electron.js'
import { isRoot, ROOT, run, script } from './lib/process.js'
import { install } from './lib/project.js'

await script(async () => {
  install()
  const electron = await findElectron()
  const env = {
    GRIDWRIGHT_DATA: join(ROOT, '.dev-data'),
    ...process.env,
    ELECTRON_EXEC_PATH: electron,
    ELECTRON_OVERRIDE_DIST_PATH: dirname(electron),
  }
  const switches = [...(isRoot() ? ['--noSandbox'] : []), ...process.argv.slice(2)]
  run(process.execPath, ['node_modules/electron-vite/bin/electron-vite.js', 'dev', '--watch', ...switches], { env })
})
