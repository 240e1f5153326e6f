// What a program pays for the library: in time against Simon Tatham's generator, and in bytes that a page fetches.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { bundle } from '../support/bundle'
import { ROOT } from '../support/cli'
import { compareLibrary } from './generate-peers'
import { scratch, table, timeProcess } from './measure'

const [HITORI, BINAIRO] = ['hitori', 'binairo'].map((kind) => `await generate({ kind: '${kind}', size: 8, grade: 4 })`)
const SMALL = "{ kind: 'binairo', rows: ['0.', '..'] }"
const USES = {
  '`verify`': `await verify(${SMALL}, '01/10')`,
  '`generate`, a Hitori': HITORI,
  '`generate` and `hint`, a Hitori': `await hint(${HITORI})`,
  '`generate` and `hint`, a Binairo': `await hint(${BINAIRO})`,
  '`write`, as SVG': `await write(${SMALL}, { to: 'svg' })`,
  '`solve`, with CaDiCaL': `await solve(${SMALL}, { solver: 'cadical' })`,
}

const moduleOf = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`
const HOOK = `import { writeSync } from 'node:fs'
  export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context))`
const LIST_LOADS = moduleOf(`import { register } from 'node:module'; register(${JSON.stringify(moduleOf(HOOK))})`)

compareLibrary()

mkdirSync(join(scratch, 'node_modules'))
symlinkSync(ROOT, join(scratch, 'node_modules/gridwright'), 'junction')
const row = table('Bundled by Vite: all that is loaded until the call ends', ['Use', 'KB, gzipped'])
for (const [use, call] of Object.entries(USES)) {
  await bundle(
    scratch,
    `import { generate, hint, solve, verify, write } from 'gridwright'\nvoid (async () => ${call})()`,
  )
  const { stdout } = timeProcess(process.execPath, ['--import', LIST_LOADS, join(scratch, 'dist/main.js')])
  const files = stdout.split('\n').filter((url) => url.startsWith('file:'))
  row(use, Math.round(files.reduce((sum, url) => sum + gzipSync(readFileSync(new URL(url))).length, 0) / 1000))
}
