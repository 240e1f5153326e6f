import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { bandOf } from '../../core/grid/grade'
import stored from '../fixtures/print/settings-v1.json'
import { AMBIGUOUS, IMPOSSIBLE, mixedPuzzles, repeated, savePack } from '../support/books'
import { CLI, gridwright, scratchFolder } from '../support/cli'
import { readCover } from '../support/read-cover'
import { readPdf, storedRows, storedSolution } from '../support/read-pdf'

const puzzles = await mixedPuzzles()
const onPosix = test.skipIf(process.platform === 'win32')

/** A pack, and an earlier book where the new one is to go. */
function desk(some, header = {}) {
  const folder = scratchFolder(onTestFinished)
  const [pack, pdf] = [savePack(folder, some, header), join(folder, 'book.pdf')]
  writeFileSync(pdf, 'the earlier book')
  return {
    pack,
    pdf,
    args: ['print', pack, '-o', pdf],
    print: (...flags: string[]) => gridwright(['print', pack, '-o', pdf, ...flags]),
    expectUntouched() {
      expect([readFileSync(pdf, 'utf8'), readdirSync(folder).sort()]).toEqual([
        'the earlier book',
        ['book.pdf', 'pack.json'],
      ])
    },
  }
}

test('solutions and grades are proved afresh, whatever the pack says', async () => {
  const lies = puzzles.map((puzzle) => ({
    ...puzzle,
    solution: puzzle.solution.toReversed(),
    difficulty: { level: 'extreme', grade: 10 },
  }))
  const { print, pdf } = desk(lies)
  expect(print('--preset', 'kdp-6x9', '--per-page', '2', '--sections', 'none')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('The gutter is'),
  })
  const book = await readPdf(pdf)
  expect(book.fonts.map(({ embedded }) => embedded)).toEqual([true, true])
  puzzles.forEach(({ kind, rows, solution, difficulty }, index) => {
    expect(storedRows(book.puzzles[index], kind)).toEqual(rows)
    expect(storedSolution(book.solutions[index], kind)).toEqual(solution)
    expect(book.puzzles[index].above).toContain(`${bandOf(difficulty.grade).name} ${difficulty.grade.toFixed(1)}`)
  })
})

test('puzzles that are not unique stop the book until it is forced', async () => {
  const { print, pdf, expectUntouched } = desk([puzzles[0], AMBIGUOUS, IMPOSSIBLE])
  const refused = print()
  expect(refused.status).toBe(1)
  expect(refused.stderr).toMatch(/"loose".* has several solutions\n.*"broken".* has no solution[^]*--force/)
  expectUntouched()
  expect(print('--force').status).toBe(0)
  const book = await readPdf(pdf)
  expect([book.puzzles.length, book.solutions.map(({ below }) => below)]).toEqual([3, ['', 'One of several']])
})

test('--preflight --json reports a grid that is too large, and writes nothing', () => {
  const { print, expectUntouched } = desk(puzzles)
  const { status, stdout } = print('--preflight', '--json', '--preset', 'large-print', '--per-page', '6')
  const fit = JSON.parse(stdout).checks.find(({ check }) => check === 'fit')
  expect([status, fit.status]).toEqual([1, 'confirm'])
  expect(fit.findings.map(({ id }) => id)).toContain(puzzles[2].id)
  expectUntouched()
})

test('the settings of the pack are used, and flags override them', async () => {
  const { print, pdf } = desk([puzzles[1]], { print: stored })
  expect(print('--no-title-page', '--name', 'binairo=Twos').stderr).toContain('"Other.ttf"; pass it with --font')
  const book = await readPdf(pdf)
  const text = book.pages.map((page) => page.text).join('\n')
  expect([book.pages[0].width, book.info.Title]).toEqual([396, undefined])
  expect(text).toContain('Quiet Evenings')
  expect(text).toMatch(/^Easy[^]*1 Twos[^]*Walkthroughs[^]* (is X|are Xs)/)
  expect(text).not.toContain('How to play')
})

