// CDCL (conflict-driven clause learning) with lazy clause generation: no formula is built, so small puzzles are quick.
import { OPEN, type Marks } from '../../grid/grid'
import { collect, MOST_LISTED, sampler, type Metrics, type Outcome, type Query } from '../query'
import { Analysis } from './analysis'
import { Clauses } from './clauses'
import { DECIDED, literalOf, MOST_CELLS, Trail, type Propagator } from './trail'
import { VariableHeap } from './variable-heap'

const RESTART_UNIT = 32
const URGENCY_IN_CONFLICTS = 10
const FIRST_FORGETTING = 1000
const FORGETTING_STEP = 100

/** 1, 1, 2, 1, 1, 2, 4, … for `index` from 1. */
function luby(index: number): number {
  const half = 1 << (31 - Math.clz32(index))
  return index === 2 * half - 1 ? half : luby(index - half + 1)
}

/**
 * Conflict-driven clause learning over the cells of a grid, with the rules left to a propagator. One instance serves
 * one query after another and keeps its arrays, but no result depends on an earlier query.
 *
 * Solutions are counted without blocking clauses. After each, the last decision that has not been flipped is flipped,
 * and `floor` keeps restarts and backjumps from undoing a flipped decision until all below it has been searched.
 */
export class LearningSearch {
  private readonly trail = new Trail()
  private readonly order = new VariableHeap()
  private readonly clauses = new Clauses(this.trail)
  private readonly rules: Propagator
  private readonly analysis: Analysis
  private readonly lastValues = new Int8Array(MOST_CELLS)
  private readonly flipped = new Uint8Array(MOST_CELLS + 1)
  private floor = 0
  private noticed = 0
  private nodes = 0
  private nodeLimit = Infinity
  private isCutOff = false
  private depth = 0
  private depthSum = 0
  private parents = 0
  private atLeaf = true

  constructor(makeRules: (trail: Trail) => Propagator) {
    this.rules = makeRules(this.trail)
    this.analysis = new Analysis(this.trail, this.clauses, this.rules, this.order)
  }

  /** Gives up, as incomplete, when the budget ends, at the node limit, or when `patience` conflicts have passed without a solution. */
  run(query: Query, patience: number): Outcome {
    const solutions: Marks[] = []
    const complete = !this.load(query) || this.search(query, patience, solutions)
    return { solutions, complete, metrics: this.metrics() }
  }

  /** The values that the last run proved for every solution. */
  proved(cells: number): Marks {
    const { marks, levels } = this.trail
    return marks.slice(0, cells).map((mark, cell) => (levels[cell] === 0 ? mark : OPEN))
  }

  private metrics(): Metrics {
    const { nodes, depth, depthSum, parents } = this
    return { nodes, branching: parents === 0 ? 0 : (nodes - 1) / parents, depth, depthSum }
  }

  private load({ grid, assumed, nodeLimit = Infinity }: Query): boolean {
    const { trail, rules, order } = this
    const cells = grid.clues.length
    trail.reset(cells)
    order.reset(cells)
    this.clauses.reset(cells)
    this.analysis.reset(cells)
    this.floor = this.noticed = this.depth = this.depthSum = this.parents = 0
    this.nodes = 1
    this.nodeLimit = nodeLimit
    this.isCutOff = false
    this.atLeaf = true
    if (!rules.load(grid)) return false
    for (let cell = 0; assumed && cell < cells; cell++) {
      if (assumed[cell] !== OPEN && !trail.imply(literalOf(cell, assumed[cell]), DECIDED)) return false
    }
    if (!this.propagate()) return false
    for (let cell = 0; cell < cells; cell++) {
      if (trail.marks[cell] !== OPEN) continue
      order.add(cell, URGENCY_IN_CONFLICTS * rules.urgency(cell))
      this.lastValues[cell] = rules.firstValue(cell)
    }
    return true
  }

  private search(query: Query, patience: number, solutions: Marks[]): boolean {
    const { trail } = this
    const cells = query.grid.clues.length
    const sample = sampler(query, () => this.metrics())
    let conflicts = 0
    let giveUpAt = patience
    let restarts = 1
    let restartAt = RESTART_UNIT
    let forgettings = 0
    let forgetAt = FIRST_FORGETTING
    while (!this.isCutOff && query.budget.spend()) {
      if (!this.propagate()) {
        if (trail.level > this.floor) this.learn()
        else if (!this.flip()) return true
        if (++conflicts >= giveUpAt) return false
      } else if (trail.size === cells) {
        if (collect(query, solutions, trail.marks.slice(0, cells)) || !this.flip()) return true
        // Whoever takes over must forbid each solution found so far, which stops paying when they are many.
        giveUpAt = solutions.length < MOST_LISTED ? conflicts + patience : Infinity
        sample()
      } else if (conflicts >= restartAt) {
        restartAt = conflicts + RESTART_UNIT * luby(++restarts)
        this.backtrack(this.floor)
        sample()
      } else if (conflicts >= forgetAt) {
        forgetAt = conflicts + FIRST_FORGETTING + FORGETTING_STEP * ++forgettings
        this.clauses.forget()
        sample()
      } else {
        const cell = this.order.takeOpen(trail.marks)
        // Repeating earlier values finds a solution sooner where there are many; taking risks is the quicker proof.
        const risky = restarts % 2 === 0 ? this.rules.riskyValue(cell) : OPEN
        this.decide(literalOf(cell, risky === OPEN ? this.lastValues[cell] : risky), 0)
      }
    }
    return false
  }

  private propagate(): boolean {
    const { trail, rules, clauses } = this
    do {
      while (this.noticed < trail.size) {
        const literal = trail.literals[this.noticed++]
        if (!rules.notice(literal) || !clauses.notice(literal)) return false
      }
      if (!rules.settle()) return false
    } while (this.noticed < trail.size)
    return true
  }

  private decide(literal: number, flipped: number): void {
    const { trail } = this
    this.isCutOff = this.nodes >= this.nodeLimit
    if (this.isCutOff) return
    trail.decide(literal)
    this.flipped[trail.level] = flipped
    this.nodes++
    if (this.atLeaf) this.parents++
    this.atLeaf = true
    this.depthSum += trail.level
    this.depth = Math.max(this.depth, trail.level)
  }

  private learn(): void {
    const { analysis } = this
    analysis.run()
    this.order.age()
    this.backtrack(Math.max(analysis.level, this.floor))
    this.trail.imply(analysis.learned.items[0], this.clauses.add(analysis.learned, analysis.glue))
  }

  /** Moves on to the next part of the tree. False when there is none. */
  private flip(): boolean {
    const { trail } = this
    let level = trail.level
    while (level > 0 && this.flipped[level] === 1) level--
    if (level === 0) return false
    const decision = trail.literals[trail.levelStarts[level]]
    this.backtrack(level - 1)
    this.decide(decision ^ 1, 1)
    this.floor = level
    return true
  }

  private backtrack(level: number): void {
    const { trail } = this
    if (level === trail.level) return
    const size = trail.levelStarts[level + 1]
    this.rules.undo(size)
    while (trail.size > size) {
      const literal = trail.literals[--trail.size]
      const cell = literal >> 1
      trail.marks[cell] = OPEN
      this.lastValues[cell] = literal & 1
      this.order.restore(cell)
      this.analysis.forget(cell)
    }
    trail.level = level
    this.noticed = size
    this.atLeaf = false
  }
}
