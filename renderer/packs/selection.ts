import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { techniquesOf } from '../../core/generation/techniques'
import { KIND_NAMES, sizeLabel } from '../../core/grid/grid'
import { goesByTechnique } from '../../core/print/book-order'
import { sectionNameOf } from '../../core/print/manuscript'
import { dateOf, dayInBrief } from '../../core/puzzle/dates'
import { hasSigns, sizeOf, type Puzzle } from '../../core/puzzle/puzzle'
import { useLibrary } from '../library/library'
import { useChecking, type Fault } from './checking'
import { bandName, puzzleTitle, techniqueOf } from './sorting'

/** Marks a drag of the selected puzzles. */
export const PUZZLES_TYPE = 'application/x-gridwright-selection'

export function carriesPuzzles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes(PUZZLES_TYPE) ?? false
}

const SHORTEST_SEARCH = 3

/** '' lets everything through. */
const NO_FILTERS = {
  words: '',
  kind: '',
  size: '',
  signs: '' as 'with' | 'without' | '',
  band: '',
  technique: '',
  fault: '' as Fault | '',
}

/** What the Packs view shows of the current pack, and what is selected in it. */
export const useSelection = defineStore('selection', () => {
  const library = useLibrary()
  const checking = useChecking()
  const filters = reactive({ ...NO_FILTERS })
  const selectedIds = shallowRef<ReadonlySet<string>>(new Set())
  /** The puzzle that the keys act on. */
  const activeId = ref<string>()
  /** Where a range selected with Shift starts. */
  let anchorId: string | undefined
  const scrollTop = ref(0)
  /** Asks for the title of the pack to be put under the caret. */
  const wantsName = ref(false)
  /** Asks the same for the heading over the puzzle with this id. */
  const headingToName = ref<string>()
  const dialog = ref<'details' | 'move'>()

  const puzzles = computed(() => library.current?.pack.puzzles ?? [])
  const report = computed(() => checking.reportOn(library.currentKey))
  const isFiltered = computed(() => Object.values(filters).some(Boolean))
  const shown = computed(() => (isFiltered.value ? puzzles.value.filter(passes) : puzzles.value))
  /** Only of those shown, so that nothing out of sight is ever deleted or moved. */
  const selected = computed(() => shown.value.filter(({ id }) => selectedIds.value.has(id)))
  const activeIndex = computed(() => shown.value.findIndex(({ id }) => id === activeId.value))

  /** Few packs store their techniques, so those are worked out once somebody looks for one, or the book goes by them. */
  const wantsTechniques = computed(() => {
    if (goesByTechnique(library.current?.header ?? {})) return true
    const words = filters.words.trim().toLowerCase()
    const isNamed = (technique: string) => words.length >= SHORTEST_SEARCH && technique.toLowerCase().includes(words)
    return filters.technique !== '' || KIND_NAMES.flatMap(techniquesOf).some(isNamed)
  })

  const numbers = computed(() => new Map(puzzles.value.map(({ id }, index) => [id, index + 1])))

  function nameOf(puzzle: Puzzle): string {
    const date = dateOf(puzzle)
    const own = [date && dayInBrief(date), puzzleTitle(puzzle)].filter(Boolean).join(' · ')
    return own || `Puzzle ${numbers.value.get(puzzle.id) ?? ''}`
  }

  function passes(puzzle: Puzzle): boolean {
    const { words, kind, size, signs, band, technique, fault } = filters
    return (
      (!kind || puzzle.kind === kind) &&
      (!size || sizeLabel(sizeOf(puzzle)) === size) &&
      (!signs || hasSigns(puzzle) === (signs === 'with')) &&
      (!band || bandName(puzzle) === band) &&
      (!technique || techniqueOf(puzzle) === technique) &&
      (!fault || (report.value?.faults.get(puzzle.id)?.faults.includes(fault) ?? false)) &&
      (!words ||
        `${nameOf(puzzle)} ${puzzle.id} ${dateOf(puzzle) ?? ''} ${puzzle.author ?? ''} ${sectionNameOf(puzzle) ?? ''} ${techniqueOf(puzzle)}`
          .toLowerCase()
          .includes(words.trim().toLowerCase()))
    )
  }

  function clearFilters(): void {
    Object.assign(filters, NO_FILTERS)
  }

  function select(some: readonly Puzzle[]): void {
    selectedIds.value = new Set(some.map(({ id }) => id))
  }

  /** Makes the shown puzzle nearest to `index` the active one. */
  function pick(index: number, mode: 'only' | 'toggle' | 'range' | 'focus'): void {
    const place = Math.max(0, Math.min(index, shown.value.length - 1))
    const puzzle = shown.value.at(place)
    if (!puzzle) return
    activeId.value = puzzle.id
    const anchor = shown.value.findIndex(({ id }) => id === anchorId)
    if (mode === 'focus') return
    if (mode === 'range' && anchor >= 0)
      return select(shown.value.slice(Math.min(anchor, place), Math.max(anchor, place) + 1))
    anchorId = puzzle.id
    const others = mode === 'toggle' ? selected.value.filter((other) => other !== puzzle) : []
    select(mode === 'toggle' && selectedIds.value.has(puzzle.id) ? others : [...others, puzzle])
  }

  /** Selects puzzles that were just added, and brings the first into sight. */
  function reveal(added: readonly Puzzle[]): void {
    if (!added.every(passes)) clearFilters()
    select(added)
    activeId.value = anchorId = added.at(0)?.id
  }

  function reset(): void {
    clearFilters()
    reveal([])
    scrollTop.value = 0
  }

  watch(() => library.currentKey, reset, { flush: 'sync' })
  watch(report, (latest) => {
    if (![...(latest?.faults.values() ?? [])].some(({ faults }) => filters.fault && faults.includes(filters.fault)))
      filters.fault = ''
  })

  return {
    filters,
    selectedIds,
    activeId,
    scrollTop,
    wantsName,
    headingToName,
    dialog,
    puzzles,
    report,
    isFiltered,
    wantsTechniques,
    shown,
    selected,
    activeIndex,
    numbers,
    nameOf,
    clearFilters,
    select,
    pick,
    reveal,
  }
})
