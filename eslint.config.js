import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import imports, { createNodeResolver } from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import { builtinModules } from 'node:module'
import typescript from 'typescript-eslint'

const NODE = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'This code runs without Node.' }
const ELECTRON = { regex: '^electron($|/)', message: 'This code runs without Electron.' }

/** From the ground up. A folder imports only from floors below its own, types included. */
const FLOORS = [
  ['core/phrases'],
  ['core/grid'],
  ['core/engine'],
  ['core/hitori', 'core/binairo'],
  ['core/kinds.ts', 'core/generators.ts', 'core/solvers.ts', 'core/logics.ts', 'core/models.ts'],
  ['core/puzzle', 'core/logic', 'core/drawing'],
  ['core/formats', 'core/solving', 'core/generation'],
  ['core/bench', 'core/print', 'core/setting'],
  ['core/api'],
  ['preload'],
  ['main/files', 'renderer'],
  ['main/worker'],
  ['main/jobs'],
  ['main/bench', 'main/print', 'main/library', 'main/transfer'],
  ['main/app', 'main/cli'],
  ['main/index.ts'],
]
/** Within `renderer`, in the same way. */
const WINDOW_FLOORS = [
  ['shell', 'styles'],
  ['library', 'components'],
  ['transfer'],
  ['editor', 'generator', 'packs', 'analytics', 'print'],
  ['app'],
  ['main.ts', 'player'],
].map((floor) => floor.map((folder) => `renderer/${folder}`))

const zonesOf = (floors) =>
  floors.flatMap((floor, height) =>
    floor.map((target) => ({
      target,
      from: floors
        .slice(height)
        .flat()
        .filter((other) => other !== target),
      message: 'A folder imports only from the floors below it: see docs/research/architecture.md.',
    })),
  )
const zones = [
  ...[FLOORS, WINDOW_FLOORS].flatMap(zonesOf).filter(({ from }) => from.length > 0),
  { target: 'main', from: 'renderer', message: 'The main process never imports the page.' },
]

const HEAVY_WORK = {
  regex: '/core/(kinds|generators|solvers|logics|solving/solve|logic/driver|generation/generate|api(/(?!json$).*)?)$',
  allowTypeImports: true,
  message: 'Solving and generating happen in workers.',
}
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } })

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off', 'no-undef': 'off' },
  },
  {
    files: ['{core,main,preload,renderer}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{core,main,preload,renderer}/**'],
    plugins: { imports },
    settings: { 'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.vue'] })] },
    rules: { 'imports/no-restricted-paths': ['error', { zones }] },
  },
  forbid(['core/**'], NODE, ELECTRON, { regex: '^(vue|pinia)$' }),
  {
    files: ['core/**'],
    rules: { 'no-restricted-globals': ['error', 'fetch', 'self', 'postMessage', 'navigator', 'process'] },
  },
  forbid(['preload/**'], NODE),
  forbid(['renderer/**'], NODE, ELECTRON, HEAVY_WORK),
  forbid(['renderer/player/**'], HEAVY_WORK, {
    regex: '^(?!\\./|\\.\\./\\.\\./core/)',
    message: 'The web player stands on the core alone, so that it stays small.',
  }),
  forbid(['main/**'], ELECTRON, HEAVY_WORK),
  forbid(['main/app/**', 'main/index.ts'], HEAVY_WORK),
  forbid(['main/worker/**'], ELECTRON),
)
