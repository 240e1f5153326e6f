import type { Deduction } from '../../engine/technique'
import { SHADED } from '../rules'
import { deduce } from './deduction'
import { otherCopies } from './easy'
import { DOWN, RIGHT } from './layout'
import type { Position } from './position'
import * as say from './sentences'

/**
 * One b is shaded, so the a beside it is the line's unshaded a. The other b's of the line have gone by Pair.
 *
 *     a b b a . a  ->  a b b a . #
 */
export function flankedPair(position: Position, first: number, found: Deduction[]): void {
  for (let direction = RIGHT; direction <= DOWN; direction++) {
    const second = position.beside(first, direction)
    const third = position.beside(second, direction)
    const last = position.beside(third, direction)
    if (!position.match(second, third) || !position.match(first, last) || position.match(first, second)) continue
    const others = otherCopies(position, first, last, direction)
    if (others.length > 0) found.push(deduce(position, others, SHADED, say.flankedPair, [first, second, third, last]))
  }
}

/**
 * At most one a survives. Whichever is shaded, it unshades a copy of the same third cell, which is therefore shaded.
 * The copies may lie in that cell's row or its column.
 *
 *     a . a . .  ->  a . a . .
 *     b . b . b      b . b . #
 */
export function cases(position: Position, cell: number, found: Deduction[]): void {
  if (!position.isOpen(cell) || position.rivalsOf(cell) < 2) return
  const copies = position.copiesOf(cell)
  for (const copy of copies) {
    for (let direction = 0; direction < 4; direction++) {
      const first = position.beside(copy, direction)
      if (first === cell || !position.isOpen(first)) continue
      for (const second of position.copiesOf(first)) {
        const otherCopy = copies.find((other) => other !== copy && position.touches(other, second))
        if (second === cell || otherCopy === undefined) continue
        return void found.push(deduce(position, [cell], SHADED, say.cases, [first, second, copy, otherCopy]))
      }
    }
  }
}
