// Our solver against clingo and native CaDiCaL. Our time is the whole process; a peer's start-up is taken off its time.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { mean, median, quantile, sum } from 'simple-statistics'
import { parseSolverOutput } from '../../core/engine/sat/dimacs'
import { BLANK, type Grid } from '../../core/grid/grid'
import { makePack, newPack } from '../../core/puzzle/pack'
import { gridOf, makeSolution, sizeOf } from '../../core/puzzle/puzzle'
import { exportDimacs } from '../../core/solving/dimacs'
import { jsonLines, SHARED } from '../support/cli'
import { scratch, table, timeGridwright, timeProcess } from './measure'
import { paperPack } from './paper-packs'

const CORPUS = join(SHARED, 'corpus')
/** The puzzles of a row are repeated to about this many, so that our start-up is a small part. */
const CORPUS_BATCH = 10_000
const DUG_COUNT = 40
const DUG_BATCH = 400
const FINISHED = [10, 20, 30]

const MODELS = {
  hitori: `
    { one(R,C) } :- row(R), column(C).
    :- one(R,C), one(R+1,C).
    :- one(R,C), one(R,C+1).
    clear(R,C) :- row(R), column(C), not one(R,C).
    :- clue(R,C,N), clue(R,D,N), C < D, clear(R,C), clear(R,D).
    :- clue(R,C,N), clue(S,C,N), R < S, clear(R,C), clear(S,C).
    step(0,1; 1,0; 0,-1; -1,0).
    reached(1,1) :- clear(1,1).
    reached(1,2) :- one(1,1).
    reached(R+X,C+Y) :- reached(R,C), step(X,Y), clear(R+X,C+Y).
    :- clear(R,C), not reached(R,C).`,
  binairo: `
    { one(R,C) } :- row(R), column(C).
    has(R,C,1) :- one(R,C).
    has(R,C,0) :- row(R), column(C), not one(R,C).
    :- clue(R,C,V), not has(R,C,V).
    :- has(R,C,V), has(R,C+1,V), has(R,C+2,V).
    :- has(R,C,V), has(R+1,C,V), has(R+2,C,V).
    :- row(R), not width/2 { one(R,C) } width/2.
    :- column(C), not height/2 { one(R,C) } height/2.
    rowsDiffer(R,S) :- distinct, R < S, has(R,C,V), has(S,C,1-V).
    columnsDiffer(C,D) :- distinct, C < D, has(R,C,V), has(R,D,1-V).
    :- distinct, row(R), row(S), R < S, not rowsDiffer(R,S).
    :- distinct, column(C), column(D), C < D, not columnsDiffer(C,D).`,
}

const CORPUS_ROWS = [
  { kind: 'hitori', work: 'Corpus Hitori, 15×15 and up', fits: ({ width, height }) => Math.min(width, height) >= 15 },
  { kind: 'binairo', work: 'Corpus Binairo 20×20', fits: ({ width, height }) => width === 20 && height === 20 },
]

function isInstalled(program: string, debianPackage: string) {
  if (!spawnSync(program, ['--version']).error) return true
  console.log(`\nSkipped ${program}. To install it: sudo apt-get install ${debianPackage}`)
  return false
}

function confirm(who: string, { id, expected }, solutions: number, solution: string[]) {
  if (solutions !== expected.solutions || (solutions === 1 && `${solution}` !== `${expected.solution}`)) {
    throw new Error(`${who} is wrong about ${id}`)
  }
}

const rowsWith = (grid: Grid, isOne: (cell: number) => boolean) =>
  makeSolution(
    grid,
    Int8Array.from(grid.clues, (_, cell) => Number(isOne(cell))),
  )

function startUpMs(program: string, args: string[], input: string) {
  return median(Array.from({ length: 21 }, () => timeProcess(program, args, { input, accepted: FINISHED }).ms))
}

