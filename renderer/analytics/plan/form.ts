import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { makePlan, withNodeLimit, type KindDraft, type Draft } from '../../../core/bench/draft'
import { MAX_NAME_LENGTH, MAX_NODE_LIMIT, MAX_REPEATS, MAX_TIMEOUT_MS, type Plan } from '../../../core/bench/plan'
import { DEFAULT_DRAFT, forEveryKind, PRESETS, type PresetName } from '../../../core/bench/presets'
import { InputError } from '../../../core/grid/errors'
import { KIND_NAMES, type KindName } from '../../../core/grid/grid'
import { LIMITS } from '../../../core/grid/limits'
import { packTitle, useLibrary } from '../../library/library'

const PLAIN_TITLE = 'Benchmark'
const PACK_SOLVERS = ['auto', 'backtrack', 'backtrack+Propagation']

const isCount = (value: number, most: number) => Number.isInteger(value) && value >= 1 && value <= most

function checkNumbers({ timeoutMs, nodeLimit, repeats = 1, count }: Draft, isGenerated: boolean): void {
  if (timeoutMs === undefined && nodeLimit === undefined) throw new InputError('give a timeout or a node limit')
  if (timeoutMs !== undefined && !(timeoutMs > 0 && timeoutMs <= MAX_TIMEOUT_MS))
    throw new InputError('the timeout must be above 0 and at most 24 hours')
  if (!isCount(nodeLimit ?? 1, MAX_NODE_LIMIT)) {
    throw new InputError(`the node limit must be a whole number from 1 to ${MAX_NODE_LIMIT.toLocaleString('en')}`)
  }
  if (!isCount(repeats, MAX_REPEATS)) throw new InputError('the repeats must be a whole number from 1 to 1,000')
  if (!isGenerated) return
  if (!isCount(count, LIMITS.maxPuzzlesPerPack)) {
    throw new InputError('the number of puzzles for each size must be from 1 to 20,000')
  }
}

/** The plan that is being put together. */
export const usePlanForm = defineStore('benchmark-draft', () => {
  const library = useLibrary()
  const isShown = ref(false)
  const typedTitle = ref('')
  /** After the latest preset or pack. It stands until a name is typed. */
  const suggestedTitle = ref(PLAIN_TITLE)
  const title = computed(() => typedTitle.value.trim() || suggestedTitle.value)
  const draft = shallowRef(DEFAULT_DRAFT)
  const leftOut = shallowRef<readonly KindName[]>([])
  /** '' for generated puzzles. */
  const packKey = ref('')
  const workers = ref(1)

  const pack = computed(() => (draft.value.measures === 'solvers' ? library.find(packKey.value)?.pack : undefined))
  /** Those that the puzzles allow, whether ticked or not. */
  const kinds = computed(() =>
    KIND_NAMES.filter((kind) => pack.value?.puzzles.some((own) => own.kind === kind) ?? true),
  )

  const outcome = computed((): { plan?: Plan; refusal?: string } => {
    const chosen = Object.entries(draft.value.kinds).filter(([kind]) => !leftOut.value.includes(kind as KindName))
    try {
      checkNumbers(draft.value, !pack.value)
      return { plan: makePlan({ ...draft.value, kinds: Object.fromEntries(chosen) }, pack.value?.puzzles) }
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message }
      throw error
    }
  })

  function change(changes: Partial<Draft>): void {
    draft.value = { ...draft.value, ...changes }
  }

  /** A node limit takes the place of the timeout, which can be given again. */
  function limitNodes(nodeLimit: number | undefined): void {
    const before = draft.value
    const kept = before.nodeLimit === undefined ? undefined : before.timeoutMs
    const timeoutMs = nodeLimit === undefined ? (before.timeoutMs ?? DEFAULT_DRAFT.timeoutMs) : kept
    draft.value = { ...withNodeLimit(before, nodeLimit), timeoutMs }
  }

  function measure(measures: Draft['measures']): void {
    if (measures === 'generators') limitNodes(undefined)
    change({ measures })
  }

  function draftFor(kind: KindName): KindDraft {
    return draft.value.kinds[kind] ?? { sizes: '', solvers: [], powerSet: [] }
  }

  function changeKind(kind: KindName, changes: Partial<KindDraft>): void {
    change({ kinds: { ...draft.value.kinds, [kind]: { ...draftFor(kind), ...changes } } })
  }

  function usePreset(name: PresetName): void {
    draft.value = PRESETS[name].draft
    leftOut.value = KIND_NAMES.filter((kind) => !draft.value.kinds[kind])
    packKey.value = ''
    suggestedTitle.value = name
  }

  function choosePack(key: string): void {
    packKey.value = key
    suggestedTitle.value = pack.value ? packTitle(pack.value).slice(0, MAX_NAME_LENGTH) : PLAIN_TITLE
  }

  function showForPack(key: string): void {
    const kinds = forEveryKind((kind) => ({ sizes: draftFor(kind).sizes, solvers: PACK_SOLVERS, powerSet: [] }))
    draft.value = { ...DEFAULT_DRAFT, kinds }
    leftOut.value = []
    choosePack(key)
    isShown.value = true
  }

  const state = { isShown, typedTitle, suggestedTitle, title, draft, leftOut, packKey, workers, pack, kinds, outcome }
  return { ...state, change, limitNodes, measure, draftFor, changeKind, usePreset, choosePack, showForPack }
})
