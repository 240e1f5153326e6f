// An acyclicity encoding by binary ranks: one SAT call, for a far larger formula.
import { FALSE, type Cnf } from '../../engine/sat/cnf'
import { neighboursOf } from '../../grid/geometry'
import type { Size } from '../../grid/grid'
import { SHADED, UNSHADED } from '../rules'

/** When `condition` holds, `low` is below `high`. Both are binary numbers, highest bit first. */
function below(cnf: Cnf, condition: number, low: readonly number[], high: readonly number[]): void {
  let undecided = condition
  low.forEach((_, bit) => {
    const next = bit === low.length - 1 ? FALSE : cnf.fresh()
    cnf.add([-undecided, -low[bit], high[bit]])
    cnf.add([-undecided, -low[bit], next])
    cnf.add([-undecided, high[bit], next])
    undecided = next
  })
}

/**
 * Connectivity in full. Link shaded cells that touch at a corner, and link those on the border to the outside: the
 * unshaded cells are connected exactly when these links form no cycle. So every link leads from a child to a parent
 * of lower rank, no cell has two parents, and a border cell's parent is the outside.
 */
export function forbidClosedWalls(size: Size, cnf: Cnf): void {
  const { width, height } = size
  const cells = width * height
  // A wall holds cells of one chessboard colour, so at most half of them.
  const bits = Math.ceil(Math.log2(cells / 2))
  const ranks = Array.from({ length: cells }, () => Array.from({ length: bits }, () => cnf.fresh()))
  const parents = Array.from({ length: cells }, (): number[] => [])

  function parentLink(child: number, parent: number): number {
    if (neighboursOf(size, child).length < 4) return FALSE
    const link = cnf.fresh()
    cnf.add([-link, cnf.has(child, SHADED)])
    cnf.add([-link, cnf.has(parent, SHADED)])
    for (const other of parents[child]) cnf.add([-link, -other])
    parents[child].push(link)
    below(cnf, link, ranks[parent], ranks[child])
    return link
  }

  function join(a: number, b: number): void {
    const [up, down] = [parentLink(a, b), parentLink(b, a)]
    cnf.add([cnf.has(a, UNSHADED), cnf.has(b, UNSHADED), up, down])
    cnf.add([-up, -down])
  }

  for (let cell = 0; cell < cells; cell++) {
    // Implied, but it spares the solver a proof through the ranks for the commonest cycle.
    cnf.add(neighboursOf(size, cell).map((next) => cnf.has(next, UNSHADED)))
    if (cell + width >= cells) continue
    if (cell % width > 0) join(cell, cell + width - 1)
    if (cell % width < width - 1) join(cell, cell + width + 1)
  }
}
