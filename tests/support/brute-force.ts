// The plain reference that every solver is tested against. It knows only the rule checker.
import { neighboursOf } from '../../core/grid/geometry'
import { BLANK, OPEN, withSigns, type Grid, type Marks } from '../../core/grid/grid'
import type { Random } from '../../core/grid/random'
import { kindOf } from '../../core/kinds'

export function bruteForce(grid: Grid, limit = Infinity): Marks[] {
  const kind = kindOf(grid)
  const marks = kind.givens(grid)
  const solutions: Marks[] = []
  function extend() {
    if (solutions.length >= limit || kind.violations(grid, marks).length > 0) return
    const cell = marks.indexOf(OPEN)
    if (cell < 0) return void solutions.push(marks.slice())
    for (const value of [0, 1]) {
      marks[cell] = value
      extend()
    }
    marks[cell] = OPEN
  }
  extend()
  return solutions
}

/** Small grids of any variant, a mix of unsolvable, unique and ambiguous ones. */
export function randomSmallGrid(kind: Grid['kind'], random: Random, longestSide = kind === 'hitori' ? 4 : 6): Grid {
  const [width, height] = [0, 1].map(() => 2 + random.below(longestSide - 1))
  const rules = { distinctLines: random.below(2) === 0, oddLines: random.pick(['either', 'extra-one'] as const) }
  const numbers = Math.max(width, height) + random.below(2)
  const fill = kind === 'hitori' ? 0.97 : 0.2 + 0.25 * random.fraction()
  const clue = () => (kind === 'hitori' ? 1 + random.below(numbers) : random.below(2))
  const clues = Array.from({ length: width * height }, () => (random.fraction() < fill ? clue() : BLANK))
  return { kind, width, height, rules, clues }
}

/** A small Binairo with signs, and fewer givens to make up for them. */
export function randomSignedGrid(random: Random, longestSide = 6): Grid {
  const grid = randomSmallGrid('binairo', random, longestSide)
  const edges = grid.clues.flatMap((_, cell) =>
    neighboursOf(grid, cell).flatMap((other) => (other > cell ? { cell, other } : [])),
  )
  const signs = random.shuffle(edges).slice(0, 1 + random.below(edges.length / 3))
  const clues = grid.clues.map((clue) => (random.below(2) ? clue : BLANK))
  return withSigns(
    { ...grid, clues },
    signs.map((edge) => ({ ...edge, differs: random.below(4) ? 1 : 0 })),
  )
}
