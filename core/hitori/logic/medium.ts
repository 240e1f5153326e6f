import type { Deduction } from '../../engine/technique'
import { UNSHADED } from '../rules'
import { deduce, deduceFromWalls } from './deduction'
import { isHorizontal } from './layout'
import type { Position } from './position'
import * as say from './sentences'

/**
 * Shaded cells that meet at corners form a wall. One that closes a loop, or runs from edge to edge, has unshaded cells
 * on both sides.
 *
 *     | # o . . |      | # o . . |
 *     | o # o # |  ->  | o # o # |
 *     | . o . o |      | . o o o |
 */
export function noSplit(position: Position): Deduction[] {
  return position
    .contested()
    .filter((gap) => position.walls.wouldClose(gap))
    .map((gap) => deduceFromWalls(position, [gap], say.noSplit))
}

/**
 * Shading a cell that touches the right-hand a and b would unshade both, and so shade the left-hand two, which touch.
 *
 *     a . a .  ->  a . a o
 *     b . . b      b . o b
 */
export function offsetPair(position: Position, cell: number, found: Deduction[]): void {
  if (!position.isOpen(cell) || position.rivalsOf(cell) === 0) return
  const { outside } = position.layout
  for (let along = 0; along < 4; along++) {
    const a = position.beside(cell, along)
    if (a === outside) continue
    const next = isHorizontal(along) ? position.nextInRow : position.nextInColumn
    for (let farA = next[a]; farA !== a; farA = next[farA]) {
      for (let across = 0; across < 4; across++) {
        if (farA === cell || isHorizontal(across) === isHorizontal(along)) continue
        const b = position.beside(cell, across)
        const farB = position.beside(farA, across)
        if (position.match(farB, b))
          return void found.push(deduce(position, [cell], UNSHADED, say.offsetPair, [a, b, farA, farB]))
      }
    }
  }
}
