// The built library, beside the built command line.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { gridwright, jsonLines, ROOT, scratchFolder } from '../support/cli'
import { examplesIn } from '../support/manual'

const { check, explain, generate, hint, read, solve, verify, write } = await import(join(ROOT, 'out/api/index.js'))

const UNIQUE = { id: 'unique', kind: 'binairo', rows: ['.1.0', '..0.', '.0..', '11.0'] }
const SEVERAL = { id: 'several', kind: 'binairo', rows: ['....', '....', '....', '....'] }
const NONE = { id: 'none', kind: 'binairo', rows: ['00.1', '..1.', '..1.', '....'], solution: ['0011'] }
const packOf = (puzzles) => JSON.stringify({ format: 'gridwright-pack', version: 2, puzzles })

function flagsOf(options) {
  return Object.entries(options).flatMap(([name, value]) => [
    `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
    ...(value === true ? [] : [String(value)]),
  ])
}

function generatedBy(kind, flags, input?) {
  return JSON.parse(gridwright(['generate', kind, ...flags, '-o', '-'], { input }).stdout).puzzles
}

test("the manual's examples print what it says", () => {
  const examples = examplesIn('js').filter((code) => code.includes("from 'gridwright'"))
  const said = examples.flatMap((code) => Array.from(code.matchAll(/^console\.log.* \/\/ (.*)$/gm), ([, line]) => line))
  expect(said.length).toBeGreaterThan(10)
  const script = examples.map((code) => `{ ${code.replace(/import (.*) from (.*)/, 'const $1 = await import($2)')} }`)
  const printed = execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input: script.join('\n') })
  expect(String(printed).trimEnd().split('\n')).toEqual(said)
})

test("a seed gives the command line's puzzle, also among other calls", async () => {
  const orders = [
    { kind: 'hitori', size: '9x7', grade: 4, seed: 'a', symmetry: 'half-turn' },
    { kind: 'hitori', size: 8, technique: 'no split', seed: 2, number: 3 },
    { kind: 'tango', size: 6, seed: 3 },
    { kind: 'binairo', size: 7, signs: true, lineRule: 'distinct', oddLines: 'extra-one', level: 'easy', seed: 4 },
    { kind: 'binairo', size: 10, pattern: 'heart', finish: true, seed: 5 },
    { kind: 'binairo', size: 6, method: 'paper', fill: 0.5, seed: 6 },
  ]
  const expected = orders.flatMap(({ kind, ...options }) => generatedBy(kind, flagsOf(options)))
  expect(await Promise.all(orders.map((order) => generate(order)))).toStrictEqual(expected)
})

test('a drawn pattern and puzzles to avoid count as on the command line', async () => {
  const pattern = ['#?????', '??????', '??#???', '??????', '????#?', '??????']
  const first = await generate({ kind: 'hitori', pattern, seed: 1 })
  const file = join(scratchFolder(onTestFinished), 'first.json')
  writeFileSync(file, await write(first))
  const [second] = generatedBy('hitori', flagsOf({ pattern: '-', avoid: file, seed: 1 }), pattern.join('\n'))
  expect(second.origin.number).toBe(2)
  expect(await generate({ kind: 'hitori', pattern: pattern.join('\n'), avoid: [first], seed: 1 })).toEqual(second)
})

test("results are the command line's JSON, and written files its files", async () => {
  const puzzles = [UNIQUE, SEVERAL, NONE, await generate({ kind: 'hitori', size: 8, level: 'hard', seed: 1 })]
  const run = (...words) => gridwright(words, { input: packOf(puzzles) }).stdout
  const untimed = ({ ms, ...line }) => ({ ...line, ms: typeof ms })
  for (const [name, call] of Object.entries({ solve, check, explain })) {
    const results = await Promise.all(puzzles.map((puzzle) => call(puzzle)))
    expect(results.map(untimed)).toStrictEqual(jsonLines(run(name, '-', '--json')).map(untimed))
  }
  expect(await verify(NONE, NONE.solution)).toStrictEqual(jsonLines(run('verify', '-', '--json'))[0])
  expect(await write(puzzles, { to: 'jsonl' })).toBe(run('convert', '-', '--to', 'jsonl', '-o', '-'))
  const look = { to: 'svg', solution: true, symbols: 'suns', width: 200 }
  expect(await write(UNIQUE, look)).toBe(run('convert', '-', '--id', '1', ...flagsOf(look), '-o', '-'))
})

test('hints solve a puzzle as explain does, lead on where that stops, and correct mistakes', async () => {
  async function hintsFor(puzzle) {
    const [rows, hints] = [puzzle.rows.map((row) => Array.from(row, () => '?')), []]
    const position = () => rows.map((row) => row.join(''))
    for (let step; (step = await hint(puzzle, position())); hints.push(step)) {
      for (const { row, column, value } of step.decides)
        rows[row - 1][column - 1] = (puzzle.kind === 'hitori' ? '.#' : '01')[value]
    }
    return hints
  }
  for (const kind of ['hitori', 'binairo']) {
    const puzzle = await generate({ kind, size: 8, level: 'hard', seed: 1 })
    const [hints, { steps }] = [await hintsFor(puzzle), await explain(puzzle)]
    const decided = (steps) => steps.flatMap(({ decides }) => decides.map((one) => JSON.stringify(one))).sort()
    expect([hints[0], decided(hints)]).toEqual([steps[0], decided(steps)])
    expect(hints.filter(({ level }) => level === 'extreme')).toEqual([])
  }
  expect((await hintsFor(SEVERAL))[0]).toMatchObject({ technique: 'Free choice', level: 'extreme' })
  expect(await hint(UNIQUE, '????/????/????/??1?')).toMatchObject({
    mistakes: [{ row: 4, column: 3 }],
    decides: [{ row: 4, column: 3, value: 0 }],
  })
})

test('what is written is read again, with its signs, credits and notes', async () => {
  const signed = await generate({ kind: 'binairo', size: 6, signs: true, seed: 1 })
  const pack = await read(await write({ title: 'Mine', mine: 1, puzzles: [signed, UNIQUE] }))
  expect(pack).toMatchObject({ title: 'Mine', mine: 1, version: 2, puzzles: [signed, UNIQUE] })
  for (const to of ['text', 'csv', 'penpa', 'lp']) {
    const { puzzles } = await read(new TextEncoder().encode(await write(signed, { to })))
    expect(puzzles, to).toMatchObject([{ rows: signed.rows, signs: signed.signs }])
  }
  const notes = []
  await write(SEVERAL, { to: 'text', solution: true, onNote: (note) => notes.push(note) })
  await read(packOf([UNIQUE, { ...UNIQUE, id: 'twin' }]), { onNote: (note) => notes.push(note) })
  expect(notes).toEqual(['puzzle "several" has several solutions', expect.stringContaining('puzzle 2 is a duplicate')])
})

test.for([
  [() => generate({ size: 8 }), '"kind" is required'],
  [() => generate({ kind: 'hitori' }), '"size" is required'],
  [() => generate({ kind: 'hitori', size: 8, count: 2 }), 'no option "count"'],
  [() => generate({ kind: 'hitori', size: 101 }), 'option "size"'],
  [() => generate({ kind: 'hitori', size: 8, technique: 'Luck' }), '"Luck" is no technique'],
  [() => generate({ kind: 'hitori', size: 8, signs: true }), 'takes no signs'],
  [() => generate({ kind: 'hitori', size: 8, lineRule: 'repeat' }), 'leave out "lineRule"'],
  [() => generate({ kind: 'binairo', pattern: ['#.', '#'] }), 'option "pattern": line 2'],
  [() => solve(UNIQUE, { solver: 'program:mine' }), 'option "solver"'],
  [() => solve(UNIQUE, { timeout: '5' }), 'option "timeout"'],
  [() => check({ kind: 'hitori', rows: [[1, 2], [3]] }), 'the puzzle: row 2'],
  [() => hint(UNIQUE, '?0??/????/????/????'), 'r1c2 is given as 1'],
  [() => hint(NONE), 'has no solution'],
  [() => explain(UNIQUE, { language: 'xx' }), 'option "language"'],
  [() => read(7), 'must be text'],
  [() => write(UNIQUE, { to: 'pdf' }), 'option "to"'],
  [() => write(UNIQUE, { to: 'text', width: 100 }), 'option "width" is for svg'],
  [() => write([UNIQUE, SEVERAL], { to: 'svg' }), 'holds one puzzle'],
  [() => write(NONE, { to: 'svg', solution: true }), 'has no solution'],
])('bad input is refused by name: $1', async ([call, message]) => {
  await expect(call()).rejects.toMatchObject({ name: 'InputError', message: expect.stringContaining(message) })
})

test('running out of time is never taken for an answer', async () => {
  const timedOut = { name: 'TimeoutError' }
  const blank = { kind: 'binairo', rows: Array(60).fill('.'.repeat(60)) }
  await expect(generate({ kind: 'binairo', size: 40, grade: 10, timeout: 0.02 })).rejects.toMatchObject(timedOut)
  await expect(hint(blank, undefined, { timeout: 1e-6 })).rejects.toMatchObject(timedOut)
  await expect(write(blank, { to: 'svg', solution: true, timeout: 1e-6 })).rejects.toMatchObject(timedOut)
  expect(await solve(blank, { limit: 1e9, timeout: 0.02 })).toMatchObject({ status: 'timeout' })
  expect(await check(blank, { timeout: 1e-6 })).toMatchObject({ status: 'timeout', solutions: null })
})
