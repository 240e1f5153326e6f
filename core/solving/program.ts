// What passes between us and other people's solvers.
import type { Metrics } from '../engine/query'
import { gridOf, puzzleOf, type Puzzle } from '../puzzle/puzzle'

/** The formats in which a program can be given its puzzle, the default first. */
export const PROGRAM_INPUTS = ['json', 'text', 'lp', 'dzn'] as const
export type ProgramInput = (typeof PROGRAM_INPUTS)[number]

export interface Program {
  /** It comes from a flag or a dialog each time, and is never stored. */
  readonly path: string
  readonly input?: ProgramInput
}

/** By their names in `programsOf`. */
export type Programs = Readonly<Partial<Record<string, Program>>>

/** As other programs are given a puzzle: with no rule left to a default, and nothing that gives its solution away. */
export function speltOut(puzzle: Puzzle): Puzzle {
  const bare = puzzleOf(gridOf(puzzle), puzzle.id)
  return { ...bare, rules: bare.rules ?? {} }
}

/** The time is not among them, as we take it ourselves. */
const OWN_METRICS = ['nodes', 'branching', 'depth', 'depthSum', 'satCalls', 'nonSatShare'] as const
const COMMENT = /^c(?:\s|$)/
const FIGURE = /^c\s+([a-z]+)[\s:=]+(\d+(?:\.\d+)?(?:e[+-]?\d+)?)$/i

/** What a program printed: its answer, and the last figure that its comments give for each metric. */
export function parseProgramOutput(output: string): { answer: string; metrics: Metrics } {
  const lines = output.split('\n').map((line) => line.trim())
  const metrics: Metrics = {}
  for (const line of lines) {
    const [, name, figure] = FIGURE.exec(line) ?? []
    const metric = name && OWN_METRICS.find((own) => own.toLowerCase() === name.toLowerCase())
    if (metric && Number.isFinite(Number(figure))) metrics[metric] = Number(figure)
  }
  return { answer: lines.filter((line) => line !== '' && !COMMENT.test(line)).join('\n'), metrics }
}
