import { Cnf } from '../engine/sat/cnf'
import { DimacsWriter } from '../engine/sat/dimacs'
import { makeSize, type Grid } from '../grid/grid'
import { kindOf } from '../kinds'
import { english } from '../phrases/english'
import { satMethodOf } from './solver-name'

/**
 * The clauses that `solver` starts from. Without one that has a choice of them, the models, cut down to the cells, are
 * exactly the solutions of `grid`.
 */
export function exportDimacs(grid: Grid, solver?: string): string {
  const kind = kindOf(grid)
  const writer = new DimacsWriter(grid.clues.length)
  const method = solver && satMethodOf(solver, grid.kind)
  const encode = kind.solving.satMethods[method ?? ''] ?? kind.solving.encode
  const isPartial = encode(grid, new Cnf(writer, kind.givens(grid))) !== undefined
  const loop = kind.offers.satMethods.find(({ name }) => name === method)?.summary
  return writer.text([
    `${kind.title} ${makeSize(grid)}, written by Gridwright`,
    ...kind.describeRules(grid).map((rule) => english.word(rule)),
    ...(isPartial ? [`Connectivity is not in these clauses, so a model may be no solution. ${method}: ${loop}`] : []),
    `Variables 1 to ${grid.clues.length} are the cells, row by row; true means ${kind.valueNames[1]}.`,
  ])
}
