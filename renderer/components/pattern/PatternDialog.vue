<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { useFileDialog } from '@vueuse/core'
import { computed, ref, shallowRef } from 'vue'
import { decodeText } from '../../../core/formats/decode'
import { parsePattern } from '../../../core/formats/pattern'
import { motifNames, motifPattern, sizeForMotif } from '../../../core/generation/motifs'
import { patternRefusal, plainConflict } from '../../../core/generation/patterns'
import { messageOf } from '../../../core/grid/errors'
import { BLANK, sizeLabel } from '../../../core/grid/grid'
import { checkFileSize } from '../../../core/grid/limits'
import type { Order } from '../../../core/grid/order'
import { cellsOfPattern, DRAWN, FREE, patternOf, sizeOfPattern, type Pattern } from '../../../core/grid/pattern'
import { capitalise } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import AppButton from '../AppButton.vue'
import AppDialog from '../AppDialog.vue'
import CallOut from '../CallOut.vue'
import FormField from '../FormField.vue'
import SegmentedControl from '../SegmentedControl.vue'
import PatternPreview from './PatternPreview.vue'
import PatternSketch from './PatternSketch.vue'

// To pick a pattern of ours, draw one or load one. `motif` names ours for as long as it is not drawn on.
const props = defineProps<{ order: Order; motif?: string }>()
const emit = defineEmits<{ close: []; choose: [pattern: Pattern, motif?: string] }>()

const { kind, width, height, rules, method } = props.order
const { needsEveryClue, clueRange } = modelOf({ kind })
const WORDS: Record<number, string> = needsEveryClue
  ? { [DRAWN]: 'shaded', [BLANK]: 'free', [FREE]: 'free' }
  : { [DRAWN]: 'given', [BLANK]: 'blank', [FREE]: 'free' }
const BRUSHES = [DRAWN, 0, 1, BLANK, FREE].map((mark) => ({
  value: String(mark),
  label: capitalise(WORDS[mark] ?? String(mark)),
}))
const HELP = needsEveryClue
  ? 'Paint the cells that the solution must shade. Type into a cell the number that it must have.'
  : 'Paint where the givens stand. A free cell gets a given only if the puzzle needs one there.'

const patternNamed = (name: string) => motifPattern(name, kind, sizeForMotif(name, kind, props.order))
const gallery = motifNames(kind).map((name) => ({ name, pattern: patternNamed(name) }))

const pattern = shallowRef(props.order.pattern ?? patternOf(new Array<number>(width * height).fill(BLANK), width))
const motif = ref(props.motif)
const brush = ref(String(DRAWN))
const unread = ref('')

const size = computed(() => sizeOfPattern(pattern.value))
const cells = computed({
  get: () => cellsOfPattern(pattern.value),
  set: (drawn) => show(patternOf(drawn, size.value.width)),
})
const background = computed(() => {
  const count = (mark: number) => cells.value.filter((cell) => cell === mark).length
  return count(FREE) > count(BLANK) ? FREE : BLANK
})
const drawnCount = computed(() => cells.value.filter((cell) => cell === DRAWN || cell >= 0).length)
const asked = computed((): Order => ({ kind, rules, method, ...size.value, pattern: pattern.value }))
const refusal = computed(() => (drawnCount.value > 0 ? patternRefusal(asked.value) : undefined))
const faults = computed(() => plainConflict(asked.value, pattern.value)?.cells ?? [])
const digits = computed({
  get: () => (Number(motif.value) >= 0 ? motif.value : ''),
  set: (text = '') => /^\d{1,4}$/.test(text) && show(patternNamed(text), text),
})

function show(shown: Pattern, name?: string): void {
  pattern.value = shown
  motif.value = name
  unread.value = ''
}

const files = useFileDialog({ multiple: false, reset: true })
files.onChange(async (chosen) => {
  const file = chosen?.item(0)
  if (!file) return
  try {
    checkFileSize(file.size)
    show(parsePattern(decodeText(new Uint8Array(await file.arrayBuffer())).text, kind))
  } catch (error) {
    unread.value = `${file.name}: ${messageOf(error)}`
  }
})
</script>

<template>
  <AppDialog title="Pattern" wide @close="emit('close')" @submit="emit('choose', pattern, motif)">
    <div class="columns">
      <div class="stack">
        <div class="gallery" role="group" aria-label="Ready-made patterns">
          <button
            v-for="{ name, pattern: shown } in gallery"
            :key="name"
            type="button"
            :aria-pressed="name === motif"
            @click="show(shown, name)"
          >
            <PatternPreview :pattern="shown" :size="56" />
            {{ capitalise(name) }}
          </button>
        </div>
        <FormField v-if="!needsEveryClue" v-slot="{ id }" label="A year, or up to four digits">
          <input
            :id="id"
            v-model="digits"
            inputmode="numeric"
            maxlength="4"
            :placeholder="String(new Date().getFullYear() + 1)"
          />
        </FormField>
        <div class="row">
          <AppButton :icon="FolderOpen" @click="files.open()">Load a text file…</AppButton>
          <AppButton @click="cells = cells.map(() => BLANK)">Clear</AppButton>
        </div>
        <small class="muted">{{ HELP }}</small>
      </div>
      <div class="stack">
        <SegmentedControl v-if="!needsEveryClue" v-model="brush" label="Paint" :options="BRUSHES" />
        <div class="paper">
          <PatternSketch
            v-model="cells"
            :size
            :brush="Number(brush)"
            :background
            :largest-number="clueRange.max"
            :words="WORDS"
            :faults
          />
        </div>
        <small class="muted numeric">
          {{ sizeLabel(size) }}, {{ Math.round((100 * drawnCount) / cells.length) }}% drawn.
          {{ needsEveryClue ? '' : 'About 30% or more, spread out, makes a puzzle.' }}
        </small>
      </div>
    </div>
    <CallOut v-if="unread || refusal" tone="warn" role="status">{{ unread || capitalise(refusal ?? '') }}.</CallOut>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton submit variant="primary" :disabled="drawnCount === 0 || !!refusal">Use this pattern</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 1fr 346px;
  gap: var(--space-5);
  align-items: start;
}

.gallery {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  gap: var(--space-1);
}

.gallery button {
  display: grid;
  justify-items: center;
  gap: 2px;
  padding: var(--space-2) 0 var(--space-1);
  border: 1px solid transparent;
  border-radius: var(--radius);
  background: none;
  font-size: 12px;
}

.gallery button:hover {
  background: var(--hover);
}

.gallery button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.paper {
  max-height: 346px;
  overflow: auto;
}
</style>
