import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import Papa from 'papaparse'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { CLI, gridwright, jsonLines, scratchFolder } from '../support/cli'
import { HITORI, packText, readPng, SIGNED } from '../support/exported'

const UNSOLVABLE = { id: 'u', kind: 'binairo', rows: ['000.', '....', '....', '....'] }
const AMBIGUOUS = { id: 'm', kind: 'binairo', rows: ['0...', '....', '....', '....'] }

/** A folder that holds `a.json`, and the command line at work in it. */
function workshop(puzzles = [HITORI, SIGNED], title = undefined) {
  const cwd = scratchFolder(onTestFinished)
  const path = (name) => join(cwd, name)
  fs.writeFileSync(path('a.json'), packText(puzzles, title))
  return {
    cwd,
    path,
    run: (line, options = {}) => gridwright(line.split(' '), { cwd, ...options }),
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    list: (name) => fs.readdirSync(path(name)).sort(),
  }
}

const refusal = (cause) => ({ status: 2, stderr: expect.stringMatching(cause) })
const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data

describe('an input', () => {
  test('is never replaced with less, by any path or link', () => {
    const { path, run, read } = workshop()
    const before = read('a.json')
    fs.linkSync(path('a.json'), path('hard.json'))
    fs.mkdirSync(path('out'))
    fs.linkSync(path('a.json'), path('out/index.csv'))
    const lines = [
      'convert a.json --id 1 -o a.json',
      'convert a.json --id 1 -o out/../hard.json',
      'convert a.json --id 1 --to svg -o a.json',
      'convert a.json --to text -o a.json',
      'convert a.json --to html -o a.json',
      'convert a.json --to svg --replace -o out/',
      'dimacs a.json --id 1 -o a.json',
    ]
    if (process.platform !== 'win32') {
      fs.symlinkSync('a.json', path('soft.zip'))
      lines.push('convert a.json --to png -o soft.zip')
    }
    for (const line of lines) expect(run(line), line).toMatchObject(refusal(/one of the files being read/))
    const input = fs.openSync(path('a.json'))
    expect(run('convert - --id 1 -o a.json', { stdio: [input] })).toMatchObject(refusal(/being read/))
    fs.closeSync(input)
    expect(read('a.json')).toBe(before)
  })

  test('may be rewritten whole, or added to', () => {
    const { path, run, read } = workshop()
    fs.writeFileSync(path('b.json'), packText([AMBIGUOUS], 'Other'))
    expect(run('convert b.json a.json -o a.json').status).toBe(0)
    expect(run('convert a.json -o a.json').status).toBe(0)
    expect(JSON.parse(read('a.json'))).toMatchObject({ title: 'Weekend', puzzles: [AMBIGUOUS, HITORI, SIGNED] })

    fs.writeFileSync(path('c.txt'), '2 2 3 4\n4 3 3 1\n1 4 2 2\n3 1 4 1\n')
    expect(run('convert c.txt b.json -o c.txt').status).toBe(0)
    fs.writeFileSync(path('d.txt'), 'Monday\n2 2 3 4\n4 3 3 1\n1 4 2 2\n3 1 4 1\n')
    expect(run('convert d.txt --to tatham -o d.txt')).toMatchObject(refusal(/would be lost/))
  })
})

