<script setup lang="ts">
import { capitalise } from '../../core/grid/words'
import { COVER_LIMITS } from '../../core/print/kdp'
import { COVER_DESIGNS, DEFAULT_SETTINGS } from '../../core/print/settings'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import FileField from './FileField.vue'
import OptionGroup from './OptionGroup.vue'
import { useSetting } from './setting'
import { usePrint } from './store'
import TextSetting from './TextSetting.vue'

const DESIGNS = COVER_DESIGNS.map((value) => ({ value, label: capitalise(value) }))
const SWATCHES = {
  Blue: DEFAULT_SETTINGS.coverColour,
  Teal: '#0b7a75',
  Green: '#3b7a2a',
  Yellow: '#f7c325',
  Orange: '#c8480f',
  Red: '#b81f35',
  Purple: '#63389c',
}

const print = usePrint()
const [design, colour] = [useSetting('coverDesign'), useSetting('coverColour')]
const titleOnPicture = useSetting('titleOnPicture')
</script>

<template>
  <OptionGroup title="Cover" :state="capitalise(design)" @toggled="print.part = $event ? 'cover' : 'pages'">
    <FormField label="Design">
      <SegmentedControl v-model="design" class="designs" label="Design" :options="DESIGNS" />
    </FormField>
    <template v-if="design === 'picture'">
      <FileField
        name="coverPicture"
        label="Picture for the front"
        hint="A JPEG or PNG. It is cropped about its middle."
        :missing="print.cover !== undefined && !print.cover.picture && !print.previewing"
      />
      <CallOut v-if="print.cover?.picture && Math.round(print.cover.picture.dpi) < COVER_LIMITS.dpi" tone="warn">
        At this size it has {{ Math.round(print.cover.picture.dpi) }} dpi. Print needs {{ COVER_LIMITS.dpi }} to look
        sharp.
      </CallOut>
      <CheckBox v-model="titleOnPicture">Title and author over the picture</CheckBox>
    </template>
    <FormField v-slot="{ id }" label="Colour">
      <div class="row swatches">
        <button
          v-for="(value, name) in SWATCHES"
          :key="name"
          type="button"
          :title="name"
          :aria-label="name"
          :aria-pressed="value === colour"
          :style="{ background: value }"
          @click="colour = value"
        />
        <input :id v-model.lazy="colour" class="grow" type="color" title="Any other colour" />
      </div>
    </FormField>
    <TextSetting
      name="backText"
      label="Back text"
      :rows="5"
      placeholder="Left empty, the back lists what the book holds."
    />
  </OptionGroup>
</template>

<style scoped>
.designs :deep(label) {
  padding-inline: var(--space-1);
}

.swatches {
  gap: 6px;
}

.swatches button {
  flex: none;
  width: 24px;
  height: 24px;
  border: 1px solid var(--border-strong);
  border-radius: 50%;
}

.swatches [aria-pressed='true'] {
  box-shadow:
    inset 0 0 0 3px var(--surface),
    0 0 0 1px var(--text);
}

.swatches input {
  padding: 2px 4px;
}
</style>
