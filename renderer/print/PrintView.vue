<script setup lang="ts">
import { BookOpen, CircleCheck, Download, TriangleAlert } from '@lucide/vue'
import { computed, onMounted, onUnmounted, ref } from 'vue'
import { counted } from '../../core/grid/words'
import type { BookPart } from '../../core/print/settings'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import EmptyState from '../components/EmptyState.vue'
import OrderNote from '../components/OrderNote.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import ViewLayout from '../components/ViewLayout.vue'
import { partToPrint } from '../library/hand-over'
import { useLibrary } from '../library/library'
import { changePack } from '../library/history'
import PackSelect from '../library/PackSelect.vue'
import { onCommand } from '../shell/commands'
import { showView } from '../shell/navigation'
import { chooseAndImport } from '../transfer/actions'
import BookOptions from './BookOptions.vue'
import BookPreview from './BookPreview.vue'
import CoverPreview from './CoverPreview.vue'
import PreflightDialog from './PreflightDialog.vue'
import PrintProgressBar from './PrintProgressBar.vue'
import { usePrint } from './store'

const PARTS = [
  { value: 'pages', label: 'Pages' },
  { value: 'cover', label: 'Cover' },
] as const

const library = useLibrary()
const print = usePrint()
/** What is to be exported once the preflight has been seen. */
const checking = ref<BookPart>()
const hasPuzzles = computed(() => print.puzzles.length > 0)
const inPack = computed(() => print.pack?.puzzles.length ?? 0)
const troubles = computed(() => print.preflight?.checks.filter(({ status }) => status !== 'pass').length)

function startExport(part: BookPart): void {
  if (hasPuzzles.value && !print.exporting) checking.value = part
}

onMounted(() => (print.showing = true))
onUnmounted(() => (print.showing = false))
onCommand('export', () => startExport(print.part))
</script>

<template>
  <ViewLayout title="Print">
    <template #toolbar>
      <PackSelect v-if="library.packs.length > 0" v-model="library.currentKey" class="pack" aria-label="Pack" />
      <SegmentedControl v-if="hasPuzzles && print.paper.bound" v-model="print.part" label="Show" :options="PARTS" />
    </template>
    <template v-if="hasPuzzles" #actions>
      <AppButton
        v-if="troubles !== undefined"
        variant="quiet"
        :class="troubles > 0 ? 'troubled' : 'sound'"
        :icon="troubles > 0 ? TriangleAlert : CircleCheck"
        :disabled="print.exporting !== undefined"
        @click="startExport(print.part)"
      >
        {{ troubles > 0 ? counted(troubles, 'warning') : 'Ready to print' }}
      </AppButton>
      <AppButton v-if="print.paper.bound" :disabled="print.exporting !== undefined" @click="startExport('cover')"
        >Export cover…</AppButton
      >
      <AppButton
        variant="primary"
        :icon="Download"
        :disabled="print.exporting !== undefined"
        @click="startExport('pages')"
      >
        Export PDF…
      </AppButton>
    </template>
    <template v-if="hasPuzzles" #left>
      <CallOut v-if="print.puzzles.length < inPack">
        <p>
          Only your selection is printed: {{ print.puzzles.length.toLocaleString('en') }} of
          {{ counted(inPack, 'puzzle') }}.
        </p>
        <AppButton class="whole" @click="partToPrint = undefined">Print the whole pack</AppButton>
      </CallOut>
      <BookOptions />
    </template>

    <div v-if="print.exporting" class="banner row">
      <PrintProgressBar class="grow" :progress="print.exporting.progress" waiting="Exporting…" />
      <AppButton @click="print.exporting.cancel()">Cancel export</AppButton>
    </div>
    <div v-else-if="print.failure" class="banner row">
      <CallOut class="grow" tone="bad">{{ print.failure }}</CallOut>
      <AppButton @click="print.retry()">Try again</AppButton>
    </div>
    <div v-else-if="print.preparing" class="banner">
      <PrintProgressBar :progress="print.preparing" waiting="Checking the book…" />
    </div>

    <CoverPreview v-if="hasPuzzles && print.part === 'cover'" />
    <BookPreview v-else-if="hasPuzzles" />
    <EmptyState v-else :icon="BookOpen" :title="print.pack ? 'This pack has no puzzles yet' : 'No pack to print yet'">
      Turn a pack into worksheets, or into a book ready for print on demand, with rules and solutions.
      <template #actions>
        <AppButton variant="primary" @click="showView('generator')">Generate puzzles</AppButton>
        <AppButton @click="chooseAndImport()">Open a file…</AppButton>
      </template>
    </EmptyState>
    <template v-if="print.pack && print.notes">
      <CallOut v-if="print.notes.coverMisfit" tone="warn" class="note">
        <div class="row">
          <span class="grow">{{ print.notes.coverMisfit }}.</span>
          <AppButton @click="startExport('cover')">Export it again…</AppButton>
        </div>
      </CallOut>
      <OrderNote :pack="print.pack" :order="print.notes.order" class="note" @change="changePack" />
    </template>
    <PreflightDialog v-if="checking" :part="checking" @close="checking = undefined" />
  </ViewLayout>
</template>

<style scoped>
.pack {
  flex: 0 1 260px;
  width: 0;
}

.whole {
  margin-top: var(--space-2);
}

.note {
  flex: none;
  align-items: center;
  margin: var(--space-2) var(--space-3);
}

.sound :deep(svg) {
  color: var(--good);
}

.troubled :deep(svg) {
  color: var(--warn);
}

/* Over the preview, which would otherwise jump as the banner comes and goes. */
.banner {
  position: absolute;
  z-index: 1;
  inset: 60px var(--space-3) auto;
  gap: var(--space-4);
  max-width: 480px;
  margin-inline: auto;
  padding: var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-large);
}
</style>