describe('pictures in bulk', () => {
  test('are numbered, sized and indexed, and replace nothing unasked', () => {
    const title = '=cmd|"/c calc"!A1;@é'
    const { path, run, read, list } = workshop([{ ...HITORI, title, difficulty: { grade: 9.9 } }, SIGNED])
    expect(run('convert a.json --to png --print-width 2in --dpi 200 --symbols circles -o out/').status).toBe(0)
    expect(run('convert a.json --to png --solution --width 400 --symbols circles -o out').status).toBe(0)
    const pictures = ['puzzle-001.png', 'puzzle-002.png', 'solution-001.png', 'solution-002.png']
    expect(list('out')).toEqual(['index-solutions.csv', 'index.csv', ...pictures])

    const [, puzzle, , solution] = pictures.map((name) => readPng(fs.readFileSync(path(`out/${name}`))))
    expect(puzzle).toMatchObject({ width: 400, height: 400, dpi: 200 })
    const middle = (index) => 200 + (index - 1.5) * 94
    const seen = SIGNED.rows.map((_, y) =>
      SIGNED.rows.map((_, x) => Number(solution.greyAt(middle(x), middle(y)) === 0)),
    )
    expect(seen.map((row) => row.join(''))).toEqual(SIGNED.solution)
    // The middle of × is ink, and the middle of = is paper.
    expect([puzzle.greyAt(middle(0), middle(0.5)), puzzle.greyAt(middle(0.5), middle(0))]).toEqual([0, 255])

    const grades = jsonLines(run('check a.json --json').stdout).map(({ grade }) => grade.toFixed(1))
    expect(read('out/index.csv')).toMatch(/^\uFEFFfile,kind,size,grade/)
    expect(rowsOf(read('out/index.csv'))).toMatchObject([
      { file: pictures[0], kind: 'hitori', size: '3x3', grade: grades[0], title: `'=cmd|"/c calc"!A1;'@é` },
      { file: pictures[1], kind: 'binairo', size: '4x4', grade: grades[1] },
    ])

    fs.writeFileSync(path('out/puzzle-002.png'), 'mine')
    expect(run('convert a.json --to png -o out/')).toMatchObject(refusal(/already holds.*--replace/))
    expect(read('out/puzzle-002.png')).toBe('mine')
    expect(run('convert a.json --to png --replace -o out/').stderr).toContain('replacing index.csv and 2 more files')
    expect(run('convert a.json --id 1 --to png --replace -o out/').stderr).toContain('still holds puzzle-002.png')
  })

  test('go into a zip, without the solution of a puzzle that has none', () => {
    const { path, run } = workshop([HITORI, UNSOLVABLE])
    const { status, stderr } = run('convert a.json --to pdf --with-solutions --print-width 2in -o all.zip')
    expect([status, stderr]).toEqual([1, expect.stringContaining('puzzle "u" has no solution')])
    const files = unzipSync(fs.readFileSync(path('all.zip')))
    const text = (name) => Buffer.from(files[name]).toString('latin1')
    const pictures = ['puzzle-001.pdf', 'solution-001.pdf', 'puzzle-002.pdf']
    expect(Object.keys(files)).toEqual([...pictures, 'index.csv'])
    expect(rowsOf(text('index.csv')).map(({ file }) => file)).toEqual(pictures)
    for (const name of pictures) expect(text(name).match(/\/MediaBox.*/g)).toEqual(['/MediaBox [0 0 144 144]'])
  })

  test.skipIf(process.platform === 'win32').each(['out/', 'out/all.zip'])('can be stopped: %s', async (output) => {
    const { cwd, path, read, list } = workshop(Array.from({ length: 5000 }, (_, id) => ({ ...HITORI, id: `p${id}` })))
    fs.mkdirSync(path('out'))
    const child = spawn(process.execPath, [CLI, 'convert', 'a.json', '--to', 'png', '-o', output], { cwd })
    const ended = once(child, 'exit')
    await vi.waitUntil(() => list('out').length > (output === 'out/' ? 2 : 0), { timeout: 60_000, interval: 20 })
    child.kill('SIGINT')
    expect((await ended)[0]).toBe(130)
    const listed = output === 'out/' ? ['index.csv', ...rowsOf(read('out/index.csv')).map(({ file }) => file)] : []
    expect(list('out')).toEqual(listed)
  })
})

test.each([
  ['-o out/', /add --to png, svg, pdf, lp or dzn/],
  ['-o all.pdf', /-o FOLDER\/.*"print" makes a book/],
  ['--id 1 --with-solutions -o one.png', /two pictures/],
  ['--to png --width 16 -o out/', /puzzle "s".*at least 17 pixels/],
  ['--no-hints -o b.json', /are for html/],
  ['--title Spring -o b.csv', /--title is for/],
  ['--to html --solution -o a.html', /--solution is for/],
  ['--id s --to puzzlink -o s.txt', /signs/],
  ['--id s --to pzprv3 -o s.txt', /signs/],
  ['--id s --to tatham -o s.txt', /signs/],
])('%s is refused, and nothing is written', (flags, cause) => {
  const { run, list } = workshop()
  expect(run(`convert a.json ${flags}`)).toMatchObject(refusal(cause))
  expect(list('.')).toEqual(['a.json'])
})

