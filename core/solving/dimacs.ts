import { Cnf } from '../engine/sat/cnf'
import { DimacsWriter } from '../engine/sat/dimacs'
import { makeSize, type Grid } from '../grid/grid'
import { kindOf } from '../kinds'
import { english } from '../phrases/english'

/** A DIMACS file whose models, cut down to the cells, are exactly the solutions of `grid`. */
export function exportDimacs(grid: Grid): string {
  const kind = kindOf(grid)
  const writer = new DimacsWriter(grid.clues.length)
  kind.solving.encode(grid, new Cnf(writer, kind.givens(grid)))
  return writer.text([
    `${kind.title} ${makeSize(grid)}, written by Gridwright`,
    ...kind.describeRules(grid).map((rule) => english.word(rule)),
    `Variables 1 to ${grid.clues.length} are the cells, row by row; true means ${kind.valueNames[1]}.`,
  ])
}
