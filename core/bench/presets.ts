import { KIND_NAMES, type KindName } from '../grid/grid'
import { optimisationsOf, type KindDraft, type Draft } from './draft'
import type { OwnLimits } from './plan'

export const PRESET_NAMES = ['quick', 'paper-nodes', 'paper-tables', 'paper-full', 'paper-generators'] as const
export type PresetName = (typeof PRESET_NAMES)[number]

const PAPER_SIZES = { hitori: '8-54', binairo: '8-26' }

export function forEveryKind(draft: (kind: KindName) => KindDraft): Draft['kinds'] {
  return Object.fromEntries(KIND_NAMES.map((kind) => [kind, draft(kind)]))
}

/** What holds wherever nothing else is said. The seed is fixed, so that one command always means one plan. */
export const DEFAULT_DRAFT: Draft = {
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

const PAPER_FULL: Draft = {
  ...DEFAULT_DRAFT,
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

const PAPER_TIMEOUT_S = 5
/** The median of the paper's Table 3 from 18×18 to 26×26, where five in six of its solves ran out of time. */
const PAPER_SAT_CALLS = 9454

/** The nodes that the paper's timeout allows at the pace of a row of its tables: median nodes over median seconds. */
function atPace(nodes: number, seconds: number, largestSide?: number): OwnLimits {
  return { nodeLimit: Math.round((PAPER_TIMEOUT_S * nodes) / seconds), largestSide }
}

function limitedDraft(kind: KindName, limits: Record<string, OwnLimits>): KindDraft {
  return { sizes: PAPER_SIZES[kind], solvers: Object.keys(limits), powerSet: [], limits }
}

/** A solver is spared the sizes at which it would only run into its limit, which are most of the cost. */
const PAPER_NODES: Draft = {
  ...DEFAULT_DRAFT,
  timeoutMs: undefined,
  nodeLimit: PAPER_SAT_CALLS,
  count: 30,
  kinds: {
    hitori: limitedDraft('hitori', {
      backtrack: atPace(363, 0.1566, 26),
      'backtrack+DuplicatesOnly': atPace(363, 0.1566, 28),
      'backtrack+DuplicatesOnly+ValidNodes': atPace(363, 0.1566, 32),
      'backtrack+Propagation': atPace(18, 0.1594),
      'backtrack+Propagation+SkipConnected': atPace(19, 0.1598),
      'cadical+block': { largestSide: 26 },
      cadical: {},
      auto: {},
    }),
    binairo: limitedDraft('binairo', {
      backtrack: atPace(4326, 0.2859, 16),
      'backtrack+Propagation': atPace(94, 0.0611, 20),
      'backtrack+Propagation+OneSweep': atPace(94, 0.0611, 20),
      'backtrack+EfficientPropagation': atPace(58, 0.1159),
      'backtrack+CellScore+IncrementalCheck+EfficientPropagation': atPace(49, 0.1266),
      minisat: {},
    }),
  },
}

export const PRESETS: Record<PresetName, { readonly summary: string; readonly draft: Draft }> = {
  quick: {
    summary: 'Five solvers on small puzzles of each kind, in under a minute.',
    draft: { ...DEFAULT_DRAFT, timeoutMs: 250 },
  },
  'paper-nodes': {
    summary: "The paper's tables at its own pace in nodes, with the same counts on any machine.",
    draft: PAPER_NODES,
  },
  'paper-tables': {
    summary: "The configurations of the paper's three tables on all its sizes, with fewer puzzles.",
    draft: {
      ...DEFAULT_DRAFT,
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
    draft: PAPER_FULL,
  },
  'paper-generators': {
    summary: "The paper's generators and Gridwright's own, on 50 puzzles of each of the paper's sizes.",
    draft: { ...PAPER_FULL, measures: 'generators', count: 50, timeoutMs: 60_000 },
  },
}
