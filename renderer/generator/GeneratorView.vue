<script setup lang="ts">
import { ChartLine, ChevronLeft, ChevronRight, Download, FolderPlus, Printer, Sparkles, Trash2 } from '@lucide/vue'
import { useOffsetPagination } from '@vueuse/core'
import { computed, ref } from 'vue'
import { counted, duration, listed } from '../../core/grid/words'
import { savedSettings } from '../../core/print/settings'
import { dateOf } from '../../core/puzzle/dates'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import EmptyState from '../components/EmptyState.vue'
import ViewLayout from '../components/ViewLayout.vue'
import { benchmarkPack, printPuzzles } from '../library/hand-over'
import { packTitle, useLibrary } from '../library/library'
import { onCommand } from '../shell/commands'
import { showView } from '../shell/navigation'
import { exportPack } from '../transfer/actions'
import { useBatch } from './batch'
import GeneratorPanel from './GeneratorPanel.vue'
import KeepDialog from './KeepDialog.vue'
import ResultCard from './ResultCard.vue'
import { useGenerator } from './store'

const PAGE_SIZE = 60
const MOST_SEEDS_NAMED = 3

const generator = useGenerator()
const batch = useBatch()
const library = useLibrary()
const isKeeping = ref(false)
const showSolutions = ref(false)

const total = computed(() => batch.results.length)
const { currentPage, pageCount, prev, next } = useOffsetPagination({ total, pageSize: PAGE_SIZE })
const firstShown = computed(() => (currentPage.value - 1) * PAGE_SIZE)
const shown = computed(() => batch.results.slice(firstShown.value, firstShown.value + PAGE_SIZE))

const made = computed(() => library.find(generator.packKey))
const isCalendar = computed(() => made.value?.pack.puzzles.some(dateOf))
const isClassSet = computed(() => made.value && savedSettings(made.value.header).settings.perSheet)

const seeds = computed(() => {
  const all = [...new Set(batch.results.map(({ puzzle }) => String(puzzle.origin?.seed ?? 'unknown')))]
  const named = all.splice(0, MOST_SEEDS_NAMED)
  return `${named.length === 1 ? 'seed' : 'seeds'} ${listed(all.length > 0 ? [...named, `${all.length} more`] : named)}`
})

/** Benchmarks and books are made from packs, so the results become one, unless they were just made as one. */
function packOfResults(): string {
  return made.value ? (library.currentKey = made.value.key) : batch.keepTogether()
}

function print(): void {
  const key = packOfResults()
  const ids = batch.results.flatMap(({ puzzle, keptIn }) => (keptIn === key ? puzzle.id : []))
  printPuzzles(key, ids.length === library.find(key)?.pack.puzzles.length ? [] : ids)
}

function showPack(key: string): void {
  library.currentKey = key
  showView('packs')
}

function exportResults(): void {
  if (total.value > 0) exportPack(batch.asPack())
}

onCommand('export', exportResults)
</script>

<template>
  <ViewLayout title="Generator" class="generator-view">
    <template v-if="total > 0" #actions>
      <AppButton :icon="ChartLine" @click="benchmarkPack(packOfResults())">Benchmark…</AppButton>
      <AppButton :icon="Download" @click="exportResults">Export…</AppButton>
      <AppButton :icon="Printer" @click="print">Print…</AppButton>
      <AppButton variant="primary" :icon="FolderPlus" :disabled="batch.unkept.length === 0" @click="isKeeping = true">
        Add all to a pack…
      </AppButton>
    </template>
    <template #left><GeneratorPanel /></template>

    <div v-if="generator.progress || total > 0 || generator.warnings.length > 0" class="status stack">
      <div class="row wrap">
        <p class="grow numeric" role="status" :aria-busy="Boolean(generator.progress)">
          <template v-if="generator.progress">
            <strong>{{ generator.progress.done }} of {{ generator.progress.total }}</strong>
            <span v-if="generator.progress.msLeft" class="muted">
              · about {{ duration(Math.max(1000, generator.progress.msLeft)) }} left
            </span>
          </template>
          <template v-else>
            <strong>{{ counted(total, 'puzzle') }}</strong>
            <span v-if="total > 0" class="seed muted"> · proved unique · {{ seeds }}</span>
          </template>
        </p>
        <template v-if="pageCount > 1">
          <AppButton
            variant="quiet"
            :icon="ChevronLeft"
            label="Previous page"
            :disabled="currentPage === 1"
            @click="prev"
          />
          <span class="numeric">{{ currentPage }} / {{ pageCount }}</span>
          <AppButton
            variant="quiet"
            :icon="ChevronRight"
            label="Next page"
            :disabled="currentPage === pageCount"
            @click="next"
          />
        </template>
        <CheckBox v-model="showSolutions">Solutions</CheckBox>
        <AppButton variant="quiet" :icon="Trash2" :disabled="total === 0" @click="batch.discard(batch.results)">
          Clear
        </AppButton>
      </div>
      <progress
        v-if="generator.progress"
        aria-label="Puzzles generated"
        :value="generator.progress.done"
        :max="generator.progress.total"
      />
      <CallOut v-for="warning in generator.warnings" :key="warning" tone="warn">{{ warning }}</CallOut>
      <CallOut v-if="batch.failure" tone="bad">{{ batch.failure }} Add them to a pack, or export them.</CallOut>
      <CallOut v-if="made" tone="good" class="made">
        <div class="row wrap">
          <span class="grow" role="status">“{{ packTitle(made.pack) }}” is in your packs.</span>
          <AppButton @click="showPack(made.key)">Show pack</AppButton>
          <AppButton v-if="isCalendar" variant="primary" :icon="Download" @click="exportPack(made.pack)"
            >Export the days…</AppButton
          >
          <AppButton v-else variant="primary" :icon="Printer" @click="printPuzzles(made.key)"
            >Print the {{ isClassSet ? 'sheets' : 'book' }}…</AppButton
          >
        </div>
      </CallOut>
    </div>

    <ul v-if="total > 0" class="results" aria-label="Generated puzzles">
      <ResultCard
        v-for="(result, index) in shown"
        :key="index"
        :result="result"
        :number="firstShown + index + 1"
        :solved="showSolutions"
      />
    </ul>
    <EmptyState v-else-if="!generator.progress" :icon="Sparkles" title="Puzzles to order">
      Choose a kind, a size and a grade from 1 to 10, then press Generate. Each puzzle has exactly one solution. For a
      pack that gets harder from page to page, choose Graded book.
    </EmptyState>
    <KeepDialog v-if="isKeeping" @close="isKeeping = false" />
  </ViewLayout>
</template>

<style scoped>
.generator-view {
  --pane-width: 336px;
}

.status {
  position: sticky;
  top: 0;
  z-index: 1;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4);
  background: var(--page);
}

.seed {
  user-select: text;
}

.status > .made {
  align-items: center;
}

.results {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(178px, 1fr));
  gap: var(--space-3);
  padding: 0 var(--space-4) var(--space-4);
  list-style: none;
}
</style>
