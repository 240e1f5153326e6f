<script setup lang="ts">
import { computed } from 'vue'
import { orderedTechnique } from '../../core/generation/titles'
import { hasSymbols } from '../../core/drawing/grid'
import { capitalise } from '../../core/grid/words'
import { modelOf } from '../../core/models'
import { english } from '../../core/phrases/english'
import { languageName } from '../../core/phrases/languages'
import { SYMBOL_SETS } from '../../core/phrases/phrasebook'
import { usualCopyright } from '../../core/print/own-words'
import { LONGEST_NAME, SOLUTIONS_PER_PAGE } from '../../core/print/settings'
import { varietiesAmong, varietyName, type Variety } from '../../core/print/wording'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import WordingFields from '../components/WordingFields.vue'
import CoverOptions from './CoverOptions.vue'
import IsbnField from './IsbnField.vue'
import OptionGroup from './OptionGroup.vue'
import PaperOptions from './PaperOptions.vue'
import SectionOptions from './SectionOptions.vue'
import { useSetting, useSettled } from './setting'
import { usePrint } from './store'
import TextSetting from './TextSetting.vue'
import TypeOptions from './TypeOptions.vue'
import VolumeField from './VolumeField.vue'

const print = usePrint()
const [titlePage, rules, techniques, solutions] = (['titlePage', 'rules', 'techniques', 'solutions'] as const).map(
  useSetting,
)
const [numbers, difficulty, pageNumbers] = (['numbers', 'difficulty', 'pageNumbers'] as const).map(useSetting)
const [titleSummary, decimals, greySolutions] = (['titleSummary', 'decimals', 'greySolutions'] as const).map(useSetting)
const [walkthroughs, symbols, names] = [useSetting('walkthroughs'), useSetting('symbols'), useSetting('names')]
const [tint, ruleExample] = [useSetting('tint'), useSetting('ruleExample')]
const [copyrightPage, scale, solutionsPerPage] = [
  useSettled('copyrightPage'),
  useSettled('scale'),
  useSetting('solutionsPerPage'),
]

const isBook = computed(() => print.settings.layout !== 'worksheet')
const language = computed({
  get: () => ({ language: print.settings.language, wording: print.settings.wording }),
  set: print.change,
})
const varieties = computed(() => varietiesAmong(print.puzzles))
const takesSymbols = computed(() => print.puzzles.some(({ kind }) => hasSymbols(kind)))
const hasShading = computed(() => print.puzzles.some(({ kind }) => !hasSymbols(kind)))
const ownName = (variety: Variety) => varietyName(variety, { names: {} }, print.phrasebook)

/** The names of the things that are switched on. */
function stateOf(things: Record<string, unknown>): string {
  return (
    capitalise(
      Object.keys(things)
        .filter((name) => things[name])
        .join(', '),
    ) || 'None'
  )
}

const states = computed(() => {
  const { titlePage, copyrightPage, introduction, closing, rules, techniques, solutions, walkthroughs } = print.settled
  return {
    matter: stateOf({ title: titlePage, copyright: copyrightPage, introduction, closing }),
    help: stateOf({ rules, techniques, solutions, walkthroughs: walkthroughs !== 'none' }),
    look: takesSymbols.value
      ? english.say(`symbols.${symbols.value}`)
      : stateOf({ numbers: numbers.value, difficulty: difficulty.value }),
  }
})

function rename(variety: Variety, { target }: Event): void {
  names.value = { ...names.value, [variety]: (target as HTMLInputElement).value }
}
</script>

