// Grids and part-solved positions for the tests of the logic solver and the generator.
import { shapeRefusal } from '../../../core/binairo/rules'
import { ownGenerator } from '../../../core/binairo/generator'
import { solutionsOf } from '../../../core/binairo/generator/solution'
import type { Unproved } from '../../../core/engine/generator'
import { openSat } from '../../../core/engine/sat/back-ends'
import { Budget } from '../../../core/grid/budget'
import { neighboursOf } from '../../../core/grid/geometry'
import { BLANK, DEFAULT_RULES, withSigns, type Grid, type Rules, type Shape } from '../../../core/grid/grid'
import type { Order } from '../../../core/grid/order'
import { Random } from '../../../core/grid/random'
import { gridOf } from '../../../core/puzzle/puzzle'

export const unlimited = () => new Budget({})

export function shape(width: number, height = width, rules: Partial<Rules> = {}): Shape {
  return { kind: 'binairo', width, height, rules: { ...DEFAULT_RULES, ...rules } }
}

export function grid(rows: string, rules?: Partial<Rules>): Grid {
  return gridOf({ id: 'test', kind: 'binairo', rows: rows.split(' '), rules })
}

/** Any variant that has a full grid. */
export function randomShape(random: Random, shortest: number, longest: number): Shape {
  for (;;) {
    const [width, height] = [0, 1].map(() => shortest + random.below(longest - shortest + 1))
    const rules = { distinctLines: random.below(2) === 0, oddLines: random.pick(['either', 'extra-one'] as const) }
    const drawn = shape(width, rules.oddLines === 'extra-one' ? width : height, rules)
    if (!shapeRefusal(drawn)) return drawn
  }
}

/** A random part of a random solution, so it often has others too. */
export function partOfSolution(of: Shape, random: Random, fill: number, signShare = 0) {
  const solution = solutionsOf(of)(random, unlimited())
  const clues = Array.from(solution, (value) => (random.fraction() < fill ? value : BLANK))
  const signs = clues.flatMap((_, cell) =>
    neighboursOf(of, cell)
      .filter((other) => other > cell && signShare > 0 && random.fraction() < signShare)
      .map((other) => ({ cell, other, differs: solution[cell] ^ solution[other] })),
  )
  return { grid: withSigns({ ...of, clues }, signs), solution }
}

export function generate(
  of: Shape,
  wishes: Partial<Order> = {},
  seed: string | number = 1,
  budget = unlimited(),
): Grid {
  const context = { random: new Random(seed), budget, openSat }
  return (ownGenerator({ ...of, method: 'studio', ...wishes }, context) as Unproved).grid
}