test('a bound book from two packs comes with a cover that fits it', async () => {
  const { pack, pdf } = desk(puzzles.slice(0, 3), { title: 'Medium 6×6 Hitori' })
  const folder = join(pack, '..')
  const [other, cover, words] = [
    savePack(folder, puzzles.slice(3), {}, 'other.json'),
    join(folder, 'cover.pdf'),
    join(folder, 'words.txt'),
  ]
  writeFileSync(words, 'Take a pencil.')
  const { status, stdout, stderr } = gridwright([
    ...['print', pack, other, '-o', pdf, '--cover', cover, '--preset', 'kdp-6x9', '--paper-type', 'cream', '--json'],
    ...[
      '--sections',
      'size',
      '--section-name',
      '8x6=Oblongs',
      '--section-name',
      'huge=None',
      '--back-text-file',
      words,
    ],
  ])
  expect([status, stderr]).toEqual([0, expect.stringContaining('There is no section "huge"')])
  expect(JSON.parse(stdout).checks.at(-1)).toMatchObject({ check: 'cover', status: 'pass' })
  const [book, wrap] = [await readPdf(pdf), await readCover(cover)]
  expect(book.pages[1].text).toContain('Hitori and Binairo Puzzles')
  expect(book.pages[2].text).toContain('Oblongs')
  for (const file of [pdf, cover]) expect(readFileSync(file, 'latin1')).not.toMatch(/\/(Title|Creat|Producer|Metadata)/)
  expect(wrap.width / 72).toBeCloseTo(12.25 + 0.0025 * book.pages.length, 4)
  expect(wrap.text).toContain('Take a pencil.')
})

test('--worksheet and --booklet change the layout', async () => {
  const { print, pdf } = desk([puzzles[0]])
  const pagesWith = async (flag: string) => print(flag).status || (await readPdf(pdf)).pages
  expect(await pagesWith('--worksheet')).toMatchObject([{ text: expect.stringContaining('Name') }, { width: 595.28 }])
  expect(await pagesWith('--booklet')).toMatchObject([{ width: 841.89 }, { width: 841.89 }])
  expect((await readPdf(pdf)).info.Title).toBe('Weekend')
})

test('settings of a later version are refused unless they are ignored', () => {
  const { print } = desk([puzzles[0]], { print: { version: 4 } })
  expect(print()).toMatchObject({ status: 2, stderr: expect.stringContaining('version 4') })
  expect(print('--ignore-saved', '-o', '-')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^%PDF-/) })
})

onPosix('the cover is not written over the book through a link', () => {
  const { print, pdf, expectUntouched } = desk([puzzles[0]])
  const link = join(scratchFolder(onTestFinished), 'cover.pdf')
  symlinkSync(pdf, link)
  const refused = { status: 2, stderr: expect.stringContaining('a file of its own') }
  expect(print('--preset', 'kdp-6x9', '--cover', link)).toMatchObject(refused)
  expectUntouched()
})

test('bad input gets exit code 2 and a message, and changes nothing', () => {
  const { print, pack, pdf, expectUntouched } = desk([puzzles[0]])
  for (const [flags, message] of [
    [['--per-page', '5'], 'auto, 1, 2, 4, 6'],
    [['--page-size', '2x2in'], 'from 100 to 1200 mm'],
    [['--font', pack], 'Cannot use the font pack.json'],
    [['--isbn', '978-0-306-40615-8'], 'check digit'],
    [['--worksheet', '--booklet'], 'cannot be used with'],
    [['--cover', `${pack}.pdf`], 'only a bound book has a cover'],
    [['--cover', pdf], 'a file of its own'],
    [['--cover-picture', pack], 'Cannot use the picture pack.json'],
    [['-o', pack], 'one of the files being read'],
    [['-o', join(pack, '..', 'none', 'book.pdf')], 'no such file or folder'],
  ]) {
    expect(print(...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message as string) })
  }
  expectUntouched()
})

onPosix('a disk that takes only part of the file leaves the earlier book', () => {
  const { args, expectUntouched } = desk(puzzles)
  const run = spawnSync('sh', ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, CLI, ...args], {
    encoding: 'utf8',
  })
  expect([run.status, run.stderr]).toEqual([2, expect.stringContaining('Cannot write')])
  expectUntouched()
})

onPosix('Ctrl-C leaves the earlier book', async () => {
  const { args, expectUntouched } = desk(repeated(puzzles, 5000), { print: { font: stored.font } })
  const child = spawn(process.execPath, [CLI, ...args])
  // The word about the font comes just as the work starts.
  await new Promise((resolve) => child.stderr.on('data', (text) => String(text).includes('--font') && resolve(text)))
  child.kill('SIGINT')
  expect((await once(child, 'exit'))[0]).toBe(130)
  expectUntouched()
})
