import type { Cadical, createModule } from 'cadical-wasm'
import type { SatSolver } from './solver'

const ANSWERS = { satisfiable: 'sat', unsatisfiable: 'unsat', unknown: 'unknown' } as const

/** All solvers share one heap, which is given up after a crash. */
let shared: ReturnType<typeof createModule> | undefined

function guarded<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    shared = undefined
    throw new Error('CaDiCaL crashed or ran out of memory', { cause: error })
  }
}

export async function openCadical(): Promise<SatSolver> {
  const library = await import('cadical-wasm')
  const silent = () => undefined
  const heap = (shared ??= library.createModule({ print: silent, printErr: silent }))
  // Trying false first leaves Hitori cells unshaded, which seldom cuts the grid.
  const solver: Cadical = new library.Cadical(await heap, { quiet: true, phase: false, lucky: false })
  let outOfBudget = () => false
  solver.setTerminate(() => outOfBudget())
  return {
    addClause: (literals) => guarded(() => solver.addClause(literals)),
    solve(budget, assumptions = []) {
      outOfBudget = () => budget.exhausted
      return ANSWERS[guarded(() => solver.solve({ assumptions }))]
    },
    isTrue: (variable) => solver.value(variable),
    dispose() {
      if (heap === shared) solver.dispose()
    },
  }
}
