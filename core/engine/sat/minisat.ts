// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the library has no types of its own
/// <reference path="./logic-solver.d.ts" />
import type { SatSolver } from './solver'

/** The library aborts by throwing a string. */
function guarded<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw new Error('MiniSat crashed or ran out of its 64 MB of memory', { cause: error })
  }
}

/** A call cannot be interrupted: the budget is read between calls, and the pool's watchdog does the rest. */
export async function openMinisat(): Promise<SatSolver> {
  const { default: Logic } = await import('logic-solver')
  const solver = new Logic._MiniSat()
  let model: (boolean | null)[] = []
  // The library takes one assumed variable, so even variables are kept for switches that imply the assumptions.
  const inner = (literal: number) => 2 * literal - Math.sign(literal)
  let lastSwitch = 0

  let address = 0
  let room = 0

  /** Writes straight to the heap: the library's own method is several times slower, and keeps every clause. */
  function addClause(literals: readonly number[]): void {
    const { _C: native } = solver
    if (literals.length >= room) {
      room = 2 * literals.length + 1
      address = native._malloc(4 * room)
    }
    const start = address >> 2
    for (let at = 0; at < literals.length; at++) native.HEAP32[start + at] = literals[at]
    native.HEAP32[start + literals.length] = 0
    native._addClause(address)
  }

  function solveAssuming(assumptions: readonly number[]): boolean {
    lastSwitch += 2
    for (const literal of assumptions) addClause([-lastSwitch, inner(literal)])
    solver.ensureVar(lastSwitch)
    return solver.solveAssuming(lastSwitch)
  }

  return {
    addClause: (literals) => guarded(() => addClause(literals.map(inner))),
    solve(budget, assumptions = []) {
      if (budget.exhausted) return 'unknown'
      if (!guarded(() => (assumptions.length > 0 ? solveAssuming(assumptions) : solver.solve()))) return 'unsat'
      model = solver.getSolution()
      return 'sat'
    },
    isTrue: (variable) => model[inner(variable)] === true,
    dispose: () => undefined,
  }
}
