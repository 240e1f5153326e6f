<script setup lang="ts">
import { ref } from 'vue'
import PuzzleBoard from '../board/PuzzleBoard.vue'
import { stagedLoops } from './loop'
import { cursorAfter } from './replay'

const cursor = ref(0)
</script>

<template>
  <div class="loops">
    <section v-for="{ method, scene } in stagedLoops" :key="method">
      <h2>cadical+{{ method }}</h2>
      <PuzzleBoard
        :scene="scene"
        :cursor="cursor"
        :label="`Candidate of ${method}`"
        read-only
        fitted
        @press="cursor = $event"
        @key="cursor = cursorAfter(scene.grid, cursor, $event) ?? cursor"
      />
    </section>
  </div>
</template>

<style scoped>
.loops {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
  min-height: 0;
  padding: var(--space-2) var(--space-3);
}

section {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}

h2 {
  font-size: 12px;
  text-align: center;
}
</style>
