<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { KIND_NAMES } from '../../../core/grid/grid'
import type { Illustration } from '../../../core/logic/driver'
import { modelOf } from '../../../core/models'
import AppDialog from '../../components/AppDialog.vue'
import CallOut from '../../components/CallOut.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { request } from '../../shell/request'
import PuzzleBoard from '../board/PuzzleBoard.vue'
import { shownWords } from '../board/symbols'
import { shownTechnique } from '../panels'
import ChainLinks from '../panes/ChainLinks.vue'
import PractiseButton from '../panes/PractiseButton.vue'
import { moveScene } from '../scenes'
import { useTask } from '../tools/task'

const KINDS = KIND_NAMES.map((kind) => ({ value: kind, label: modelOf({ kind }).title }))

const emit = defineEmits<{ close: [] }>()
const task = useTask()
const list = useTemplateRef('list')
const kind = ref(shownTechnique.value.kind)
const illustrations = shallowRef<readonly Illustration[]>([])
const link = ref(0)

const shown = computed(
  () =>
    illustrations.value.find(({ step }) => step.technique === shownTechnique.value.name) ?? illustrations.value.at(0),
)
const name = computed({
  get: () => shown.value?.step.technique,
  set: (chosen) => (shownTechnique.value = { kind: kind.value, name: chosen }),
})
const scenes = computed(() => {
  if (!shown.value) return {}
  const { grid, before, after, step } = shown.value
  const move = moveScene({ grid, marks: before }, step, link.value)
  return {
    Before: link.value > 0 ? move : { ...move, ghosts: undefined },
    After: { grid, marks: after, accents: { target: step.decides.map(({ cell }) => cell) } },
  }
})

async function load(): Promise<void> {
  const found = await task.run((signal) => request('editing.illustrations', kind.value, { signal }))
  if (found) illustrations.value = found
}

watch(kind, load, { immediate: true })
watch(shown, () => (link.value = 0))
onMounted(() => list.value?.focus())
</script>

<template>
  <AppDialog title="Techniques" wide @close="emit('close')">
    <div class="techniques">
      <div class="stack">
        <SegmentedControl v-model="kind" label="Kind" :options="KINDS" />
        <small class="muted">Easiest first</small>
        <select ref="list" v-model="name" size="2" aria-label="Technique">
          <option v-for="{ step } in illustrations" :key="step.technique" :value="step.technique">
            {{ shownWords().word(step.title) }}
          </option>
        </select>
      </div>
      <CallOut v-if="task.failure" tone="bad">{{ task.failure }}</CallOut>
      <section v-else-if="shown" :key="name" class="stack" :aria-label="name">
        <div class="row">
          <h3 class="grow">{{ shownWords().word(shown.step.title) }}</h3>
          <PractiseButton :kind="shown.grid.kind" :technique="shown.step.technique" />
        </div>
        <p aria-live="polite">{{ shownWords().word(shown.meaning) }}</p>
        <div class="boards">
          <figure v-for="(scene, moment) in scenes" :key="moment">
            <figcaption class="muted">{{ moment }}</figcaption>
            <PuzzleBoard v-if="scene" :scene="scene" :cursor="-1" :label="moment" read-only fitted />
          </figure>
        </div>
        <p>{{ shownWords().word(shown.step.phrase) }}</p>
        <ChainLinks v-if="shown.step.chain" v-model="link" :chain="shown.step.chain" />
        <small class="muted"
          >A solid frame marks what is decided, and a dashed one what that rests on. A bar marks a gap that the sentence
          names.</small
        >
      </section>
    </div>
  </AppDialog>
</template>

<style scoped>
.techniques {
  display: grid;
  grid-template: minmax(0, 1fr) / 170px minmax(0, 1fr);
  gap: var(--space-4);
  height: min(560px, 100vh - 140px);
}

select {
  flex: 1;
  padding: var(--space-1);
}

option {
  padding: 2px var(--space-2);
  border-radius: 4px;
  color: var(--text);
  font-size: 13px;
}

option:checked {
  background: linear-gradient(var(--accent), var(--accent));
  -webkit-text-fill-color: var(--on-accent);
}

section {
  --boards: min(270px, 40vh);
  gap: var(--space-2);
  padding-right: var(--space-1);
  overflow: auto;
  scroll-padding-top: var(--boards);
}

h3 {
  font-size: 15px;
}

/* They stay in view while a long chain is read. */
.boards {
  position: sticky;
  top: 0;
  z-index: 1;
  display: flex;
  flex: none;
  gap: var(--space-2);
  height: var(--boards);
  background: var(--surface);
}

figure {
  display: flex;
  flex: 1;
  flex-direction: column;
  border-radius: var(--radius);
  background: var(--page);
}

figcaption {
  padding: var(--space-1) var(--space-2) 0;
}
</style>
