import fc from 'fast-check'
import { readPuzzles } from '../../../core/formats/read'
import { neighboursOf } from '../../../core/grid/geometry'
import { BLANK, DEFAULT_RULES, withSigns } from '../../../core/grid/grid'

export async function rowsIn(content, choices = {}) {
  return (await readPuzzles(content, choices)).pack.puzzles.map(({ rows }) => rows)
}

export function anySignedGrid() {
  return anyGrid('binairo', { side: fc.integer({ min: 2, max: 9 }) }).chain((grid) => {
    const edges = grid.clues.flatMap((_, cell) =>
      neighboursOf(grid, cell).flatMap((other) => (other > cell ? { cell, other } : [])),
    )
    return fc.tuple(fc.subarray(edges, { minLength: 1 }), fc.constantFrom([0], [1], [0, 1, 1])).map(([some, values]) =>
      withSigns(
        grid,
        some.map((edge, index) => ({ ...edge, differs: values[index % values.length] })),
      ),
    )
  })
}

/** Any grid of `kind`, sensible or not. */
export function anyGrid(kind, { side = fc.integer({ min: 2, max: 17 }), clue = undefined, rules = undefined } = {}) {
  const clues =
    kind === 'binairo'
      ? [[BLANK, BLANK, 0, 1], [BLANK], [0, 1], [BLANK, 1]].map((some) => fc.constantFrom(...some))
      : [
          fc.constantFrom(BLANK, 1, 2),
          fc.integer({ min: 1, max: 9 }),
          fc.integer({ min: 1, max: 999 }),
          fc.constantFrom(1, 10, 11, 100),
        ]
  const anyRules = fc.record({ distinctLines: fc.boolean(), oddLines: fc.constantFrom('either', 'extra-one') })
  return fc.tuple(side, side, fc.boolean(), fc.nat(3)).chain(([width, other, isSquare, which]) => {
    const height = isSquare ? width : other
    const count = width * height
    return fc.record({
      kind: fc.constant(kind),
      width: fc.constant(width),
      height: fc.constant(height),
      rules: rules ?? (kind === 'binairo' ? anyRules : fc.constant(DEFAULT_RULES)),
      clues: fc.array(clue?.(Math.max(width, height)) ?? clues[which], { minLength: count, maxLength: count }),
    })
  })
}
