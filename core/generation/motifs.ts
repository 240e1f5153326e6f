// The patterns that come with Gridwright. Each is drawn afresh for a size, so none is a scaled bitmap.
import { InputError } from '../grid/errors'
import { KIND_NAMES, BLANK, sizeLabel, type KindName, type Size } from '../grid/grid'
import { DRAWN, FREE, patternOf, type Pattern } from '../grid/pattern'
import { listed } from '../grid/words'
import { modelOf } from '../models'
import { digitsIn, smallestForDigits } from './digits'
import { arc, mirrored, strokesIn, type Stroke } from './strokes'

/** The cell of a pattern at a row and a column. */
type Drawing = (size: Size) => (row: number, column: number) => number

interface Motif {
  readonly name: string
  readonly kind: KindName
  /** Below this size, the shape cannot be told. */
  readonly smallest: Size
  readonly draw: Drawing
}

const square = (side: number): Size => ({ width: side, height: side })

/** The cells beside the shape are left to the generator, which gives as few of them as the order allows. */
function ofGivens(name: string, smallest: Size, cellsIn: (size: Size) => boolean[]): Motif {
  const draw: Drawing = (size) => {
    const cells = cellsIn(size)
    return (row, column) => (cells[row * size.width + column] ? DRAWN : FREE)
  }
  return { name, kind: 'binairo', smallest, draw }
}

const stroked = (name: string, side: number, strokes: Stroke[], share?: number) =>
  ofGivens(name, square(side), (size) => strokesIn(size, strokes, share))

/** Shaded cells may touch only at corners, so a shape is made of diagonals, with gaps where it would wall cells in. */
function ofShades(
  name: string,
  least: number,
  isShaded: (row: number, column: number, side: number) => boolean,
): Motif {
  const draw: Drawing = ({ width, height }) => {
    // An odd square, so that diagonals meet in a cell.
    const side = (Math.min(width, height) - 1) | 1
    const [top, left] = [(height - side) >> 1, (width - side) >> 1]
    const isInside = (at: number) => at >= 0 && at < side
    return (row, column) =>
      isInside(row - top) && isInside(column - left) && isShaded(row - top, column - left, side) ? DRAWN : BLANK
  }
  return { name, kind: 'hitori', smallest: square(least), draw }
}

const fromMiddle = (at: number, side: number) => Math.abs(at - (side >> 1))

// prettier-ignore
const MOTIFS: readonly Motif[] = [
  stroked('heart', 8, mirrored(arc(26, 27, 24, 140, 350), [[7.6, 42.4], [50, 93]])),
  stroked('tree', 10, mirrored([[50, 0], [50, 100]], [[50, 6], [30, 26], [50, 22]], [[50, 28], [18, 52], [50, 50], [46, 40], [34, 44]], [[50, 52], [4, 79], [50, 77], [44, 62], [26, 72], [50, 68]]), 0.44),
  stroked('star', 10, mirrored([[50, 0], [50, 52]], [[50, 52], [0, 36]], [[50, 52], [18, 98]], [[50, 22], [26, 44], [32, 72]]), 0.42),
  stroked('diamond', 8, mirrored([[50, 2], [2, 50], [50, 98]])),
  stroked('frame', 8, mirrored([[50, 0], [0, 0], [0, 100], [50, 100]], [[0, 18], [18, 0]], [[0, 82], [18, 100]]), 0.4),
  stroked('ring', 8, [arc(50, 50, 46, 0, 360)], 0.4),
  stroked('cross', 6, mirrored([[0, 0], [100, 100]])),
  stroked('smile', 10, [arc(50, 50, 50, 0, 360), arc(50, 48, 26, 35, 145), ...mirrored([[32, 31], [32, 37]])], 0.42),
  stroked('house', 10, mirrored([[50, 0], [0, 46]], [[12, 36], [12, 100], [50, 100]], [[50, 72], [50, 100]]), 0.42),
  stroked('moon', 10, [arc(52, 50, 46, 50, 310), arc(58, 50, 42, 80, 280), arc(62, 50, 38, 110, 250)], 0.34),
  stroked('hourglass', 8, mirrored([[50, 0], [8, 0], [92, 100], [50, 100]])),
  stroked('crown', 12, mirrored([[50, 4], [28, 52], [0, 16], [12, 92], [50, 92]]), 0.4),
  ofShades('diamond', 7, (row, column, side) => row !== side >> 1 && fromMiddle(row, side) + fromMiddle(column, side) === side >> 1),
  ofShades('cross', 7, (row, column, side) => row > 0 && row < side - 1 && fromMiddle(row, side) === fromMiddle(column, side)),
  ofShades('zigzag', 9, (row, column, side) => column > 0 && column < side - 1 && row - (row % 4) + 4 < side && row % 4 === 1 + fromMiddle(column % 4, 4)),
  { name: 'count', kind: 'hitori', smallest: square(4), draw: () => (row, column) => (row === column ? row + 1 : BLANK) },
]

/** Up to four digits, such as a year, name the pattern that shows them. */
const DIGITS = /^\d{1,4}$/

export function motifNames(kind: KindName): string[] {
  return MOTIFS.filter((motif) => motif.kind === kind).map(({ name }) => name)
}

export function describeMotifs(): string {
  return `${[...new Set(KIND_NAMES.flatMap(motifNames))].join(', ')} or a year`
}

export function isMotifName(name: string): boolean {
  return DIGITS.test(name) || MOTIFS.some((motif) => motif.name === name.toLowerCase())
}

function motifNamed(name: string, kind: KindName, size: Size): Motif {
  const digits = DIGITS.test(name) ? [ofGivens(name, smallestForDigits(name, size), () => digitsIn(size, name))] : []
  const motif = [...MOTIFS, ...digits].find((motif) => motif.name === name.toLowerCase() && motif.kind === kind)
  if (motif) return motif
  throw new InputError(`${modelOf({ kind }).title} has no pattern ${name}, only ${listed(motifNames(kind))}`)
}

/** `size` if the pattern fits it, or else the next that does and has even sides, square if `size` is. */
export function sizeForMotif(name: string, kind: KindName, { width, height }: Size): Size {
  const { smallest } = motifNamed(name, kind, { width, height })
  const grown = (side: number, least: number) => (side >= least ? side : least + (least % 2))
  const size = { width: grown(width, smallest.width), height: grown(height, smallest.height) }
  return width === height ? square(Math.max(size.width, size.height)) : size
}

/** Throws an `InputError` if the kind has no such pattern, or the size no room for it. */
export function motifPattern(name: string, kind: KindName, size: Size): Pattern {
  const motif = motifNamed(name, kind, size)
  const { width, height } = size
  if (width < motif.smallest.width || height < motif.smallest.height)
    throw new InputError(`the pattern ${name} needs a grid of at least ${sizeLabel(motif.smallest)}`)
  const cellAt = motif.draw(size)
  return patternOf(
    Array.from({ length: width * height }, (_, cell) => cellAt(Math.floor(cell / width), cell % width)),
    width,
  )
}

/** For a name that was typed, perhaps without a size. */
export function namedPattern(name: string, kind: KindName, size: Size | undefined): Pattern {
  if (!size) throw new InputError(`the pattern ${name} comes in many sizes; choose one, as in --size 12`)
  return motifPattern(name, kind, size)
}
