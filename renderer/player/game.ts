import { hasSymbols } from '../../core/drawing/grid'
import type { Playable } from '../../core/formats/playable'
import { cellsWhere } from '../../core/grid/clues'
import { OPEN, type Grid, type Marks } from '../../core/grid/grid'
import type { Violation } from '../../core/grid/model'
import { modelOf } from '../../core/models'
import { today } from '../../core/puzzle/dates'
import { cycled, entriesIn, handedIn, makeMarks, parseMarks, withGivens } from '../../core/puzzle/play'
import { gridOf, isSolution } from '../../core/puzzle/puzzle'
import { loadGame, saveGame, type Move, type Result, type SavedGame } from './saved-game'

const MOVES_SAVED = 60

/** One puzzle being played. It is judged by the rules alone, since the page holds no solution. */
export class Game {
  readonly grid: Grid
  readonly marks: Marks
  readonly pencil: Marks
  /** Every cell needs a symbol. Otherwise cells are shaded, and those left alone count as unshaded. */
  readonly takesSymbols: boolean
  /** A solved game takes no move but `clear`. */
  isSolved = false
  /** The cell that the player changed last. */
  last: number | undefined
  /** The marks, and then the pencil marks. */
  private readonly spots: Marks
  private readonly givens: Marks
  private saved: SavedGame
  private done: Move[] = []
  private undone: Move[] = []

  constructor(readonly puzzle: Playable) {
    this.grid = gridOf(puzzle)
    this.takesSymbols = hasSymbols(puzzle.kind)
    this.givens = modelOf(puzzle).givens(this.grid)
    this.spots = new Int8Array(2 * this.givens.length)
    this.marks = this.spots.subarray(0, this.givens.length)
    this.pencil = this.spots.subarray(this.givens.length)
    this.saved = loadGame(puzzle)
    this.restore()
  }

  get ms(): number {
    return this.saved.ms
  }

  get hints(): number {
    return this.saved.hints
  }

  get result(): Result | undefined {
    return this.saved.result
  }

  get canUndo(): boolean {
    return this.done.length > 0 && !this.isSolved
  }

  get canRedo(): boolean {
    return this.undone.length > 0 && !this.isSolved
  }

  /** The last move took several marks off the grid, and left none. */
  get isCleared(): boolean {
    return (this.done.at(-1)?.length ?? 0) > 1 && this.ownSpots().length === 0
  }

  /** The rules that the marks break already. */
  get violations(): Violation[] {
    return modelOf(this.grid).violations(this.grid, this.marks)
  }

  isGiven(cell: number): boolean {
    return this.givens[cell] !== OPEN
  }

  /** Takes up what another tab has stored. True if that changes the grid. */
  sync(): boolean {
    const before = this.saved
    this.saved = loadGame(this.puzzle)
    const isChanged = before.marks !== this.saved.marks || before.pencil !== this.saved.pencil
    if (isChanged) this.restore()
    return isChanged
  }

  set(cell: number, mark: number, inPencil: boolean): void {
    if (!inPencil) this.play([[cell, mark]])
    else if (this.marks[cell] === OPEN) this.play([[this.marks.length + cell, mark]])
  }

  /** To the next mark, or with -1 to the one before. */
  cycle(cell: number, step: 1 | -1, inPencil: boolean): void {
    this.set(cell, cycled((inPencil ? this.pencil : this.marks)[cell], modelOf(this.grid).cycle, step), inPencil)
  }

  /** Turns the pencil marks into entries, or only rubs them out. */
  liftPencil(ink: boolean): void {
    const cells = cellsWhere(this.pencil, (mark) => mark !== OPEN)
    const inked = ink ? cells.map((cell) => [cell, this.pencil[cell]] as const) : []
    this.play([...inked, ...cells.map((cell) => [this.marks.length + cell, OPEN] as const)])
  }

  /** One move, so it can be undone. */
  clear(): void {
    if (this.isSolved) this.save({ ms: 0, hints: 0 })
    this.isSolved = false
    this.play(this.ownSpots().map((spot) => [spot, OPEN]))
  }

  /** An entry takes the place of its cell's pencil mark. */
  play(wanted: Move): void {
    const { length } = this.marks
    const rubbed = wanted.flatMap(([spot, mark]) => (spot < length && mark !== OPEN ? [length + spot] : []))
    const changes = new Map([...wanted, ...rubbed.map((spot) => [spot, OPEN] as const)])
    const move = [...changes].filter(([spot, mark]) => !this.isGiven(spot % length) && this.spots[spot] !== mark)
    if (this.isSolved || move.length === 0) return
    this.undone = []
    this.apply(move, this.done)
  }

  undo(): void {
    if (!this.canUndo) return
    this.apply(this.done.pop() ?? [], this.undone)
    // Play again was taken back.
    if (this.isSolved && this.result) this.save({ ms: this.result.ms, hints: this.result.hints })
  }

  redo(): void {
    if (this.canRedo) this.apply(this.undone.pop() ?? [], this.done)
  }

  spend(ms: number): void {
    if (!this.isSolved) this.save({ ms: Math.round(this.ms + ms) })
  }

  countHint(): void {
    this.save({ hints: this.hints + 1 })
  }

  private ownSpots(): number[] {
    return cellsWhere(this.spots, (mark, spot) => mark !== OPEN && !this.isGiven(spot % this.marks.length))
  }

  private restore(): void {
    const { grid, saved } = this
    this.marks.set(withGivens(grid, parseMarks(grid, saved.marks)))
    this.pencil.set(entriesIn(grid, parseMarks(grid, saved.pencil)))
    this.done = [...saved.moves]
    this.undone = []
    this.judge()
  }

  private judge(): void {
    this.isSolved = isSolution(this.grid, handedIn(this.grid, this.marks))
  }

  /** Adds the move that takes it back to `history`. */
  private apply(move: Move, history: Move[]): void {
    history.push(move.map(([spot]) => [spot, this.spots[spot]]))
    for (const [spot, mark] of move) this.spots[spot] = mark
    if (move.length > 0) this.last = move[0][0] % this.marks.length
    this.judge()
    const { isSolved, ms, hints } = this
    this.save({
      marks: makeMarks(entriesIn(this.grid, this.marks)),
      pencil: makeMarks(this.pencil),
      moves: isSolved ? [] : this.done.slice(-MOVES_SAVED),
      playedAt: Date.now(),
      result: this.result ?? (isSolved ? { day: today(), ms, hints } : undefined),
    })
  }

  private save(changed: Partial<SavedGame>): void {
    this.saved = { ...this.saved, ...changed }
    saveGame(this.puzzle, changed)
  }
}
