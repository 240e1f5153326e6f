import { spawnSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { gridwright, jsonLines, scratchFolder } from '../support/cli'
import { EXAMPLES } from '../support/programs'

const cwd = scratchFolder(afterAll)
const binairo = (id, rows, more = {}) => ({ id, kind: 'binairo', rows, ...more })
const SOLUTION = ['0011', '0110', '1001', '1100']
// prettier-ignore
const PUZZLES = [
  binairo('unique', ['00..', '.110', '.00.', '1...'], { solution: SOLUTION.with(3, '1101') }),
  { id: 'hitori', kind: 'hitori', rows: [[1, 1, 2], [2, 3, 1]], solution: ['#..', '...'] },
  { id: 'walled', kind: 'hitori', rows: [[1, 1], [1, 1]] },
  binairo('repeats', ['01', '..', '..', '..'], { solution: 7 }),
  binairo('odd', ['0....', '.....', '.....', '.....', '....0'], { rules: { oddLines: 'extra-one' } }),
  binairo('signs', ['0...', '....'], { signs: [{ row: 1, column: 1, to: 'right', sign: '=' }, { row: 1, column: 3, to: 'down', sign: 'x' }] }),
]
writeFileSync(join(cwd, 'pack.json'), JSON.stringify({ format: 'gridwright-pack', version: 2, puzzles: PUZZLES }))

function run(words: string, input?: string, ...more: string[]) {
  const result = gridwright([...words.split(' '), ...more], { cwd, input })
  return { ...result, lines: /--json|jsonl/.test(words) ? jsonLines(result.stdout) : [] }
}
const verdicts = ({ lines }) => lines.map(({ id, status }) => `${id} ${status}`)

test('verify gives a line for each answer, however bad the one before', () => {
  const lines = [{ id: 'nobody', answer: '' }, { id: 'walled', answer: 'unsolvable' }, { id: 'unique' }]
  const right = JSON.stringify({ id: 'unique', answer: SOLUTION })
  const result = run(
    'verify pack.json - --json',
    ['{"id": "uni', ...lines.map((line) => JSON.stringify(line)), '', right].join('\r\n'),
  )
  expect(verdicts(result)).toEqual([
    'null malformed',
    'nobody malformed',
    'walled right',
    'unique malformed',
    'unique right',
  ])
  expect([result.status, run('verify pack.json -', `[\n${right}\n]`).status]).toEqual([1, 0])
})

test('verify judges what a file holds, even what a reader leaves out', () => {
  expect(verdicts(run('verify pack.json --json'))).toEqual(['unique wrong', 'hitori right', 'repeats malformed'])
  const text = `${PUZZLES[0].rows.join('\n')}\n\nSolution:\n${PUZZLES[0].solution.join('\n')}\n`
  expect(run('verify -', text)).toMatchObject({ status: 1, stdout: expect.stringMatching(/rule "balance".*r4c1/) })
})

test('check notes a stored solution that is wrong, and explain gives the puzzle without it', () => {
  const { lines, stderr } = run('check pack.json --json')
  expect(lines.flatMap(({ id, storedSolution }) => (storedSolution ? [id, storedSolution.rule] : []))).toEqual([
    'unique',
    'balance',
  ])
  expect(stderr).toContain('the stored solution of "unique" is wrong')
  const rules = { distinctLines: true, oddLines: 'either' }
  expect(run('explain pack.json --json').lines[0].puzzle).toEqual(binairo('unique', PUZZLES[0].rows, { rules }))
})

test('a data set has true solutions and grades, and instances go into a folder', () => {
  const { lines } = run('convert pack.json --to jsonl -o -')
  expect(lines[0]).toMatchObject({ solutions: 1, solution: SOLUTION, grade: expect.any(Number), level: 'easy' })
  expect(lines[2]).toMatchObject({ solutions: 0, solution: null, grade: null, solutionKey: null })
  expect(run('convert pack.json --to lp -o facts/').status).toBe(0)
  expect(readdirSync(join(cwd, 'facts'))).toEqual(['index.csv', ...PUZZLES.map((_, at) => `puzzle-00${at + 1}.lp`)])
})

for (const [example, input, isMissing] of [
  ['backtrack.js', 'json', false],
  ['clingo.sh', 'lp', spawnSync('clingo', ['--version']).error !== undefined],
] as const) {
  test.skipIf(isMissing || process.platform === 'win32')(`the example ${example} answers every variant rightly`, () => {
    const result = run(
      `solve pack.json --json --program-input it=${input} --program`,
      '',
      `it=${join(EXAMPLES, example)}`,
    )
    expect(result.lines.map(({ status }) => status).join()).toBe('solved,solved,unsolvable,unsolvable,solved,solved')
    expect(result.lines[4].nodes).toBeGreaterThan(0)
  })
}
