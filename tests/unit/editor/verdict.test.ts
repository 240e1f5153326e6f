import { describe, expect, it } from 'vitest'
import { Budget } from '../../../core/grid/budget'
import { withOnlyClues } from '../../../core/grid/clues'
import { blankGrid, DEFAULT_RULES, KIND_NAMES } from '../../../core/grid/grid'
import { judge, refine } from '../../../core/setting/judge'
import { FORCED, FREE } from '../../../core/setting/verdict'
import { bruteForce } from '../../support/brute-force'
import { finder, smallGrids } from './support'

/** In the shortest slices, each copied as on its way to a worker. */
async function settled(grid) {
  let verdict = await judge(grid, finder())
  while (!verdict.settled) verdict = await refine(grid, structuredClone(verdict), finder(), new Budget({ ms: 0 }))
  return verdict
}

describe.each(KIND_NAMES)('the verdict on %s', (kind) => {
  it('agrees with brute force on the count, the forced cells and the conflict', async () => {
    const seen = new Set()
    for (const grid of smallGrids(kind, 90)) {
      const solutions = bruteForce(grid)
      const verdict = await settled(grid)
      seen.add(verdict.count)
      expect(verdict.count).toBe(['none', 'one'][solutions.length] ?? 'several')
      if (verdict.count === 'one') expect(verdict.rating.score).toBeGreaterThanOrEqual(0)
      if (verdict.count === 'several') {
        const isForced = (value, cell) => solutions.every((other) => other[cell] === value)
        expect(verdict.forced.cells).toEqual(solutions[0].map((value, cell) => (isForced(value, cell) ? FORCED : FREE)))
      }
      if (verdict.count === 'none') {
        const { places: cells, reason } = verdict.conflict
        expect(bruteForce(withOnlyClues(grid, cells), 1)).toEqual([])
        for (const index of reason ? [] : cells.keys()) {
          expect(bruteForce(withOnlyClues(grid, cells.toSpliced(index, 1)), 1)).toHaveLength(1)
        }
      }
    }
    expect([...seen].sort()).toEqual(['none', 'one', 'several'])
  })
})

it('blames no clue for a size that the rules rule out', async () => {
  const grid = blankGrid({ kind: 'binairo', width: 2, height: 4, rules: DEFAULT_RULES })
  const verdict = await settled({ ...grid, clues: grid.clues.with(0, 1) })
  expect(verdict).toMatchObject({ count: 'none', conflict: { places: [] } })
})

it('never calls out of time "no solution"', async () => {
  const grid = blankGrid({ kind: 'binairo', width: 60, height: 60, rules: DEFAULT_RULES })
  expect(await judge(grid, finder(0))).toMatchObject({ count: 'unknown', settled: true })
})
