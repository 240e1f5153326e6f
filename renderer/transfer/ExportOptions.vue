<script setup lang="ts">
import { computed } from 'vue'
import { hasSymbols } from '../../core/drawing/grid'
import { FORMATS, isPicture, isWorded } from '../../core/formats/catalogue'
import { USUAL_COLUMN_MM } from '../../core/formats/picture-look'
import { english } from '../../core/phrases/english'
import { SYMBOL_SETS } from '../../core/phrases/phrasebook'
import type { Pack } from '../../core/puzzle/pack'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import WordingFields from '../components/WordingFields.vue'
import DailyOptions from './DailyOptions.vue'
import EmbedSnippet from './EmbedSnippet.vue'
import type { ExportChoices } from './export-choices'

const SUBJECTS = [
  { value: 'puzzles', label: 'Puzzles' },
  { value: 'solutions', label: 'Solutions' },
  { value: 'both', label: 'Both' },
] as const
const PLACES = [
  { value: 'folder', label: 'A folder' },
  { value: 'zip', label: 'A zip file' },
] as const
const EXTENSIONS = FORMATS.pack.extensions.map((value) => ({ value, label: `.${value}` }))

const { pack, choices } = defineProps<{ pack: Pack; choices: ExportChoices }>()
const { chosen, isMany, mayGoByDate, makesBlocks, language } = choices

const draws = computed(() => isPicture(chosen.format))
/** A plain picture shows no words. */
const offersLanguage = computed(() => makesBlocks.value || (isWorded(chosen.format) && !draws.value))
const offersSymbols = computed(
  () => (draws.value || chosen.format === 'html') && pack.puzzles.some(({ kind }) => hasSymbols(kind)),
)
</script>

<template>
  <CheckBox v-if="mayGoByDate" v-model="chosen.byDate">
    {{ draws ? 'A ready block for each date' : 'Show no day before it has come' }}
  </CheckBox>
  <DailyOptions v-if="makesBlocks" :choices />
  <div v-if="chosen.format === 'pack'" class="row wrap">
    <span class="muted">The name ends in</span>
    <SegmentedControl v-model="chosen.packExtension" label="The name ends in" :options="EXTENSIONS" />
  </div>
  <CheckBox v-else-if="FORMATS[chosen.format].listsSolutions" v-model="chosen.showsSolution">
    Write the solution after each puzzle
  </CheckBox>
  <template v-else-if="isMany">
    <FormField v-if="draws && !makesBlocks" label="Pictures of">
      <SegmentedControl v-model="chosen.subjectOfMany" label="Pictures of" :options="SUBJECTS" />
    </FormField>
    <FormField label="Save them in">
      <SegmentedControl v-model="chosen.into" label="Save them in" :options="PLACES" />
    </FormField>
  </template>
  <CheckBox v-else-if="draws" v-model="chosen.showsSolution">Draw the solution on it</CheckBox>

  <div v-if="offersLanguage" class="language"><WordingFields v-model="language" /></div>
  <FormField v-if="offersSymbols" v-slot="{ id }" label="Symbols">
    <select :id="id" v-model="chosen.symbols">
      <option v-for="value in SYMBOL_SETS" :key="value" :value>{{ english.say(`symbols.${value}`) }}</option>
    </select>
  </FormField>

  <template v-if="chosen.format === 'html'">
    <CheckBox v-model="chosen.hints">Give hints (leave them out for a contest)</CheckBox>
    <EmbedSnippet :title="pack.title" />
  </template>

  <template v-if="draws">
    <CheckBox v-model="chosen.tint">Tint the givens, so that a pattern shows</CheckBox>
    <FormField v-slot="{ id }" label="Size">
      <select :id="id" v-model="chosen.sizing">
        <option value="usual">
          {{ makesBlocks ? `A column of ${USUAL_COLUMN_MM} mm` : 'In proportion to the grid' }}
        </option>
        <option value="pixels">A width in pixels</option>
        <option value="printed">A width on paper</option>
      </select>
    </FormField>
    <div v-if="chosen.sizing === 'pixels'" class="row">
      <input v-model.number="chosen.pixels" type="number" aria-label="Width in pixels" /> pixels
    </div>
    <div v-else-if="chosen.sizing === 'printed'" class="row wrap">
      <input v-model.number="chosen.printedWidth" type="number" step="any" aria-label="Width on paper" />
      <select v-model="chosen.unit" aria-label="Unit">
        <option>mm</option>
        <option>in</option>
      </select>
      <template v-if="chosen.format === 'png'">
        at <input v-model.number="chosen.dpi" type="number" aria-label="Resolution in dpi" /> dpi
      </template>
    </div>
  </template>
</template>

<style scoped>
.language {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: var(--space-2);
}

input[type='number'] {
  width: 72px;
}
</style>
