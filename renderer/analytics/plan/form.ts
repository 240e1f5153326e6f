import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { MAX_NAME_LENGTH, MAX_TIMEOUT_MS, type Plan } from '../../../core/bench/plan'
import { DEFAULT_RECIPE, forEveryKind, PRESETS, type PresetName } from '../../../core/bench/presets'
import { makePlan, type KindRecipe, type Recipe } from '../../../core/bench/recipe'
import { InputError } from '../../../core/grid/errors'
import { KIND_NAMES, type KindName } from '../../../core/grid/grid'
import { LIMITS } from '../../../core/grid/limits'
import { packTitle, useLibrary } from '../../packs/library'

const PACK_SOLVERS = ['auto', 'backtrack', 'backtrack+Propagation']

function checkNumbers({ timeoutMs, count, fill }: Recipe, isGenerated: boolean): void {
  if (!(timeoutMs > 0 && timeoutMs <= MAX_TIMEOUT_MS))
    throw new InputError('the timeout must be above 0 and at most 24 hours')
  if (!isGenerated) return
  if (!(Number.isInteger(count) && count >= 1 && count <= LIMITS.maxPuzzlesPerPack)) {
    throw new InputError('the number of puzzles for each size must be from 1 to 20,000')
  }
  if (fill !== undefined && !(fill > 0 && fill < 1)) throw new InputError('the fill must lie between 0% and 100%')
}

/** The plan that is being put together. */
export const usePlanForm = defineStore('benchmark-draft', () => {
  const library = useLibrary()
  const isShown = ref(false)
  const title = ref('Benchmark')
  const recipe = shallowRef(DEFAULT_RECIPE)
  const leftOut = shallowRef<readonly KindName[]>([])
  /** '' for generated puzzles. */
  const packKey = ref('')
  const workers = ref(1)

  const pack = computed(() => (recipe.value.measures === 'solvers' ? library.find(packKey.value)?.pack : undefined))
  /** Those that the puzzles allow, whether ticked or not. */
  const kinds = computed(() =>
    KIND_NAMES.filter((kind) => pack.value?.puzzles.some((own) => own.kind === kind) ?? true),
  )

  const outcome = computed((): { plan?: Plan; refusal?: string } => {
    const chosen = Object.entries(recipe.value.kinds).filter(([kind]) => !leftOut.value.includes(kind as KindName))
    try {
      checkNumbers(recipe.value, !pack.value)
      return { plan: makePlan({ ...recipe.value, kinds: Object.fromEntries(chosen) }, pack.value?.puzzles) }
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message }
      throw error
    }
  })

  function change(changes: Partial<Recipe>): void {
    recipe.value = { ...recipe.value, ...changes }
  }

  function recipeFor(kind: KindName): KindRecipe {
    return recipe.value.kinds[kind] ?? { sizes: '', solvers: [], powerSet: [] }
  }

  function changeKind(kind: KindName, changes: Partial<KindRecipe>): void {
    change({ kinds: { ...recipe.value.kinds, [kind]: { ...recipeFor(kind), ...changes } } })
  }

  function usePreset(name: PresetName): void {
    recipe.value = PRESETS[name].recipe
    leftOut.value = KIND_NAMES.filter((kind) => !recipe.value.kinds[kind])
    packKey.value = ''
    title.value = name
  }

  function choosePack(key: string): void {
    packKey.value = key
    title.value = pack.value ? packTitle(pack.value).slice(0, MAX_NAME_LENGTH) : 'Benchmark'
  }

  function showForPack(key: string): void {
    const kinds = forEveryKind((kind) => ({ sizes: recipeFor(kind).sizes, solvers: PACK_SOLVERS, powerSet: [] }))
    recipe.value = { ...DEFAULT_RECIPE, kinds }
    leftOut.value = []
    choosePack(key)
    isShown.value = true
  }

  const state = { isShown, title, recipe, leftOut, packKey, workers, pack, kinds, outcome }
  return { ...state, change, recipeFor, changeKind, usePreset, choosePack, showForPack }
})
