// In the diagrams of the techniques, # is shaded, o is unshaded, letters are numbers, and . is any cell.
import type { Deduction } from '../../engine/technique'
import { SHADED, UNSHADED } from '../rules'
import { deduce, deduceFromWalls } from './deduction'
import { DOWN, RIGHT } from './layout'
import type { Position } from './position'
import * as say from './sentences'

/**
 * Shaded cells never share a side.
 *
 *     . . .      . o .
 *     . # .  ->  o # o
 *     . . .      . o .
 */
export function neighbours(position: Position, cell: number, found: Deduction[]): void {
  if (position.marks[cell] !== SHADED) return
  let open: number[] | undefined
  for (let direction = 0; direction < 4; direction++) {
    const side = position.beside(cell, direction)
    if (position.isOpen(side)) (open ??= []).push(side)
  }
  if (open) found.push(deduce(position, open, UNSHADED, say.neighbours, [cell]))
}

/** Neighbours, cell by cell. A player sees these without circling them. */
export function besideShaded(position: Position): Deduction[] {
  return position.clues.flatMap((_, cell) => {
    const [shaded] = position.isOpen(cell) ? position.shadedBeside(cell) : []
    return shaded === undefined ? [] : deduce(position, [cell], UNSHADED, say.neighbours, [shaded])
  })
}

/**
 * A number is unshaded at most once in a line, so an unshaded cell leaves no room for its copies.
 *
 *     a . . a  ->  a . . #
 *     o            o
 */
export function copies(position: Position, cell: number, found: Deduction[]): void {
  if (position.marks[cell] !== UNSHADED || position.rivalsOf(cell) === 0) return
  const open = position.openOf(position.copiesOf(cell))
  if (open.length > 0) found.push(deduce(position, open, SHADED, say.copies, [cell]))
}

/**
 * When no number repeats any more, a player is done and leaves the rest unshaded. The rules would allow shading more,
 * so this checks that each cell would split the area. In a puzzle with one solution, all that are left do. It is
 * No split, but easy, because nobody has to find the walls and nothing more follows.
 *
 *     | # o # |      | # o # |
 *     | o . o |  ->  | o o o |    with no repeats left
 *     | # o # |      | # o # |
 */
export function looseEnds(position: Position): Deduction[] {
  if (position.contested().length > 0) return []
  const gaps: number[] = []
  for (let cell = 0; cell < position.clues.length; cell++) {
    if (position.isOpen(cell) && position.walls.wouldClose(cell)) gaps.push(cell)
  }
  return gaps.length > 0 ? [deduceFromWalls(position, gaps, say.looseEnds)] : []
}

/**
 * At least one of two copies is shaded, and the cell between them touches both.
 *
 *     a . a  ->  a o a
 */
export function sandwich(position: Position, first: number, found: Deduction[]): void {
  for (let direction = RIGHT; direction <= DOWN; direction++) {
    const middle = position.beside(first, direction)
    const last = position.beside(middle, direction)
    if (position.match(first, last) && position.isOpen(middle))
      found.push(deduce(position, [middle], UNSHADED, say.sandwich, [first, last]))
  }
}

/**
 * Shading one neighbour of a corner unshades the corner and the cell diagonal to it. If either is a copy of the
 * corner's other neighbour, that is shaded too, and the corner is walled in. Three or four equal numbers in a corner
 * are this twice over.
 *
 *     +----      +----        +----      +----
 *     | a a  ->  | a a        | . a  ->  | . a
 *     | . .      | o .        | . a      | o a
 */
export function corners(position: Position): Deduction[] {
  const { width, outside } = position.layout
  const found: Deduction[] = []
  const cornerSteps = [
    [0, 1, width],
    [width - 1, -1, width],
    [outside - width, 1, -width],
    [outside - 1, -1, -width],
  ]
  for (const [corner, across, down] of cornerSteps) {
    const inner = corner + across + down
    for (const exit of [corner + across, corner + down]) {
      const otherExit = corner + inner - exit
      const copy = position.match(otherExit, corner) ? corner : inner
      if (!position.isOpen(exit) || !position.match(otherExit, copy)) continue
      found.push(deduce(position, [exit], UNSHADED, say.corners, [otherExit, copy]))
    }
  }
  return found
}

/** The open copies of `a` in the line that it shares with `b`, other than `b`. */
export function otherCopies(position: Position, a: number, b: number, direction: number): number[] {
  const next = direction === RIGHT ? position.nextInRow : position.nextInColumn
  const others: number[] = []
  for (let copy = next[a]; copy !== a; copy = next[copy]) if (copy !== b && position.isOpen(copy)) others.push(copy)
  return others
}

/**
 * Two cells side by side cannot both be shaded, so one of them is the line's unshaded a.
 *
 *     a a . a  ->  a a . #
 */
export function pair(position: Position, first: number, found: Deduction[]): void {
  for (let direction = RIGHT; direction <= DOWN; direction++) {
    const second = position.beside(first, direction)
    if (!position.match(first, second)) continue
    const others = otherCopies(position, first, second, direction)
    if (others.length > 0) found.push(deduce(position, others, SHADED, say.pair, [first, second]))
  }
}

/**
 * A cell beside a shaded one is unshaded, and needs an unshaded neighbour to join the rest.
 *
 *     . # .      . # .
 *     # o .  ->  # o o
 *     . # .      . # .
 */
export function lastExit(position: Position, shaded: number, found: Deduction[]): void {
  if (position.marks[shaded] !== SHADED) return
  for (let direction = 0; direction < 4; direction++) {
    const cell = position.beside(shaded, direction)
    const exit = position.walls.onlyExitOf(cell)
    if (exit < 0 || !position.isOpen(exit)) continue
    found.push(deduce(position, [exit], UNSHADED, say.lastExit, [cell, ...position.shadedBeside(cell)]))
  }
}
