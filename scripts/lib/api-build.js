import { readFileSync } from 'node:fs'
import { build } from 'vite'

/** Each is a file of its own, which a bundler drops if it is unused, as `sideEffects` in package.json leaves out `out/api`. */
const PARTS = ['index', 'files', 'generate', 'hint', 'solving', 'verify']

const declarations = {
  name: 'declarations',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: readFileSync('core/api/contract.d.ts') })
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
    plugins: [declarations, withoutAsm],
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
