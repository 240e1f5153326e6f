// `npm run bench` compares us with the native tools; `npm run bench -- NAME [ARGUMENT…]` runs another benchmark.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { findElectron } from './lib/electron.js'
import { ROOT, run, script, SetupError } from './lib/process.js'
import { build, install } from './lib/project.js'
import { runWithDisplay } from './lib/system-packages.js'

const SUFFIX = '.bench.ts'
const [name = 'peers', ...rest] = process.argv.slice(2)
const names = readdirSync(join(ROOT, 'tests/bench')).flatMap((file) =>
  file.endsWith(SUFFIX) ? file.slice(0, -SUFFIX.length) : [],
)

await script(async () => {
  if (!names.includes(name)) throw new SetupError(`There is no benchmark "${name}". There are: ${names.join(', ')}.`)
  install()
  build()
  const args = ['--import', 'tsx', `tests/bench/${name}${SUFFIX}`, ...rest]
  if (!name.startsWith('window')) return run(process.execPath, args)
  runWithDisplay(process.execPath, args, { env: { ...process.env, GRIDWRIGHT_ELECTRON: await findElectron() } })
})
