<script setup lang="ts">
import type { Level } from '../../core/grid/level'
import { capitalise } from '../../core/grid/words'

defineProps<{ level: Level }>()
</script>

<template>
  <span class="level" :class="level">{{ capitalise(level) }}</span>
</template>

<style scoped>
.level {
  flex: none;
  padding: 1px 7px;
  border-radius: 9px;
  font-size: 11px;
  font-weight: 620;
}

.easy {
  background: var(--good-soft);
  color: var(--good);
}

.medium {
  background: var(--accent-soft);
  color: var(--accent-text);
}

.hard {
  background: var(--warn-soft);
  color: var(--warn);
}

.expert {
  background: var(--bad-soft);
  color: var(--bad);
}

.extreme {
  background: var(--rare-soft);
  color: var(--rare);
}
</style>
