<script setup lang="ts">
// One of a group of radio buttons, with a `<b>` for its name and a `<small>` for each further line.
defineProps<{ group: string; checked: boolean }>()
const emit = defineEmits<{ choose: [] }>()
</script>

<template>
  <label class="row">
    <input type="radio" :name="group" :checked="checked" @change="emit('choose')" />
    <slot name="picture" />
    <span class="grow"><slot /></span>
  </label>
</template>

<style scoped>
label {
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  overflow-wrap: anywhere;
}

label:has(:checked) {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}

:slotted(b) {
  font-weight: 580;
}

:slotted(small) {
  display: block;
  color: var(--text-muted);
  font-size: 12px;
}
</style>
