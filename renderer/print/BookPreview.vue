<script setup lang="ts">
import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from '@lucide/vue'
import { useElementSize, useThrottleFn } from '@vueuse/core'
import { computed, ref, useTemplateRef, watchEffect } from 'vue'
import { pagesOnShow } from '../../core/print/preview'
import AppButton from '../components/AppButton.vue'
import PageSheet from './PageSheet.vue'
import { usePrint } from './store'

const PADDING = 20
const SHEET_GAP = 16
/** Two pages show side by side unless that makes them smaller than this share of one alone. */
const PAIR_SHARE = 0.68
const WHEEL_PAUSE_MS = 250

const print = usePrint()
const zoomed = ref(false)
const desk = useTemplateRef('desk')
const { width, height } = useElementSize(desk, undefined, { box: 'border-box' })

const pageCount = computed(() => print.preview?.pageCount ?? 1)
const paper = computed(() => print.preview?.paper ?? print.paper)
const gap = computed(() => (paper.value.facing ? 1 : SHEET_GAP))

function scaleFor(across: number): number {
  const fitsWidth = (width.value - 2 * PADDING - (across - 1) * gap.value) / across / paper.value.width
  return Math.max(
    0.02,
    zoomed.value ? fitsWidth : Math.min(fitsWidth, (height.value - 2 * PADDING) / paper.value.height),
  )
}

watchEffect(() => (print.pair = !zoomed.value && scaleFor(2) >= PAIR_SHARE * scaleFor(1)))
const scale = computed(() => scaleFor(print.pair ? 2 : 1))
const onShow = computed(() => pagesOnShow(print.page, print.pair, paper.value.facing, pageCount.value))
const page = computed(() => Math.min(print.page, pageCount.value))
const part = computed(() => print.preview?.landmarks.findLast((landmark) => landmark.page <= page.value)?.page)

function goTo(wanted: number): void {
  print.page = Math.min(Math.max(1, Math.round(wanted) || 1), pageCount.value)
  desk.value?.scrollTo(0, 0)
}

const back = () => goTo(onShow.value[0] - 1)
const forward = () => goTo(onShow.value[onShow.value.length - 1] + 1)
const turnByWheel = useThrottleFn(({ deltaY }: WheelEvent) => {
  if (!zoomed.value && deltaY !== 0) (deltaY < 0 ? back : forward)()
}, WHEEL_PAUSE_MS)

function onKey(event: KeyboardEvent): void {
  const actions: Partial<Record<string, () => void>> = {
    ArrowLeft: back,
    PageUp: back,
    ArrowRight: forward,
    PageDown: forward,
    Home: () => goTo(1),
    End: () => goTo(pageCount.value),
  }
  const action = actions[event.key]
  if (!action) return
  event.preventDefault()
  action()
}

function onTyped({ target }: Event): void {
  const input = target as HTMLInputElement | HTMLSelectElement
  goTo(Number(input.value))
  input.value = String(page.value)
}
</script>

<template>
  <nav v-if="print.preview" class="pager row" aria-label="Pages">
    <div class="grow">
      <select aria-label="Go to" :value="part" @change="onTyped">
        <option v-for="landmark in print.preview.landmarks" :key="landmark.page" :value="landmark.page">
          {{ landmark.name }}
        </option>
      </select>
    </div>
    <AppButton variant="quiet" :icon="ChevronLeft" label="Previous page" :disabled="onShow[0] === 1" @click="back" />
    <input class="numeric" inputmode="numeric" aria-label="Page" :value="page" @change="onTyped" />
    <span class="muted numeric">of {{ pageCount.toLocaleString('en') }}</span>
    <AppButton
      variant="quiet"
      :icon="ChevronRight"
      label="Next page"
      :disabled="onShow.includes(pageCount)"
      @click="forward"
    />
    <div class="grow row end">
      <AppButton
        variant="quiet"
        :icon="zoomed ? ZoomOut : ZoomIn"
        :label="zoomed ? 'Show the whole page' : 'Zoom to the width of the page'"
        @click="zoomed = !zoomed"
      />
    </div>
  </nav>
  <div
    ref="desk"
    class="desk"
    role="group"
    aria-label="Preview; the left and right arrows turn the pages"
    tabindex="0"
    :aria-busy="print.previewing || !print.preview"
    @keydown="onKey"
    @wheel.passive="turnByWheel"
  >
    <div v-if="print.preview" class="pages" :style="{ gap: `${gap}px` }">
      <PageSheet v-for="(sheet, at) in print.preview.pages" :key="at" :preview="print.preview" :page="sheet" :scale />
    </div>
    <p v-else-if="!print.failure" class="pages muted">Laying out the pages…</p>
  </div>
</template>

<style scoped>
.desk {
  display: flex;
  flex: 1;
  min-height: 0;
  overflow: hidden auto;
  background: var(--sunken);
  outline-offset: -2px;
}

.pages {
  display: flex;
  margin: auto;
  padding-block: 18px;
}

.pager {
  padding: var(--space-2) var(--space-3);
  border-bottom: 1px solid var(--border);
  background: var(--surface);
  white-space: nowrap;
}

select {
  max-width: 100%;
}

input {
  width: 54px;
  text-align: center;
}

.end {
  flex-basis: 32px;
  justify-content: flex-end;
}
</style>
