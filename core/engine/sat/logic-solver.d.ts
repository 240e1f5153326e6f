declare module 'logic-solver' {
  /** The library's MiniSat, below its layer of named variables and formulas. */
  export interface MiniSat {
    /** The compiled module. */
    readonly _C: { HEAP32: Int32Array; _malloc(bytes: number): number; _addClause(address: number): number }
    ensureVar(variable: number): void
    solve(): boolean
    solveAssuming(variable: number): boolean
    getSolution(): (boolean | null)[]
  }
  const Logic: { _MiniSat: new () => MiniSat }
  export default Logic
}
