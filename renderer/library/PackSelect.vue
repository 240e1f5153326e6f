<script setup lang="ts">
import { sizeLabel } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { sizeOf } from '../../core/puzzle/puzzle'
import { useLibrary, type LibraryPack } from './library'

// Chooses a pack of the library by its key. `none` is the label of an extra first choice, whose value is ''.
defineProps<{ none?: string; except?: string }>()
const key = defineModel<string>({ required: true })
const library = useLibrary()

/** For a pack that shares its title, also what it holds. */
function contentsOf(entry: LibraryPack): string {
  if (!library.namesakeNumbers.has(entry.key) || entry.count === 0) return String(entry.count)
  const { puzzles, author } = entry.pack
  const [kinds, sizes] = [
    new Set(puzzles.map((puzzle) => modelOf(puzzle).title)),
    new Set(puzzles.map((puzzle) => sizeLabel(sizeOf(puzzle)))),
  ]
  const size = sizes.size === 1 ? [...sizes][0] : `${sizes.size} sizes`
  return [`${puzzles.length} ${[...kinds].join(' and ')}`, size, author && `by ${author}`].filter(Boolean).join(', ')
}
</script>

<template>
  <select v-model="key">
    <option v-if="none" value="">{{ none }}</option>
    <option v-for="entry in library.packs.filter(({ key }) => key !== except)" :key="entry.key" :value="entry.key">
      {{ library.packLabel(entry) }} ({{ contentsOf(entry) }})
    </option>
  </select>
</template>
