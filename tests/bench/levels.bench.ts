// Every level at five sizes, each puzzle confirmed unique by CaDiCaL. Usage: npm run bench -- levels [COUNT]
import { LOGIC_LEVELS } from '../../core/grid/level'
import { timeGeneration } from './generation'
import { table } from './measure'

const SIZES = { hitori: [8, 12, 20, 30, 54, 64], binairo: [8, 12, 20, 30, 40] }
const count = Number(process.argv[2] ?? 10)

const row = table(`Milliseconds a puzzle, start-up included`, ['Puzzle', 'Batch', ...LOGIC_LEVELS])
for (const [kind, sizes] of Object.entries(SIZES)) {
  for (const size of sizes) {
    const batch = size <= 12 ? 10 * count : count
    const times = LOGIC_LEVELS.map(
      (level) => timeGeneration({ kind, size, level, count: batch, solver: 'cadical' }).ms / batch,
    )
    row(`${kind} ${size}×${size}`, batch, ...times.map((ms) => ms.toFixed(ms < 10 ? 1 : 0)))
  }
}
