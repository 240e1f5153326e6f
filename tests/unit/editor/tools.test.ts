import { describe, expect, it } from 'vitest'
import { cellsWhere, cluedPlaces, differingCells, withClue } from '../../../core/grid/clues'
import { bandOf } from '../../../core/grid/grade'
import { BLANK, blankGrid, DEFAULT_RULES, KIND_NAMES } from '../../../core/grid/grid'
import { Budget } from '../../../core/grid/budget'
import { Random } from '../../../core/grid/random'
import { SHADED, violations } from '../../../core/hitori/rules'
import { numberUnshaded } from '../../../core/hitori/setting/numbering'
import { rate } from '../../../core/logic/driver'
import { uniqueVersions, withoutSpareClues } from '../../../core/setting/proposals'
import { proposalsOf } from '../../../core/setting/tools'
import { distinctions, shortlist } from '../../../renderer/editor/tools/shortlist'
import { bruteForce, randomSignedGrid } from '../../support/brute-force'
import { finder, first, smallGrids, workshop } from './support'

const blank = (kind, width, height = width) => blankGrid({ kind, width, height, rules: DEFAULT_RULES })

const painted = (seed, drawn) => workshop(seed, { kept: [], drawn })

describe.each(KIND_NAMES)('making %s unique', (kind) => {
  it('gives a grid with that one solution, from any number of them', async () => {
    for (const [seed, grid] of smallGrids(kind, 60).entries()) {
      const proposal = first(uniqueVersions(grid, workshop(seed)))
      if (bruteForce(blankGrid(grid), 1).length === 0) {
        await expect(proposal).rejects.toThrow('no grid of this size')
        continue
      }
      const { grid: made, solution } = await proposal
      expect(bruteForce(made)).toEqual([solution])
    }
  })

  it('changes little of a grid that is nearly unique', async () => {
    const { grid } = await first(uniqueVersions(blank(kind, 10), workshop(1)))
    const damaged = cluedPlaces(grid)
      .map((cell) => withClue(grid, cell, BLANK))
      .slice(0, 12)
    for (const near of damaged) {
      const mended = await first(uniqueVersions(near, workshop(2)))
      expect(await finder().find(mended.grid, 2)).toHaveLength(1)
      expect(differingCells(near.clues, mended.grid.clues).length).toBeLessThan(12)
    }
  })
})

describe('removing spare clues', () => {
  it('keeps the solution, and leaves no clue that could go', async () => {
    const [solution] = await finder().find(blank('binairo', 6), 1)
    const { grid, untested } = await first(
      withoutSpareClues({ ...blank('binairo', 6), clues: [...solution] }, workshop(1)),
    )
    expect([bruteForce(grid), untested]).toEqual([[solution], 0])
    for (const cell of cluedPlaces(grid)) expect(bruteForce(withClue(grid, cell, BLANK), 2)).toHaveLength(2)
  })

  it('refuses a puzzle with several solutions', async () => {
    await expect(first(withoutSpareClues(blank('binairo', 6), workshop(1)))).rejects.toThrow('exactly one solution')
  })
})

describe('signs', () => {
  const random = new Random('signed tools')
  const grids = Array.from({ length: 40 }, () => randomSignedGrid(random, 5)).filter(
    (grid) => bruteForce(blankGrid(grid), 1).length > 0,
  )

  it('count in making a grid unique and in thinning it', async () => {
    for (const [seed, grid] of grids.entries()) {
      const unique = await first(uniqueVersions(grid, workshop(seed)))
      const thin = await first(withoutSpareClues(unique.grid, workshop(seed)))
      expect([bruteForce(unique.grid), bruteForce(thin.grid)]).toEqual([[unique.solution], [unique.solution]])
      for (const place of cluedPlaces(thin.grid)) {
        expect(bruteForce(withClue(thin.grid, place, BLANK), 2)).toHaveLength(2)
      }
    }
  })

  it('are added only where they are wanted', async () => {
    const made = async (grid, wishes?) => (await first(uniqueVersions(grid, workshop(1), wishes))).grid
    const oneSign = withClue(blank('binairo', 8), 64, 1)
    expect((await made(blank('binairo', 8))).signs).toBeUndefined()
    expect((await made(oneSign, { signs: false })).signs).toEqual(oneSign.signs)
    expect((await made(oneSign)).signs.length).toBeGreaterThan(1)
  })
})

