<script setup lang="ts">
import type { Pattern } from '../../../core/grid/pattern'
import { orderFor } from '../../../core/setting/locks'
import PatternDialog from '../../components/pattern/PatternDialog.vue'
import { locksOf, withPattern } from '../locking'
import { useEditor } from '../store'

const emit = defineEmits<{ close: [] }>()
const editor = useEditor()
const order = orderFor(editor.grid, locksOf(editor.work))

function use(pattern: Pattern): void {
  editor.layer = 'sketch'
  editor.change(withPattern(editor.work, pattern))
  emit('close')
}
</script>

<template>
  <PatternDialog :order @close="emit('close')" @choose="use" />
</template>
