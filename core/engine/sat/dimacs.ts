import type { ClauseSink } from './cnf'

/** Collects clauses as DIMACS CNF text. */
export class DimacsWriter implements ClauseSink {
  private readonly clauses: (readonly number[])[] = []

  /** The header counts at least `variables`, even if some appear in no clause. */
  constructor(private variables = 0) {}

  addClause(literals: readonly number[]): void {
    for (const literal of literals) this.variables = Math.max(this.variables, Math.abs(literal))
    this.clauses.push(literals)
  }

  holdIn(trueVariables: ReadonlySet<number>): boolean {
    return this.clauses.every((clause) =>
      clause.some((literal) => trueVariables.has(Math.abs(literal)) === literal > 0),
    )
  }

  /** `units` hold for this text alone. */
  text(comments: readonly string[] = [], units: readonly number[] = []): string {
    const variables = units.reduce((most, literal) => Math.max(most, Math.abs(literal)), this.variables)
    return [
      ...comments.map((comment) => `c ${comment}\n`),
      `p cnf ${variables} ${this.clauses.length + units.length}\n`,
      this.clauses.map((clause) => `${clause.join(' ')} 0\n`).join(''),
      ...units.map((literal) => `${literal} 0\n`),
    ].join('')
  }
}

/** The true variables in a solver's output (SAT competition format), `unsat`, or nothing if it holds no full answer. */
export function parseSolverOutput(output: string): Set<number> | 'unsat' | undefined {
  if (/^s UNSATISFIABLE\s*$/m.test(output)) return 'unsat'
  if (!/^s SATISFIABLE\s*$/m.test(output)) return undefined
  const literals = [...output.matchAll(/^v\s(.*)$/gm)].flatMap(([, line]) => line.match(/\S+/g) ?? []).map(Number)
  if (literals.at(-1) !== 0 || !literals.every(Number.isInteger)) return undefined
  return new Set(literals.filter((literal) => literal > 0))
}