function clingoMs(puzzle) {
  const grid = gridOf(puzzle)
  const { width, height } = grid
  const place = (cell: number) => `${Math.floor(cell / width) + 1},${(cell % width) + 1}`
  const input = [
    `#const width=${width}. #const height=${height}. row(1..height). column(1..width). #show one/2.`,
    grid.rules.distinctLines ? 'distinct.' : '',
    ...grid.clues.map((clue, cell) => (clue === BLANK ? '' : `clue(${place(cell)},${clue}).`)),
    MODELS[grid.kind],
  ].join(' ')
  const { ms, stdout } = timeProcess('clingo', ['2'], { input, accepted: FINISHED })
  const answers = [...stdout.matchAll(/^Answer: .*\n(.*)$/gm)].map(([, atoms]) => new Set(atoms.split(' ')))
  confirm(
    'clingo',
    puzzle,
    answers.length,
    rowsWith(grid, (cell) => answers[0].has(`one(${place(cell)})`)),
  )
  return ms
}

function cadicalMs(puzzle) {
  const grid = gridOf(puzzle)
  const { ms, stdout } = timeProcess('cadical', ['-q'], { input: exportDimacs(grid), accepted: [10] })
  const model = parseSolverOutput(stdout) as Set<number>
  confirm(
    'cadical',
    puzzle,
    1,
    rowsWith(grid, (cell) => model.has(cell + 1)),
  )
  return ms
}

/** Each puzzle's own solving time, plus an equal share of everything else that the process did. */
function ourMs(puzzles, batch: number, limit: number) {
  const rounds = Math.ceil(batch / puzzles.length)
  const bare = puzzles.map(({ id, kind, rows, rules }) => ({ id, kind, rows, rules }))
  const path = join(scratch, 'batch.json')
  writeFileSync(path, makePack(newPack('Batch', new Array(rounds).fill(bare).flat())))
  const { ms, stdout } = timeGridwright(['solve', path, '--limit', `${limit}`, '--jobs', '1', '--json'])
  const lines = jsonLines(stdout)
  if (lines.length !== rounds * puzzles.length) throw new Error('gridwright left puzzles out')
  lines.forEach(({ solutions, solution }, at) =>
    confirm('gridwright', puzzles[at % puzzles.length], solutions, solution),
  )
  const share = (ms - sum(lines.map((line) => line.ms))) / lines.length
  return puzzles.map(
    (_, index) => share + mean(lines.filter((_, at) => at % puzzles.length === index).map((line) => line.ms)),
  )
}

export function compareSolvers() {
  const hasCorpus = existsSync(CORPUS)
  if (!hasCorpus) console.log(`\nSkipped the corpus, which is not in ${CORPUS}`)
  const [withClingo, withCadical] = [hasCorpus && isInstalled('clingo', 'gringo'), isInstalled('cadical', 'cadical')]
  if (!withClingo && !withCadical) return
  const print = table('Solving, a puzzle', ['Work', 'Peer', 'Peer ms', 'Our ms', 'Ratio', 'Floor'])
  const row = (work: string, peer: string, theirs: number, ours: number, floor: number) =>
    print(work, `\`${peer}\``, theirs.toFixed(1), ours.toFixed(2), `${(theirs / ours).toFixed(1)}×`, `${floor}×`)

  if (withClingo) {
    const corpus = readdirSync(CORPUS).flatMap((name) => JSON.parse(readFileSync(join(CORPUS, name), 'utf8')).puzzles)
    const startUp = startUpMs('clingo', ['2'], 'a.')
    for (const { kind, work, fits } of CORPUS_ROWS) {
      const puzzles = corpus.filter((puzzle) => puzzle.kind === kind && fits(sizeOf(puzzle)))
      const theirs = mean(puzzles.map(clingoMs)) - startUp
      row(
        `${work}, proved unique (mean of ${puzzles.length})`,
        'clingo',
        theirs,
        mean(ourMs(puzzles, CORPUS_BATCH, 2)),
        30,
      )
    }
  }
  if (withCadical) {
    const { puzzles } = paperPack('binairo', 26, DUG_COUNT)
    const dug = puzzles.map((puzzle) => ({ ...puzzle, expected: { solutions: 1, solution: puzzle.solution } }))
    const startUp = startUpMs('cadical', ['-q'], 'p cnf 1 1\n1 0\n')
    const [theirs, ours] = [dug.map((puzzle) => cadicalMs(puzzle) - startUp), ourMs(dug, DUG_BATCH, 1)]
    for (const [name, share] of Object.entries({ median: 0.5, P95: 0.95 })) {
      row(
        `Binairo 26×26, dug in full (${name} of ${DUG_COUNT})`,
        'cadical',
        quantile(theirs, share),
        quantile(ours, share),
        1,
      )
    }
  }
}