<template>
  <CallOut v-if="print.saved.problems.length > 0" tone="warn">
    The pack’s print settings cannot all be used: {{ print.saved.problems.join('; ') }}.
    {{ print.saved.writable ? 'Defaults stand in.' : 'They are left untouched, so changes here are not saved.' }}
  </CallOut>
  <PaperOptions />

  <div>
    <OptionGroup title="Language" :state="language.wording?.name ?? languageName(language.language)">
      <WordingFields v-model="language" />
    </OptionGroup>

    <OptionGroup title="Title and author" :state="print.settled.title">
      <TextSetting name="title" label="Title" :placeholder="print.settled.title" />
      <TextSetting name="subtitle" label="Subtitle" />
      <VolumeField v-if="isBook" />
      <TextSetting name="author" label="Author" :placeholder="print.pack?.author" />
    </OptionGroup>

    <CoverOptions v-if="print.paper.bound" />

    <OptionGroup v-if="isBook" title="Front and back pages" :state="states.matter">
      <CheckBox v-model="titlePage">Title page</CheckBox>
      <CheckBox v-if="titlePage" v-model="titleSummary">Its line of what the book holds</CheckBox>
      <CheckBox v-model="copyrightPage">Copyright page</CheckBox>
      <template v-if="copyrightPage">
        <TextSetting
          name="copyright"
          label="Copyright notice"
          :rows="2"
          :placeholder="usualCopyright(print.settled, print.phrasebook)"
        />
        <IsbnField :key="print.packKey" />
      </template>
      <TextSetting
        name="introduction"
        label="Introduction"
        :rows="4"
        hint="Start a line with “# ” for a heading, or “- ” for a list."
      />
      <TextSetting name="closing" label="Closing page" :rows="3" />
    </OptionGroup>

    <SectionOptions />

    <OptionGroup title="Rules and solutions" :state="states.help">
      <CheckBox v-model="rules">Rules</CheckBox>
      <template v-if="rules && !isBook">
        <CheckBox v-model="ruleExample">A small example beside them</CheckBox>
        <TextSetting name="ruleText" label="The rules in your own words" :rows="3" />
      </template>
      <CheckBox v-if="isBook" v-model="techniques">Techniques that the puzzles need</CheckBox>
      <CheckBox v-else-if="!orderedTechnique(print.puzzles)" v-model="techniques"
        >Their hardest technique, if they share one</CheckBox
      >
      <CheckBox v-model="solutions">Solutions</CheckBox>
      <FormField v-if="solutions && !print.settled.perSheet" v-slot="{ id }" label="Solutions a page">
        <select :id v-model="solutionsPerPage">
          <option v-for="value in SOLUTIONS_PER_PAGE" :key="value" :value>
            {{ value === 'auto' ? 'As many as fit' : value }}
          </option>
        </select>
      </FormField>
      <CheckBox v-if="solutions && hasShading" v-model="greySolutions">Shade solutions in grey, to save ink</CheckBox>
      <FormField v-if="isBook" v-slot="{ id }" label="Walkthroughs">
        <select :id v-model="walkthroughs">
          <option value="none">None</option>
          <option value="samples">The first puzzle of each difficulty</option>
          <option value="all">Every puzzle</option>
        </select>
      </FormField>
    </OptionGroup>

    <OptionGroup :title="takesSymbols ? 'Captions and symbols' : 'Captions'" :state="states.look">
      <CheckBox v-model="numbers">Puzzle numbers</CheckBox>
      <CheckBox v-if="isBook" v-model="pageNumbers">Page numbers</CheckBox>
      <CheckBox v-model="difficulty">Difficulty marks</CheckBox>
      <FormField v-if="difficulty" v-slot="{ id }" label="Difficulty shown as">
        <select :id v-model="scale">
          <option value="grade">The grade, such as Medium 3.4</option>
          <option value="technique">The hardest technique</option>
          <option v-if="scale === 'level'" value="level">The level of the hardest technique</option>
        </select>
      </FormField>
      <CheckBox v-if="difficulty && scale === 'grade'" v-model="decimals">The grade’s number after its band</CheckBox>
      <FormField v-if="takesSymbols" v-slot="{ id }" label="Symbols">
        <select :id v-model="symbols">
          <option v-for="value in SYMBOL_SETS" :key="value" :value>{{ english.say(`symbols.${value}`) }}</option>
        </select>
      </FormField>
      <CheckBox v-model="tint">Tint the givens, so that a pattern shows</CheckBox>
      <FormField
        v-for="variety in varieties"
        :key="variety"
        v-slot="{ id }"
        :label="`Printed name of ${variety === 'signs' ? 'puzzles with signs' : modelOf({ kind: variety }).title}`"
      >
        <input
          :id
          :value="names[variety]"
          :maxlength="LONGEST_NAME"
          :placeholder="ownName(variety)"
          @input="rename(variety, $event)"
        />
      </FormField>
    </OptionGroup>

    <TypeOptions />
  </div>
</template>
