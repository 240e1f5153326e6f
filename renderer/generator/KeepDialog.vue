<script setup lang="ts">
import { ref } from 'vue'
import { counted } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import PackSelect from '../components/PackSelect.vue'
import { showView } from '../shell/navigation'
import { notify } from '../shell/notices'
import { useGenerator } from './store'

const emit = defineEmits<{ close: [] }>()
const generator = useGenerator()
const packKey = ref('')
const title = ref(generator.suggestedTitle)

function keep(): void {
  const added = counted(generator.unkept.length, 'puzzle')
  emit('close')
  generator.keep(packKey.value, title.value.trim() || undefined)
  notify(`Added ${added}`, { action: { label: 'Show pack', run: () => showView('packs') } })
}
</script>

<template>
  <AppDialog
    :title="`Add ${counted(generator.unkept.length, 'puzzle')} to a pack`"
    @close="emit('close')"
    @submit="keep"
  >
    <FormField v-slot="{ id }" label="Pack"><PackSelect :id="id" v-model="packKey" none="A new pack" /></FormField>
    <FormField v-if="!packKey" v-slot="{ id }" label="Title"><input :id="id" v-model="title" /></FormField>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton submit variant="primary">Add</AppButton>
    </template>
  </AppDialog>
</template>
