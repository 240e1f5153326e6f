<script setup lang="ts">
import { Dumbbell } from '@lucide/vue'
import { computed } from 'vue'
import type { KindName } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import AppButton from '../../components/AppButton.vue'
import { usePractice } from '../practice'
import BusyIcon from './BusyIcon.vue'

const { kind, technique } = defineProps<{ kind: KindName; technique: string }>()
const practice = usePractice()
const isOffered = computed(() => !modelOf({ kind }).offers.neverMade.includes(technique))
</script>

<template>
  <AppButton
    v-if="isOffered"
    :icon="practice.isMaking ? BusyIcon : Dumbbell"
    :title="`A new puzzle, solved up to where ${technique} is the easiest move`"
    @click="practice.start(kind, technique)"
  >
    <slot>Practise</slot>
  </AppButton>
</template>
