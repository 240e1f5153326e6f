// What each technique says to the player.
import { capitalise, listed } from '../../grid/words'
import type { Position } from './position'

/** `restsOn` is in the order that the technique gives it. */
export type Sentence = (position: Position, decided: readonly number[], restsOn: readonly number[]) => string

const MOST_CELLS_NAMED = 4
const SPLITS = 'would cut the unshaded area in two'

/** `r1c2`, `r1c2 and r3c2`, `r1c2, r2c1 and r3c2`, `these 7 cells`. */
export function listOf(position: Position, cells: readonly number[]): string {
  if (cells.length > MOST_CELLS_NAMED) return `these ${cells.length} cells`
  const names = cells.toSorted((a, b) => a - b).map((cell) => position.name(cell))
  return listed(names)
}

/** `its copy r1c2 is`, `its copies r1c2 and r1c5 are`. */
function its(position: Position, cells: readonly number[], one: string, many: string): string {
  if (cells.length > MOST_CELLS_NAMED) return `its ${many} are`
  return cells.length === 1 ? `its ${one} ${listOf(position, cells)} is` : `its ${many} ${listOf(position, cells)} are`
}

/** `the 3 at r1c2`, `the 3s at r1c2 and r1c5`. */
function numbered(position: Position, ...cells: number[]): string {
  return `the ${position.clues[cells[0]]}${cells.length > 1 ? 's' : ''} at ${listOf(position, cells)}`
}

function areShaded(position: Position, cells: readonly number[]): string {
  return `${numbered(position, ...cells)} ${cells.length > 1 ? 'are' : 'is'} shaded`
}

export const neighbours: Sentence = (position, cells, [shaded]) =>
  `Cell ${position.name(shaded)} is shaded, so ${its(position, cells, 'neighbour', 'neighbours')} unshaded.`

export const copies: Sentence = (position, cells, [unshaded]) =>
  `${capitalise(numbered(position, unshaded))} is unshaded, so ${its(position, cells, 'copy', 'copies')} shaded.`

export const looseEnds: Sentence = (position, gaps) =>
  gaps.length === 1
    ? `No number repeats any more, and shading ${listOf(position, gaps)} ${SPLITS}, so it is unshaded.`
    : `No number repeats any more, and shading any one of ${listOf(position, gaps)} ${SPLITS}, so they are unshaded.`

export const sandwich: Sentence = (position, [middle], [first, last]) =>
  `One of ${numbered(position, first, last)} must be shaded, so ${position.name(middle)} between them is unshaded.`

export const corners: Sentence = (position, [exit], [otherExit]) =>
  `Shading ${position.name(exit)} would force ${numbered(position, otherExit)} to be shaded too and wall in the corner, so ${position.name(exit)} is unshaded.`

export const pair: Sentence = (position, others, [first, second]) =>
  `One of ${numbered(position, first, second)} stays unshaded, as they touch, so ${areShaded(position, others)}.`

export const lastExit: Sentence = (position, [exit], [cell]) =>
  `The only way out of ${position.name(cell)} is through ${position.name(exit)}, so that cell is unshaded.`

export const noSplit: Sentence = (position, [gap]) => `Shading ${position.name(gap)} ${SPLITS}, so it is unshaded.`

export const offsetPair: Sentence = (position, [cell], [a, b, farA, farB]) =>
  `Shading ${position.name(cell)} would unshade the ${position.clues[a]} and the ${position.clues[b]} beside it and shade their copies ${listOf(position, [farA, farB])}, which touch, so it is unshaded.`

export const flankedPair: Sentence = (position, others, [first, second, third]) =>
  `One of ${numbered(position, second, third)} is shaded, which leaves the ${position.clues[first]} beside it unshaded, so ${areShaded(position, others)}.`

export const cases: Sentence = (position, [cell], [first, second, copy, otherCopy]) =>
  `One of ${numbered(position, first, second)} is shaded, which leaves one of ${numbered(position, copy, otherCopy)} unshaded, so either way their copy ${position.name(cell)} is shaded.`
