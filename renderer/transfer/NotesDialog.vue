<script setup lang="ts">
import { capitalise } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import CallOut from '../components/CallOut.vue'

defineProps<{ name: string; notes: readonly string[] }>()
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog :title="`How ${name} was read`" @close="emit('close')" @submit="emit('close')">
    <CallOut v-for="note in notes" :key="note">{{ capitalise(note) }}.</CallOut>
    <template #actions><AppButton variant="primary" submit>OK</AppButton></template>
  </AppDialog>
</template>
