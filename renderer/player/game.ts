import { hasSymbols } from '../../core/drawing/grid'
import type { Playable } from '../../core/formats/playable'
import { OPEN, type Grid, type Marks } from '../../core/grid/grid'
import type { Violation } from '../../core/grid/model'
import { modelOf } from '../../core/models'
import { cycled, entriesIn, handedIn, makeMarks, parseMarks, withGivens } from '../../core/puzzle/play'
import { gridOf, isSolution } from '../../core/puzzle/puzzle'
import { keep, recall } from './storage'

/** What one move changed, as each cell with the mark that it had. */
type Move = readonly (readonly [cell: number, mark: number])[]

const storageKey = ({ id }: Playable) => `game.${id}`

export function isBegun(puzzle: Playable): boolean {
  return /[01]/.test(recall(storageKey(puzzle)) ?? '')
}

/** One puzzle being played. It is judged by the rules alone, since the page holds no solution. */
export class Game {
  readonly grid: Grid
  readonly marks: Marks
  /** Every cell needs a symbol. Otherwise cells are shaded, and those left alone count as unshaded. */
  readonly takesSymbols: boolean
  /** Whether the browser stored the last move. */
  isKept = true
  private readonly givens: Marks
  private readonly done: Move[] = []
  private undone: Move[] = []

  constructor(private readonly puzzle: Playable) {
    this.grid = gridOf(puzzle)
    this.takesSymbols = hasSymbols(puzzle.kind)
    this.givens = modelOf(puzzle).givens(this.grid)
    this.marks = withGivens(this.grid, parseMarks(this.grid, recall(storageKey(puzzle))))
  }

  get canUndo(): boolean {
    return this.done.length > 0
  }

  get canRedo(): boolean {
    return this.undone.length > 0
  }

  get openCells(): number {
    return this.marks.filter((mark) => mark === OPEN).length
  }

  /** The cells that the player has marked. */
  get entries(): number[] {
    return [...this.marks.keys()].filter((cell) => this.marks[cell] !== this.givens[cell])
  }

  get isSolved(): boolean {
    return isSolution(this.grid, handedIn(this.grid, this.marks))
  }

  /** The rules that the marks break already. */
  get violations(): Violation[] {
    return modelOf(this.grid).violations(this.grid, this.marks)
  }

  /** The rules that would be broken if the player stopped here. */
  get shortcomings(): Violation[] {
    return modelOf(this.grid).violations(this.grid, handedIn(this.grid, this.marks))
  }

  isGiven(cell: number): boolean {
    return this.givens[cell] !== OPEN
  }

  set(cell: number, mark: number): void {
    if (!this.isGiven(cell) && this.marks[cell] !== mark) this.play([[cell, mark]])
  }

  /** To the next mark, or with -1 to the one before. */
  cycle(cell: number, step: 1 | -1): void {
    this.set(cell, cycled(this.marks[cell], modelOf(this.grid).cycle, step))
  }

  /** One move, so it can be undone. */
  clear(): void {
    const { entries } = this
    if (entries.length > 0) this.play(entries.map((cell) => [cell, OPEN]))
  }

  undo(): void {
    const move = this.done.pop()
    if (move) this.undone.push(this.apply(move))
  }

  redo(): void {
    const move = this.undone.pop()
    if (move) this.done.push(this.apply(move))
  }

  private play(move: Move): void {
    this.done.push(this.apply(move))
    this.undone = []
  }

  /** Returns the move that takes it back. */
  private apply(move: Move): Move {
    const back = move.map(([cell]) => [cell, this.marks[cell]] as const)
    for (const [cell, mark] of move) this.marks[cell] = mark
    this.isKept = keep(storageKey(this.puzzle), makeMarks(entriesIn(this.grid, this.marks)))
    return back
  }
}
