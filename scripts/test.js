// `npm test` runs all but the window tests tagged @long, and so stays under ten minutes.
// `npm test -- unit [FILTER…]` or `npm test -- e2e [FILTER…]` runs one part, whole.
// `npm test -- package` builds and installs the packages, and tries those.
import { findElectron } from './lib/electron.js'
import { run, script, SetupError } from './lib/process.js'
import { build, install } from './lib/project.js'
import { runWithDisplay } from './lib/system-packages.js'

const [part, ...filters] = process.argv.slice(2)

await script(async () => {
  if (part && !['unit', 'e2e', 'package'].includes(part))
    throw new SetupError('Usage: npm test [-- unit|e2e|package [FILTER…]]')
  install()
  build()
  if (!part || part === 'unit') run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...filters])
  if (part === 'unit') return
  const env = { ...process.env, GRIDWRIGHT_ELECTRON: await findElectron() }
  const choice = { e2e: [], package: ['--config', 'tests/package'] }[part] ?? ['--grep-invert', '@long']
  runWithDisplay(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...choice, ...filters], { env })
})
