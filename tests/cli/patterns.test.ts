import { expect, test } from 'vitest'
import { identityOf } from '../../core/puzzle/identity'
import { parsePack } from '../../core/puzzle/pack'
import { gridOf } from '../../core/puzzle/puzzle'
import { gridwright } from '../support/cli'

const HEART = ['.##..##.', '##.##.##', '#......#', '##....##', '.##..##.', '..#..#..', '...##...', '........']

const generate = (words: string, rows: string[] = []) =>
  gridwright(['generate', ...words.split(' '), '-o', '-'], { input: rows.join('\n') })

test('a ramp of different puzzles follows a pattern, whatever the number of workers', () => {
  const order = 'binairo --pattern - --grade 4-7 --count 6 --seed 3'
  const { stdout } = generate(`${order} --jobs 1`, HEART)
  expect(generate(`${order} --jobs 3`, HEART).stdout).toBe(stdout)
  const { puzzles } = parsePack(stdout)
  expect(new Set(puzzles.map((puzzle) => identityOf(gridOf(puzzle)))).size).toBe(6)
  for (const [index, { rows, difficulty, origin }] of puzzles.entries()) {
    expect(rows.map((row) => String(row).replace(/\d/g, '#'))).toEqual(HEART)
    expect(Math.abs(difficulty.grade - 4 - 0.6 * index)).toBeLessThan(0.51)
    expect(origin).toMatchObject({ pattern: HEART })
  }
})

test('a thin pattern is told with the givens that --finish then adds', () => {
  const thin = ['......', '.#..#.', '......', '......', '......', '..##..']
  const refused = generate('binairo --pattern - --seed 1', thin)
  expect([refused.status, refused.stdout]).toEqual([1, ''])
  const [, offered] = /too thin.* further givens? \((.*)\) or with \d+ signs/.exec(refused.stderr)
  const [{ rows }] = parsePack(generate('binairo --pattern - --seed 1 --finish', thin).stdout).puzzles
  const added = thin.flatMap((row, r) =>
    [...row].flatMap((mark, c) => (mark === '.' && rows[r][c] !== '.' ? `r${r + 1}c${c + 1}` : [])),
  )
  expect(added).toEqual(offered.split(/, | and /))
})

test.each([
  ['binairo', ['00.11.', '......', '..##..', '......'], 'contradicts itself at r1c1, r1c2, r1c4 and r1c5'],
  ['hitori', ['.#..', '#...', '....', '....'], 'contradicts itself at r1c1'],
  ['binairo --size 6', HEART, 'the pattern is 8×8, not 6×6'],
])('%s refuses %j', (words, rows, cause) => {
  const { status, stderr } = generate(`${words} --pattern -`, rows)
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)])
})

test('a pattern of ours takes its size from --size', () => {
  const [{ rows }] = parsePack(generate('hitori --pattern Count --size 5').stdout).puzzles
  expect(rows.map((row, index) => row[index])).toEqual([1, 2, 3, 4, 5])
})
