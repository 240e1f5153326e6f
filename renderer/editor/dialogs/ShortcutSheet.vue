<script setup lang="ts">
import { COMMANDS, commandSpec, PUZZLE_COMMANDS, type CommandName } from '../../../preload/commands'
import AppDialog from '../../components/AppDialog.vue'
import { keysLabel } from '../../shell/commands'

type Row = readonly [action: string, ...keys: string[]]

function rowsOf(commands: readonly CommandName[]): Row[] {
  return commands.map(commandSpec).flatMap(({ label, keys }) => (keys ? [[label.replace('…', ''), keys] as const] : []))
}

const everywhere = (Object.keys(COMMANDS) as CommandName[]).filter(
  (name) => !PUZZLE_COMMANDS.some((own) => own === name),
)

const SECTIONS: Record<string, readonly Row[]> = {
  'On the board': [
    ['Move', 'Arrows'],
    ['Move to an edge', 'Home', 'End', 'CmdOrCtrl+Arrows'],
    ['Next cell, previous cell', 'Enter', 'Shift+Enter'],
    ['Type a Hitori number, then move on', '1–999', 'Space'],
    ['Shade or circle a Hitori cell', 'X', 'O'],
    ['Enter a Binairo digit', '0', '1'],
    ['Sign to the right, sign below: =, ×, none', 'R', 'D'],
    ['Lock a cell, paint it into the pattern', 'L', '#'],
    ['Go through the values of a cell', 'Space', 'Click'],
    ['Paint many cells', 'Shift+Arrows', 'Drag'],
    ['Empty a cell', 'Delete', '.'],
    ['Take back a digit', 'Backspace'],
    ['Copy or paste the grid', 'CmdOrCtrl+C', 'CmdOrCtrl+V'],
    ['Switch between Set and Play', 'M'],
    ['Pencil (Play); shading or signs (Set)', 'P'],
    ['Hint: where, technique, move, make it', 'H'],
    ['Flip between two solutions', 'F'],
    ['Zoom', '+', '-', 'CmdOrCtrl+Wheel'],
  ],
  'In a walk-through or replay': [
    ['Step back, step on', '←', '→'],
    ['Start, end', 'Home', 'End'],
    ['Previous, next of the hardest steps', 'PageUp', 'PageDown'],
    ['Play or pause', 'Space'],
    ['Close a tool or a hint', 'Esc'],
  ],
  'In a pack': [
    ['Open, play', 'Enter', 'P'],
    ['Select several', 'Space', 'Shift+Arrows'],
    ['Reorder', 'Alt+Arrows'],
    ['Title and author', 'F2'],
  ],
  'On a puzzle': rowsOf(PUZZLE_COMMANDS),
  Everywhere: rowsOf(everywhere),
}
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog title="Keyboard shortcuts" wide @close="emit('close')">
    <div class="sheet" tabindex="0" autofocus role="group" aria-label="Shortcuts">
      <section v-for="(rows, heading) in SECTIONS" :key="heading">
        <h3>{{ heading }}</h3>
        <dl>
          <div v-for="[action, ...keys] in rows" :key="action" class="row">
            <dt class="grow">{{ action }}</dt>
            <dd>
              <kbd v-for="key in keys" :key="key">{{ keysLabel(key) }}</kbd>
            </dd>
          </div>
        </dl>
      </section>
    </div>
  </AppDialog>
</template>

<style scoped>
.sheet {
  columns: 2;
  column-gap: var(--space-5);
  outline: none;
}

section {
  break-inside: avoid;
  padding-bottom: var(--space-4);
}

h3 {
  margin-bottom: var(--space-1);
}

.row {
  padding: 2px 0;
}

kbd {
  margin-left: var(--space-1);
  padding: 1px 5px;
  border: 1px solid var(--border);
  border-radius: 4px;
  background: var(--sunken);
  font: 11px var(--font);
}
</style>
