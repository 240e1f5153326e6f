// What each technique says to the player.
import { capitalise, listed } from '../../grid/words'
import type { Position } from './position'

/** `restsOn` is in the order that the technique gives it. */
export type Sentence = (position: Position, decided: readonly number[], restsOn: readonly number[]) => string

const SPLITS = 'would cut the unshaded area in two'

/** `r1c2`, `r1c2 and r3c2`, `r1c2, r2c1 and r3c2`. */
export function listOf(position: Position, cells: readonly number[]): string {
  const names = cells.toSorted((a, b) => a - b).map((cell) => position.name(cell))
  return listed(names)
}

/** `its copy r1c2 is`, `its copies r1c2 and r1c5 are`. */
function its(position: Position, cells: readonly number[], one: string, many: string): string {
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

export const looseEnds: Sentence = (position, gaps) => {
  const start = 'No number repeats any more, and shading'
  if (gaps.length === 1) return `${start} ${listOf(position, gaps)} ${SPLITS}, so it is unshaded.`
  const areAllThatIsLeft = position.decided + gaps.length === position.clues.length
  const which = areAllThatIsLeft && gaps.length > 4 ? `the ${gaps.length} cells still open` : listOf(position, gaps)
  return `${start} any one of ${which} ${SPLITS}, so they are unshaded.`
}

export const sandwich: Sentence = (position, [middle], [first, last]) =>
  `One of ${numbered(position, first, last)} must be shaded, so ${position.name(middle)} between them is unshaded.`

export const corners: Sentence = (position, [exit], [otherExit, copy]) =>
  `Shading ${position.name(exit)} would unshade ${numbered(position, copy)}, shade its copy ${position.name(otherExit)} and so wall in the corner, so ${position.name(exit)} is unshaded.`

export const pair: Sentence = (position, others, [first, second]) =>
  `One of ${numbered(position, first, second)} stays unshaded, as they touch, so ${areShaded(position, others)}.`

export const lastExit: Sentence = (position, [exit], [cell]) =>
  `The only way out of ${position.name(cell)} is through ${position.name(exit)}, so that cell is unshaded.`

export const noSplit: Sentence = (position, [gap]) => `Shading ${position.name(gap)} ${SPLITS}, so it is unshaded.`

export const offsetPair: Sentence = (position, [cell], [a, b, farA, farB]) =>
  `Shading ${position.name(cell)} would unshade ${numbered(position, a)} and ${numbered(position, b)} and shade their copies ${listOf(position, [farA, farB])}, which touch, so it is unshaded.`

export const flankedPair: Sentence = (position, others, [first, second, third, last]) =>
  `One of ${numbered(position, second, third)} is shaded, which leaves one of ${numbered(position, first, last)} unshaded, so ${areShaded(position, others)}.`

export const cases: Sentence = (position, [cell], [first, second, copy, otherCopy]) =>
  `One of ${numbered(position, first, second)} is shaded, which leaves one of ${numbered(position, copy, otherCopy)} unshaded, so either way their copy ${position.name(cell)} is shaded.`

export const closingCopies: Sentence = (position, [cell], copies) =>
  `Unshading ${numbered(position, cell)} would shade its ${copies.length > 1 ? 'copies' : 'copy'} ${listOf(position, copies)}, which ${SPLITS}, so it is shaded.`

function neitherCopy(fate: (first: string, second: string) => string): Sentence {
  return (position, [cell], [first, second]) =>
    `One of ${numbered(position, first, second)} is shaded, but with ${position.name(cell)} shaded ${fate(position.name(first), position.name(second))}, so ${position.name(cell)} is unshaded.`
}

export const touchOrWall = neitherCopy((first, second) => `${first} would touch it and ${second} would close a wall`)

export const exitOrWall = neitherCopy(
  (first, second) => `${first} would block its neighbour's last exit and ${second} would close a wall`,
)

export const eitherWay = neitherCopy(() => 'either of them would close a wall')

export function offsetWall(position: Position, cell: number, sides: number[], copies: number[]): string {
  const shaded = `${sides.length > 1 ? 'their' : 'its'} ${copies.length > 1 ? 'copies' : 'copy'} ${listOf(position, copies)}`
  return `Shading ${position.name(cell)} would unshade ${listOf(position, sides)} and shade ${shaded}, which ${SPLITS}, so it is unshaded.`
}
