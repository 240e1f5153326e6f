import type { Decision, Deduction, Explanation, Reason } from '../../engine/technique'
import { cellName } from '../../grid/geometry'
import type { Size } from '../../grid/grid'
import { capitalise, grouped, listed } from '../../grid/words'
import { VALUES, type LineState } from './position'

export interface Grounds {
  /** The first half of a sentence that goes on ", so …". */
  readonly because: string
  /** Decided cells, and enough of them: the finding would hold in a grid that had no others. */
  readonly restsOn: readonly number[]
  /** The cells that the sentence names as room for a symbol, without deciding them. */
  readonly gaps?: readonly number[]
}

/** The cells to mark for a sentence. */
export function marked({ restsOn, gaps }: Grounds): Omit<Reason, 'text'> {
  return gaps ? { restsOn: [...new Set([...restsOn, ...gaps])].sort((a, b) => a - b), gaps } : { restsOn }
}

/** A deduction within one line. `grounds` reads the line, so it is called before the line changes. */
export class Finding implements Deduction {
  constructor(
    readonly line: LineState,
    readonly decides: readonly Decision[],
    readonly grounds: () => Grounds,
  ) {}

  explain(): Explanation {
    const grounds = this.grounds()
    const { line, decides } = this
    const isRest = decides.length === line.open && grounds.because.includes(line.name)
    const text = sentence(line.shape, grounds.because, decides, isRest)
    return { text, ...marked(grounds) }
  }
}

const NUMBERS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten']

export function spelled(count: number): string {
  return NUMBERS[count] ?? grouped(count)
}

/** `one 0`, `four 1s`. */
export function copies(count: number, value: number): string {
  return `${spelled(count)} ${value}${count === 1 ? '' : 's'}`
}

export function signName(differs: number): string {
  return differs ? 'a × sign' : 'an = sign'
}

export function cellList(size: Size, cells: readonly number[], conjunction?: string): string {
  return listed(
    cells.map((cell) => cellName(size, cell)),
    conjunction,
  )
}

/** `r3c2–r3c4`. */
export function cellRange({ shape, cells }: LineState, first: number, last: number): string {
  return `${cellName(shape, cells[first])}–${cellName(shape, cells[last])}`
}

/** "<Because>, so r1c2 is 0, and r1c4 and r1c5 are 1s." With `isRest`, all the blanks of the line it names are decided. */
export function sentence(size: Size, because: string, decides: readonly Decision[], isRest = false): string {
  const clauses = VALUES.flatMap((value) => {
    const cells = decides.filter((decision) => decision.value === value).map(({ cell }) => cell)
    if (cells.length < 2) return cells.map((cell) => `${cellName(size, cell)} is ${value}`)
    return `${isRest && cells.length === decides.length ? 'the rest' : cellList(size, cells)} are ${value}s`
  })
  return `${capitalise(because)}, so ${clauses.join(', and ')}.`
}
