<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { sizeWithArticle, type Grid } from '../../../core/grid/grid'
import { capitalise } from '../../../core/grid/words'
import { isSameGrid } from '../../../core/puzzle/identity'
import { gridOf } from '../../../core/puzzle/puzzle'
import { isBegun, type Version } from '../../../core/setting/game'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import GradeBadge from '../../components/GradeBadge.vue'
import GridPicture from '../../components/GridPicture.vue'
import { notify } from '../../shell/notices'
import { describeChanges } from '../changes'
import ChoiceCard from '../panes/ChoiceCard.vue'
import { useEditor } from '../store'

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' })

const emit = defineEmits<{ close: [] }>()
const editor = useEditor()
const chosen = shallowRef(editor.earlierVersions[0])

function difference({ puzzle }: Version, grid: Grid): string {
  const now = editor.grid
  if (grid.kind !== now.kind || grid.width !== now.width || grid.height !== now.height)
    return `${capitalise(sizeWithArticle(grid))} grid`
  if (isSameGrid(grid, now)) return [puzzle.title ?? 'No title', puzzle.author ?? 'no author'].join(', ')
  const { summary, list, places } = describeChanges(now, grid)
  return places.length > 0 ? `${summary}: ${list}` : 'Other rules'
}

const choices = computed(() =>
  editor.earlierVersions.map((version) => {
    const grid = gridOf(version.puzzle)
    return { version, grid, grade: version.puzzle.difficulty?.grade, difference: difference(version, grid) }
  }),
)

function putBack(): void {
  editor.putBack(chosen.value)
  notify('The earlier version is back.')
  emit('close')
}
</script>

<template>
  <AppDialog title="Earlier versions" @close="emit('close')" @submit="putBack">
    <p class="muted">Nothing is lost: the puzzle as it is now joins this list.</p>
    <div class="stack" role="radiogroup" aria-label="Versions">
      <ChoiceCard
        v-for="({ version, grid, grade, difference: words }, index) in choices"
        :key="index"
        group="version"
        :checked="version === chosen"
        @choose="chosen = version"
      >
        <template #picture><GridPicture :grid="grid" :size="84" /></template>
        <b>Until {{ WHEN.format(new Date(version.at)) }}</b>
        <small>{{ words }}</small>
        <small v-if="isBegun(version)">With the game that you had begun</small>
        <GradeBadge v-if="typeof grade === 'number'" :grade="grade" />
      </ChoiceCard>
    </div>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit>Put back</AppButton>
    </template>
  </AppDialog>
</template>
