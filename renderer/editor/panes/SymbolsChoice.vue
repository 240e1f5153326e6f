<script setup lang="ts">
import { hasSymbols } from '../../../core/drawing/grid'
import CheckBox from '../../components/CheckBox.vue'
import { useSymbols } from '../board/symbols'
import { useEditor } from '../store'

const editor = useEditor()
const symbols = useSymbols()
</script>

<template>
  <CheckBox
    v-if="hasSymbols(editor.grid.kind)"
    :model-value="symbols === 'suns'"
    @update:model-value="symbols = $event ? 'suns' : 'digits'"
  >
    Suns and moons for 0 and 1
  </CheckBox>
</template>
