// How time and memory grow with cells, puzzles and workers.
import { GENERATED_PACK, timeGeneration } from './generation'
import { table, timeGridwright } from './measure'

const growth = table('Generating medium puzzles', ['Puzzle', 'Count', 'Seconds', 'µs a cell', 'Peak MB'])
for (const [kind, size, count] of [
  ['hitori', 16, 320],
  ['hitori', 16, 3200],
  ['hitori', 32, 800],
  ['hitori', 64, 200],
  ['binairo', 10, 480],
  ['binairo', 10, 4800],
  ['binairo', 20, 1200],
  ['binairo', 40, 300],
] as const) {
  const { ms, peakMegabytes } = timeGeneration({ kind, size, level: 'medium', count, withPeak: true })
  growth(
    `${kind} ${size}×${size}`,
    count,
    (ms / 1000).toFixed(2),
    ((1000 * ms) / count / size ** 2).toFixed(1),
    peakMegabytes,
  )
}

const workers = table('Two workers against one', ['Batch', 'One, s', 'Two, s', 'Ratio'])
function compareWorkers(batch: string, time: (jobs: number) => { ms: number }) {
  const [one, two] = [1, 2].map((jobs) => time(jobs).ms / 1000)
  workers(batch, one.toFixed(1), two.toFixed(1), `${(one / two).toFixed(2)}×`)
}
for (const [kind, size, count] of [
  ['hitori', 30, 800],
  ['hitori', 30, 4000],
  ['binairo', 26, 2500],
] as const) {
  compareWorkers(`Generate ${count} hard ${kind} ${size}×${size}`, (jobs) =>
    timeGeneration({ kind, size, level: 'hard', count, jobs }),
  )
}
compareWorkers('Solve those Binairo with `cadical`', (jobs) =>
  timeGridwright(['solve', GENERATED_PACK, '--solver', 'cadical', '--jobs', String(jobs)]),
)
