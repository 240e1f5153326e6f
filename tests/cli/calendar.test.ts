import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { gridwright, scratchFolder } from '../support/cli'
import { HITORI, packText, readPng, SIGNED } from '../support/exported'
import { readPdf } from '../support/read-pdf'

const folder = scratchFolder(afterAll)
const run = (line: string, TZ = 'UTC') => gridwright(line.split(' '), { cwd: folder, env: { ...process.env, TZ } })
const read = (name: string) => readFileSync(join(folder, name))

test('a calendar is the same in every time zone, and a repeat that is made again keeps its date', () => {
  const order = 'generate binairo --size 6 --start 2027-03-12 --week 1.5,2,3,4,5,-,2 --count 7 --seed 1'
  const [east, west] = ['Pacific/Kiritimati', 'America/Los_Angeles'].map((zone) => run(`${order} -o -`, zone).stdout)
  expect(east).toBe(west)
  const { puzzles } = JSON.parse(east)
  writeFileSync(join(folder, 'first.json'), packText(puzzles.slice(0, 1)))
  const again = JSON.parse(run(`${order} --avoid first.json -o -`).stdout).puzzles
  expect(again[0].rows).not.toEqual(puzzles[0].rows)
  for (const made of [puzzles, again]) {
    const days = made.map(({ date, origin }) => `${date.slice(5)}:${origin.grade}`)
    expect(days.join(' ')).toBe('03-12:5 03-14:2 03-15:1.5 03-16:2 03-17:3 03-18:4 03-19:5')
    expect(made.every(({ origin }) => origin.balanced)).toBe(true)
  }
})

test('a block goes by date, and has the solution of the one before at the width of the column', async () => {
  const days = [
    { ...SIGNED, date: '2027-01-04' },
    { ...HITORI, date: '2027-01-02' },
  ]
  writeFileSync(join(folder, 'days.json'), packText(days))
  expect(run('convert days.json --daily --rule --credit Žofie --to pdf --print-width 3in -o out/').status).toBe(0)
  expect(readdirSync(join(folder, 'out')).sort()).toEqual(['2027-01-02.pdf', '2027-01-04.pdf', 'index.csv'])
  const [first, second] = await Promise.all(
    ['02', '04'].map(async (day) => (await readPdf(read(`out/2027-01-${day}.pdf`))).pages[0]),
  )
  expect([first.width, first.grids.length]).toEqual([216, 1])
  expect(second.text).toMatch(/Monday 4 January 2027.*Fill every cell.*Žofie.*Solution for Saturday 2 January/s)
  const [puzzle, solution] = second.grids
  // The disc under a sign reads as a circle.
  expect(puzzle.rows.map((row) => row.map((cell) => cell.replaceAll('○', '') || '.').join(''))).toEqual(SIGNED.rows)
  expect(solution.shading).toEqual(HITORI.solution)
  expect(solution.right - solution.left).toBeLessThan((puzzle.right - puzzle.left) / 2)

  expect(run('convert days.json --daily --id 2027-01-04 --print-width 2in -o day.png').status).toBe(0)
  expect(readPng(read('day.png'))).toMatchObject({ width: 600, dpi: 300 })
})

test('nothing is written for an undated puzzle', () => {
  writeFileSync(join(folder, 'gap.json'), packText([{ ...SIGNED, date: '2027-01-04' }, HITORI]))
  expect(run('convert gap.json --daily --to svg -o gap/')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('puzzle 2 ("h") has no date'),
  })
  expect(existsSync(join(folder, 'gap'))).toBe(false)
})

test('a class set numbers its sheets, counts each from 1, and groups the answers', async () => {
  run('generate hitori --size 6 --grade 1.5-4 --sheets 3 --per-sheet 2 --seed 1 -o class.json')
  const { puzzles } = JSON.parse(String(read('class.json')))
  expect(puzzles.map(({ origin }) => origin.grade)).toEqual([1.5, 4, 1.5, 4, 1.5, 4])
  expect(run('print class.json --rule-example --rule-text Pencil! -o class.pdf').status).toBe(0)
  const { pages } = await readPdf(read('class.pdf'))
  expect(pages).toHaveLength(4)
  pages.slice(0, 3).forEach(({ text, grids }, at) => {
    expect(text).toMatch(new RegExp(`Sheet ${at + 1}.*Pencil!.*Example`, 's'))
    expect(grids.slice(2).map(({ above }) => parseInt(above))).toEqual([1, 2])
    expect(grids.slice(2).map(({ rows }) => rows.join())).toEqual(
      puzzles.slice(2 * at, 2 * at + 2).map(({ rows }) => rows.join()),
    )
  })
  const { text, grids } = pages[3]
  expect(text.match(/Sheet \d/g)).toEqual(['Sheet 1', 'Sheet 2', 'Sheet 3'])
  expect(grids.map(({ shading }) => shading)).toEqual(puzzles.map(({ solution }) => solution))
})
