import { edgeAt, type Place } from '../../grid/clues'
import { OPEN, type Marks, type Shape, type Sign } from '../../grid/grid'
import { Position } from '../logic/position'
import { findInLines, TECHNIQUES, type LineTechnique } from '../logic/table'
import { signAt, type Deducer, type Repertoire } from './deducer'

/**
 * Runs the first rows of the table itself, so it can stop between two techniques of a level, which the kernels cannot.
 * It is several times slower than they are, and tries no chains.
 */
export class TableDeducer implements Deducer {
  /** Counted as the kernels count theirs, by about the time that it takes. */
  work = 0
  private readonly marks: Marks
  /** The cells that are decided and the edges that have a sign, in that order. */
  private readonly trail: Place[] = []
  private readonly signs: Sign[] = []
  private decided = 0
  /** A position can neither take a move back nor gain a sign, so it is then made anew. */
  private position?: Position

  constructor(
    private readonly shape: Shape,
    private readonly solution: Marks,
  ) {
    this.marks = new Int8Array(solution.length).fill(OPEN)
  }

  get solved(): boolean {
    return this.decided === this.marks.length
  }

  isOpen(place: Place): boolean {
    const { cell = place, other = place } = edgeAt(this.shape, place) ?? {}
    return this.marks[cell] === OPEN || this.marks[other] === OPEN
  }

  reveal(place: Place): void {
    if (!this.isOpen(place)) return
    this.trail.push(place)
    const sign = signAt(this.shape, this.solution, place)
    if (sign) {
      this.signs.push(sign)
      this.position = undefined
    } else {
      this.decided++
      this.marks[place] = this.solution[place]
      this.position?.decide(place, this.solution[place])
    }
  }

  settle(depth: Repertoire): void {
    if (this.solved) return
    const { width, height, kind, rules } = this.shape
    const position = (this.position ??= new Position({ width, height, kind, rules, signs: this.signs }, this.marks))
    const techniques = TECHNIQUES.slice(0, Number(depth)).filter((row): row is LineTechnique => 'inLine' in row)
    this.work += this.marks.length
    for (let index = 0; index < techniques.length && !this.solved; index++) {
      const found = findInLines(position, techniques[index])
      for (const { decides } of found) for (const { cell } of decides) this.reveal(cell)
      if (found.length > 0) index = -1
    }
  }

  mark(): number {
    return this.trail.length
  }

  undoTo(mark: number): void {
    for (const place of this.trail.splice(mark)) {
      this.position = undefined
      if (place >= this.marks.length) this.signs.pop()
      else {
        this.marks[place] = OPEN
        this.decided--
      }
    }
  }
}
