// Puts listed signs on a grid. Where their coordinates can be read in several ways, the puzzle itself may tell which is
// meant: signs in the wrong places seldom leave it exactly one solution.
import { Budget } from '../../grid/budget'
import { neighboursOf } from '../../grid/geometry'
import { sizeLabel, withSigns, type Grid, type Sign } from '../../grid/grid'
import { kindOf } from '../../kinds'
import { makeSign, parseSigns } from '../../puzzle/signs'
import { Ambiguity, COORDINATES, type Coordinates } from '../choices'
import { cellAt, byCoordinates, coordinatesLabel } from '../coordinates'
import type { Intake } from '../intake'
import { joinsNeighbours, SignError, type Entry } from './entries'

/** Enough for a published puzzle, and over in a moment for any. */
const MOST_NODES = 3000

function signsBy(grid: Grid, entries: readonly Entry[], coordinates: Coordinates): Sign[] | undefined {
  const signs: Sign[] = []
  for (const entry of entries) {
    const own = entry.isRowFirst ? (`row-${coordinates.slice(-1)}` as Coordinates) : coordinates
    const [a, b] = [cellAt(grid, entry.cell, own), cellAt(grid, entry.other, own, entry.step)]
    if (a === undefined || b === undefined || !neighboursOf(grid, a).includes(b)) return undefined
    signs.push({ cell: Math.min(a, b), other: Math.max(a, b), differs: entry.differs })
  }
  return signs
}

/** Up to two, or `undefined` if that takes too long. */
function countSolutions(grid: Grid): number | undefined {
  const { backtracking, offers } = kindOf(grid)
  const query = { grid, limit: 2, nodeLimit: MOST_NODES, budget: new Budget({}) }
  const { solutions, complete } = backtracking.search(
    query,
    offers.optimisations.map(({ name }) => name),
  )
  return complete ? solutions.length : undefined
}

/** `grid` has the rules that hold with signs. */
export function withListedSigns(grid: Grid, entries: readonly Entry[], intake: Intake): Grid {
  const apart = entries.find((entry) => !joinsNeighbours(entry))
  if (apart)
    throw new SignError(
      `a sign joins (${apart.cell.join(', ')}) and (${apart.other.join(', ')}), which are no neighbours`,
    )
  const isNamed = entries.every(({ cell, other, isCellName }) => isCellName && ![...cell, ...other].includes(0))
  const chosen = isNamed ? 'row-1' : intake.choices.coordinates
  const ways = (chosen ? [chosen] : COORDINATES)
    .filter((coordinates) => chosen ?? (coordinates.startsWith('row') || entries.some(({ isRowFirst }) => !isRowFirst)))
    .flatMap((coordinates) => {
      const signs = signsBy(grid, entries, coordinates)?.map((sign) => makeSign(grid, sign))
      return signs ? [{ coordinates, grid: withSigns(grid, parseSigns(grid, signs)) }] : []
    })
    .filter(
      (way, index, all) =>
        index === all.findIndex((other) => JSON.stringify(other.grid.signs) === JSON.stringify(way.grid.signs)),
    )
  if (ways.length === 0) throw new SignError(`a sign lies outside the ${sizeLabel(grid)} grid`)
  if (ways.length === 1) return ways[0].grid
  const asBefore = ways.find(({ coordinates }) => coordinates === intake.coordinates)
  if (asBefore) return asBefore.grid
  const counts = ways.map((way) => (grid.clues.length > 900 ? undefined : countSolutions(way.grid)))
  const unique = counts.indexOf(1)
  // Columns seldom come first, so that is believed only if rows cannot.
  const isRival = (count: number | undefined, index: number) =>
    index !== unique &&
    count !== 0 &&
    (count !== 2 || (ways[unique].coordinates.startsWith('column') && ways[index].coordinates.startsWith('row')))
  if (unique < 0 || counts.some(isRival)) {
    throw new Ambiguity(
      'the list of signs does not say how it numbers the cells',
      ways.map(({ coordinates }) => byCoordinates(coordinates)),
    )
  }
  intake.coordinates = ways[unique].coordinates
  intake.note(
    `the cells of the signs were read as ${coordinatesLabel(intake.coordinates)}, as only that gives one solution`,
  )
  return ways[unique].grid
}
