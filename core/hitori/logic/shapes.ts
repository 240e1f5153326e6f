// The short chains that setters build on again and again, and that players learn to see at a glance. Each is a special
// case of the chain that follows it in the table, so it changes how a puzzle is explained but not its level.
import type { Deduction } from '../../engine/technique'
import type { Budget } from '../../grid/budget'
import type { Value } from '../../grid/grid'
import { SHADED, UNSHADED } from '../rules'
import { decisions } from './deduction'
import type { Position } from './position'
import * as say from './sentences'

/** Calls `look` with each cell that is worth a thought, while that cell stands in the walls. */
function withEachShaded(position: Position, budget: Budget, look: (cell: number) => Deduction | undefined) {
  const { walls } = position
  const found: Deduction[] = []
  for (const cell of position.contested()) {
    if (!budget.spend() || walls.wouldClose(cell)) continue
    walls.add(cell)
    const deduction = look(cell)
    walls.removeLatest()
    if (deduction) found.push(deduction)
  }
  return found
}

function conclude(cell: number, value: Value, explain: Deduction['explain']): Deduction {
  return { decides: decisions([cell], value), explain }
}

function openCopies(position: Position, cell: number): number[] {
  if (position.rivalsOf(cell) === 0) return []
  return position.copiesOf(cell).filter((copy) => position.isOpen(copy) && !position.walls.has(copy))
}

/**
 * Unshading a cell shades all its copies at once. If together they close a wall, the cell is shaded.
 *
 *     +--------------      +--------------
 *     | . a . a . . a  ->  | . a . a . . #
 *     | . o # o . . .      | . o # o . . .
 */
export function closingCopies(position: Position, budget: Budget): Deduction[] {
  const found: Deduction[] = []
  for (const cell of position.contested()) {
    if (position.rivalsOf(cell) < 2 || !budget.spend()) continue
    const copies = openCopies(position, cell)
    if (!position.walls.wouldCloseTogether(copies)) continue
    const explain = () => {
      const loop = position.walls.loopWith(copies)
      const closing = copies.filter((copy) => loop.includes(copy))
      return { phrase: say.closingCopies(position, [cell], closing), restsOn: loop }
    }
    found.push(conclude(cell, SHADED, explain))
  }
  return found
}

/**
 * One of two copies is shaded. `blocked` gives the cells that cannot be, once `cell` is. If such a cell has a copy
 * that would close a wall, neither can be shaded, so `cell` is not.
 */
function neitherCopy(blocked: (position: Position, cell: number) => number[], sentence: say.Sentence) {
  return (position: Position, budget: Budget) =>
    withEachShaded(position, budget, (cell) => {
      const { walls } = position
      for (const first of blocked(position, cell)) {
        const second = openCopies(position, first).find((copy) => walls.wouldClose(copy))
        if (second === undefined) continue
        return conclude(cell, UNSHADED, () => {
          const loops = [first, second].flatMap((copy) => walls.loopWith([cell, copy]))
          const restsOn = [...new Set([first, second, ...loops])].filter((other) => other !== cell)
          return { phrase: sentence(position, [cell], [first, second]), restsOn }
        })
      }
      return undefined
    })
}

function openSides(position: Position, cell: number): number[] {
  const sides: number[] = []
  for (let direction = 0; direction < 4; direction++) {
    if (position.isOpen(position.beside(cell, direction))) sides.push(position.beside(cell, direction))
  }
  return sides
}

function lastExits(position: Position, cell: number): number[] {
  const exits: number[] = []
  for (let direction = 0; direction < 4; direction++) {
    const exit = position.walls.onlyExitOf(position.beside(cell, direction))
    if (exit >= 0 && position.isOpen(exit)) exits.push(exit)
  }
  return exits
}

function newGaps(position: Position): number[] {
  const { walls, layout } = position
  const gaps: number[] = []
  for (let index = 0; index < walls.movedCount; index++) {
    for (let slot = 4 * walls.moved[index]; slot < 4 * walls.moved[index] + 4; slot++) {
      const gap = layout.corners[slot]
      if (position.isOpen(gap) && !walls.has(gap) && walls.wouldClose(gap)) gaps.push(gap)
    }
  }
  return gaps
}

/**
 * With x shaded, the upper a would touch it and the lower a would close a wall.
 *
 *     | x a . .      | o a . .
 *     | . a . .  ->  | . a . .
 *     | # o . .      | # o . .
 */
export const touchOrWall = neitherCopy(openSides, say.touchOrWall)

/**
 * With x shaded, one a would be the last exit of a cell beside x, and the other would close a wall.
 *
 *     +--------      +--------
 *     | . x o #  ->  | . o o #
 *     | a . a o      | a . a o
 */
export const exitOrWall = neitherCopy(lastExits, say.exitOrWall)

/**
 * With x shaded, either a would close a wall, however long.
 *
 *     +-----------+      +-----------+
 *     | . . x . . |      | . . o . . |
 *     | o a . a o |  ->  | o a . a o |
 *     | # o . o # |      | # o . o # |
 */
export const eitherWay = neitherCopy(newGaps, say.eitherWay)

/**
 * Shading x unshades its neighbours and so shades all their copies. If those close a wall, x is unshaded.
 *
 *     +----------      +----------
 *     | . a . . a  ->  | . a . . a
 *     | b . . b x      | b . . b o
 */
export function offsetWall(position: Position, budget: Budget): Deduction[] {
  return withEachShaded(position, budget, (cell) => {
    const sides = openSides(position, cell)
    const copies: number[] = []
    for (const side of sides)
      for (const copy of openCopies(position, side)) if (!copies.includes(copy)) copies.push(copy)
    if (!position.walls.wouldCloseTogether(copies)) return undefined
    return conclude(cell, UNSHADED, () => {
      const loop = position.walls.loopWith([cell, ...copies]).filter((other) => other !== cell)
      const closing = copies.filter((copy) => loop.includes(copy))
      const freed = sides.filter((side) => position.copiesOf(side).some((copy) => closing.includes(copy)))
      return { phrase: say.offsetWall(position, cell, freed, closing), restsOn: [...new Set([...freed, ...loop])] }
    })
  })
}
