import type { Phrase } from '../phrases/phrase'
import type { Landmark } from './grade'
import type { Grid, Marks, OPEN, Rules, Shape, Sign, Value } from './grid'
import type { LogicLevel } from './level'
import type { Method, Order, OrderOption } from './order'

export interface Violation {
  /** Stable name of the broken rule, such as `duplicate` or `triple`. */
  readonly rule: string
  readonly message: Phrase
  readonly cells: readonly number[]
  /** The sign between the cells, if that is what they break. */
  readonly sign?: Sign
}

/** How one cell looks, for the board, thumbnails, images and print alike. */
export interface CellFace {
  readonly text: string
  readonly shaded: boolean
  /** The text is a clue, not something the solver entered. */
  readonly given: boolean
}

/** A row as a pack file stores it. */
export type StoredRow = string | number[]

export interface SolverOption {
  readonly name: string
  readonly summary: string
}

/** Another way to read the paper's backtracking. It is named like an optimisation, but is in no power set. */
export interface Reading extends SolverOption {
  /** The optimisation that it is a reading of. Without one, it is of the search itself. */
  readonly of?: string
}

/** It changes what the driver counts, so every kind has it. */
export const VALID_NODES: Reading = { name: 'ValidNodes', summary: 'Counts only the nodes that pass the checks' }

/** What can be ordered from one of a kind's generators. */
export interface MethodOffer {
  /** The parts of an order that the generator honours. An order with any other is refused. */
  readonly options: readonly OrderOption[]
  /** Why `order` cannot be met, as a lower-case clause. Quick, as the window asks while the user types. */
  refusal(order: Order): string | undefined
}

/** What can be ordered from a kind's generators. */
export interface OrderOffers {
  readonly methods: Record<Method, MethodOffer>
  /** Publishers' grades on our scale, easiest first. */
  readonly landmarks: readonly Landmark[]
  /** The names of the techniques that can be a puzzle's hardest, easiest first. */
  readonly techniques: Record<LogicLevel, readonly string[]>
  /** Those of them that no generator aims at. */
  readonly neverMade: readonly string[]
  /** The technique that a level is shown as, since the words for levels are also those for bands. */
  readonly levelNames: Record<LogicLevel, string>
  /** The lowest and the highest grade that can be ordered with the rest of `order`. */
  gradeRange(order: Order): readonly [number, number]
}

/** What a kind's solvers and generators can be asked for, known without loading them. */
export interface Offers extends OrderOffers {
  /** For `backtrack`, in the order in which a solver string lists them. */
  readonly optimisations: readonly SolverOption[]
  readonly readings: readonly Reading[]
  /** What a solver string may name after a SAT back end, the default first. Empty when there is only one way. */
  readonly satMethods: readonly SolverOption[]
}

/** What a puzzle is: its stored form, its rules and its look. */
export interface PuzzleModel {
  readonly title: string
  /** The rule variants that apply to this kind. */
  readonly variants: readonly (keyof Rules)[]
  readonly clueRange: { readonly min: number; readonly max: number }
  /** A finished puzzle has a clue in every cell, so none is spare. */
  readonly needsEveryClue: boolean
  /** Its clues may include signs between neighbours. */
  readonly takesSigns: boolean
  readonly offers: Offers
  /** The characters for values 0 and 1 in a stored solution. */
  readonly solutionSymbols: readonly [string, string]
  /** The words for values 0 and 1 in a sentence. */
  readonly valueNames: readonly [string, string]
  /** The values in the order that clicks go through them, the usual move first. */
  readonly cycle: readonly [Value, Value]
  /** What a cell counts as when the player leaves it alone. */
  readonly unmarked: Value | typeof OPEN
  /** The clues of a stored row. Throws an `InputError` that names the column. */
  parseRow(row: unknown): number[]
  makeRow(clues: readonly number[]): StoredRow
  /** The values that the clues fix outright. */
  givens(grid: Grid): Marks
  /** The rules that `marks` already breaks. Marks with no open cell and no violation are a solution. */
  violations(grid: Grid, marks: Marks): Violation[]
  /** The rules in force, a sentence each. */
  describeRules(shape: Shape & Pick<Grid, 'signs'>): Phrase[]
  /** The same clues for all grids that differ only in the names of their symbols. */
  normaliseClues(grid: Grid): readonly number[]
  cellFace(clue: number, mark: number): CellFace
}
