import type { Budget } from '../grid/budget'
import type { Grid, Marks, Size, Value } from '../grid/grid'
import type { LogicLevel } from '../grid/level'
import type { Phrase, PhraseKey } from '../phrases/phrase'

export interface Decision {
  readonly cell: number
  readonly value: Value
}

export interface Reason {
  /** One plain sentence. */
  readonly phrase: Phrase
  readonly restsOn: readonly number[]
  /** Those of them that the sentence names as room for a symbol, and does not decide. */
  readonly gaps?: readonly number[]
  /** It needs the signs between its cells. One that only counts symbols may well have a sign between them too. */
  readonly usesSigns?: boolean
}

/** One link of a chain. The first is the assumption; the last decides nothing and states the contradiction. */
export interface Link extends Reason {
  readonly decides: readonly Decision[]
  /**
   * 1 within an inner assumption. A run of such links is a chain of its own, whose marks are taken back when it ends;
   * the next link decides the opposite of what it supposed.
   */
  readonly depth?: number
}

export interface Explanation extends Reason {
  readonly chain?: readonly Link[]
}

export interface Deduction {
  /** Open cells only, and at least one. */
  readonly decides: readonly Decision[]
  /** Called before anything more is decided on the board, and not at all when only a rating is wanted. */
  explain(): Explanation
}

/** A puzzle part-way solved. */
export interface LogicBoard {
  readonly marks: Marks
  decide(cell: number, value: Value): void
  /**
   * Everything that the technique in row `index` of the table yields in this position.
   * No technique may assume that the solution is unique, so a puzzle that they finish is proved unique.
   */
  find(index: number, budget: Budget): Deduction[]
  /** The chain by which `supposed`, in an open cell, breaks a rule, if it does so within a few waves. */
  refute(supposed: Decision): Explanation | undefined
  /** For a kind whose players leave marks out: those that go without saying here, one deduction a cell. */
  implied?(): Deduction[]
  /** For such a kind: whether nothing follows from a mark, so that a player can do without it. */
  isIdle?(decision: Decision): boolean
}

/** A small position in which a technique applies. It need not be a whole puzzle. */
export interface Example {
  readonly grid: Grid
  readonly marks: Marks
}

type TechniqueIn<Key> = Key extends `${infer Technique}.meaning` ? Technique : never

/** Its phrases are `KEY.name` and `KEY.meaning`: what it says, in a sentence or two that need no picture. */
export type TechniqueKey = TechniqueIn<PhraseKey>

export interface TechniqueRow {
  /** In English, as JSON and ratings have it. */
  readonly name: string
  readonly key: TechniqueKey
  readonly example: () => Example
  readonly level: LogicLevel
  readonly points: number
}

/** All that one technique decided in one position. Few cells in a round mean that few moves were open. */
export interface Round {
  readonly technique: TechniqueRow
  readonly decided: number
  readonly openBefore: number
}

export interface Logic {
  /** Easiest first. */
  readonly techniques: readonly TechniqueRow[]
  open(grid: Grid, marks: Marks): LogicBoard
  /** The sentence for a cell that a search has decided, or that `isChoice` because several solutions are left. */
  searched(size: Size, decision: Decision, isChoice: boolean): Phrase
  /** The score of a whole solve, which left `undecided` cells to search. */
  score(rounds: readonly Round[], grid: Grid, undecided: number): number
  /** Where a score lies on the scale of grades, before rounding. It rises with the score for a size. */
  grade(score: number, size: Size): number
}
