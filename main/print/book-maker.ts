import { randomUUID } from 'node:crypto'
import { orderedTechnique } from '../../core/generation/titles'
import { InputError } from '../../core/grid/errors'
import type { Grid } from '../../core/grid/grid'
import { LIMITS } from '../../core/grid/limits'
import { printedSteps, type PrintedSteps } from '../../core/print/key-steps'
import { sectionNameOf, type Entry, type Proof } from '../../core/print/manuscript'
import type { PrintProgress } from '../../core/print/preview'
import { entriesToExplain } from '../../core/print/sections'
import type { BookSettings } from '../../core/print/settings'
import { keyOf } from '../../core/puzzle/identity'
import { drawnGridOf } from '../../core/puzzle/motif'
import { sizeOf, type Puzzle } from '../../core/puzzle/puzzle'
import type { CheckResult } from '../../core/solving/result'
import type { Pool } from '../jobs/pool'
import { checkInPool, explainInPool } from '../jobs/solve-in-pool'
import type { Explained } from '../worker/handlers/solving'

export const PROOF_TIMEOUT_MS = 20_000
/** All the grids of a book are in memory at once, and must fit a 512 MB heap. */
const MOST_CELLS = 25_000_000

/** What the solvers have found out about one grid. */
interface Knowledge {
  proof: Proof
  walkthrough?: PrintedSteps
}

export interface PrepareOptions {
  readonly timeoutMs: number
  readonly signal: AbortSignal
  readonly onProgress: (progress: PrintProgress) => void
}

function proofOf({ status, solutions, solution, rating }: CheckResult): Proof {
  if (status === 'unsolvable') return { status: 'none' }
  if (status !== 'solved') return { status: 'unproved', solution }
  if (solutions !== 1) return { status: 'several', solution }
  const techniques = rating && Object.keys(rating.techniques)
  return {
    status: 'unique',
    solution,
    level: rating?.level,
    grade: rating?.grade,
    technique: rating?.technique,
    techniques,
  }
}

/** The puzzles of a book and their proofs. The solutions and grades stored in a pack are never read. */
export class BookMaker {
  readonly id = randomUUID()
  /** Changes whenever `entries` may. */
  revision = 0
  private readonly known: Map<string, Knowledge>
  private readonly puzzles: readonly (Omit<Entry, 'proof'> & { knowledge: Knowledge })[]

  /** What `earlier` has proved is kept for the grids that are the same. */
  constructor(puzzles: readonly Puzzle[], earlier?: BookMaker) {
    const cells = puzzles.map(sizeOf).reduce((sum, { width, height }) => sum + width * height, 0)
    if (cells > MOST_CELLS) throw new InputError('over the limit of 25,000,000 cells a book; print it in volumes')
    this.known =
      earlier && earlier.known.size <= LIMITS.maxPuzzlesPerPack ? earlier.known : new Map<string, Knowledge>()
    this.puzzles = puzzles.map((puzzle) => {
      const grid = drawnGridOf(puzzle)
      const key = keyOf(grid)
      const knowledge = this.known.get(key) ?? { proof: { status: 'pending' } }
      // Time may have run out only because the machine was busy.
      if (knowledge.proof.status === 'unproved') knowledge.proof = { status: 'pending' }
      if (knowledge.walkthrough?.unfinished === 'time') knowledge.walkthrough = undefined
      this.known.set(key, knowledge)
      return {
        id: puzzle.id,
        title: puzzle.title,
        author: puzzle.author,
        section: sectionNameOf(puzzle),
        subject: orderedTechnique([puzzle]),
        grid,
        knowledge,
      }
    })
  }

  /** As far as they are known by now. */
  entries(settings: BookSettings): Entry[] {
    const entries = this.provedEntries()
    const explained = new Set(entriesToExplain(entries, settings))
    return entries.map((entry, index) =>
      explained.has(entry) ? { ...entry, walkthrough: this.puzzles[index].knowledge.walkthrough } : entry,
    )
  }

  /** Proves, rates and explains whatever `settings` need and is not known yet. */
  async prepare(pool: Pool, settings: BookSettings, { timeoutMs, signal, onProgress }: PrepareOptions): Promise<void> {
    const learning = <Result>(
      stage: PrintProgress['stage'],
      puzzles: BookMaker['puzzles'],
      learn: (result: Result, grid: Grid) => Partial<Knowledge>,
    ) => ({
      signal,
      onResult: (result: Result, index: number) => {
        Object.assign(puzzles[index].knowledge, learn(result, puzzles[index].grid))
        this.revision++
        onProgress({ stage, done: index + 1, total: puzzles.length })
      },
    })
    const distinct = (puzzles: BookMaker['puzzles']) => [
      ...new Map(puzzles.map((one) => [one.knowledge, one])).values(),
    ]
    const gridsOf = (puzzles: BookMaker['puzzles']) => puzzles.map(({ grid }) => grid)

    const pending = distinct(this.puzzles.filter(({ knowledge }) => knowledge.proof.status === 'pending'))
    const proving = learning('proving', pending, (result: CheckResult) => ({ proof: proofOf(result) }))
    await checkInPool(pool, gridsOf(pending), timeoutMs, proving)

    const wanted = new Set(entriesToExplain(this.provedEntries(), settings).map(({ grid }) => grid))
    const unexplained = distinct(
      this.puzzles.filter(({ grid, knowledge }) => wanted.has(grid) && !knowledge.walkthrough),
    )
    const explaining = learning('explaining', unexplained, (result: Explained, grid) => ({
      walkthrough: printedSteps(grid, result.walkthrough),
    }))
    await explainInPool(pool, gridsOf(unexplained), timeoutMs, explaining)
  }

  private provedEntries(): Entry[] {
    return this.puzzles.map(({ knowledge, ...puzzle }) => ({ ...puzzle, proof: knowledge.proof }))
  }
}
