<script setup lang="ts">
import CheckBox from '../components/CheckBox.vue'
import FileField from './FileField.vue'
import OptionGroup from './OptionGroup.vue'
import { useSetting } from './setting'
import { usePrint } from './store'

const print = usePrint()
const [font, throughout, curlyQuotes] = [useSetting('font'), useSetting('fontThroughout'), useSetting('curlyQuotes')]
const isMissing = (name: 'font' | 'boldFont') => print.preview?.found[name] === false && !print.previewing
</script>

<template>
  <OptionGroup title="Type" :state="font && throughout ? font.name : 'Inter'">
    <FileField
      name="font"
      label="Your own font"
      hint="For the whole book, or for scripts other than Latin, Greek and Cyrillic."
      :missing="isMissing('font')"
    />
    <template v-if="font">
      <CheckBox v-model="throughout">Set the whole book in it</CheckBox>
      <FileField
        name="boldFont"
        label="Its bold weight"
        hint="Without one, headings are in the regular weight."
        :missing="isMissing('boldFont')"
      />
    </template>
    <CheckBox v-model="curlyQuotes">Make typed quotes curly</CheckBox>
  </OptionGroup>
</template>
