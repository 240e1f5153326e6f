import { describe, expect, it } from 'vitest'
import { cluedPlaces, differingCells, withClue } from '../../../core/grid/clues'
import { BLANK, blankGrid, DEFAULT_RULES, KIND_NAMES, openMarks } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { SHADED, violations } from '../../../core/hitori/rules'
import { numberUnshaded } from '../../../core/hitori/setting/numbering'
import { fromSketch, uniqueVersions, withoutSpareClues } from '../../../core/setting/proposals'
import { bruteForce } from '../../support/brute-force'
import { finder, first, smallGrids, workshop } from './support'

const blank = (kind, width, height = width) => blankGrid({ kind, width, height, rules: DEFAULT_RULES })

function painted(grid, cells) {
  const sketch = openMarks(grid)
  for (const cell of cells) sketch[cell] = SHADED
  return sketch
}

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
    const { grid, solution } = await first(fromSketch(start, painted(start, [0, 20, 40]), workshop(1)))
    expect([solution[0], solution[20], solution[40], grid.clues[1]]).toEqual([SHADED, SHADED, SHADED, 42])
    expect(grid.clues).not.toContain(BLANK)
    expect(await finder().find(grid, 2)).toEqual([solution])

    const again = await first(fromSketch(blankGrid(start), solution, workshop(2)))
    expect(await finder().find(again.grid, 2)).toEqual([solution])
  })

  it.each([
    [[0, 1], 'r1c1 and r1c2 touch'],
    [[1, 5], 'r1c1 is cut off'],
  ])('is refused with the reason when it breaks a rule', (cells, reason) => {
    const grid = blank('hitori', 5)
    expect(() => fromSketch(grid, painted(grid, cells), workshop(1))).toThrow(reason)
  })
})
