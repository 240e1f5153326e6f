import { chmodSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { licenceCollector } from './scripts/lib/licences.js'
import { modelsOnly } from './scripts/lib/models-only.js'

// CommonJS, because a sandboxed preload must be, and one flat folder, which `main/files/paths.ts` relies on.
const output = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const

const licences = licenceCollector()
const executableCli = { name: 'executable-cli', writeBundle: () => chmodSync('out/main/cli.cjs', 0o755) }

export default defineConfig({
  main: {
    plugins: [licences(), executableCli],
    build: {
      target: 'node20.18',
      rolldownOptions: {
        input: { index: 'main/index.ts', worker: 'main/worker/index.ts', cli: 'main/cli/index.ts' },
        output,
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
      rolldownOptions: { input: 'renderer/index.html' },
    },
  },
})
