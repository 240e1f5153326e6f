// Where the user's choices meet what a file says. The file wins, and the user is told.
import { makeSize, sizeLabel, type Rules } from '../grid/grid'
import { modelOf } from '../models'
import { shapeOf, sizeOf, type Puzzle } from '../puzzle/puzzle'
import type { Choices } from './choices'

type Note = (text: string) => void

/** The rules that the file states, and those that the user chose where it states none. */
export function chosenRules(
  stated: Partial<Rules>,
  { lineRule, oddLines }: Choices,
  note: Note,
  by = 'the file',
): Partial<Rules> {
  const rules = {
    ...(lineRule && { distinctLines: lineRule === 'distinct' }),
    ...(oddLines && { oddLines }),
    ...stated,
  }
  if (lineRule && rules.distinctLines !== (lineRule === 'distinct')) {
    note(
      `${by} says that lines ${rules.distinctLines ? 'are distinct' : 'may repeat'}, which overrides --line-rule ${lineRule}`,
    )
  }
  if (oddLines && rules.oddLines !== oddLines)
    note(`${by} says that odd lines are ${rules.oddLines}, which overrides --odd-lines ${oddLines}`)
  return rules
}

export function withChosenRules(puzzle: Puzzle, choices: Choices, note: Note): Puzzle {
  if (!(choices.lineRule ?? choices.oddLines) || modelOf(puzzle).variants.length === 0) return puzzle
  const chosen = { ...puzzle, rules: chosenRules(puzzle.rules ?? {}, choices, note) }
  // A rating holds only under the rules that it was made with.
  const { difficulty: _difficulty, solution: _solution, ...uncached } = chosen
  return JSON.stringify(shapeOf(chosen)) === JSON.stringify(shapeOf(puzzle)) ? chosen : uncached
}

/** What the user chose for all puzzles, and some of these are not. */
export function overridesIn(puzzles: readonly Puzzle[], { kind, gridSize }: Choices): string[] {
  const stranger = kind && puzzles.find((puzzle) => puzzle.kind !== kind)
  const size = gridSize && puzzles.map(sizeOf).find((one) => makeSize(one) !== makeSize(gridSize))
  return [
    ...(stranger
      ? [`puzzles that say they are ${modelOf(stranger).title} were read as that, which overrides --kind ${kind}`]
      : []),
    ...(size
      ? [
          `a puzzle that says it is ${sizeLabel(size)} was read as that, which overrides --grid-size ${makeSize(gridSize)}`,
        ]
      : []),
  ]
}
