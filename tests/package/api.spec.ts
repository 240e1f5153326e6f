// The library as it comes out of the tarball. None of the package's dependencies is beside it, so it can load none.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { _electron, expect, test } from '@playwright/test'
import { publint } from 'publint'
import { bundle } from '../support/bundle'
import { ROOT, scratchFolder } from '../support/cli'
import { examplesIn } from '../support/manual'
import { launchSettings } from '../support/studio'

const folder = scratchFolder((cleanUp) => test.afterAll(cleanUp))
const installed = join(folder, 'node_modules/gridwright')
const save = (name: string, text: string) => writeFileSync(join(folder, name), text)
const node = (...words: string[]) => execFileSync(process.execPath, words, { cwd: folder, encoding: 'utf8' }).trim()

/** Calls on each part that is loaded late. */
const EVERYTHING = `async function everything({ generate, read, solve, write }) {
  const puzzle = await generate({ kind: 'binairo', size: 6, signs: true, seed: 1 })
  const [again] = (await read('Some words\\n\\n' + (await write(puzzle, { to: 'csv' })))).puzzles
  const solved = [await solve(again, { solver: 'cadical' }), await solve(again, { solver: 'minisat' })]
  return solved.map(({ solution }) => String(solution) === String(puzzle.solution)).join()
}`

test.beforeAll(() => {
  const tarball = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: ROOT })
  mkdirSync(installed, { recursive: true })
  execFileSync('tar', ['-xzf', join(folder, String(tarball).trim().split('\n').at(-1)), '--strip-components=1'], {
    cwd: installed,
  })
})

test.skip(process.platform === 'win32', 'npm is a batch file there')

test('publint finds no fault in the package', async () => {
  const { messages } = await publint({ pkgDir: installed, pack: false, level: 'warning' })
  expect(messages).toEqual([])
})

test('import and require give the eight functions, and paths into the package still resolve', () => {
  const names = 'check,explain,generate,hint,read,solve,verify,write'
  expect(node('-p', "Object.keys(require('gridwright')).join()")).toBe(names)
  save(
    'all.mjs',
    `import * as all from 'gridwright'\n${EVERYTHING}\nconsole.log(Object.keys(all).join(), await everything(all))`,
  )
  expect(node('all.mjs')).toBe(`${names} true,true`)
  for (const path of ['package.json', 'out/main/cli.cjs', 'out/main/index.cjs'])
    expect(node('-p', `require.resolve('gridwright/${path}')`)).toContain(path)
})

test("a consumer's code is checked against the declarations", () => {
  for (const name of ['consumer.mts', 'consumer.cts'])
    cpSync(join(ROOT, 'tests/fixtures/consumer.ts'), join(folder, name))
  const strictly = '--noEmit --strict --exactOptionalPropertyTypes --lib es2022 --module nodenext'.split(' ')
  expect(node(join(ROOT, 'node_modules/typescript/bin/tsc'), ...strictly, 'consumer.mts', 'consumer.cts')).toBe('')
})

test('a bundler drops what is unused, and leaves the rest for when it is needed', async () => {
  const using = (names: string) => bundle(folder, `import { ${names} } from 'gridwright'\nconsole.log(${names})`)
  const kilobytes = (files) => files.reduce((sum, { code }) => sum + gzipSync(code).length / 1000, 0)
  const holds = (files, text: string) => files.some(({ code }) => code.includes(text))
  const playing = await using('generate, hint')
  expect(kilobytes(playing.first)).toBeLessThan(56)
  expect([holds(playing.all, 'application/wasm'), holds(playing.first, 'application/wasm')]).toEqual([true, false])
  expect(holds(playing.all, 'penpa')).toBe(false)
  expect(kilobytes((await using('verify')).first)).toBeLessThan(20)
})

test("in a browser, it runs from a plain script, from a bundle and in workers, as the manual's page does", async () => {
  cpSync(join(installed, 'out/api'), join(folder, 'gridwright'), { recursive: true })
  save('manual.html', examplesIn('html')[0])
  save(
    'worker.js',
    examplesIn('js').find((code) => code.startsWith('// worker.js')),
  )
  save('bundled.html', '<script type="module" src="dist/main.js"></script>')
  save('bundled-worker.js', `import * as all from 'gridwright'\n${EVERYTHING}\npostMessage(await everything(all))`)
  await bundle(
    folder,
    `import { generate, hint } from 'gridwright'
    const { technique } = await hint(await generate({ kind: 'hitori', size: 5, seed: 1 }))
    const worker = new Worker(new URL('./bundled-worker.js', import.meta.url), { type: 'module' })
    worker.onmessage = ({ data }) => (document.title = technique + ' ' + data)`,
  )
  const server = createServer(({ url }, response) => {
    if (!existsSync(join(folder, url))) return response.writeHead(404).end()
    response.setHeader('content-type', url.endsWith('.js') ? 'text/javascript' : 'text/html')
    response.end(readFileSync(join(folder, url)))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const site = `http://127.0.0.1:${server.address().port}`
  const { args, env, executablePath } = launchSettings(folder, [])
  const browser = await _electron.launch({
    executablePath,
    args: args.map((argument) => (argument === ROOT ? join(ROOT, 'tests/support/browser') : argument)),
    env: { ...env, BROWSER_DATA: join(folder, 'browser') },
  })
  try {
    const page = await browser.firstWindow()
    await page.goto(`${site}/manual.html`)
    await expect(page.locator('#puzzle svg text')).toHaveCount(144)
    expect(await page.evaluate(`import('./gridwright/index.js').then(${EVERYTHING})`)).toBe('true,true')
    await page.goto(`${site}/bundled.html`)
    await expect(page).toHaveTitle('Sandwich true,true')
  } finally {
    await browser.close()
    server.close()
  }
})
