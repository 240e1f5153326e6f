<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { computed, nextTick, onScopeDispose, ref, watch } from 'vue'
import { FORMATS, isPicture, memberNoun, PICTURE_FORMATS, type FormatName } from '../../core/formats/catalogue'
import { checkCount, checkDrawable, isTextFormat, lossIn, writePuzzles } from '../../core/formats/write'
import { messageOf } from '../../core/grid/errors'
import { capitalise, counted } from '../../core/grid/words'
import { english } from '../../core/phrases/english'
import { loadPhrasebook } from '../../core/phrases/languages'
import { dateOf, inDateOrder } from '../../core/puzzle/dates'
import { makePack, type Pack } from '../../core/puzzle/pack'
import type { ExportChoice, Exported } from '../../preload/requests/files'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import CallOut from '../components/CallOut.vue'
import { notify } from '../shell/notices'
import { isCancelled, request } from '../shell/request'
import DailyPreview from './DailyPreview.vue'
import { useExportChoices } from './export-choices'
import ExportOptions from './ExportOptions.vue'
import ExportPreview from './ExportPreview.vue'

const PREVIEWED_PUZZLES = 3
const GROUPS: Record<string, readonly FormatName[]> = {
  'Puzzle files': ['pack', 'text', 'csv', 'tsv'],
  'To publish': [...PICTURE_FORMATS, 'html'],
  'For other programs': ['penpa', 'puzzlink', 'pzprv3', 'tatham'],
  'For solvers': ['lp', 'dzn', 'jsonl'],
}

const { pack } = defineProps<{ pack: Pack }>()
const emit = defineEmits<{ close: [] }>()

const choices = useExportChoices(pack)
const { chosen, isMany, makesBlocks, whole, subject, look, sizeRefusal } = choices
const phrasebook = computedAsync(() => loadPhrasebook(choices.language.value), english)
const running = ref<AbortController>()
const progress = ref<{ done: number; total: number }>()
const failure = ref<string>()
watch(chosen, () => (failure.value = undefined))
onScopeDispose(() => running.value?.abort())

/** The start of what would be written, or why nothing can be. Every puzzle is tried when it is saved. */
const preview = computed((): { text?: string; refusal?: string } => {
  const { format } = chosen
  if (sizeRefusal.value) return { refusal: sizeRefusal.value }
  try {
    if (!isMany.value) checkCount(pack, format)
    if (look.value.daily) inDateOrder(pack.puzzles)
    if (makesBlocks.value) inDateOrder(whole.puzzles.filter(dateOf))
    else if (isPicture(format)) checkDrawable(pack.puzzles, format, look.value)
    if (isPicture(format) || !isTextFormat(format)) return {}
    const shown = isMany.value ? 1 : PREVIEWED_PUZZLES
    const text = writePuzzles({ ...pack, puzzles: pack.puzzles.slice(0, shown) }, format, [], [], phrasebook.value)
    return { text: pack.puzzles.length > shown ? `${text}…` : text }
  } catch (error) {
    return { refusal: messageOf(error) }
  }
})
const trouble = computed(() => preview.value.refusal ?? failure.value)
const isDrawn = computed(() => (isPicture(chosen.format) || chosen.format === 'html') && pack.puzzles.length > 0)
const canCopy = computed(() => isTextFormat(chosen.format) && !isMany.value)
const canSend = computed(() => !running.value && !preview.value.refusal)

const remark = computed(() => {
  const { format } = chosen
  const files = counted(
    pack.puzzles.length * (subject.value === 'both' ? 2 : 1),
    `numbered ${FORMATS[format].label} file`,
  )
  if (makesBlocks.value)
    return `${counted(pack.puzzles.length, `${FORMATS[format].label} file`)} named by date, and an index`
  if (isMany.value) return `${files}, and an index of their kinds, sizes and grades`
  if (format === 'html') return 'one file that plays in any browser, offline and on phones too. It holds no solutions'
  if (format === 'penpa') return 'each link is saved with an answer check, for which its puzzle is solved first'
  if (format === 'jsonl') return 'a line a puzzle, for a data set. Solutions and grades are filled in when it is saved'
  return lossIn(pack, format)
})

function announce({ name, pictures, notes }: Exported): void {
  if (pictures !== undefined) notify(`Saved ${counted(pictures, memberNoun(chosen.format))} and an index in ${name}.`)
  else notify(name ? `Saved ${name}.` : `Copied ${counted(pack.puzzles.length, 'puzzle')}.`)
  if (notes.length > 0) notify(notes.map((note) => `${capitalise(note)}.`).join(' '), { tone: 'error' })
}

