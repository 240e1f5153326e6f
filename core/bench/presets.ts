import { KIND_NAMES, type KindName } from '../grid/grid'
import { optimisationsOf, type KindRecipe, type Recipe } from './recipe'

export const PRESET_NAMES = ['quick', 'paper-tables', 'paper-full', 'paper-generators'] as const
export type PresetName = (typeof PRESET_NAMES)[number]

const PAPER_SIZES = { hitori: '8-54', binairo: '8-26' }

export function forEveryKind(recipe: (kind: KindName) => KindRecipe): Recipe['kinds'] {
  return Object.fromEntries(KIND_NAMES.map((kind) => [kind, recipe(kind)]))
}

/** What holds wherever nothing else is said. The seed is fixed, so that one command always means one plan. */
export const DEFAULT_RECIPE: Recipe = {
  measures: 'solvers',
  timeoutMs: 5000,
  count: 4,
  seed: '1',
  method: 'paper',
  methods: ['paper', 'studio'],
  kinds: forEveryKind(() => ({
    sizes: '8-16',
    solvers: ['auto', 'backtrack', 'backtrack+Propagation', 'minisat', 'cadical'],
    powerSet: [],
  })),
}

const PAPER_FULL: Recipe = {
  ...DEFAULT_RECIPE,
  count: 100,
  kinds: {
    hitori: {
      sizes: PAPER_SIZES.hitori,
      solvers: ['minisat+block', 'cadical+block'],
      powerSet: optimisationsOf('hitori'),
    },
    binairo: { sizes: PAPER_SIZES.binairo, solvers: ['minisat', 'cadical'], powerSet: optimisationsOf('binairo') },
  },
}

export const PRESETS: Record<PresetName, { readonly summary: string; readonly recipe: Recipe }> = {
  quick: {
    summary: 'Five solvers on small puzzles of each kind, in under a minute.',
    recipe: { ...DEFAULT_RECIPE, timeoutMs: 250 },
  },
  'paper-tables': {
    summary: "The configurations of the paper's three tables on all its sizes, with fewer puzzles.",
    recipe: {
      ...DEFAULT_RECIPE,
      count: 3,
      kinds: {
        hitori: {
          sizes: PAPER_SIZES.hitori,
          solvers: ['backtrack', 'backtrack+Propagation', 'backtrack+Propagation+SkipConnected', 'cadical+block'],
          powerSet: [],
        },
        binairo: {
          sizes: PAPER_SIZES.binairo,
          solvers: [
            'backtrack',
            'backtrack+Propagation',
            'backtrack+EfficientPropagation',
            'backtrack+CellScore+EfficientPropagation+IncrementalCheck',
            'minisat',
          ],
          powerSet: [],
        },
      },
    },
  },
  'paper-full': {
    summary: "The paper's whole evaluation of solvers: every subset of optimisations, on 100 puzzles a size.",
    recipe: PAPER_FULL,
  },
  'paper-generators': {
    summary: "The paper's generators and the studio's, on 50 puzzles of each of the paper's sizes.",
    recipe: { ...PAPER_FULL, measures: 'generators', count: 50, timeoutMs: 60_000 },
  },
}
