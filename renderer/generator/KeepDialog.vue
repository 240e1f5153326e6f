<script setup lang="ts">
import { ref } from 'vue'
import { counted } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import PackSelect from '../library/PackSelect.vue'
import { showView } from '../shell/navigation'
import { notify } from '../shell/notices'
import { useBatch } from './batch'

const emit = defineEmits<{ close: [] }>()
const batch = useBatch()
const packKey = ref('')
const title = ref(batch.suggestedTitle)

function keep(): void {
  const added = counted(batch.unkept.length, 'puzzle')
  emit('close')
  batch.keep(packKey.value, title.value.trim() || undefined)
  notify(`Added ${added}`, { action: { label: 'Show pack', run: () => showView('packs') } })
}
</script>

<template>
  <AppDialog :title="`Add ${counted(batch.unkept.length, 'puzzle')} to a pack`" @close="emit('close')" @submit="keep">
    <FormField v-slot="{ id }" label="Pack"><PackSelect :id="id" v-model="packKey" none="A new pack" /></FormField>
    <FormField v-if="!packKey" v-slot="{ id }" label="Title"><input :id="id" v-model="title" /></FormField>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton submit variant="primary">Add</AppButton>
    </template>
  </AppDialog>
</template>