describe('aiming at a grade', () => {
  async function expectNear(aim, proposals) {
    const { grid, solution, rating } = await first(proposals)
    expect(await finder().find(grid, 2)).toEqual([solution])
    expect(rating).toEqual(rate(grid, new Budget({})))
    expect(Math.abs(rating.grade - aim)).toBeLessThanOrEqual(0.5)
    expect(bandOf(rating.grade)).toBe(bandOf(aim))
    return grid
  }

  it.each([2, 5])('renumbers a Hitori to grade %d', async (aim) => {
    await expectNear(aim, uniqueVersions(blank('hitori', 8), workshop(aim), { aim }))
  })

  it.each([2, 6])('adds Binairo clues for grade %d, and keeps those that were there', async (aim) => {
    const start = withClue(withClue(blank('binairo', 8), 0, 1), 9, 0)
    const { clues } = await expectNear(aim, uniqueVersions(start, workshop(aim), { aim }))
    expect([clues[0], clues[9]]).toEqual([1, 0])
  })

  it('leaves spare clues in for an easy grade, and adds none', async () => {
    const [solution] = await finder().find(blank('binairo', 8), 1)
    const full = withClue({ ...blank('binairo', 8), clues: [...solution] }, 0, BLANK)
    expect((await expectNear(2, withoutSpareClues(full, workshop(1), { aim: 2 }))).clues[0]).toBe(BLANK)
  })

  it('lists the nearest first, or else proposals that differ', () => {
    const [cheap, alike, easy, hard] = [4, 4.1, 2, 7].map((grade, cost) => ({ grade, cost }))
    const shown = shortlist([hard, alike, easy, cheap])
    expect(shown).toEqual([cheap, easy, hard])
    expect(shown.map((one) => distinctions(one, shown, 'cheapest'))).toEqual([['cheapest'], ['easiest'], ['hardest']])
    expect(shortlist([cheap, alike, easy, hard], 8)).toEqual([hard, alike, cheap])
  })
})

describe('a painted Hitori shading', () => {
  it('is numbered within the longer side, even with no cell shaded', () => {
    const grid = blank('hitori', 12, 9)
    const unshaded = new Int8Array(108)
    const clues = numberUnshaded(grid, unshaded, new Random(1))
    expect(violations({ ...grid, clues }, unshaded)).toEqual([])
    expect([Math.min(...clues), Math.max(...clues)]).toEqual([1, 12])
  })

  it('is completed, keeps the numbers that fit, and becomes the only solution', async () => {
    const start = withClue(blank('hitori', 9, 7), 1, 42)
    const { grid, solution } = await first(uniqueVersions(start, painted(1, [0, 20, 40])))
    expect([solution[0], solution[20], solution[40], grid.clues[1]]).toEqual([SHADED, SHADED, SHADED, 42])
    expect(grid.clues).not.toContain(BLANK)
    expect(await finder().find(grid, 2)).toEqual([solution])

    const again = await first(uniqueVersions(blankGrid(start), painted(2, cellsWhere(solution, Boolean))))
    expect(await finder().find(again.grid, 2)).toEqual([solution])
  })

  it.each([
    [[0, 1], 'r1c1 and r1c2 touch'],
    [[1, 5], 'r1c1 is cut off'],
  ])('is refused with the reason when it breaks a rule', async (cells, reason) => {
    expect((await first(proposalsOf('fill', blank('hitori', 5), painted(1, cells)))).obstacle).toContain(reason)
  })
})
