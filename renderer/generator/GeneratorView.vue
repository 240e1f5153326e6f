<script setup lang="ts">
import { ChartLine, ChevronLeft, ChevronRight, Download, FolderPlus, Printer, Sparkles, Trash2 } from '@lucide/vue'
import { useOffsetPagination } from '@vueuse/core'
import { computed, ref } from 'vue'
import { counted, duration } from '../../core/grid/words'
import { benchmarkPack } from '../analytics/open'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import EmptyState from '../components/EmptyState.vue'
import ViewLayout from '../components/ViewLayout.vue'
import { useLibrary } from '../packs/library'
import { onCommand } from '../shell/commands'
import { showView } from '../shell/navigation'
import { exportPack } from '../transfer/actions'
import KeepDialog from './KeepDialog.vue'
import RecipePanel from './RecipePanel.vue'
import ResultCard from './ResultCard.vue'
import { useGenerator } from './store'

const PAGE_SIZE = 60

const generator = useGenerator()
const library = useLibrary()
const isKeeping = ref(false)
const showSolutions = ref(false)

const total = computed(() => generator.results.length)
const { currentPage, pageCount, prev, next } = useOffsetPagination({ total, pageSize: PAGE_SIZE })
const firstShown = computed(() => (currentPage.value - 1) * PAGE_SIZE)
const shown = computed(() => generator.results.slice(firstShown.value, firstShown.value + PAGE_SIZE))

/** Benchmarks and books are made from packs, so the results become one if they are not yet. */
function packOfResults(): string {
  if (generator.unkept.length > 0) return generator.keep()
  return (library.currentKey = generator.results.at(-1)?.keptIn ?? '')
}

function print(): void {
  packOfResults()
  showView('print')
}

function exportResults(): void {
  if (total.value > 0) exportPack(generator.asPack())
}

onCommand('export', exportResults)
</script>

<template>
  <ViewLayout title="Generator">
    <template v-if="total > 0" #actions>
      <AppButton :icon="ChartLine" @click="benchmarkPack(packOfResults())">Benchmark…</AppButton>
      <AppButton :icon="Download" @click="exportResults">Export…</AppButton>
      <AppButton :icon="Printer" @click="print">Print…</AppButton>
      <AppButton
        variant="primary"
        :icon="FolderPlus"
        :disabled="generator.unkept.length === 0"
        @click="isKeeping = true"
      >
        Add all to a pack…
      </AppButton>
    </template>
    <template #left><RecipePanel /></template>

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
            <span v-if="total > 0" class="seed muted"> · proved unique · seed {{ generator.lastSeed }}</span>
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
        <AppButton variant="quiet" :icon="Trash2" :disabled="total === 0" @click="generator.discard(generator.results)">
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
      Choose a kind, size and level, then press Generate. Each puzzle has exactly one solution, and the studio method’s
      need no guessing. Add rows to mix sizes and levels in one batch.
    </EmptyState>
    <KeepDialog v-if="isKeeping" @close="isKeeping = false" />
  </ViewLayout>
</template>

<style scoped>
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

.results {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(178px, 1fr));
  gap: var(--space-3);
  padding: 0 var(--space-4) var(--space-4);
  list-style: none;
}
</style>
