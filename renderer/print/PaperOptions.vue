<script setup lang="ts">
import { computed } from 'vue'
import { LIMITS } from '../../core/grid/limits'
import { capitalise, counted } from '../../core/grid/words'
import { PAPER_TYPES } from '../../core/print/kdp'
import { LAYOUTS, makePageSize, PRESET_NAMES, PRESETS } from '../../core/print/paper'
import { PER_PAGE, USUAL_PER_SHEET } from '../../core/print/settings'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import PageSizeField from './PageSizeField.vue'
import { useSetting } from './setting'
import { usePrint } from './store'

const optionsOf = <Value extends string | number>(values: readonly Value[]) =>
  values.map((value) => ({ value, label: capitalise(String(value)) }))
const HINTS = {
  book: undefined,
  worksheet: 'Each page has the rules and lines for a name and a date.',
  booklet: 'Two pages go on each side of a sheet. Print on both sides, flipping on the short edge, and fold.',
}

const print = usePrint()
const [layout, preset] = [useSetting('layout'), useSetting('preset')]
const [paperType, perPage] = [useSetting('paperType'), useSetting('perPage')]
const steadyLayout = useSetting('steadyLayout')
const perSheet = useSetting('perSheet')
const isClassSet = computed({
  get: () => perSheet.value !== null,
  set: (wanted) => (perSheet.value = !wanted ? null : perPage.value === 'auto' ? USUAL_PER_SHEET : perPage.value),
})
const sheetCount = computed(() => {
  const [{ length }, each] = [print.puzzles, perSheet.value ?? 1]
  return `${counted(Math.ceil(length / each), 'sheet')}${length % each > 0 ? `, the last with ${length % each}` : ''}.`
})
const customSize = computed({
  get: () => print.settings.pageSize !== null,
  set(custom) {
    const unit = preset.value === 'a4' ? 'mm' : 'in'
    print.change({ pageSize: custom ? makePageSize(PRESETS[preset.value], unit) : null })
  },
})
</script>

<template>
  <section class="stack">
    <FormField label="Make a" :hint="HINTS[layout]">
      <SegmentedControl v-model="layout" label="Make a" :options="optionsOf(LAYOUTS)" />
    </FormField>
    <FormField v-slot="{ id }" label="Paper">
      <select :id v-model="preset">
        <option v-for="name in PRESET_NAMES" :key="name" :value="name">{{ PRESETS[name].label }}</option>
      </select>
    </FormField>
    <CheckBox v-model="customSize">Custom page size</CheckBox>
    <PageSizeField
      v-if="print.settings.pageSize !== null"
      :model-value="print.settings.pageSize"
      @update:model-value="print.change({ pageSize: $event })"
    />
    <FormField v-if="print.paper.bound" label="Colour of the pages">
      <SegmentedControl v-model="paperType" label="Colour of the pages" :options="optionsOf(PAPER_TYPES)" />
    </FormField>
    <CheckBox v-if="layout === 'worksheet'" v-model="isClassSet">A class set of numbered sheets</CheckBox>
    <FormField v-if="print.settled.perSheet" v-slot="{ id }" label="Puzzles a sheet" :hint="sheetCount">
      <select :id v-model="perSheet">
        <option v-for="value in LIMITS.maxPuzzlesPerSheet" :key="value" :value>{{ value }}</option>
      </select>
    </FormField>
    <FormField v-else label="Puzzles a page">
      <SegmentedControl v-model="perPage" label="Puzzles a page" :options="optionsOf(PER_PAGE)" />
    </FormField>
    <CheckBox v-model="steadyLayout">Steady layout in each section</CheckBox>
    <p v-if="!steadyLayout" class="muted">
      Each page is filled by itself. A steady layout can change the number of pages, and so the cover’s spine.
    </p>
  </section>
</template>
