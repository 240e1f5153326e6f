import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { modelsOnly, techniquesOnly } from '../../../scripts/lib/models-only.js'

const files = ['core', 'main', 'preload', 'renderer']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => join(root, file).replaceAll('\\', '/')))
  .filter((file) => /\.(ts|vue)$/.test(file))

function importsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(/(?:from |import |import\()'(\.[^']*)'/g)].flatMap(([, path]) => {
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
  expect(importsOf('renderer/app/AppShell.vue')).toEqual(
    expect.arrayContaining(['renderer/app/SideBar.vue', 'renderer/print/PrintView.vue', 'renderer/shell/closing.ts']),
  )
  expect(circleIn(Object.fromEntries(files.map((file) => [file, importsOf(file)])))).toBeUndefined()
})

test('ESLint holds the floors in a Vue file, and leaves no folder out', { timeout: 60_000 }, async () => {
  const [eslint, rule, filePath] = [new ESLint(), 'imports/no-restricted-paths', 'renderer/packs/PacksView.vue']
  const script = [
    "import { useLibrary } from '../library/library'",
    "import { useEditor } from '../editor/store'",
    "import type { Work } from '../editor/work'",
    "import SideBar from '../app/SideBar.vue'",
    "const view = import('../print/PrintView.vue')",
  ]
  const [{ messages }] = await eslint.lintText(`<script setup lang="ts">${script.join('\n')}</script>`, { filePath })
  expect(messages.filter(({ ruleId }) => ruleId === rule).map(({ line }) => line)).toEqual([2, 3, 4, 5])

  const [, { zones }] = (await eslint.calculateConfigForFile(filePath)).rules[rule]
  const folders = new Set(files.flatMap((file) => file.match(/^(?:core|main|renderer)\/[^/]+(?=\/)/) ?? []))
  expect([...folders].filter((folder) => !zones.some(({ target }) => target === folder))).toEqual([])
})

test("the build refuses a page's bundle that holds an algorithm", () => {
  const errorsOf = (guard) => (file) => {
    const errors = []
    guard.generateBundle.call({ error: (text) => errors.push(text) }, {}, { page: { moduleIds: [`/app/${file}`] } })
    return errors.length
  }
  const errorsFor = errorsOf(modelsOnly)
  const hinting = [
    'core/hitori/logic/easy.ts',
    'core/logic/hint.ts',
    'core/hitori/generator/solver.ts',
    'core/engine/search/driver.ts',
  ]
  expect(hinting.map(errorsFor)).toEqual([1, 1, 1, 1])
  expect(hinting.map(errorsOf(techniquesOnly))).toEqual([0, 0, 1, 1])
  expect(['core/hitori/model.ts', 'core/models.ts', 'core/puzzle/pack.ts'].map(errorsFor)).toEqual([0, 0, 0])
  expect(['core/binairo/generator/index.ts', 'core/kinds.ts', 'core/engine/sat/cnf.ts'].map(errorsFor)).toEqual([
    1, 1, 1,
  ])
})
