<script setup lang="ts">
import { FileImage, Type, X } from '@lucide/vue'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import FormField from '../components/FormField.vue'
import { reportError } from '../shell/notices'
import { request } from '../shell/request'
import { useSetting } from './setting'

// A font or a picture of the user's. It is `missing` when this computer has no copy of it.
const { name } = defineProps<{
  name: 'font' | 'boldFont' | 'coverPicture'
  label: string
  hint: string
  missing: boolean
}>()
const purpose = name === 'coverPicture' ? 'picture' : 'font'
const noun = name === 'boldFont' ? 'bold font' : purpose
const choice = useSetting(name)

async function choose(): Promise<void> {
  const chosen = await request('print.chooseFile', purpose).catch(reportError)
  if (chosen) choice.value = chosen
}
</script>

<template>
  <FormField :label :hint>
    <div class="row">
      <AppButton class="grow" :icon="purpose === 'font' ? Type : FileImage" @click="choose">
        <span class="truncate">{{ choice?.name ?? `Choose a ${noun} file…` }}</span>
      </AppButton>
      <AppButton v-if="choice" :icon="X" :label="`Stop using this ${noun}`" @click="choice = null" />
    </div>
  </FormField>
  <CallOut v-if="choice && missing" tone="warn">
    That {{ noun }} was chosen on another computer. Choose its file again to use it here.
  </CallOut>
</template>

<style scoped>
.row > .grow {
  flex: 1;
}
</style>
