import { at, InputError } from '../../grid/errors'
import { makeSize, sizeLabel, type Size } from '../../grid/grid'
import { checkSides, LIMITS } from '../../grid/limits'
import { Ambiguity } from '../choices'
import type { Intake } from '../intake'
import { bySize } from './fold'
import { sizeIn, type Header } from './headers'
import type { Declared } from './layout'
import type { Row } from './lines'

function bothWays(size: Size): Size[] {
  return [size, { width: size.height, height: size.width }]
}

/** Holds the grids of a text to the sizes that it states, and accounts for the other numbers above them. */
export class Sizes {
  /** Numbers that are not the size of the grid below them. */
  private looseNumbers: Header[] = []
  private isCounting = false

  constructor(private readonly intake: Intake) {}

  /** The number that the next puzzle will have, once the file has numbered its puzzles past every size. */
  get dueNumber(): number | undefined {
    return this.isCounting ? this.intake.puzzles.length + 1 : undefined
  }

  setAside(headers: readonly Header[]): void {
    const isOrdinal = ({ numbers }: Header) => [0, 1].includes(numbers[0] - this.intake.puzzles.length)
    this.isCounting ||= this.intake.puzzles.length >= LIMITS.maxSide && headers.some(isOrdinal)
    this.looseNumbers = [...this.looseNumbers.slice(0, LIMITS.maxSide), ...headers.filter((one) => !isOrdinal(one))]
  }

  /** What the header lines, the details or the user say of the size of the grids in `rows`. */
  declare(headers: readonly Header[], rows: readonly Row[], stated: Size | undefined): Declared | undefined {
    const { gridSize } = this.intake.choices
    const { size: inHeader, others } = sizeIn(headers, rows, this.intake.puzzles.length + 1)
    this.setAside(others)
    if (gridSize) return { sizes: [gridSize], by: 'the chosen size' }
    const size = inHeader ?? stated
    if (!size) return undefined
    const by = inHeader ? `line ${headers[headers.length - 1].line}` : 'the line of its size'
    at(by, () => checkSides(size.width, size.height))
    if (inHeader && size.width !== size.height && rows[0].cells.length === size.width * size.height) {
      const interpretations = bothWays(size).map((way) => bySize(way))
      throw new Ambiguity(`${by}: the size does not say which side is the width`, interpretations)
    }
    return { sizes: bothWays(size), by }
  }

  checkPicture(size: Size, stated: Size | undefined, line: number): void {
    if (stated && !bothWays(stated).map(makeSize).includes(makeSize(size))) {
      throw new InputError(
        `line ${line}: the grid between the signs is ${sizeLabel(size)}, but the line of its size says ${sizeLabel(stated)}`,
      )
    }
    this.looseNumbers = this.looseNumbers.filter(({ numbers }) => numbers[0] !== size.width)
  }

  finish(): void {
    const { intake } = this
    for (const { line, numbers } of this.looseNumbers.filter(({ numbers }) => numbers[0] !== intake.puzzles.length)) {
      intake.note(`skipped ${numbers.join(' ')}, which is neither the size of the grid nor the number of puzzles`, line)
    }
  }
}
