// Conflict analysis for CDCL: first-UIP learning, with clause minimisation.
import { HEADER, type Clauses } from './clauses'
import { IntList } from './int-list'
import { DECIDED, literalOf, MOST_CELLS, type Propagator, type Trail } from './trail'
import type { VariableHeap } from './variable-heap'

const UNSEEN = 0
/** In the clause, or implied by cells that are. */
const COVERED = 1
const NOT_COVERED = 2
const DEEPEST_COVER = 30
const CAUSES_KEPT = 1 << 15

/** Turns a conflict into a clause with one literal of the current level: the first unique implication point. */
export class Analysis {
  /** The literal to imply comes first, and one from the highest other level second. */
  readonly learned = new IntList(64)
  glue = 0
  /** The lowest level at which the clause implies its first literal. */
  level = 0

  private readonly states = new Uint8Array(MOST_CELLS)
  private readonly touched = new IntList(64)
  private readonly levelsInClause = new Uint8Array(MOST_CELLS + 1)
  /** Runs of a count and that many cells. `causesAt` points a cell to its run, once it has been asked for. */
  private readonly causes = new IntList(1 << 10)
  private readonly causesAt = new Int32Array(MOST_CELLS)

  constructor(
    private readonly trail: Trail,
    private readonly clauses: Clauses,
    private readonly rules: Propagator,
    private readonly order: VariableHeap,
  ) {}

  reset(cells: number): void {
    this.causesAt.fill(0, 0, cells)
    this.causes.size = 1
  }

  /** Must be called for each cell that loses its value. */
  forget(cell: number): void {
    this.causesAt[cell] = 0
  }

  run(): void {
    const { trail, states, learned, touched } = this
    if (this.causes.size > CAUSES_KEPT) this.reset(MOST_CELLS)
    learned.size = 1
    let pending = this.include(trail.refusedLiteral >> 1)
    let run = this.listCauses(trail.refusedLiteral, trail.refusedReason, trail.size)
    for (let position = trail.size; ;) {
      const { items } = this.causes
      for (let at = run + items[run]; at > run; at--) pending += this.include(items[at])
      if (pending === 0) throw new Error('A conflict was found too late')
      do position--
      while (states[trail.literals[position] >> 1] === UNSEEN)
      const literal = trail.literals[position]
      learned.items[0] = literal ^ 1
      if (--pending === 0) break
      if (trail.reasons[literal >> 1] < DECIDED) this.clauses.noteUse(~trail.reasons[literal >> 1])
      run = this.causesOf(literal >> 1)
    }
    if (trail.refusedReason < DECIDED) this.clauses.noteUse(~trail.refusedReason)
    this.shorten()
    while (touched.size > 0) states[touched.items[--touched.size]] = UNSEEN
  }

  /** Returns 1 for a new cell of the current level, which is still to be resolved. */
  private include(cell: number): number {
    const { trail } = this
    if (this.states[cell] !== UNSEEN || trail.levels[cell] === 0) return 0
    this.states[cell] = COVERED
    this.touched.push(cell)
    this.order.bump(cell)
    if (trail.levels[cell] === trail.level) return 1
    this.learned.push(literalOf(cell, 1 - trail.marks[cell]))
    return 0
  }

  /** Drops the literals that the others imply, and finds the glue and the level. */
  private shorten(): void {
    const { levelsInClause, learned } = this
    const { items, size } = learned
    const { levels } = this.trail
    for (let at = 1; at < size; at++) levelsInClause[levels[items[at] >> 1]] = 1
    learned.size = 1
    this.level = 0
    for (let at = 1; at < size; at++) {
      const literal = items[at]
      if (this.isImplied(literal >> 1, 0)) continue
      items[learned.size++] = literal
      if (levels[literal >> 1] <= this.level) continue
      this.level = levels[literal >> 1]
      items[learned.size - 1] = items[1]
      items[1] = literal
    }
    this.glue = 1
    for (let at = 0; at < this.touched.size; at++) {
      const level = levels[this.touched.items[at]]
      this.glue += levelsInClause[level]
      levelsInClause[level] = 0
    }
  }

  private isImplied(cell: number, depth: number): boolean {
    const { trail, states } = this
    if (trail.reasons[cell] === DECIDED || depth > DEEPEST_COVER) return false
    const run = this.causesOf(cell)
    const { items } = this.causes
    for (let at = run + items[run]; at > run; at--) {
      const cause = items[at]
      if (states[cause] === COVERED || trail.levels[cause] === 0) continue
      if (states[cause] === NOT_COVERED || this.levelsInClause[trail.levels[cause]] === 0) return false
      const implied = this.isImplied(cause, depth + 1)
      states[cause] = implied ? COVERED : NOT_COVERED
      this.touched.push(cause)
      if (!implied) return false
    }
    return true
  }

  private causesOf(cell: number): number {
    const { marks, reasons, positions } = this.trail
    return (this.causesAt[cell] ||= this.listCauses(literalOf(cell, marks[cell]), reasons[cell], positions[cell]))
  }

  private listCauses(literal: number, reason: number, before: number): number {
    const { causes } = this
    const run = causes.size
    causes.push(0)
    if (reason >= 0) {
      this.rules.explain(literal, reason, before, causes)
    } else {
      const { items } = this.clauses.store
      const start = ~reason + HEADER
      for (let at = start + items[~reason] - 1; at > start; at--) causes.push(items[at] >> 1)
    }
    causes.items[run] = causes.size - run - 1
    return run
  }
}
