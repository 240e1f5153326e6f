<script setup lang="ts">
import { computed } from 'vue'
import { sectionNameOf } from '../../core/print/manuscript'
import { LONGEST_NAME } from '../../core/print/settings'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import OptionGroup from './OptionGroup.vue'
import { useSetting, useSettled } from './setting'
import { usePrint } from './store'

const SECTIONS = {
  none: 'No sections',
  pack: 'As named in the pack',
  grade: 'By grade',
  kind: 'By kind',
  size: 'By size',
  technique: 'By hardest technique',
  level: 'By level of the hardest technique',
}
const ORDERS = { rising: 'Rising in grade', pack: 'As in the pack' }
/** A pack may name a section for every puzzle, and those are better renamed there. */
const MOST_RENAMED = 30

const print = usePrint()
const [sections, order] = [useSettled('sections'), useSettled('order')]
const [contents, names] = [useSetting('contents'), useSetting('sectionNames')]
const isWorksheet = computed(() => print.settings.layout === 'worksheet')
const hasNames = computed(() => sections.value === 'pack' || print.puzzles.some(sectionNameOf))
const nameOf = (key: string) => (Object.hasOwn(names.value, key) ? names.value[key] : '')

function rename(key: string, { target }: Event): void {
  names.value = { ...names.value, [key]: (target as HTMLInputElement).value }
}
</script>

<template>
  <OptionGroup
    :title="isWorksheet ? 'Order' : 'Sections and order'"
    :state="isWorksheet ? ORDERS[order] : SECTIONS[sections]"
  >
    <FormField v-if="!isWorksheet" v-slot="{ id }" label="Sections">
      <select :id v-model="sections">
        <template v-for="(label, value) in SECTIONS" :key="value">
          <option v-if="value === 'level' ? sections === value : value !== 'pack' || hasNames" :value>
            {{ label }}
          </option>
        </template>
      </select>
    </FormField>
    <FormField v-slot="{ id }" label="Order of the puzzles">
      <select :id v-model="order">
        <option v-for="(label, value) in ORDERS" :key="value" :value>{{ label }}</option>
      </select>
    </FormField>
    <template v-if="sections !== 'none'">
      <CheckBox v-model="contents">Contents page</CheckBox>
      <FormField label="Names of the sections">
        <input
          v-for="{ key, ownName } in print.preview?.sections.slice(0, MOST_RENAMED)"
          :key
          :aria-label="`Name of the section ${ownName}`"
          :value="nameOf(key)"
          :maxlength="LONGEST_NAME"
          :placeholder="ownName"
          @input="rename(key, $event)"
        />
      </FormField>
    </template>
  </OptionGroup>
</template>
