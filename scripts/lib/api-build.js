import { readFileSync } from 'node:fs'
import { build } from 'vite'

/** Each is a file of its own in the result, which a program's bundler leaves out unless it is used. */
const PARTS = ['index', 'files', 'generate', 'hint', 'solving', 'verify']

/** What lies beside the code. The manifest tells bundlers that an unused file may go, which is not true of the app's. */
const companions = {
  name: 'companions',
  generateBundle() {
    const files = {
      'index.d.ts': readFileSync('core/api/contract.d.ts'),
      'package.json': `${JSON.stringify({ type: 'module', sideEffects: false })}\n`,
    }
    for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: 'asset', fileName, source })
  },
}

/** Minified, MiniSat is plain JavaScript and no longer asm.js, and would draw a warning for saying that it is. */
const withoutAsm = {
  name: 'without-asm',
  transform: { filter: { id: /logic-solver/ }, handler: (code) => code.replace('"use asm";', '') },
}

/** Builds `core/api` into `out/api`: ES modules that import nothing from outside, so that they run anywhere as they are. */
export function buildApi() {
  return build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [companions, withoutAsm],
    // CaDiCaL's loader then takes its WebAssembly from the bundle in Node too.
    define: { 'globalThis.process': 'undefined' },
    build: {
      outDir: 'out/api',
      target: ['node20.19', 'chrome110', 'firefox115', 'safari16'],
      license: { fileName: 'licences.md' },
      reportCompressedSize: false,
      lib: { entry: Object.fromEntries(PARTS.map((name) => [name, `core/api/${name}.ts`])), formats: ['es'] },
      rolldownOptions: {
        // CaDiCaL's import is dead code, and MiniSat's `eval` is never called.
        external: ['node:module'],
        checks: { eval: false },
        output: { minify: true, chunkFileNames: 'parts/[name]-[hash].js' },
      },
    },
  })
}
