<script setup lang="ts">
import { Plus, Sparkles, Square } from '@lucide/vue'
import { MOST_RECIPE_ROWS } from '../../core/generation/orders'
import { counted } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import FormField from '../components/FormField.vue'
import RecipeRowCard from './RecipeRowCard.vue'
import { useGenerator } from './store'

const generator = useGenerator()

function addRow(): void {
  generator.rows = [...generator.rows, ...generator.rows.slice(-1)]
}
</script>

<template>
  <form class="recipe" novalidate @submit.prevent="generator.progress || generator.generate()">
    <div class="rows stack">
      <h2>Recipe</h2>
      <RecipeRowCard
        v-for="(row, index) in generator.rows"
        :key="index"
        :row="row"
        :number="index + 1"
        :removable="generator.rows.length > 1"
        @change="generator.rows = generator.rows.with(index, $event)"
        @remove="generator.rows = generator.rows.toSpliced(index, 1)"
      />
      <AppButton :icon="Plus" :disabled="generator.rows.length >= MOST_RECIPE_ROWS" @click="addRow"
        >Add a row</AppButton
      >
      <FormField v-slot="{ id }" label="Seed" hint="The same recipe and seed give the same puzzles.">
        <input :id="id" v-model="generator.seed" maxlength="100" placeholder="A new one each time" />
      </FormField>
    </div>
    <div class="go stack">
      <!-- One button for both, so that it keeps the keyboard focus. -->
      <AppButton
        :submit="!generator.progress"
        :variant="generator.progress ? undefined : 'primary'"
        :icon="generator.progress ? Square : Sparkles"
        :disabled="!generator.progress && !generator.isValid"
        @click="generator.progress && ($event.preventDefault(), generator.cancel())"
      >
        {{ generator.progress ? 'Cancel' : `Generate ${counted(generator.total, 'puzzle')}` }}
      </AppButton>
    </div>
  </form>
</template>

<style scoped>
.recipe {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  margin: calc(-1 * var(--space-4));
}

.rows {
  flex: 1;
  padding: var(--space-4);
  overflow: auto;
}

.go {
  --control-height: 38px;
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
