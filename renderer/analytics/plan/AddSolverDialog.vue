<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { START_IS_TIMED } from '../../../core/bench/programs'
import { messageOf } from '../../../core/grid/errors'
import type { KindName } from '../../../core/grid/grid'
import { capitalise, listed } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import type { ProgramInput } from '../../../core/solving/program'
import * as names from '../../../core/solving/solver-name'
import type { FileRef } from '../../../preload/contract'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import CallOut from '../../components/CallOut.vue'
import CheckBox from '../../components/CheckBox.vue'
import FormField from '../../components/FormField.vue'
import ProgramButton from '../../components/ProgramButton.vue'
import { askForProgram, programFiles, programInputs } from '../../components/programs'
import SolverPicker from '../../components/SolverPicker.vue'
import { toggled } from '../toggled'
import { usePlanForm } from './form'

const INPUTS: Record<ProgramInput, string> = {
  json: 'One line of JSON',
  text: 'A text grid',
  lp: 'ASP facts',
  dzn: 'MiniZinc data',
}

const { kind } = defineProps<{ kind: KindName }>()
const emit = defineEmits<{ close: [] }>()
const form = usePlanForm()

const picked = ref('backtrack')
const file = shallowRef<FileRef>()
const typedName = ref('')
const input = ref<ProgramInput>('json')
const isForAll = ref(true)

const parts = computed(() => names.partsFor(picked.value, kind))
const isProgram = computed(() => names.startsProgram(parts.value.family))
const otherKinds = computed(() => form.kinds.filter((other) => other !== kind && !form.leftOut.includes(other)))
const suggestedName = computed(() => {
  const words = file.value?.name.replace(/(?<=.)\.\w+$/, '').match(/[\p{L}\p{N}]+/gu) ?? []
  return words.join('-').slice(0, names.MAX_PROGRAM_NAME_LENGTH)
})
const name = computed(() => typedName.value.trim() || suggestedName.value)
const program = computed(() => names.makeSolver({ family: parts.value.family, name: name.value, options: [] }))

const refusal = computed(() => {
  if (!isProgram.value || !file.value) return undefined
  try {
    names.parseProgramName(name.value)
  } catch (error) {
    return capitalise(messageOf(error))
  }
  const isInPlan = form.kinds.some((own) => names.programsOf(form.draftFor(own).solvers).includes(program.value))
  const known = programFiles.get(program.value)
  const isAlike = known?.token === file.value.token && programInputs.get(program.value) === input.value
  return isInPlan && !isAlike ? `The plan has another ${program.value}, so give this one another name` : undefined
})
const canAdd = computed(() => !isProgram.value || (file.value !== undefined && !refusal.value))

async function chooseFile(): Promise<void> {
  file.value = (await askForProgram()) ?? file.value
}

function add(): void {
  if (!canAdd.value) return
  if (isProgram.value && file.value) {
    programFiles.set(program.value, file.value)
    programInputs.set(program.value, input.value)
  }
  const solver = names.makeSolver({ ...parts.value, name: isProgram.value ? name.value : undefined })
  for (const own of [kind, ...(isProgram.value && isForAll.value ? otherKinds.value : [])]) {
    form.changeKind(own, { solvers: toggled(form.draftFor(own).solvers, names.solverFor(solver, own), true) })
  }
  emit('close')
}
</script>

<template>
  <AppDialog :title="`Add a ${modelOf({ kind }).title} solver`" @close="emit('close')" @submit="add">
    <SolverPicker v-model="picked" :kind="kind" offers-own-program>
      <ProgramButton :file="file" @click="chooseFile" />
      <FormField v-slot="{ id }" label="Name of the program" :hint="name && `The charts call it ${program}.`">
        <input :id="id" v-model="typedName" :placeholder="suggestedName" :maxlength="names.MAX_PROGRAM_NAME_LENGTH" />
      </FormField>
      <FormField v-if="parts.family === 'program'" v-slot="{ id }" label="It reads">
        <select :id="id" v-model="input">
          <option v-for="(label, value) in INPUTS" :key="value" :value="value">{{ label }}</option>
        </select>
      </FormField>
      <CheckBox v-if="otherKinds.length > 0" v-model="isForAll">
        Measure it on {{ listed(otherKinds.map((other) => modelOf({ kind: other }).title)) }} too
      </CheckBox>
      <CallOut v-if="refusal" tone="bad">{{ refusal }}.</CallOut>
      <CallOut v-else
        >Every {{ parts.family === 'program' ? 'answer' : 'solution' }} is checked. {{ START_IS_TIMED }}</CallOut
      >
    </SolverPicker>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit :disabled="!canAdd">Add</AppButton>
    </template>
  </AppDialog>
</template>
