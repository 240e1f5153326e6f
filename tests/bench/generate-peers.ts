// Our generator against Simon Tatham's, and our start against Node's: whole process against whole process.
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { median } from 'simple-statistics'
import { CLI } from '../support/cli'
import { otherNodes } from '../support/other-nodes'
import { timeGeneration } from './generation'
import { scratch, table, timeProcess } from './measure'

const HITORI_12 = { kind: 'hitori', size: 12, peer: 'singles', params: '12x12dk' }
const HITORI_30 = { kind: 'hitori', size: 30, peer: 'singles', params: '30x30dk' }
const BINAIRO_14 = { kind: 'binairo', size: 14, peer: 'unruly', params: '14x14udn' }
const BINAIRO_26 = { kind: 'binairo', size: 26, peer: 'unruly', params: '26x26udn' }

const NODES = [{ version: process.versions.node, program: process.execPath }, ...otherNodes()]

const SMALL_BATCHES = [
  { ...HITORI_12, count: 100, rounds: 9 },
  { ...BINAIRO_14, count: 100, rounds: 9 },
]

const BY_LIBRARY = { ...HITORI_12, count: 1000, rounds: 3, byLibrary: true }

/** Where `theirs` is given, the peer makes that many, and its time is scaled up to the batch. */
const LARGE_BATCHES = [
  { ...HITORI_12, count: 1000, rounds: 3 },
  BY_LIBRARY,
  { ...BINAIRO_14, count: 600, rounds: 3 },
  { ...HITORI_30, count: 40, rounds: 1 },
  { ...HITORI_12, count: 6000, theirs: 600, rounds: 1 },
  { ...BINAIRO_14, count: 4000, theirs: 400, rounds: 1 },
  { ...HITORI_30, count: 1000, theirs: 20, rounds: 1 },
  { ...BINAIRO_26, count: 800, theirs: 12, rounds: 1 },
]

/** The median time of each of `measures`, taken by turns so that a busy moment hits all alike. */
function byTurns(rounds: number, measures: (() => number)[]) {
  const times = Array.from({ length: rounds }, () => measures.map((measure) => measure()))
  return measures.map((_, index) => median(times.map((round) => round[index])))
}

function compareGenerators(title: string, batches: typeof LARGE_BATCHES, nodes: typeof NODES) {
  if (!existsSync('/usr/games/sgt-singles')) {
    console.log('\nSkipped the generators. To install their peer: sudo apt-get install sgt-puzzles')
    return
  }
  const row = table(title, [
    'Work',
    'Peer',
    'Peer, ms',
    ...nodes.flatMap(({ version }) => [`Node ${version}, ms`, 'Our speed']),
  ])
  for (const { kind, size, count, peer, params, theirs = count, rounds, byLibrary } of batches) {
    function timePeer() {
      const { ms, stdout } = timeProcess(`/usr/games/sgt-${peer}`, ['--generate', String(theirs), params])
      if (stdout.trim().split('\n').length !== theirs) throw new Error(`sgt-${peer} did not make ${theirs} puzzles`)
      return (ms * count) / theirs
    }
    const ours = nodes.map(
      ({ program }) =>
        () =>
          timeGeneration({ kind, size, level: 'medium', count, byLibrary, node: program }).ms,
    )
    const [peerMs, ...ourTimes] = byTurns(rounds, [timePeer, ...ours])
    row(
      `${count} medium ${kind} ${size}×${size}${byLibrary ? ', by the library' : ''}`,
      `\`sgt-${peer} ${params}\``,
      peerMs.toFixed(0),
      ...ourTimes.flatMap((ms) => [ms.toFixed(0), `${(peerMs / ms).toFixed(2)}×`]),
    )
  }
}

export const compareSmallBatches = () => compareGenerators('Generating, a small batch', SMALL_BATCHES, NODES)
export const compareLargeBatches = () => compareGenerators('Generating, a large batch', LARGE_BATCHES, [NODES[0]])
export const compareLibrary = () => compareGenerators('Generating', [LARGE_BATCHES[0], BY_LIBRARY], [NODES[0]])

export function compareStartUp() {
  const [pack, text] = ['small.json', 'small.txt'].map((name) => join(scratch, name))
  writeFileSync(text, '1.....\n..1.1.\n......\n.1....\n.1.00.\n...00.\n')
  const commands = {
    '`node -e ""`': ['-e', ''],
    'Generate one Hitori 8×8': [CLI, 'generate', 'hitori', '--size', '8', '-o', pack],
    'Solve it': [CLI, 'solve', pack],
    'Solve one Binairo 6×6 from a text file': [CLI, 'solve', text],
  }
  const row = table('One small puzzle, median of 21', ['Work', ...NODES.map(({ version }) => `Node ${version}, ms`)])
  const times = byTurns(
    21,
    Object.values(commands).flatMap((args) =>
      NODES.map(
        ({ program }) =>
          () =>
            timeProcess(program, args).ms,
      ),
    ),
  )
  for (const work of Object.keys(commands)) row(work, ...times.splice(0, NODES.length).map((ms) => ms.toFixed(0)))
}

/** No other tool generates to a grade or with signs, so these stand alone. */
export function timeOwnOrders() {
  const row = table('100 puzzles at 12×12, with one worker', [
    'Order',
    'Hitori, s',
    'Binairo, s',
    'Binairo with signs, s',
  ])
  const kinds = [{ kind: 'hitori' }, { kind: 'binairo' }, { kind: 'binairo', signs: 'few' }]
  for (const order of [{ level: 'medium' }, ...[1, 4, 7, 10, '1-9'].map((grade) => ({ grade }))]) {
    const times = kinds.map((kind) => timeGeneration({ ...kind, ...order, size: 12, count: 100 }).ms / 1000)
    row(`\`--${Object.entries(order)[0].join(' ')}\``, ...times.map((seconds) => seconds.toFixed(1)))
  }
}
