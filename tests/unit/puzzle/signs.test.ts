import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { cluedPlaces, cluesByPlace, withClue, withOnlyClues } from '../../../core/grid/clues'
import { BLANK, withSigns } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { modelOf } from '../../../core/models'
import { identityOf, isSameGrid, orient, ORIENTATIONS, orientCells, resize } from '../../../core/puzzle/identity'
import { makePack, newPack, parsePack } from '../../../core/puzzle/pack'
import { gridOf, isSolution, puzzleOf, withGrid } from '../../../core/puzzle/puzzle'
import { gridSchema } from '../../../core/puzzle/schemas'
import { solve } from '../../../core/solving/solve'
import { bruteForce, randomSignedGrid } from '../../support/brute-force'

const random = new Random('signs')
const cases = Array.from({ length: 150 }, () => randomSignedGrid(random, 5)).map((grid) => ({
  grid,
  solutions: bruteForce(grid),
}))
const spelled = (solutions) => solutions.map((marks) => marks.join('')).sort()
const fixture = readFileSync('tests/fixtures/pack-v2.json', 'utf8')
const packWith = (fields, version = 2) =>
  JSON.stringify({
    format: 'gridwright-pack',
    version,
    puzzles: [{ id: 'a', kind: 'binairo', rows: ['0.', '..'], ...fields }],
  })

describe('solving', () => {
  const names = modelOf({ kind: 'binairo' }).offers.optimisations.map(({ name }) => name)
  const subsets = Array.from({ length: 2 ** names.length }, (_, bits) =>
    ['backtrack', ...names.filter((_, at) => bits & (1 << at))].join('+'),
  )

  test('the cases have no, one and several solutions, and their signs matter', () => {
    expect(new Set(cases.map(({ solutions }) => Math.min(2, solutions.length)))).toEqual(new Set([0, 1, 2]))
    const narrowed = cases
      .slice(0, 40)
      .filter(({ grid, solutions }) => bruteForce(withSigns(grid, []), solutions.length + 1).length > solutions.length)
    expect(narrowed.length).toBeGreaterThan(10)
  })

  test.each(['auto', 'cadical', 'minisat', ...subsets])('%s agrees with brute force', async (solver) => {
    for (const { grid, solutions } of cases.slice(0, solver === 'auto' ? 150 : 40)) {
      const found = await solve(grid, { solver, limit: solutions.length + 1, timeoutMs: 60_000 })
      expect(spelled(found.solutions)).toEqual(spelled(solutions))
    }
  })
})

describe('a grid with signs', () => {
  test('keeps its solutions and its identity when turned, and differs from one with another sign', () => {
    for (const { grid, solutions } of cases) {
      for (const orientation of ORIENTATIONS) {
        const turned = gridSchema.parse(orient(grid, orientation))
        expect(identityOf(turned)).toBe(identityOf(grid))
        for (const marks of solutions.slice(0, 1))
          expect(isSolution(turned, Int8Array.from(orientCells(marks, grid, orientation)))).toBe(true)
      }
      const fewer = withClue(grid, cluedPlaces(grid).at(-1), BLANK)
      expect([isSameGrid(fewer, grid), identityOf(fewer) === identityOf(grid)]).toEqual([false, false])
    }
  })

  test('loses only the signs that a smaller size cuts off', () => {
    const grid = gridOf(parsePack(fixture).puzzles[0])
    expect(resize(resize(grid, { width: 7, height: 5 }), grid)).toEqual(grid)
    expect(resize(grid, { width: 3, height: 4 }).signs).toEqual([{ cell: 1, other: 2, differs: 0 }])
  })

  test('is rebuilt from its clues, place by place', () => {
    for (const { grid } of cases) {
      const clues = cluesByPlace(grid)
      expect(
        cluedPlaces(grid).reduce((built, place) => withClue(built, place, clues[place]), withOnlyClues(grid, [])),
      ).toEqual(grid)
      expect(gridOf(parsePack(makePack(newPack('', [puzzleOf(grid, 'a')]))).puzzles[0])).toEqual(grid)
    }
  })
})

describe('pack version 2', () => {
  test('the fixture is written back byte for byte, and lines may repeat unless it says otherwise', () => {
    const pack = parsePack(fixture)
    expect(makePack(pack)).toBe(fixture)
    expect(gridOf(pack.puzzles[1])).toMatchObject({
      rules: { distinctLines: false },
      signs: [{ cell: 0, other: 2, differs: 1 }],
    })
  })

  test('is written only while some puzzle has signs', () => {
    const pack = parsePack(fixture)
    const puzzles = pack.puzzles.map((puzzle) => withGrid(puzzle, withSigns(gridOf(puzzle), [])))
    const written = JSON.parse(makePack({ ...pack, puzzles }))
    expect([written.version, ...written.puzzles.map(({ signs }) => signs)]).toEqual([1, undefined, undefined, 'aries'])
  })

  test("a version 1 pack's own field of that name is neither read nor lost", () => {
    const signs = [{ row: 1, column: 1, to: 'right', sign: '=' }]
    const pack = parsePack(packWith({ signs }, 1))
    expect(gridOf(pack.puzzles[0])).toEqual(gridOf(parsePack(packWith({}, 1)).puzzles[0]))
    expect(JSON.parse(makePack(pack))).toEqual(JSON.parse(packWith({ signs }, 1)))
    const mixed = parsePack(makePack({ ...pack, puzzles: [...pack.puzzles, ...parsePack(fixture).puzzles] }))
    expect([gridOf(mixed.puzzles[0]).signs, mixed.puzzles[0].signsOfVersion1]).toEqual([undefined, signs])
  })

  const sign = { row: 1, column: 1, to: 'right', sign: '=' }
  test.each([
    [{ signs: [sign, { ...sign, column: 2 }] }, 'sign 2: r1c2 has no neighbour to its right'],
    [{ signs: [{ ...sign, row: 0 }] }, 'sign 1: "row" must be from 1 to 2, not 0'],
    [{ signs: [{ ...sign, to: 'up' }] }, '"to" must be "right" or "down", not "up"'],
    [{ signs: [{ ...sign, sign: '<' }] }, '"sign" must be "=" or "x", not "<"'],
    [{ signs: [sign, { ...sign, sign: 'x' }] }, 'sign 2: r1c1 already has the opposite sign'],
    [{ signs: 'none' }, '"signs" must be a list of signs'],
    [
      {
        kind: 'hitori',
        rows: [
          [1, 2],
          [2, 1],
        ],
        signs: [sign],
      },
      'a Hitori has no "signs"',
    ],
  ])('%j is refused with its cause', (fields, message) => {
    expect(() => parsePack(packWith(fields))).toThrow(message)
  })
})
