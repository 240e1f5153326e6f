<script setup lang="ts">
import { computed } from 'vue'
import { programFates, START_IS_TIMED } from '../../../core/bench/programs'
import type { OpenRun } from '../open-run'

const { run } = defineProps<{ run: OpenRun }>()
const fates = computed(() => programFates(run.results))
</script>

<template>
  <div v-if="fates.length > 0" class="fates">
    <ul aria-label="Programs">
      <li v-for="{ solver, tally, causes } in fates" :key="solver">
        <strong>{{ solver }}</strong>
        <div>
          {{ tally }}
          <p v-for="cause in causes" :key="cause" class="muted small">{{ cause }}</p>
        </div>
      </li>
    </ul>
    <p class="muted small">{{ START_IS_TIMED }}</p>
  </div>
</template>

<style scoped>
.fates {
  padding-top: var(--space-2);
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
  user-select: text;
}

ul {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: var(--space-1) var(--space-4);
  margin: 0 0 var(--space-1);
  padding: 0;
}

li {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
}

.small {
  font-size: 12px;
}
</style>
