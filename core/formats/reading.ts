import { InputError } from '../grid/errors'
import { DEFAULT_RULES, type Grid, type KindName, type Marks, type Rules, type Size } from '../grid/grid'
import { checkPuzzleCount, checkSides } from '../grid/limits'
import { makeSolution, puzzleOf, type Puzzle } from '../puzzle/puzzle'
import type { Choices } from './choices'

/** A digit in a text file takes eight bytes once it is read, and the result must fit a 512 MB heap. */
const MAX_NUMBERS = 20_000_000
const MOST_NOTES = 8

export interface Credits {
  readonly title?: string
  readonly author?: string
}

/** One file being read: what the user has chosen, the puzzles so far, and what to tell the user about them. */
export class Reading {
  readonly puzzles: Puzzle[] = []
  private readonly remarks = new Map<string, { line: number | undefined; count: number }>()
  private unlisted = 0
  private numbers = 0

  constructor(
    readonly choices: Choices,
    private readonly idStem: string,
  ) {}

  get nextId(): string {
    return `${this.idStem}-${this.puzzles.length + 1}`
  }

  /** The user's choice of rules counts only where the file states none. */
  grid(kind: KindName, { width, height }: Size, clues: readonly number[], stated: Partial<Rules> = {}): Grid {
    checkSides(width, height)
    const { lineRule, oddLines = DEFAULT_RULES.oddLines } = this.choices
    return { kind, width, height, clues, rules: { distinctLines: lineRule !== 'repeat', oddLines, ...stated } }
  }

  add(grid: Grid, { title, author }: Credits = {}): void {
    this.addPuzzle({ ...puzzleOf(grid, this.nextId), ...(title && { title }), ...(author && { author }) })
  }

  addPuzzle(puzzle: Puzzle): void {
    checkPuzzleCount(this.puzzles.push(puzzle))
    for (const row of puzzle.rows) if (typeof row !== 'string') this.numbers += row.length
    if (this.numbers > MAX_NUMBERS) throw new InputError('over the limit of 20,000,000 numbers a file')
  }

  /** For the puzzle added last, whose grid is `grid`. */
  addSolution(grid: Grid, marks: Marks): void {
    const last = this.puzzles.length - 1
    this.puzzles[last] = { ...this.puzzles[last], solution: makeSolution(grid, marks) }
  }

  /** The same text for many lines makes one note. */
  note(text: string, line?: number): void {
    const remark = this.remarks.get(text)
    if (remark) remark.count++
    else if (this.remarks.size < MOST_NOTES) this.remarks.set(text, { line, count: 1 })
    else this.unlisted++
  }

  get notes(): string[] {
    const notes = [...this.remarks].map(([text, { line, count }]) => {
      if (line === undefined) return text
      return `line ${line}${count > 1 ? ` and ${(count - 1).toLocaleString('en')} more` : ''}: ${text}`
    })
    return this.unlisted > 0 ? [...notes, `and ${this.unlisted.toLocaleString('en')} more notes`] : notes
  }
}
