import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CLI, gridwright, jsonLines, ROOT } from '../support/cli'
import { scratch, timeGridwright, timeProcess } from './measure'

export const GENERATED_PACK = join(scratch, 'generated.json')

/** A program that makes the same pack, with one call of the library for each puzzle. */
function libraryProgram({ count, ...options }) {
  return `import { writeFileSync } from 'node:fs'
    import { generate } from ${JSON.stringify(pathToFileURL(join(ROOT, 'out/api/index.js')))}
    const puzzles = []
    for (let number = 1; number <= ${count}; number++) puzzles.push(await generate({ ...${JSON.stringify(options)}, number }))
    writeFileSync(${JSON.stringify(GENERATED_PACK)}, JSON.stringify({ format: 'gridwright-pack', version: 2, puzzles }))`
}

/**
 * Times one `gridwright generate`, or a program `byLibrary`. Afterwards `solver` must find each puzzle's stored solution and no other, and each
 * must be as hard as was ordered. Measuring memory slows the start a little, so it is done only `withPeak`.
 */
export function timeGeneration({
  kind,
  solver = 'auto',
  withPeak = false,
  byLibrary = false,
  node = process.execPath,
  ...order
}) {
  const flags = Object.entries({ jobs: 1, seed: 1, ...order }).flatMap(([name, value]) => [`--${name}`, `${value}`])
  const args = ['generate', kind, ...flags, '-o', GENERATED_PACK]
  const words = byLibrary ? ['--input-type=module', '-e', libraryProgram({ kind, seed: 1, ...order })] : [CLI, ...args]
  const run = withPeak ? timeGridwright(args) : timeProcess(node, words)
  const { puzzles } = JSON.parse(readFileSync(GENERATED_PACK, 'utf8'))
  const answers = jsonLines(gridwright(['solve', GENERATED_PACK, '--solver', solver, '--limit', '2', '--json']).stdout)
  const [from, to = from] = String(order.grade).split('-').map(Number)
  const isAsOrdered = ({ level, grade }, index) =>
    order.level ? level === order.level : Math.abs(grade - from - ((to - from) * index) / (order.count - 1)) < 0.501
  const confirmed = puzzles.filter(
    ({ difficulty, solution }, index) =>
      isAsOrdered(difficulty, index) &&
      answers[index].solutions === 1 &&
      `${answers[index].solution}` === `${solution}`,
  )
  if (confirmed.length !== order.count)
    throw new Error(`${solver} confirms only ${confirmed.length}: ${args.join(' ')}`)
  return run
}
