import type { Decision, Deduction } from '../../engine/technique'
import type { Value } from '../../grid/grid'
import { UNSHADED } from '../rules'
import type { Position } from './position'
import type { Sentence } from './sentences'

export function decisions(cells: readonly number[], value: Value): Decision[] {
  return cells.map((cell) => ({ cell, value }))
}

/** The phrase is only made for a step that is shown. */
export function deduce(
  position: Position,
  cells: readonly number[],
  value: Value,
  sentence: Sentence,
  restsOn: readonly number[],
): Deduction {
  const explain = () => ({ phrase: sentence(position, cells, restsOn), restsOn: [...new Set(restsOn)] })
  return { decides: decisions(cells, value), explain }
}

/** Unshades `gaps`. The walls that they would close are only traced for a step that is shown. */
export function deduceFromWalls(position: Position, gaps: readonly number[], sentence: Sentence): Deduction {
  const explain = () => {
    const restsOn = [...new Set(gaps.flatMap((gap) => position.walls.loopThrough(gap)))]
    return { phrase: sentence(position, gaps, restsOn), restsOn }
  }
  return { decides: decisions(gaps, UNSHADED), explain }
}
