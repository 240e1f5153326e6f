// `hybrid` beside its two parts and `auto`, by processor time, which other work on the machine disturbs less than the clock.
import { gridOf } from '../../core/puzzle/puzzle'
import { generatePuzzle } from '../../core/generation/generate'
import { DEFAULT_RULES } from '../../core/grid/grid'
import { solve } from '../../core/solving/solve'
import { table } from './measure'

const COUNT = 8
const PASSES = 3
/** Each pass repeats the puzzles for this long, so that the compiler's threads are a small part of it. */
const PASS_MS = 150
const NODE_LIMIT = 5000
const BACKTRACKING = {
  hitori: 'backtrack+Propagation+FastDup+CellScore+FastSufficientConnected',
  binairo: 'backtrack+CellScore+IncrementalCheck+EfficientPropagation',
}
const SETS = [
  { kind: 'hitori', side: 12, method: 'paper' },
  { kind: 'hitori', side: 40, method: 'paper' },
  { kind: 'hitori', side: 20, method: 'studio', grade: 9 },
  { kind: 'binairo', side: 14, method: 'paper', fill: 0.5 },
  { kind: 'binairo', side: 10, method: 'paper' },
  { kind: 'binairo', side: 18, method: 'paper' },
] as const

async function pass(grids, solver: string) {
  const before = process.cpuUsage()
  const usedMs = () => Object.values(process.cpuUsage(before)).reduce((sum, part) => sum + part) / 1000
  for (let rounds = 1; ; rounds++) {
    const results = []
    for (const grid of grids)
      results.push(await solve(grid, { solver, limit: 1, timeoutMs: Infinity, nodeLimit: NODE_LIMIT }))
    if (usedMs() < PASS_MS) continue
    const solved = results.filter(({ status }) => status === 'solved').length
    return {
      ms: usedMs() / rounds / COUNT,
      solved,
      handedOver: results.filter(({ metrics }) => metrics.satCalls).length,
    }
  }
}

const row = table('Mean processor time a puzzle, in ms', [
  'Puzzles',
  'hybrid',
  'backtracking',
  'cadical',
  'auto',
  'Handed over',
])
for (const { side, ...order } of SETS) {
  const grids = []
  for (let seed = 1; seed <= COUNT; seed++) {
    const { puzzle } = await generatePuzzle({ ...order, width: side, height: side, rules: DEFAULT_RULES }, `${seed}`)
    grids.push(gridOf(puzzle))
  }
  const best = []
  for (const solver of ['hybrid', BACKTRACKING[order.kind], 'cadical', 'auto']) {
    const passes = []
    // The first is a warm-up.
    for (let index = 0; index <= PASSES; index++) passes.push(await pass(grids, solver))
    best.push(passes.slice(1).sort((a, b) => a.ms - b.ms)[0])
  }
  const cells = best.map(({ ms, solved }) => (solved < COUNT ? `solved ${solved}` : ms.toPrecision(2)))
  row(`${side}×${side} ${Object.values(order).join(' ')}`, ...cells, best[0].handedOver)
}
