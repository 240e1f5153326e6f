<script setup lang="ts">
import { ref } from 'vue'
import { modelOf } from '../../../core/models'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { useEditor } from '../store'
import LoopReplay from './LoopReplay.vue'
import SearchReplay from './SearchReplay.vue'

const SUBJECTS = [
  { value: 'search', label: 'Backtracking' },
  { value: 'loop', label: 'SAT loop' },
] as const

const hasLoop = modelOf(useEditor().grid).offers.satMethods.length > 0
const subject = ref<(typeof SUBJECTS)[number]['value']>('search')
</script>

<template>
  <component :is="subject === 'loop' ? LoopReplay : SearchReplay">
    <SegmentedControl v-if="hasLoop" v-model="subject" label="Replay" :options="SUBJECTS" />
  </component>
</template>
