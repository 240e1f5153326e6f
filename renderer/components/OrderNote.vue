<script setup lang="ts">
import { computed } from 'vue'
import { firstMisplaced, printingAsItStands } from '../../core/print/book-order'
import type { Pack } from '../../core/puzzle/pack'
import AppButton from './AppButton.vue'
import CallOut from './CallOut.vue'

// Says so if a pack prints in another order. `order` has the ids of its puzzles as the book numbers them.
const { pack, order } = defineProps<{ pack: Pack; order: readonly string[] }>()
const emit = defineEmits<{ change: [name: string, edit: () => Pack, notice: string] }>()
const place = computed(() => firstMisplaced(pack, order))
const pinned = computed(() => printingAsItStands(pack))

function change(name: string, changed: Pack, notice: string): void {
  emit('change', name, () => changed, notice)
}

function sort(): void {
  const places = new Map(order.map((id, at) => [id, at]))
  const puzzles = pack.puzzles.toSorted((a, b) => (places.get(a.id) ?? 0) - (places.get(b.id) ?? 0))
  change('sort as the book', { ...pack, puzzles }, 'The pack is now in the book’s order.')
}
</script>

<template>
  <CallOut v-if="place >= 0">
    <div class="row wrap">
      <span class="words">
        The book’s order differs from the pack’s: card {{ place + 1 }} prints as puzzle
        {{ order.indexOf(pack.puzzles[place].id) + 1 }}.
      </span>
      <AppButton @click="sort">Sort the pack</AppButton>
      <AppButton v-if="pinned" @click="change('change of order', pinned, 'The book now prints in the pack’s order.')">
        Print in the pack’s order
      </AppButton>
    </div>
  </CallOut>
</template>

<style scoped>
.words {
  flex: 1 1 220px;
}
</style>
