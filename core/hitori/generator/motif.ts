// What a pattern asks of a Hitori: a shading that suits its numbers and shaded cells, and a start on the numbering.
import type { GeneratorContext } from '../../engine/generator'
import { Sampler } from '../../engine/sampler'
import { cellsWhere } from '../../grid/clues'
import { BLANK, openMarks, type Grid } from '../../grid/grid'
import type { Order } from '../../grid/order'
import { cellsMarked, DRAWN, fixedGrid } from '../../grid/pattern'
import type { Random } from '../../grid/random'
import { cellsInLineWith, layoutOf } from '../logic/layout'
import { Walls } from '../logic/walls'
import { SHADED, UNSHADED } from '../rules'
import { HitoriPropagator } from '../solving/propagator'
import { Numbering } from './numbering'
import { shadingOf, type Shading } from './shading'

const sampler = new Sampler((trail) => new HitoriPropagator(trail))

function copiesOf(grid: Grid, cell: number): number[] {
  const number = grid.clues[cell]
  const others = number === BLANK ? [] : cellsInLineWith(layoutOf(grid), cell)
  return others.filter((other) => grid.clues[other] === number)
}

/** Like `randomShading`. Cells with a number of the pattern are shaded only where they must be, so that it stays legible. */
export function motifShading(order: Order, { random, budget }: GeneratorContext): Shading | undefined {
  const fixed = fixedGrid(order)
  const needed = openMarks(order)
  for (const cell of cellsMarked(order, DRAWN)) needed[cell] = SHADED
  const cells = [...random.permutation(needed.length)]
  const repeated = cells.filter((cell) => copiesOf(fixed, cell).length > 0)
  const marks = sampler.granting(
    fixed,
    repeated.map((cell) => [cell, random.below(2)]),
    budget,
    needed,
  )
  if (!marks) return undefined
  const layout = layoutOf(order)
  const walls = new Walls(layout)
  for (const cell of cells) {
    if (marks[cell] === UNSHADED) continue
    if (needed[cell] === SHADED || copiesOf(fixed, cell).some((copy) => marks[copy] === UNSHADED)) walls.add(cell)
    else marks[cell] = UNSHADED
  }
  const isNumbered = (cell: number) => Number(fixed.clues[cell] !== BLANK)
  for (const cell of cells.sort((a, b) => isNumbered(a) - isNumbered(b))) if (walls.canTake(cell)) walls.add(cell)
  return shadingOf(layout, walls)
}

/**
 * A numbering that has the pattern's numbers, and `spare` more to draw from than usual. A shaded one cannot be changed
 * to give it a reason, so it gets a witness of its own. `undefined` if there is no room for one that it needs.
 */
export function motifNumbering(order: Order, shading: Shading, spare: number, random: Random): Numbering | undefined {
  const fixed = fixedGrid(order)
  const numbering = new Numbering(
    order,
    random,
    spare,
    fixed.clues.reduce((a, b) => Math.max(a, b)),
  )
  const numbered = cellsWhere(fixed.clues, (clue) => clue !== BLANK)
  for (const cell of numbered) numbering.pin(cell, fixed.clues[cell], shading.cells[cell] === SHADED)
  for (const cell of random.shuffle(numbered.filter((cell) => shading.cells[cell]))) {
    const number = fixed.clues[cell]
    const line = cellsInLineWith(layoutOf(order), cell).filter((other) => !shading.cells[other])
    const room = line.filter((other) => !numbering.isPinned[other] && numbering.isFree(other, number))
    if (room.length > 0) numbering.pin(random.pick(room), number, false)
    else if (!line.some((other) => numbering.clues[other] === number)) return undefined
  }
  return numbering
}
