import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'

/** Bundles `code` as a web project in `folder` would, into its `dist`. `first` are the files that load with `main.js`. */
export async function bundle(folder: string, code: string) {
  const input = join(folder, 'main.js')
  writeFileSync(input, code)
  const { output } = await build({
    root: folder,
    base: './',
    configFile: false,
    logLevel: 'error',
    worker: { format: 'es' },
    build: {
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: { input, output: { entryFileNames: 'main.js' } },
    },
  })
  const first = new Set([output.find(({ isEntry }) => isEntry)])
  for (const { imports } of first) for (const file of output) if (imports.includes(file.fileName)) first.add(file)
  return { all: output, first: [...first] }
}
