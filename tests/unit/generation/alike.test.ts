import { expect, test, vi } from 'vitest'
import { wishFor } from '../../../core/generation/alike'
import { generatePuzzle } from '../../../core/generation/generate'
import { motifPattern } from '../../../core/generation/motifs'
import { Budget } from '../../../core/grid/budget'
import { DEFAULT_RULES } from '../../../core/grid/grid'
import { loosened } from '../../../core/grid/pattern'
import { rate } from '../../../core/logic/driver'
import { bookOrderOf } from '../../../core/print/book-order'
import { identityOf } from '../../../core/puzzle/identity'
import { gridOf, parseSolution } from '../../../core/puzzle/puzzle'
import { generateAlike } from '../../../main/library/generate-alike'
import { Pool } from '../../../main/jobs/pool'
import { runJob } from '../../../main/worker/run-job'

// The tries are then counted alone, however busy the machine is.
vi.spyOn(performance, 'now').mockReturnValue(0)

const pool = new Pool((events) => ({ send: (job) => void setImmediate(runJob, job, events.message), kill() {} }), 1)
const identity = (puzzle) => identityOf(gridOf(puzzle))
const bare = ({ id, kind, rows, rules, signs }) => ({ id, kind, rows, rules, signs })

async function make(kind, side, wishes = {}) {
  const rules = { ...DEFAULT_RULES, distinctLines: !wishes.signs }
  return (await generatePuzzle({ kind, width: side, height: side, rules, method: 'studio', ...wishes }, '1')).puzzle
}

async function replacementsOf(models, byTechnique = false) {
  const results = []
  const taken = new Set(models.map(identity))
  await generateAlike(pool, models, {
    likeness: 'replacement',
    byTechnique,
    seed: 's',
    taken,
    onAlike: (one) => (results[one.index] = one),
  })
  return results
}

test.each([
  ['hitori', { symmetry: 'half-turn' }],
  ['hitori', { symmetry: undefined }],
  ['binairo', { symmetry: 'mirror', signs: undefined }],
  ['binairo', { signs: 'few' }],
  ['binairo', { signs: 'many' }],
  ['binairo', { signs: 'daily' }],
])('the order of a %s is read off its grid: %o', async (kind, wishes) => {
  const puzzle = await make(kind, 8, { grade: 4, ...wishes })
  const solution = parseSolution(gridOf(puzzle), puzzle.solution)
  expect(wishFor(bare(puzzle), { solution, grade: 4.2 }).order).toMatchObject({ kind, width: 8, grade: 4.2, ...wishes })
})

test('a replacement has the true grade of its model, and keeps a pattern or a technique', async () => {
  const pattern = motifPattern('heart', 'binairo', { width: 10, height: 10 })
  const models = [
    await make('hitori', 6, { level: 'medium' }),
    await make('binairo', 6, { grade: 4, signs: 'many' }),
    await make('binairo', 10, { grade: 2, pattern }),
    await make('hitori', 6, { technique: 'Last exit' }),
  ]
  const stored = [{ ...bare(models[0]), difficulty: { grade: 9 } }, bare(models[1]), ...models.slice(2)]
  const made = (await replacementsOf(stored)).map(({ puzzle }) => puzzle)
  expect(new Set([...models, ...made].map(identity)).size).toBe(8)
  expect(made.map(({ difficulty }) => difficulty.grade)).toEqual(models.map(({ difficulty }) => difficulty.grade))
  expect(made.map(({ origin }) => origin)).toMatchObject([
    {},
    { signs: 'many' },
    { pattern },
    { technique: 'Last exit' },
  ])
})

test('a pattern that was filled in the editor is kept, unless every clue is locked', async () => {
  const pattern = motifPattern('heart', 'binairo', { width: 10, height: 10 })
  const heart = bare(await make('binairo', 10, { grade: 2, pattern }))
  const patternFor = (noted) => wishFor({ ...heart, origin: { pattern: loosened(noted) } }, { grade: 2 }).order.pattern
  expect([patternFor(pattern), patternFor(heart.rows)]).toEqual([pattern, undefined])
})

test('in a book by technique, a replacement needs that of its model and keeps its number', async () => {
  const rated = async (technique) => ({ ...bare(await make('hitori', 6, { technique })), difficulty: { technique } })
  const models = [await rated('Last exit'), await rated('No split')]
  const made = (await replacementsOf(models, true)).map(({ puzzle }) => puzzle)
  expect(made.map((one) => rate(gridOf(one), new Budget({})).technique)).toEqual(['Last exit', 'No split'])
  const orderOf = (...puzzles) => bookOrderOf({ puzzles, print: { version: 3, sections: 'technique' } })
  expect(orderOf(models[1], made[0])).toEqual([made[0].id, models[1].id])
})

test('a broken puzzle is replaced by its stored grade, and the only puzzle of its size not at all', async () => {
  const broken = { id: 'b', kind: 'binairo', rows: ['000...', ...Array(5).fill('......')], difficulty: { grade: 2.5 } }
  expect(await replacementsOf([broken, await make('hitori', 2)])).toMatchObject([
    { puzzle: { difficulty: { grade: 2.5 } } },
    { shortfall: expect.stringContaining('no more different puzzles') },
  ])
})
