// Makes the packs that a first start shows. Run it after `npm run build` whenever ratings change.
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './lib/process.js'

/** Grids grow with the grade. Each stage is a size, a ramp of grades and a count. */
const STAGES = [
  [6, '1-2.2', 6],
  [8, '2.5-4.2', 6],
  [10, '4.6-6.5', 6],
  [12, '6.9-9.2', 6],
]
const PACKS = [
  { name: 'Hitori', kind: 'hitori', stages: STAGES },
  { name: 'Binairo', kind: 'binairo', stages: STAGES },
  {
    name: 'Signs',
    kind: 'binairo',
    flags: ['--signs', 'many'],
    stages: [
      [6, '1-4', 8],
      [8, '4.5-7', 4],
    ],
  },
]

function gridwright(words, input) {
  return execFileSync(process.execPath, [join(ROOT, 'out/main/cli.cjs'), ...words], {
    input,
    encoding: 'utf8',
  })
}

mkdirSync(join(ROOT, 'resources/packs'), { recursive: true })
for (const { name, kind, flags = [], stages } of PACKS) {
  const packs = stages.map(([size, grades, count]) => {
    const words = `generate ${kind} --size ${size} --grade ${grades} --count ${count} --seed start -o -`.split(' ')
    return JSON.parse(gridwright([...words, ...flags]))
  })
  const puzzles = packs
    .flatMap((pack) => pack.puzzles)
    .sort((a, b) => a.difficulty.grade - b.difficulty.grade)
    .map((puzzle, index) => ({ ...puzzle, id: `${kind}-${index + 1}` }))
  const pack = JSON.stringify({ ...packs[0], title: `${name} starter`, puzzles })
  const text = gridwright('convert - --to pack -o -'.split(' '), pack)
  writeFileSync(join(ROOT, `resources/packs/${name.toLowerCase()}-starter.json`), text)
}
