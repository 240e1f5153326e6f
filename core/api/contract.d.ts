// All that `import … from 'gridwright'` gives. It is published as it stands, and the code is checked against it.
// What is here may be added to, but never changed or taken back.

export type Kind = 'hitori' | 'binairo'

/** A group of techniques. `extreme` is for a puzzle that needs a search. */
export type Level = 'easy' | 'medium' | 'hard' | 'expert' | 'extreme'

/** Counted from 1. */
export interface Cell {
  row: number
  column: number
}

/** Joins a cell to a neighbour: `=` for equal, `x` for opposite. */
export interface Sign extends Cell {
  to: 'right' | 'down'
  sign: '=' | 'x'
}

interface PuzzleFields {
  id?: string
  title?: string
  author?: string
  /** Hitori: rows of `#` for shaded and `.`. Binairo: rows of `0` and `1`. Never trusted over the grid. */
  solution?: string[]
  difficulty?: { level?: Level; score?: number; grade?: number }
  origin?: { method?: string; seed?: string | number; number?: number; version?: string | number }
}

export interface Hitori extends PuzzleFields {
  kind: 'hitori'
  rows: number[][]
}

export interface Binairo extends PuzzleFields {
  kind: 'binairo'
  /** Of `0`, `1`, and `.` for a blank. */
  rows: string[]
  /** By default, lines must differ unless there are signs. */
  rules?: { distinctLines?: boolean; oddLines?: 'either' | 'extra-one' }
  signs?: Sign[]
}

/** Plain data, as a pack file holds it. */
export type Puzzle = Hitori | Binairo

/** A puzzle that is proved to have one solution. */
export type Generated<Of extends Kind = Kind> = Extract<Puzzle, { kind: Of }> & {
  id: string
  solution: string[]
  difficulty: { level: Level; score: number; grade: number }
  origin: { method: string; seed: string; number: number; version: number }
}

export interface Pack {
  title?: string
  author?: string
  puzzles: Puzzle[]
}

interface Worded {
  /** Of all that a puzzle's solver reads. By default it is English, or for `write` that of the pack. */
  language?: 'en' | 'de' | 'fr' | 'nl'
  /** Templates in place of ours, by key, as in a wording file. */
  wording?: Record<string, string>
}

interface Timed {
  /** In seconds: 120 by default for `generate`, and 60 for the others. */
  timeout?: number
}

interface RuleOptions {
  /** Binairo: whether two lines may be the same. By default they may only with signs. */
  lineRule?: 'distinct' | 'repeat'
  /** Binairo: which symbol a line of odd length has one more of. */
  oddLines?: 'either' | 'extra-one'
}

interface Noting {
  /** Called with a sentence for each thing that was skipped, assumed or lost. */
  onNote?: (note: string) => void
}

export interface GenerateOptions<Of extends Kind = Kind> extends Timed, RuleOptions {
  kind: Of
  /** `12`, or `'12x8'` for width×height. A drawn pattern gives the size itself. */
  size?: number | string
  /** From 1 to 10, met within 0.5. Give at most one of `grade`, `technique` and `level`. */
  grade?: number
  /** The hardest that the puzzle is to need, as `explain` names it. */
  technique?: string
  level?: Exclude<Level, 'extreme'>
  /** The same seed and options give the same puzzle. By default a new one, which `origin.seed` tells. */
  seed?: string | number
  /** Which of the seed's puzzles, from 1. */
  number?: number
  /** Binairo: `=` and `x` between cells. `true` is `few`. */
  signs?: boolean | 'few' | 'many' | 'daily'
  /** A drawing in `.`, `#`, `?` and numbers, as rows or as text; or with `size`, a name such as `heart`. */
  pattern?: string | readonly string[]
  /** Binairo: add as few givens to a thin pattern as will make a puzzle of it. */
  finish?: boolean
  /** Binairo: insist that each symbol has a third of the givens or more. */
  balanced?: boolean
  /** Binairo: the share of cells with a clue, between 0 and 1. */
  fill?: number
  symmetry?: 'none' | 'half-turn' | 'quarter-turn' | 'mirror' | 'diagonal'
  method?: 'studio' | 'paper'
  /** The puzzle is none of these, nor one of them turned, mirrored or renumbered. */
  avoid?: readonly Puzzle[]
}

export interface SolveOptions extends Timed {
  /** Stop counting at this many solutions; 1 by default. */
  limit?: number
  /** `auto` by default; or such as `backtrack+Propagation`, `minisat` or `cadical`. */
  solver?: string
}

export type CheckOptions = Timed
export type ExplainOptions = Timed & Worded
export type HintOptions = Timed & Worded
export type VerifyOptions = Timed

/** These settle what a text does not say itself. */
export interface ReadOptions extends RuleOptions, Noting {
  kind?: Kind
  /** A symbol that stands for a blank cell. */
  blank?: string
  gridSize?: number | string
  emptyRows?: 'split' | 'skip' | 'keep'
  /** Whether a first row or column of 1, 2, 3… is labels. */
  labels?: 'yes' | 'no'
  /** What comes first in a list of cells, and from which number it counts. */
  coordinates?: 'row-0' | 'row-1' | 'column-0' | 'column-1'
  /** Of bytes, such as `windows-1251`. */
  encoding?: string
}

