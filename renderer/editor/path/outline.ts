// A path cut down to what fits: the columns of its chart, and the rows of its list.
import { counted } from '../../../core/grid/words'
import type { Path, PathStep } from '../../../core/logic/path'

const WEIGHTS: readonly PathStep['weight'][] = ['routine', 'plain', 'hardest']

/** The steps from `first` up to `end`, which is not one of them. */
export interface Stretch {
  readonly first: number
  readonly end: number
}

function outweighs(step: PathStep, other: PathStep): boolean {
  const ahead = WEIGHTS.indexOf(step.weight) - WEIGHTS.indexOf(other.weight)
  return (ahead || step.effort - other.effort || other.choices - step.choices) > 0
}

/** The step that each of at most `most` columns stands for: the weightiest of its share, so that no peak is lost. */
export function columnsOf(path: Path, most: number): number[] {
  const count = Math.min(path.length, most)
  const columns: number[] = []
  path.forEach((step, index) => {
    const column = Math.floor((index * count) / path.length)
    if (column === columns.length || outweighs(step, path[columns[column]])) columns[column] = index
  })
  return columns
}

/** Each step by itself, and each run of routine ones as one. */
export function stretchesOf(path: Path): Stretch[] {
  const stretches: Stretch[] = []
  for (let first = 0, end = 0; first < path.length; first = end) {
    while (path[end]?.weight === 'routine') end++
    if (end === first) end++
    stretches.push({ first, end })
  }
  return stretches
}

/** The next of the hardest steps after `from`, or with -1 before it. `from` itself if there is none. */
export function nextHardest(path: Path, from: number, direction: 1 | -1): number {
  for (let index = from + direction; path[index]; index += direction) if (path[index].weight === 'hardest') return index
  return from
}

export function stepWords(path: Path, index: number): string {
  const { technique, choices } = path[index]
  return `Step ${index + 1}: ${technique}, ${counted(choices, 'move')} open`
}

export function pathWords(path: Path): string {
  const hardest = path.filter(({ weight }) => weight === 'hardest').length
  const marked = hardest > 0 ? ` · ◆ ${hardest.toLocaleString('en')} hardest` : ''
  return `${counted(path.length, 'step')} · ${counted(path[0].choices, 'way')} in${marked}`
}
