// The last step of the build: leaves V8's bytecode beside each chunk, for `main/files/code-cache.ts` to load.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import Module from 'node:module'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { Script } from 'node:vm'
import { ROOT } from './lib/process.js'

const folder = join(ROOT, 'out', 'main')

// A chunk's name holds a hash of its content, so its bytecode cannot go stale.
for (const name of readdirSync(folder).filter((name) => /-[\w-]{8}\.cjs$/.test(name))) {
  const source = readFileSync(join(folder, name), 'utf8')
  // Code that comes from bytecode cannot import a module.
  if (/\bimport\(["']/.test(source)) continue
  // Every function is compiled now. The flag is then put back, as bytecode is tied to the flags in force.
  setFlagsFromString('--no-lazy')
  const script = new Script(Module.wrap(source))
  setFlagsFromString('--lazy')
  writeFileSync(join(folder, `${name}.bytecode`), script.createCachedData())
}