export interface WriteOptions extends Worded, Timed, Noting {
  /** `pack` by default. `svg`, `pzprv3`, `lp` and `dzn` hold one puzzle. */
  to?: 'pack' | 'text' | 'csv' | 'tsv' | 'penpa' | 'puzzlink' | 'pzprv3' | 'tatham' | 'lp' | 'dzn' | 'jsonl' | 'svg'
  /** Draw the solution in SVG, or write it after each puzzle in text, CSV and TSV. */
  solution?: boolean
  /** SVG: how Binairo's two values are drawn. */
  symbols?: 'digits' | 'xo' | 'circles' | 'suns'
  /** SVG: tint the givens, so that a pattern shows. */
  tint?: boolean
  /** SVG: in pixels. */
  width?: number
  /** SVG: on paper, such as `90mm` or `3.5in`. */
  printWidth?: string
}

interface Outcome {
  id: string
  /** `timeout` means that the count of solutions is not settled, and never that there is none. */
  status: 'solved' | 'unsolvable' | 'timeout' | 'error'
  error?: string
}

/** The figures after `ms` depend on the solver. */
export interface SolveResult extends Outcome {
  /** How many were found, up to the limit. */
  solutions: number
  solution: string[] | null
  ms: number
  nodes?: number
  branching?: number
  depth?: number
  depthSum?: number
  satCalls?: number
  nonSatShare?: number
}

/** Only a puzzle with one solution is rated. */
interface Rated extends Outcome {
  /** 2 stands for several, and `null` for not settled. */
  solutions: 0 | 1 | 2 | null
  level: Level | null
  score: number | null
  grade: number | null
  /** The hardest that the puzzle needs. */
  technique: string | null
  /** With no solution: the clues that clash. A sign has `to`. */
  clash?: (Cell & { to?: Sign['to'] })[]
}

export interface CheckResult extends Rated {
  /** Only if the puzzle's own `solution` is not right. */
  storedSolution?: Omit<VerifyResult, 'id'>
}

/** In Hitori, 1 is shaded. */
export interface Decision extends Cell {
  value: 0 | 1
}

interface Reason {
  text: string
  decides: Decision[]
  restsOn: Cell[]
}

export interface Step extends Reason {
  technique: string
  level: Level
  /** An assumption, followed to a broken rule. A link under an inner assumption has `depth` 1. */
  chain?: (Reason & { depth?: number })[]
  mistakes?: undefined
}

export interface ExplainResult extends Rated {
  steps: Step[]
  /** With its rules spelt out, and no solution. */
  puzzle: Puzzle
}

/** What `hint` gives in place of a step when the entries lead to no solution. */
export interface Correction {
  text: string
  mistakes: Cell[]
  /** The right value for each of them. Empty if it is only known that they cannot all be right. */
  decides: Decision[]
}

export interface VerifyResult {
  id: string
  /** `incomplete` breaks no rule, but leaves cells open. */
  status: 'right' | 'wrong' | 'incomplete' | 'malformed'
  /** Why it is not right. */
  text?: string
  /** The first rule that it breaks. */
  rule?: string
  /** Those that break that rule, or are open. */
  cells?: readonly Cell[]
  /** In how many places rules are broken. */
  violations?: number
}

/** One puzzle with exactly one solution: the first that `gridwright generate` makes with the same options. */
export function generate<Of extends Kind>(options: GenerateOptions<Of>): Promise<Generated<Of>>

/** Finds a solution, and counts them up to a limit. */
export function solve(puzzle: Puzzle, options?: SolveOptions): Promise<SolveResult>

/** Tells whether a puzzle has exactly one solution, and rates it. */
export function check(puzzle: Puzzle, options?: CheckOptions): Promise<CheckResult>

/** The steps by which a person solves a puzzle, as far as the techniques go. */
export function explain(puzzle: Puzzle, options?: ExplainOptions): Promise<ExplainResult>

/** The next step from `rows`, which are as in a solution with `?` for an open cell. `null` once they solve the puzzle. */
export function hint(
  puzzle: Puzzle,
  rows?: string | readonly string[],
  options?: HintOptions,
): Promise<Step | Correction | null>

/** Judges an answer by the rules alone. It is rows as in a solution, or `'unsolvable'`. */
export function verify(
  puzzle: Puzzle,
  answer: string | readonly string[],
  options?: VerifyOptions,
): Promise<VerifyResult>

/** The puzzles in a text or a file's bytes, in any format that Gridwright reads. */
export function read(content: string | Uint8Array, options?: ReadOptions): Promise<Pack>

/** Puzzles as text, in a format of `gridwright convert`. */
export function write(puzzles: Puzzle | readonly Puzzle[] | Pack, options?: WriteOptions): Promise<string>

// Only what is marked above is exported.
export {}
