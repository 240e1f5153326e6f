<script setup lang="ts">
import { computed, onScopeDispose, ref } from 'vue'
import * as z from 'zod'
import { FORMAT_NAMES, FORMATS } from '../../core/formats/catalogue'
import { checkCount, lossIn, writePuzzles } from '../../core/formats/write'
import { messageOf } from '../../core/grid/errors'
import { capitalise, counted } from '../../core/grid/words'
import { makePack, type Pack } from '../../core/puzzle/pack'
import { gridOf } from '../../core/puzzle/puzzle'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import GridPicture from '../components/GridPicture.vue'
import { notify } from '../shell/notices'
import { usePreference } from '../shell/preference'
import { isCancelled, request } from '../shell/request'

const PREVIEWED_PUZZLES = 3

const { pack } = defineProps<{ pack: Pack }>()
const emit = defineEmits<{ close: [] }>()

const format = usePreference('export.format', z.enum(FORMAT_NAMES), 'pack')
const showsSolution = ref(false)
const isBusy = ref(false)
const failure = ref<string>()
const closing = new AbortController()
onScopeDispose(() => closing.abort())

/** The start of what would be written, or why nothing can be. Every puzzle is tried when it is saved. */
const preview = computed((): { text?: string; refusal?: string } => {
  try {
    checkCount(pack, format.value)
    if (format.value === 'png' || format.value === 'svg') return {}
    const text = writePuzzles({ ...pack, puzzles: pack.puzzles.slice(0, PREVIEWED_PUZZLES) }, format.value)
    return { text: pack.puzzles.length > PREVIEWED_PUZZLES ? `${text}…` : text }
  } catch (error) {
    return { refusal: messageOf(error) }
  }
})
const trouble = computed(() => preview.value.refusal ?? failure.value)
const loss = computed(() => lossIn(pack, format.value))

async function send(target: 'file' | 'clipboard'): Promise<void> {
  const only = pack.puzzles.length === 1 ? pack.puzzles[0] : undefined
  const solve = only && showsSolution.value && FORMATS[format.value].isPicture ? gridOf(only) : undefined
  const order = { json: makePack(pack), format: format.value, solve, title: only?.title ?? pack.title, target }
  isBusy.value = true
  failure.value = undefined
  try {
    const exported = await request('files.export', order, { signal: closing.signal })
    if (!exported) return
    const outcome = exported.name ? `Saved ${exported.name}.` : `Copied ${counted(pack.puzzles.length, 'puzzle')}.`
    notify(exported.note ? `${outcome} ${capitalise(exported.note)}.` : outcome)
    emit('close')
  } catch (error) {
    if (!isCancelled(error)) failure.value = messageOf(error)
  } finally {
    isBusy.value = false
  }
}
</script>

<template>
  <AppDialog
    :title="`Export ${counted(pack.puzzles.length, 'puzzle')}`"
    wide
    @close="emit('close')"
    @submit="send('file')"
  >
    <div class="columns">
      <div role="radiogroup" aria-label="Format" @change="failure = undefined">
        <label v-for="name in FORMAT_NAMES" :key="name" class="row format">
          <input v-model="format" type="radio" name="format" :value="name" />{{ FORMATS[name].label }}
        </label>
      </div>
      <div class="stack preview">
        <CallOut v-if="trouble" tone="bad">{{ capitalise(trouble) }}.</CallOut>
        <CallOut v-else-if="loss">{{ capitalise(loss) }}.</CallOut>
        <p v-if="preview.refusal && FORMATS[format].holdsOne && pack.puzzles.length > 1" class="muted">
          Select one puzzle and export that, or use Print for a whole pack.
        </p>
        <pre v-if="preview.text" tabindex="0" role="group" aria-label="Preview">{{ preview.text }}</pre>
        <template v-else-if="!preview.refusal">
          <GridPicture :grid="gridOf(pack.puzzles[0])" :size="236" class="picture" />
          <CheckBox v-model="showsSolution" class="picture">Draw the solution on it</CheckBox>
        </template>
      </div>
    </div>
    <template #actions>
      <span v-if="isBusy" class="muted grow" role="status">Working…</span>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton v-if="format !== 'png'" :disabled="isBusy || !!preview.refusal" @click="send('clipboard')"
        >Copy</AppButton
      >
      <AppButton variant="primary" submit :disabled="isBusy || !!preview.refusal">Save…</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 180px minmax(0, 1fr);
  gap: var(--space-4);
}

.format {
  height: 32px;
  padding: 0 10px;
  border-radius: var(--radius);
}

.format:has(:checked) {
  background: var(--accent-soft);
}

.preview {
  height: 288px;
}

pre {
  flex: 1;
  margin: 0;
  padding: var(--space-3);
  overflow: auto;
  border-radius: var(--radius);
  background: var(--sunken);
  user-select: text;
}

.picture {
  align-self: center;
}
</style>
