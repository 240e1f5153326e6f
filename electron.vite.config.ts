import { chmodSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { buildApi } from './scripts/lib/api-build.js'
import { licenceCollector } from './scripts/lib/licences.js'
import { modelsOnly } from './scripts/lib/models-only.js'
import { webPlayer } from './scripts/lib/web-player.js'

// CommonJS, because a sandboxed preload must be, and one flat folder, which `main/files/paths.ts` relies on.
const output = {
  format: 'cjs',
  comments: false,
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
} as const

/** Each file costs half a millisecond to load, so what nearly every command needs comes in a few. */
const SHARED_CHUNKS = [
  {
    name: 'ground',
    test: /core[\\/](grid|models|puzzle[\\/](puzzle|pack|identity|room)\.|formats[\\/]read\.|generation[\\/]orders|solving[\\/](solver-name|result))/,
    priority: 3,
  },
  {
    name: 'jobs',
    test: /main[\\/](jobs[\\/](?!generate-alike)|worker[\\/]run-job|files[\\/](disk|paths|stored-pack|run-pieces))/,
    priority: 2,
  },
  {
    name: 'algorithms',
    test: /core[\\/](api[\\/]results|kinds|solvers|generators|logic[\\/]driver|generation[\\/]generate|solving[\\/](solve|check)\.)/,
    priority: 1,
  },
  {
    name: 'english',
    test: /core[\\/](phrases[\\/](en[\\/]|english\.|languages|faults)|formats[\\/]wording)/,
    priority: 0,
  },
]

const licences = licenceCollector()
const executableCli = { name: 'executable-cli', writeBundle: () => chmodSync('out/main/cli.cjs', 0o755) }
const api = { name: 'api', closeBundle: async () => void (await buildApi()) }

export default defineConfig({
  main: {
    plugins: [licences(), executableCli, api, webPlayer],
    build: {
      target: 'node20.18',
      rolldownOptions: {
        input: { index: 'main/index.ts', worker: 'main/worker/index.ts', cli: 'main/cli/index.ts' },
        output: { ...output, codeSplitting: { groups: SHARED_CHUNKS } },
      },
    },
  },
  preload: {
    build: { target: 'node20.18', rolldownOptions: { input: { index: 'preload/index.ts' }, output } },
  },
  renderer: {
    root: 'renderer',
    plugins: [vue({ features: { optionsAPI: false } }), licences('out/renderer/licences.txt'), modelsOnly],
    build: {
      target: 'chrome130',
      minify: true,
      // The content security policy allows no inlined fonts.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1500,
      rolldownOptions: {
        input: 'renderer/index.html',
        // Each file is a round trip to the main process, so all that the first view needs comes as one.
        output: { codeSplitting: { groups: [{ name: 'first-view', tags: ['$initial'] }] } },
      },
    },
  },
})