async function send(target: ExportChoice['target']): Promise<void> {
  if (!canSend.value) return
  const title = (pack.puzzles.length === 1 ? pack.puzzles[0].title : undefined) ?? pack.title
  const { format, packExtension: extension } = chosen
  const among = makesBlocks.value && whole !== pack ? makePack(whole) : undefined
  const order = {
    json: makePack(pack),
    among,
    format,
    subject: subject.value,
    look: look.value,
    title,
    extension,
    target,
  }
  const focused = document.activeElement
  const { signal } = (running.value = new AbortController())
  failure.value = undefined
  try {
    const exported = await request('files.export', order, {
      signal,
      onProgress: (all) => (progress.value = all.at(-1)),
    })
    if (!exported) return
    announce(exported)
    choices.keepLanguage()
    emit('close')
  } catch (error) {
    if (!isCancelled(error)) failure.value = messageOf(error)
    else if (target === 'folder' && progress.value?.done) notify('Stopped. The finished files stay in the folder.')
  } finally {
    running.value = progress.value = undefined
    // A control that was disabled meanwhile has lost the focus.
    if (focused instanceof HTMLElement) void nextTick(() => focused.focus())
  }
}
</script>

<template>
  <AppDialog
    :title="`Export ${counted(pack.puzzles.length, 'puzzle')}`"
    wide
    @close="emit('close')"
    @submit="send(isMany ? chosen.into : 'file')"
  >
    <div class="columns" :inert="!!running">
      <div role="radiogroup" aria-label="Format">
        <template v-for="(names, group) in GROUPS" :key="group">
          <p class="group muted">{{ group }}</p>
          <label v-for="name in names" :key="name" class="row format">
            <input v-model="chosen.format" type="radio" name="format" :value="name" />{{ FORMATS[name].label }}
          </label>
        </template>
      </div>
      <div class="details">
        <div class="stack">
          <CallOut v-if="trouble" tone="bad">{{ capitalise(trouble) }}.</CallOut>
          <CallOut v-else-if="remark">{{ capitalise(remark) }}.</CallOut>
          <div v-if="isDrawn" class="drawn">
            <div class="stack grow"><ExportOptions :pack="pack" :choices="choices" /></div>
            <DailyPreview v-if="makesBlocks && !preview.refusal" :pack :choices />
            <ExportPreview
              v-else
              :pack="pack"
              :choices="choices"
              :is-measured="isPicture(chosen.format) && !preview.refusal"
            />
          </div>
          <template v-else-if="preview.text">
            <pre tabindex="0" role="group" aria-label="Preview">{{ preview.text }}</pre>
            <ExportOptions :pack="pack" :choices="choices" />
          </template>
          <p v-else-if="FORMATS[chosen.format].holdsOne && pack.puzzles.length > 1" class="muted">
            Select one puzzle and export that.
          </p>
        </div>
      </div>
    </div>
    <template #actions>
      <div v-if="running" class="row grow">
        <progress v-if="progress" aria-label="Exporting" :value="progress.done" :max="progress.total" />
        <span class="muted numeric count">
          {{ progress ? `${progress.done.toLocaleString('en')} of ${counted(progress.total, 'puzzle')}` : 'Working…' }}
        </span>
      </div>
      <AppButton @click="running ? running.abort() : emit('close')">{{ running ? 'Stop' : 'Cancel' }}</AppButton>
      <AppButton v-if="canCopy" :disabled="!canSend" @click="send('clipboard')">Copy</AppButton>
      <AppButton variant="primary" submit :disabled="!canSend">Save…</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr);
  gap: var(--space-4);
}

.group {
  margin: var(--space-2) 10px 2px;
  font-size: 12px;
  font-weight: 560;
}

.group:first-child {
  margin-top: 0;
}

.format {
  height: 28px;
  padding: 0 10px;
  border-radius: var(--radius);
}

.format:has(:checked) {
  background: var(--accent-soft);
}

.details > .stack {
  height: 100%;
}

.drawn {
  display: flex;
  gap: var(--space-5);
}

pre {
  flex: 1 1 0;
  height: 0;
  margin: 0;
  padding: var(--space-3);
  overflow: auto;
  border-radius: var(--radius);
  background: var(--sunken);
  user-select: text;
}

.count {
  margin-right: var(--space-3);
  white-space: nowrap;
}
</style>
