// `npm run bench -- back-ends [PART]`: the paper's choice of a SAT back end, among ours and those that Debian has.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { jsonLines } from '../support/cli'
import { script } from '../support/programs'
import { scratch, table, timeGridwright } from './measure'

/** By the command that must be installed. One that needs arguments, or prints in its own way, has a script. */
const PROGRAMS = {
  cadical: undefined,
  clasp: undefined,
  cryptominisat5: undefined,
  picosat: undefined,
  minisat: `minisat -verb=0 /dev/stdin /dev/stdout | sed -e 's/^SAT$/s SATISFIABLE/; s/^UNSAT$/s UNSATISFIABLE/; s/^[-0-9]/v &/'`,
  sat4j: `cat > '${scratch}/clauses.cnf'; exec java -jar "$(which sat4j)" '${scratch}/clauses.cnf'`,
  z3: `z3 -dimacs -in | sed 's/^v .*/& 0/'`,
}
const PARTS = {
  binairo: { method: '', flags: '--kind binairo --sizes 8-26 --count 2 --timeout 5' },
  block: { method: '+block', flags: '--kind hitori --sizes 8-10 --count 3 --timeout 1' },
  cuts: { method: '+cuts', flags: '--kind hitori --sizes 10-50:10 --count 2 --timeout 5' },
}

const installed = Object.keys(PROGRAMS).filter((name) => spawnSync('which', [name]).status === 0)
const programs = installed.map(
  (name) => `--sat-program=${name}=${PROGRAMS[name] ? script(scratch, name, PROGRAMS[name]) : name}`,
)
const solvers = ['minisat', 'cadical', ...installed.map((name) => `external:${name}`)]

for (const part of process.argv[2] ? [process.argv[2]] : Object.keys(PARTS)) {
  const { method, flags } = PARTS[part]
  const run = join(scratch, `${part}.jsonl`)
  const named = solvers.map((solver) => `--solver=${solver}${method}`)
  const { stderr } = timeGridwright(['bench', ...flags.split(' '), ...named, ...programs, '-o', run], {
    accepted: [0, 1],
  })
  if (/^(?:Error|WRONG ANSWER):/m.test(stderr)) throw new Error(stderr)
  const lines = jsonLines(timeGridwright(['report', run, '--over', 'all', '--json']).stdout)
  const row = table(flags, ['Back end', 'Solved', 'Median ms', 'PAR-2, ms', 'Median SAT calls'])
  for (const { solver, count, solvingRate, ms, par2, satCallsOverAll } of lines.sort((a, b) => a.par2 - b.par2)) {
    const solved = `${Math.round(count * solvingRate)}/${count}`
    row(`\`${solver}\``, solved, ms?.median.toFixed(1) ?? '', par2.toFixed(0), satCallsOverAll?.median)
  }
}
