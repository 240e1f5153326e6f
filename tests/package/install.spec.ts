import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '../e2e/fixtures'
import { jsonLines, ROOT } from '../support/cli'
import { otherNodes } from '../support/other-nodes'
import { readPdf } from '../support/read-pdf'

const run = (cwd: string, program: string, words: string[]) =>
  execFileSync(program, words, { cwd, encoding: 'utf8', stdio: 'pipe' })

const SOURCES = {
  'a tarball'(folder: string) {
    // `npm pack` builds the app anew, so it runs on what `npm test` has installed.
    return join(folder, run(ROOT, 'npm', ['pack', '--silent', '--pack-destination', folder]).trim().split('\n').at(-1))
  },
  'the last commit': () => `git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', ['rev-parse', 'HEAD']).trim()}`,
}

/** Returns the installed command. */
function install(folder: string, source: string) {
  writeFileSync(join(folder, 'package.json'), '{}')
  run(folder, 'npm', ['install', '--prefer-offline', source])
  return join(folder, 'node_modules/.bin/gridwright')
}

/** Returns what must be the same under any Node. */
async function doEveryJob(folder: string, program: string, ...first: string[]) {
  const gridwright = (words: string) => run(folder, program, [...first, ...words.split(' ')])
  gridwright('generate binairo --size 8 --count 3 --seed 1 --title Installed -o pack.json')
  for (const solver of ['minisat', 'cadical']) {
    const results = jsonLines(gridwright(`solve pack.json --solver ${solver} --limit 2 --json`))
    expect(results.map(({ solutions }) => solutions)).toEqual([1, 1, 1])
  }
  gridwright('bench pack.json --solver auto -o run.jsonl')
  expect(jsonLines(gridwright('report run.jsonl --json'))).toMatchObject([{ count: 3, solvingRate: 1 }])
  gridwright('print pack.json -o book.pdf')
  expect((await readPdf(join(folder, 'book.pdf'))).solutions).toHaveLength(3)
  return ['generate hitori --size 12 --count 30 --seed 1 -o -', 'check pack.json --json', 'explain pack.json'].map(
    gridwright,
  )
}

test.skip(process.platform === 'win32', 'The installed command is a batch file there')

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command does every job and opens the window`, async ({ folder }) => {
    const command = install(folder, source(folder))
    await doEveryJob(folder, command)

    const env = { ...process.env, GRIDWRIGHT_DATA: join(folder, 'data') }
    const studio = spawn(command, ['studio', 'pack.json'], { cwd: folder, env, detached: true, stdio: 'ignore' })
    try {
      // Only a running window takes the file into its library.
      const library = join(folder, 'data/packs')
      await expect
        .poll(() => existsSync(library) && readdirSync(library).join(), { timeout: 90_000 })
        .toMatch(/installed/)
    } finally {
      process.kill(-studio.pid, 'SIGKILL')
      await once(studio, 'exit')
    }
  })
}

test('built and installed under this Node, the command gives the same under other releases', async ({ folder }) => {
  const nodes = otherNodes()
  test.skip(nodes.length === 0, 'No other Node is on the PATH or in GRIDWRIGHT_OTHER_NODES')
  const command = install(folder, SOURCES['a tarball'](folder))
  const under = (node: string) => doEveryJob(mkdtempSync(join(folder, 'work-')), node, command)
  const expected = await under(process.execPath)
  for (const { version, program } of nodes) {
    expect(await under(program), `Node ${version}`).toEqual(expected)
    expect(await under(program), `Node ${version}, with its compile cache filled`).toEqual(expected)
  }
})