test('solutions go into a table that Excel can read, and the file into a .gridwright pack', () => {
  const { run, read } = workshop([{ ...HITORI, title: 'Zoë', solution: undefined }])
  expect(run('convert a.json --solution -o a.csv').status).toBe(0)
  expect(read('a.csv')).toMatch(/^\uFEFF.*Zoë/)
  expect(run('convert a.csv -o b.gridwright').status).toBe(0)
  expect(JSON.parse(read('b.gridwright')).puzzles).toMatchObject([{ ...HITORI, id: 'a-1', title: 'Zoë' }])
})

test('a Penpa+ link has an answer check only if its puzzle is unique', () => {
  const { stdout, stderr } = workshop([SIGNED, AMBIGUOUS]).run('convert a.json --to penpa -o -')
  expect(
    stdout
      .trim()
      .split('\n')
      .map((link) => link.includes('&a=')),
  ).toEqual([true, false])
  expect(stderr).toContain('puzzle "m" has several solutions, so its link has no answer check')
})

test('a web page is small, and tells nothing but the puzzles', () => {
  const title = '</script></title><!--<script>alert(1)</script>'
  const { run, read } = workshop([{ ...HITORI, title, origin: { seed: 'secret' }, note: 'secret' }, SIGNED], title)
  expect(run('convert a.json -o a.html').status).toBe(0)
  const page = read('a.html')
  expect(Buffer.byteLength(page)).toBeLessThan(200_000)
  expect(page.match(/<\/?script|<!--|<\/title/g)).toEqual(['</title', '<script', '</script', '<script', '</script'])
  expect(page).toContain(`content="default-src 'none'; script-src 'sha256-`)
  const [, json] = /id="pack">(.*)<\/script>/.exec(page)
  expect(JSON.parse(json)).toMatchObject({ title, puzzles: [{ title, rows: HITORI.rows }, { signs: SIGNED.signs }] })
  // The phrases of hints speak of solutions, but are the same on every page.
  expect(JSON.stringify({ ...JSON.parse(json), phrases: undefined })).not.toMatch(/secret|solution/)
})

test('a web page has its sentences as data, and none in its script', () => {
  const { run, read } = workshop()
  expect(run('convert a.json -o a.html').status).toBe(0)
  const [, json, script] = /id="pack">(.*)<\/script>\n<script>([^]*)<\/script>/.exec(read('a.html'))
  const { phrases } = JSON.parse(json)
  // A technique's English name also identifies it in the script, which never shows that.
  const worded = Object.keys(phrases).flatMap((key) => (/^(?:hitori|binairo)\..*\.name$/.test(key) ? [] : phrases[key]))
  const sentences = worded.filter((template) => template.trim().split(' ').length > 2)
  expect(sentences).toContain('Shaded cells never share a side.')
  expect(sentences.filter((sentence) => script.includes(sentence))).toEqual([])
  expect(Object.keys(phrases).filter((key) => /^(?:book|cover)\./.test(key))).toEqual([])
})

test('merged packs credit each author with their own puzzles, under the title and author that are given', () => {
  const { path, run, read } = workshop([HITORI])
  const guest = { ...JSON.parse(packText([SIGNED], 'Guest')), author: 'Gil', print: { version: 2, author: 'Gil' } }
  fs.writeFileSync(path('g.json'), JSON.stringify(guest))
  function creditsOf(words) {
    const { title, author, print, puzzles } = JSON.parse(run(`convert ${words} -o -`).stdout)
    return [title, author, print?.author, puzzles.map((puzzle) => puzzle.author)]
  }
  expect(creditsOf('a.json g.json')).toEqual(['Weekend', undefined, undefined, [undefined, 'Gil']])
  expect(creditsOf('a.json g.json --title Spring --author Ada')).toEqual([
    'Spring',
    'Ada',
    undefined,
    [undefined, 'Gil'],
  ])
  expect(creditsOf('g.json g.json')).toEqual(['Guest', 'Gil', 'Gil', [undefined, undefined]])

  const { stdout } = run('convert a.json g.json --author Ada --embed -o play&win.html')
  expect(stdout).toMatch(/^<iframe src="play%26win.html" title="Weekend"/)
  expect(read('play&win.html')).toContain('{"title":"Weekend","author":"Ada"')
})
