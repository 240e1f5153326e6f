<script setup lang="ts">
import { FolderPlus, Scissors, WandSparkles } from '@lucide/vue'
import type { Rules } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import CheckBox from '../../components/CheckBox.vue'
import FormField from '../../components/FormField.vue'
import RuleFields from '../../components/RuleFields.vue'
import CommandButton from '../CommandButton.vue'
import { useEditorPreferences } from '../panels'
import PathSection from '../path/PathSection.vue'
import { useEditor } from '../store'
import { useVerdict } from '../verdict'
import { onGrid } from '../work'
import PaneSection from './PaneSection.vue'
import PatternSection from './PatternSection.vue'
import StudyButtons from './StudyButtons.vue'
import SymbolsChoice from './SymbolsChoice.vue'
import VerdictCard from './VerdictCard.vue'

const TEXT_FIELDS = { title: 'Title', author: 'Author' } as const

const editor = useEditor()
const verdicts = useVerdict()
const preferences = useEditorPreferences()

function write(field: keyof typeof TEXT_FIELDS, { target }: Event): void {
  const { [field]: _old, ...rest } = editor.puzzle
  const { value } = target as HTMLInputElement
  editor.change({ ...editor.work, puzzle: value ? { ...editor.puzzle, [field]: value } : rest }, field)
}

function setRules({ distinctLines, oddLines }: Rules): void {
  editor.change(onGrid(editor.work, { ...editor.grid, rules: { distinctLines, oddLines } }))
}
</script>

<template>
  <PatternSection v-if="editor.layer !== 'clues'" />
  <template v-else>
    <VerdictCard />
    <PathSection />
    <PaneSection title="Set">
      <CommandButton command="makeUnique" :icon="WandSparkles">{{
        verdicts.verdict?.count === 'one' ? 'Aim at a grade…' : 'Make unique…'
      }}</CommandButton>
      <CommandButton v-if="!modelOf(editor.grid).needsEveryClue" command="removeSpareClues" :icon="Scissors">
        Remove spare clues…
      </CommandButton>
      <CheckBox v-model="preferences.showFindings">Show the verdict on the board</CheckBox>
      <CheckBox v-model="preferences.moveOn">Move on after each clue</CheckBox>
      <SymbolsChoice />
    </PaneSection>
    <PatternSection />
    <StudyButtons />
  </template>
  <PaneSection title="Puzzle">
    <FormField v-for="(label, field) in TEXT_FIELDS" :key="field" v-slot="{ id }" :label="label">
      <input :id="id" :value="editor.puzzle[field]" @input="write(field, $event)" />
    </FormField>
    <RuleFields :shape="editor.grid" @change="setRules" />
    <CommandButton command="addToPack" :icon="FolderPlus">Add to pack…</CommandButton>
  </PaneSection>
</template>
