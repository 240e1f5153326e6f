<script setup lang="ts">
import { Type, X } from '@lucide/vue'
import { computed } from 'vue'
import { hasSymbols, SYMBOL_SETS } from '../../core/drawing/grid'
import { KIND_NAMES } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { makePageSize, PRESET_NAMES, PRESETS } from '../../core/print/paper'
import { LONGEST_NAME, LONGEST_TITLE, PER_PAGE, type BookSettings } from '../../core/print/settings'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import PageSizeField from './PageSizeField.vue'
import { usePrint } from './store'

const PER_PAGE_OPTIONS = PER_PAGE.map((value) => ({ value, label: value === 'auto' ? 'Auto' : String(value) }))
const SYMBOL_OPTIONS = SYMBOL_SETS.map((value) => ({
  value,
  label: { digits: '0 and 1', xo: 'X and O', circles: 'Circles', suns: 'Suns and moons' }[value],
}))

const print = usePrint()

function setting<Key extends keyof BookSettings>(key: Key) {
  return computed({ get: () => print.settings[key], set: (value) => print.change({ [key]: value }) })
}

const [preset, perPage, sections] = [setting('preset'), setting('perPage'), setting('sections')]
const [walkthroughs, symbols, title, author] = [
  setting('walkthroughs'),
  setting('symbols'),
  setting('title'),
  setting('author'),
]
const [titlePage, rules, contents, solutions] = (['titlePage', 'rules', 'contents', 'solutions'] as const).map(setting)
const [numbers, difficulty, pageNumbers] = (['numbers', 'difficulty', 'pageNumbers'] as const).map(setting)

const customSize = computed({
  get: () => print.settings.pageSize !== null,
  set(custom) {
    const unit = preset.value === 'a4' ? 'mm' : 'in'
    print.change({ pageSize: custom ? makePageSize(PRESETS[preset.value], unit) : null })
  },
})
const kinds = computed(() => KIND_NAMES.filter((kind) => print.pack?.puzzles.some((puzzle) => puzzle.kind === kind)))
const symbolKind = computed(() => kinds.value.find(hasSymbols))

function rename(kind: string, { target }: Event): void {
  print.change({ names: { ...print.settings.names, [kind]: (target as HTMLInputElement).value } })
}
</script>

<template>
  <CallOut v-if="print.saved.problems.length > 0" tone="warn">
    The pack’s print settings cannot all be used: {{ print.saved.problems.join('; ') }}.
    {{ print.saved.writable ? 'Defaults stand in.' : 'They are left untouched, so changes here are not saved.' }}
  </CallOut>

  <section class="stack">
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
    <FormField label="Puzzles a page">
      <SegmentedControl v-model="perPage" label="Puzzles a page" :options="PER_PAGE_OPTIONS" />
    </FormField>
  </section>

  <section class="stack">
    <h2>In the book</h2>
    <div class="switches">
      <CheckBox v-model="titlePage">Title page</CheckBox>
      <CheckBox v-model="numbers">Puzzle numbers</CheckBox>
      <CheckBox v-model="rules">Rules</CheckBox>
      <CheckBox v-model="difficulty">Difficulty marks</CheckBox>
      <CheckBox v-model="solutions">Solutions</CheckBox>
      <CheckBox v-model="pageNumbers">Page numbers</CheckBox>
    </div>
    <FormField v-slot="{ id }" label="Sections">
      <select :id v-model="sections">
        <option value="none">None, in the pack’s order</option>
        <option value="level">By level</option>
        <option value="size">By size</option>
      </select>
    </FormField>
    <CheckBox v-if="sections !== 'none'" v-model="contents">Contents page</CheckBox>
    <FormField v-slot="{ id }" label="Walkthroughs">
      <select :id v-model="walkthroughs">
        <option value="none">None</option>
        <option value="samples">The first puzzle of each level</option>
        <option value="all">Every puzzle</option>
      </select>
    </FormField>
    <FormField v-if="symbolKind" :label="`${modelOf({ kind: symbolKind }).title} symbols`">
      <SegmentedControl v-model="symbols" label="Symbols" :options="SYMBOL_OPTIONS" />
    </FormField>
  </section>

  <section class="stack">
    <h2>Words</h2>
    <FormField v-slot="{ id }" label="Title">
      <input :id v-model="title" :maxlength="LONGEST_TITLE" :placeholder="print.pack?.title" />
    </FormField>
    <FormField v-slot="{ id }" label="Author">
      <input :id v-model="author" :maxlength="LONGEST_TITLE" :placeholder="print.pack?.author" />
    </FormField>
    <FormField v-for="kind in kinds" :key="kind" v-slot="{ id }" :label="`Printed name of ${modelOf({ kind }).title}`">
      <input
        :id
        :value="print.settings.names[kind]"
        :maxlength="LONGEST_NAME"
        :placeholder="modelOf({ kind }).title"
        @input="rename(kind, $event)"
      />
    </FormField>
    <FormField label="Font for other scripts" hint="Latin, Greek and Cyrillic are built in.">
      <div class="row">
        <AppButton class="grow" :icon="Type" @click="print.chooseFont()">
          <span class="truncate">{{ print.settings.font?.name ?? 'Choose a font file…' }}</span>
        </AppButton>
        <AppButton
          v-if="print.settings.font"
          :icon="X"
          label="Stop using this font"
          @click="print.change({ font: null })"
        />
      </div>
    </FormField>
    <CallOut v-if="print.settings.font && print.preview?.fontFound === false && !print.previewing" tone="warn">
      That font was chosen on another computer. Choose its file again to use it here.
    </CallOut>
  </section>
</template>

<style scoped>
section + section {
  padding-top: var(--space-4);
  border-top: 1px solid var(--border);
}

.switches {
  display: grid;
  grid-template-columns: auto auto;
  gap: var(--space-2);
}
</style>
