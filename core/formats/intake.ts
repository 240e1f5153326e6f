import { InputError } from '../grid/errors'
import {
  DEFAULT_RULES,
  withSigns,
  type Grid,
  type KindName,
  type Marks,
  type Rules,
  type Shape,
  type Sign,
  type Size,
} from '../grid/grid'
import { checkNumberCount, checkPuzzleCount, checkSides } from '../grid/limits'
import { grouped } from '../grid/words'
import { PACK_FORMAT } from '../puzzle/pack'
import { makeSolution, numbersIn, puzzleOf, shapeOf, withGrid, type Puzzle } from '../puzzle/puzzle'
import type { Choices, Coordinates, ReadPack } from './choices'
import { chosenRules } from './overrides'
import { twinsIn } from './twins'

const MOST_INFLATED = 256 * 1024 * 1024
const MOST_NOTES = 8

export interface Credits {
  readonly title?: string
  readonly author?: string
}

/** One file being read: what the user has chosen, the puzzles so far, and what to tell the user about them. */
export class Intake {
  readonly puzzles: Puzzle[] = []
  /** How the file numbers its cells, once one of its lists has shown it. */
  coordinates: Coordinates | undefined
  private readonly answersLeftOut = new Map<number, unknown>()
  private readonly remarks = new Map<string, { line: number | undefined; count: number }>()
  private unlisted = 0
  private numbers = 0
  private inflated = 0

  constructor(
    readonly choices: Choices,
    private readonly idStem: string,
  ) {}

  get nextId(): string {
    return `${this.idStem}-${this.puzzles.length + 1}`
  }

  /** The user's choice of rules counts only where the file states none. With signs, lines may repeat by default. */
  rules(stated: Partial<Rules>, hasSigns: boolean, by?: string): Rules {
    const chosen = chosenRules(stated, this.choices, (text) => this.note(text), by)
    return { ...DEFAULT_RULES, distinctLines: !hasSigns, ...chosen }
  }

  grid(
    kind: KindName,
    { width, height }: Size,
    clues: readonly number[],
    stated: Partial<Rules> = {},
    signs: readonly Sign[] = [],
  ): Grid {
    checkSides(width, height)
    return withSigns({ kind, width, height, clues, rules: this.rules(stated, signs.length > 0) }, signs)
  }

  add(grid: Grid, { title, author }: Credits = {}): void {
    this.addPuzzle({ ...puzzleOf(grid, this.nextId), ...(title && { title }), ...(author && { author }) })
  }

  addPuzzle(puzzle: Puzzle): void {
    checkPuzzleCount(this.puzzles.push(puzzle))
    checkNumberCount((this.numbers += numbersIn(puzzle)))
  }

  /** For the puzzle at `index`, which has this `shape`. */
  addSolution(shape: Shape, marks: Marks, index = this.puzzles.length - 1): void {
    this.puzzles[index] = { ...this.puzzles[index], solution: makeSolution(shape, marks) }
  }

  /** A solution that stands at `line`, below its puzzle. */
  addAnswer(marks: Marks, line: number, index = this.puzzles.length - 1): void {
    this.addSolution(shapeOf(this.puzzles[index]), marks, index)
    this.note(`read as the solution of ${index === this.puzzles.length - 1 ? 'the' : 'a'} puzzle before it`, line)
  }

  /** For the last puzzle. Only `verify` looks at it again. */
  leaveOutAnswer(written: unknown): void {
    this.answersLeftOut.set(this.puzzles.length - 1, written)
  }

  replaceLast(grid: Grid): void {
    const last = this.puzzles.length - 1
    this.puzzles[last] = withGrid(this.puzzles[last], grid)
  }

  /** Many small links could otherwise inflate without end. */
  countInflated(characters: number): void {
    this.inflated += characters
    if (this.inflated > MOST_INFLATED) throw new InputError('the links inflate past the limit of 256 MB a file')
  }

  /** The same text for many lines makes one note. */
  note(text: string, line?: number): void {
    const remark = this.remarks.get(text)
    if (remark) remark.count++
    else if (this.remarks.size < MOST_NOTES) this.remarks.set(text, { line, count: 1 })
    else this.unlisted++
  }

  /** All that has been read. */
  finish(): ReadPack {
    const { puzzles, answersLeftOut } = this
    if (puzzles.length === 0) throw new InputError('no puzzle found')
    const notes = [...this.remarks].map(([text, { line, count }]) => {
      if (line === undefined) return text
      return `line ${line}${count > 1 ? ` and ${grouped(count - 1)} more` : ''}: ${text}`
    })
    if (this.unlisted > 0) notes.push(`and ${grouped(this.unlisted)} more notes`)
    return {
      pack: { format: PACK_FORMAT, version: 1, puzzles },
      notes: [...notes, ...twinsIn(puzzles)],
      answersLeftOut,
    }
  }
}
