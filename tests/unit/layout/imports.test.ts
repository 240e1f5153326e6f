import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { modelsOnly } from '../../../scripts/lib/models-only.js'

const files = ['core', 'main', 'preload', 'renderer']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => join(root, file).replaceAll('\\', '/')))
  .filter((file) => /\.(ts|vue)$/.test(file))

function importsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g)].flatMap(([, path]) => {
    const stem = posix.join(posix.dirname(file), path)
    return [stem, `${stem}.ts`, `${stem}/index.ts`].filter((candidate) => files.includes(candidate))
  })
}

function circleIn(graph) {
  const cleared = new Set()
  function visit(file, path) {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file]
    if (cleared.has(file)) return undefined
    cleared.add(file)
    return graph[file].reduce((found, next) => found ?? visit(next, [...path, file]), undefined)
  }
  return Object.keys(graph).reduce((found, file) => found ?? visit(file, []), undefined)
}

// ESLint keeps the floors, but its rule against circles does not follow type imports.
test('no files import each other in a circle, types included', () => {
  expect(circleIn({ a: ['b'], b: ['c'], c: ['b'] })).toEqual(['b', 'c', 'b'])
  expect(circleIn(Object.fromEntries(files.map((file) => [file, importsOf(file)])))).toBeUndefined()
})

test("the build refuses a page's bundle that holds an algorithm", () => {
  const errorsFor = (file) => {
    const errors = []
    modelsOnly.generateBundle.call(
      { error: (text) => errors.push(text) },
      {},
      { page: { moduleIds: [`/app/${file}`] } },
    )
    return errors.length
  }
  expect(['core/hitori/model.ts', 'core/models.ts', 'core/puzzle/pack.ts'].map(errorsFor)).toEqual([0, 0, 0])
  expect(['core/binairo/generator/index.ts', 'core/kinds.ts', 'core/engine/sat/cnf.ts'].map(errorsFor)).toEqual([
    1, 1, 1,
  ])
})
