import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { REPORT_FORMATS } from '../../../core/bench/columns'
import { makeReport } from '../../../core/bench/report'
import { Results } from '../../../core/bench/results'
import { RunReader } from '../../../core/bench/run-reader'
import { InputError } from '../../../core/grid/errors'
import { Random } from '../../../core/grid/random'
import { headerOf, measured, resultsOf } from './runs'

const TEXT = readFileSync(join(import.meta.dirname, '../../fixtures/run-v1.jsonl'), 'utf8')
const LINES = TEXT.trimEnd().split('\n')
/** Set it higher for a long search. */
const FUZZ_ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1500)

function read(content: string | Buffer, pieceSize = Infinity) {
  const bytes = Buffer.from(content)
  const results = new Results()
  const reader = new RunReader('run.jsonl', results)
  for (let start = 0; start < bytes.length; start += pieceSize) reader.push(bytes.subarray(start, start + pieceSize))
  return { isTorn: reader.end(), results, reader }
}

test('the version 1 fixture is read whole, with its grids, in pieces of any size', () => {
  for (const [text, pieceSize] of [
    [TEXT, 1],
    [TEXT, 97],
    [`\uFEFF${TEXT.replaceAll('\n', '\r\n\r\n')}`, 2],
  ] as const) {
    const { results, isTorn } = read(text, pieceSize)
    expect([results.count, results.planned, isTorn]).toEqual([12, 12, false])
    expect(results.find('hitori', '6x6', 'hitori-6x6-2').grid.rows).toHaveLength(6)
  }
})

test('a file cut anywhere after its header gives its whole lines, and the rest once it grows', () => {
  const bytes = Buffer.from(TEXT)
  for (let cut = LINES[0].length; cut < bytes.length; cut += cut < bytes.length - 300 ? 13 : 1) {
    const { results, reader } = read(bytes.subarray(0, cut))
    expect(results.count).toBe(TEXT.slice(0, cut + 1).split('\n').length - 2)
    reader.push(bytes.subarray(reader.offset))
    expect([reader.end(), results.count, results.duplicates]).toEqual([false, 12, 0])
  }
})

test.each([
  ['', 'it is empty'],
  ['{"format":"gridwright-pack"}', 'not a Gridwright run file'],
  [TEXT.replace('"version":1', '"version":3'), 'version 3 run file'],
  [TEXT.replace('"count":2', '"count":1e9'), 'the plan: "suites[0].generated.count"'],
  [LINES.with(3, '{"puzzle":').join('\n'), 'run.jsonl: line 4: not valid JSON'],
  [LINES.with(2, LINES[2].replace(/"ms":[^,}]+/, '"ms":"1,5"')).join('\n'), 'line 3: "ms" must be a number'],
  [TEXT + TEXT, 'line 14: another run starts here'],
  [`{"format":"gridwright-run","plan":${'['.repeat(100_000)}`, 'nested deeper'],
  [Buffer.from(`\uFEFF${TEXT}`, 'utf16le'), 'UTF-16'],
])('bad file %# is refused with its cause and place', (content, message) => {
  expect(() => read(content)).toThrow(message)
})

test('damaged files give a report or a clear error', () => {
  const random = new Random('run files')
  const values = ['null', '-1', '1e999', '""', '[]', '{}', 'true', '"__proto__"', '"999x999"', '0', '[[]]', '"binairo"']
  const outcomes = new Set()
  for (let round = 0; round < FUZZ_ROUNDS; round++) {
    let text = TEXT
    for (let left = 1 + random.below(3); left > 0; left--) {
      const at = random.below(text.length)
      const rest = text.slice(at)
      const changed = random.pick([
        rest.slice(random.below(40)),
        random.pick('"{}[],:\n\\\0é9') + rest.slice(1),
        rest.replace(/:("[^"]*"|[\d.]+|\[[^[\]]*\])/, `:${random.pick(values)}`),
      ])
      text = text.slice(0, at) + changed
    }
    try {
      const { results } = read(text, 1 + random.below(5000))
      expect(makeReport(results, { format: random.pick(REPORT_FORMATS) }) + results.cautions).not.toMatch(
        /NaN|undefined/,
      )
      outcomes.add('read')
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      outcomes.add('refused')
    }
  }
  expect(outcomes.size).toBe(2)
})

test('shards of another plan or split are refused, and a repeat counts once', () => {
  const shard = (index, count) => ({ shard: { index, count } })
  const once = measured({})
  const results = resultsOf([once, { ...once, ms: 9 }], headerOf({}, shard(1, 3)))
  expect(() => results.addHeader(headerOf({ count: 7 }, shard(2, 3)))).toThrow('differs in the count (7 against 4)')
  expect(() => results.addHeader(headerOf({}, shard(2, 4)))).toThrow('not of the same split')
  results.addHeader(headerOf({}, shard(3, 3)))
  expect(results.count).toBe(1)
  expect(results.cautions.join()).toMatch(/Missing shards: 2\/3\..*1 repeated measurement/)
})

test('"no solution" is wrong only where another solver found one', () => {
  const denied = measured({ puzzle: 'a', solver: 'minisat', status: 'unsolvable' })
  const refused = measured({ status: 'error', wrong: true })
  const results = resultsOf([denied, measured({ puzzle: 'a' }), measured({ status: 'unsolvable' }), refused])
  expect(results.wrongAnswers).toEqual([denied, refused])
})

test("users' text stays text in CSV and LaTeX", () => {
  const hostile = measured({ puzzle: '=1+1\n@x', solver: '-a;=b_\\input{c}%' })
  const results = resultsOf([hostile], headerOf({}, { title: '50% of $5 & #1' }))
  expect(makeReport(results, { format: 'csv', measurements: true }).split('\n')[1]).toMatch(
    /^"'=1\+1 @x",hitori,8x8,"'-a;=b/,
  )
  const latex = makeReport(results, { format: 'latex' })
  expect(latex).toContain('\\caption{50\\% of \\$5 \\& \\#1.')
  expect(latex).toContain('Size: 8$\\times$8. Puzzles: 1.')
  expect(latex).toContain('-a;=b\\_\\textbackslash{}input\\{c\\}\\% (unchecked) & 1.000')
})
