<script setup lang="ts">
import { CircleAlert, CircleCheck, TriangleAlert } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { counted } from '../../core/grid/words'
import { needsConfirmation } from '../../core/print/preflight'
import type { BookPart } from '../../core/print/settings'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import PrintProgressBar from './PrintProgressBar.vue'
import { usePrint } from './store'

const FINDINGS_AT_ONCE = 50
const STATUSES = {
  confirm: { icon: CircleAlert, word: 'Needs confirming' },
  warn: { icon: TriangleAlert, word: 'Warning' },
  pass: { icon: CircleCheck, word: 'Passed' },
}

const { part } = defineProps<{ part: BookPart }>()
const emit = defineEmits<{ close: [] }>()
const print = usePrint()
const confirmed = ref(false)
const shown = ref(FINDINGS_AT_ONCE)
watch(
  () => print.preflight,
  () => (confirmed.value = false),
)

const checks = computed(() =>
  Object.keys(STATUSES).flatMap((status) => print.preflight?.checks.filter((check) => check.status === status) ?? []),
)
const asks = computed(() => print.preflight !== undefined && needsConfirmation(print.preflight))
const ready = computed(() => print.preflight !== undefined && (confirmed.value || !asks.value))

// The dialog may open before the checks are in, when the button cannot take the focus yet.
const save = useTemplateRef('save')
watch(ready, () => asks.value || (save.value?.$el as HTMLElement | undefined)?.focus(), { flush: 'post' })

/** A finding without a page is about the cover. */
function show(page: number | undefined): void {
  print.part = page === undefined ? 'cover' : 'pages'
  print.page = page ?? print.page
  emit('close')
}

function submit(): void {
  if (!ready.value) return
  void print.exportPdf(part, confirmed.value)
  emit('close')
}
</script>

<template>
  <AppDialog title="Preflight" wide @close="emit('close')" @submit="submit">
    <template v-if="print.preflight">
      <p class="muted">
        {{ counted(print.puzzles.length, 'puzzle') }} on {{ counted(print.preflight.pageCount, 'page') }}. Fonts are
        embedded, and there is no transparency, bookmark or annotation.
      </p>
      <ul class="checks">
        <li v-for="{ check, status, summary, findings } in checks" :key="check">
          <component :is="STATUSES[status].icon" :size="16" :class="status" />
          <div class="grow">
            <span class="visually-hidden">{{ STATUSES[status].word }}: </span>
            <span :class="{ strong: status !== 'pass' }">{{ summary }}</span>
            <ul v-if="findings.length > 0" class="findings">
              <li v-for="({ text, page }, index) in findings.slice(0, shown)" :key="index" class="row">
                <span class="grow">{{ text }}</span>
                <AppButton variant="quiet" @click="show(page)">{{
                  page === undefined ? 'Cover' : `Page ${page}`
                }}</AppButton>
              </li>
              <li v-if="findings.length > shown">
                <AppButton variant="quiet" @click="shown *= 4">Show more of the {{ findings.length }}</AppButton>
              </li>
            </ul>
          </div>
        </li>
      </ul>
    </template>
    <CallOut v-else-if="print.failure" tone="bad">{{ print.failure }}</CallOut>
    <PrintProgressBar v-else :progress="print.preparing" waiting="Checking the book…" />
    <template #actions>
      <CheckBox v-if="asks" v-model="confirmed" class="grow">Print these puzzles anyway</CheckBox>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton ref="save" variant="primary" submit autofocus :disabled="!ready">{{
        part === 'cover' ? 'Save cover…' : 'Save PDF…'
      }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
ul {
  padding: 0;
  list-style: none;
}

.checks > li {
  position: relative;
  display: flex;
  gap: var(--space-2);
  padding-block: var(--space-1);
}

svg {
  margin-top: 2px;
}

.pass {
  color: var(--good);
}

.warn {
  color: var(--warn);
}

.confirm {
  color: var(--bad);
}

.strong {
  font-weight: 600;
}

.findings {
  max-height: 136px;
  margin-block: var(--space-1);
  padding: 2px 2px 2px var(--space-3);
  overflow: auto;
  overflow-wrap: anywhere;
  border-radius: var(--radius);
  background: var(--sunken);
  user-select: text;
}
</style>
