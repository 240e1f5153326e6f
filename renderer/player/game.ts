import { hasSymbols } from '../../core/drawing/grid'
import type { Playable } from '../../core/formats/playable'
import { OPEN, type Grid, type Marks } from '../../core/grid/grid'
import type { Violation } from '../../core/grid/model'
import { modelOf } from '../../core/models'
import { gridOf, isSolution } from '../../core/puzzle/puzzle'
import { keep, recall } from './storage'

/** As a game is stored: a character a cell, for an open one and for values 0 and 1. */
const STORED = '.01'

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
    const stored = recall(storageKey(puzzle)) ?? ''
    const isSound = stored.length === this.givens.length && /^[.01]*$/.test(stored)
    this.marks = this.givens.map((given, cell) =>
      given === OPEN && isSound ? STORED.indexOf(stored[cell]) - 1 : given,
    )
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
    return isSolution(this.grid, this.handedIn)
  }

  /** The rules that the marks break already. */
  get violations(): Violation[] {
    return modelOf(this.grid).violations(this.grid, this.marks)
  }

  /** The rules that would be broken if the player stopped here. */
  get shortcomings(): Violation[] {
    return modelOf(this.grid).violations(this.grid, this.handedIn)
  }

  isGiven(cell: number): boolean {
    return this.givens[cell] !== OPEN
  }

  set(cell: number, mark: number): void {
    if (!this.isGiven(cell) && this.marks[cell] !== mark) this.play([[cell, mark]])
  }

  /** To the next mark, or with -1 to the one before. Shading comes first, as it is the usual move. */
  cycle(cell: number, step: 1 | -1): void {
    const order = this.takesSymbols ? [OPEN, 0, 1] : [OPEN, 1, 0]
    this.set(cell, order[(order.indexOf(this.marks[cell]) + step + order.length) % order.length])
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

  private get handedIn(): Marks {
    return this.takesSymbols ? this.marks : this.marks.map((mark) => Math.max(mark, 0))
  }

  private play(move: Move): void {
    this.done.push(this.apply(move))
    this.undone = []
  }

  /** Returns the move that takes it back. */
  private apply(move: Move): Move {
    const back = move.map(([cell]) => [cell, this.marks[cell]] as const)
    for (const [cell, mark] of move) this.marks[cell] = mark
    const stored = Array.from(this.marks, (mark, cell) => STORED[this.isGiven(cell) ? 0 : mark + 1])
    this.isKept = keep(storageKey(this.puzzle), stored.join(''))
    return back
  }
}
