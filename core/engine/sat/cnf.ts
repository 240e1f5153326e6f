import { OPEN, type Grid, type Marks } from '../../grid/grid'

/** Constants that may stand where a literal does. Each is the other's negation. */
export const TRUE = 2 ** 30 - 1
export const FALSE = -TRUE

export interface ClauseSink {
  addClause(literals: readonly number[]): void
}

/** Adds clauses that rule out `candidate` and returns true, unless it is a solution. */
export type Refine = (candidate: Marks) => boolean

/** Writes the rules of `grid`. An encoding that leaves a rule out returns the function that enforces it afterwards. */
export type Encode = (grid: Grid, cnf: Cnf) => Refine | undefined

/** Builds clauses over a grid. Variable `cell + 1` is true when that cell has the value 1. */
export class Cnf {
  private variables: number

  constructor(
    private readonly sink: ClauseSink,
    private readonly known: Marks,
  ) {
    this.variables = known.length
    known.forEach((mark, cell) => {
      if (mark !== OPEN) sink.addClause([mark === 1 ? cell + 1 : -cell - 1])
    })
  }

  fresh(): number {
    return ++this.variables
  }

  /** The literal for "`cell` has `value`", which is a constant for a known cell. */
  has(cell: number, value: number): number {
    if (this.known[cell] !== OPEN) return this.known[cell] === value ? TRUE : FALSE
    return value === 1 ? cell + 1 : -cell - 1
  }

  add(literals: readonly number[]): void {
    if (literals.includes(TRUE)) return
    const left = literals.includes(FALSE) ? literals.filter((literal) => literal !== FALSE) : literals
    if (left.length > 0) return this.sink.addClause(left)
    // Not every program reads an empty clause.
    this.sink.addClause([1])
    this.sink.addClause([-1])
  }

  /** Rules out this one assignment of the cells. */
  forbid(marks: Marks): void {
    this.add(Array.from(marks, (mark, cell) => -this.has(cell, mark)))
  }
}
