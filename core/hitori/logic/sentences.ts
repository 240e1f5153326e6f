// The phrase of each technique, from the cells that it found.
import { phrase, type Phrase } from '../../phrases/phrase'
import type { Position } from './position'

/** `restsOn` is in the order that the technique gives it. */
export type Sentence = (position: Position, decided: readonly number[], restsOn: readonly number[]) => Phrase

/** By value: how the key ends of a phrase that has a sentence for each mark. */
export const MARK_KEYS = ['unshaded', 'shaded'] as const

/** More loose ends than this are counted, if they are all that is left. */
const MOST_ENDS_NAMED = 4

/** Two copies of a number. */
function pairOf(position: Position, first: number, second: number) {
  return { number: position.clues[first], pairCells: position.places([first, second]) }
}

function otherPairOf(position: Position, first: number, second: number) {
  return { otherNumber: position.clues[first], otherCells: position.places([first, second]) }
}

export const neighbours: Sentence = (position, cells, [shaded]) =>
  phrase('hitori.neighbours.reason', { shadedCell: position.place(shaded), cells: position.places(cells) })

export const copies: Sentence = (position, cells, [unshaded]) =>
  phrase('hitori.copies.reason', {
    number: position.clues[unshaded],
    unshadedCell: position.place(unshaded),
    cells: position.places(cells),
  })

export const looseEnds: Sentence = (position, gaps) =>
  gaps.length > MOST_ENDS_NAMED && position.decided + gaps.length === position.clues.length
    ? phrase('hitori.looseEnds.reason.rest', { count: gaps.length })
    : phrase('hitori.looseEnds.reason', { cells: position.places(gaps) })

export const sandwich: Sentence = (position, [middle], [first, last]) =>
  phrase('hitori.sandwich.reason', { ...pairOf(position, first, last), cell: position.place(middle) })

export const corners: Sentence = (position, [exit], [otherExit, copy]) =>
  phrase('hitori.corners.reason', {
    cell: position.place(exit),
    number: position.clues[copy],
    unshadedCell: position.place(copy),
    copyCell: position.place(otherExit),
  })

export const pair: Sentence = (position, others, [first, second]) =>
  phrase('hitori.pair.reason', { ...pairOf(position, first, second), cells: position.places(others) })

export const lastExit: Sentence = (position, [exit], [cell]) =>
  phrase('hitori.lastExit.reason', { enclosedCell: position.place(cell), cell: position.place(exit) })

export const noSplit: Sentence = (position, [gap]) => phrase('hitori.noSplit.reason', { cell: position.place(gap) })

export const offsetPair: Sentence = (position, [cell], [a, b, farA, farB]) =>
  phrase('hitori.offsetPair.reason', {
    cell: position.place(cell),
    firstNumber: position.clues[a],
    firstCell: position.place(a),
    secondNumber: position.clues[b],
    secondCell: position.place(b),
    copyCells: position.places([farA, farB]),
  })

export const flankedPair: Sentence = (position, others, [first, second, third, last]) =>
  phrase('hitori.flankedPair.reason', {
    ...pairOf(position, second, third),
    ...otherPairOf(position, first, last),
    cells: position.places(others),
  })

export const cases: Sentence = (position, [cell], [first, second, copy, otherCopy]) =>
  phrase('hitori.cases.reason', {
    ...pairOf(position, first, second),
    ...otherPairOf(position, copy, otherCopy),
    cell: position.place(cell),
  })

export const closingCopies: Sentence = (position, [cell], copies) =>
  phrase('hitori.closingCopies.reason', {
    number: position.clues[cell],
    cell: position.place(cell),
    copyCells: position.places(copies),
  })

function neitherCopy(technique: 'touchOrWall' | 'exitOrWall' | 'eitherWay'): Sentence {
  return (position, [cell], [first, second]) => {
    const blocked = { blockedCell: position.place(first), closingCell: position.place(second) }
    return phrase(`hitori.${technique}.reason`, {
      ...pairOf(position, first, second),
      ...blocked,
      cell: position.place(cell),
    })
  }
}

export const touchOrWall = neitherCopy('touchOrWall')
export const exitOrWall = neitherCopy('exitOrWall')
export const eitherWay = neitherCopy('eitherWay')

export function offsetWall(position: Position, cell: number, sides: number[], copies: number[]): Phrase {
  return phrase('hitori.offsetWall.reason', {
    cell: position.place(cell),
    sideCells: position.places(sides),
    copyCells: position.places(copies),
  })
}
