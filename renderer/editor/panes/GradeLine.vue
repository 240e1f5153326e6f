<script setup lang="ts">
import { computed } from 'vue'
import { likeness } from '../../../core/grid/grade'
import { modelOf } from '../../../core/models'
import GradeBadge from '../../components/GradeBadge.vue'
import { useEditor } from '../store'

const { grade } = defineProps<{ grade: number }>()
const editor = useEditor()
const like = computed(() => likeness(grade, modelOf(editor.grid).offers.landmarks))
</script>

<template>
  <p><GradeBadge :grade="grade" /> {{ like }}</p>
</template>

<style scoped>
p > .grade {
  margin-right: 2px;
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border);
  font-size: 13px;
}
</style>
