<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { counted } from '../../../core/grid/words'
import { endingAt, type SearchTree, type TreeNode } from '../../../core/setting/search-tree'
import NodeMark from './NodeMark.vue'
import { layOut, type PlacedNode } from './tree-layout'
import { edgesTo, FOLDED_COUNT, shapeOf } from './tree-picture'

/** In CSS pixels. A tree that does not fit at the least pitch scrolls, or shrinks if it is to be fitted. */
const PITCH = { least: 14, most: 40 }
const MARGIN = 16
/** Of a mark's size. A smaller one could not be seen. */
const LEAST_SCALE = 0.35
const ENDINGS = { conflict: ', dead end', solution: ', the solution' }

// The tree after `at` events. Only the rows in view are drawn.
const { tree, at, isFitted, nameOf } = defineProps<{
  tree: SearchTree
  at: number
  isFitted: boolean
  label: string
  nameOf: (node: TreeNode) => string
}>()
const chosen = defineModel<TreeNode>()

const id = `${useId()}-node`
const scroller = useTemplateRef('scroller')
const view = useElementSize(scroller)
const scrollTop = ref(0)

const layout = computed(() => layOut(tree, at, chosen.value))
const active = computed(() => chosen.value ?? tree.standing[at])
function fitted(room: number, count: number): number {
  const pitch = Math.min(PITCH.most, Math.max(1, room - 2 * MARGIN) / count)
  return isFitted ? pitch : Math.max(PITCH.least, Math.floor(pitch))
}
const across = computed(() => fitted(view.width.value, layout.value.columns))
const down = computed(() => fitted(view.height.value, layout.value.rows.length))
const scale = computed(() => Math.max(LEAST_SCALE, Math.min(PITCH.least, across.value, down.value) / PITCH.least))
const xOf = (column: number) => MARGIN + column * across.value
const yOf = (depth: number) => MARGIN + depth * down.value

const shown = computed(() => {
  const first = Math.floor((scrollTop.value - MARGIN) / down.value)
  const last = first + Math.ceil(view.height.value / down.value) + 2
  return layout.value.rows
    .filter((_, depth) => (depth >= first && depth <= last) || depth === active.value.depth)
    .flat()
})

function describe({ node, isFolded }: PlacedNode): string {
  const ending = endingAt(node, at)
  return `${nameOf(node)}${ending ? ENDINGS[ending] : ''}${isFolded ? `, ${counted(node.size, 'node')} folded` : ''}`
}

function reveal(): void {
  const placed = layout.value.rows[active.value.depth].find(({ node }) => node === active.value)
  if (!scroller.value || !placed) return
  const nearest = (scrolled: number, room: number, place: number) =>
    Math.min(Math.max(scrolled, place + 2 * MARGIN - room), place - 2 * MARGIN)
  const { scrollLeft, scrollTop: top } = scroller.value
  scroller.value.scrollTo(
    nearest(scrollLeft, view.width.value, xOf(placed.column)),
    nearest(top, view.height.value, yOf(placed.node.depth)),
  )
  scrollTop.value = scroller.value.scrollTop
}
watch([active, down, view.height], reveal, { flush: 'post' })

const grownFrom = (node: TreeNode | undefined) => node?.children.filter(({ guessedAt }) => guessedAt <= at) ?? []
const sibling = (node: TreeNode) => grownFrom(node.parent).find((other) => other !== node)
const MOVES: Partial<Record<string, (node: TreeNode) => TreeNode | undefined>> = {
  ArrowUp: ({ parent }) => parent,
  ArrowDown: (node) => grownFrom(node).at(0),
  ArrowLeft: sibling,
  ArrowRight: sibling,
  Home: () => tree.nodes[0],
  End: () => tree.standing[at],
  Enter: (node) => node,
}

function move(event: KeyboardEvent): void {
  const next = MOVES[event.key]
  if (!next && !(event.key === 'Escape' && chosen.value)) return
  // The player and the editor have their own uses for these keys.
  event.stopPropagation()
  event.preventDefault()
  chosen.value = next && (next(active.value) ?? active.value)
}
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    role="tree"
    tabindex="0"
    :aria-label="label"
    :aria-activedescendant="`${id}-${active.id}`"
    @scroll="scrollTop = ($event.target as Element).scrollTop"
    @keydown="move"
  >
    <svg role="none" :width="xOf(layout.columns - 1) + MARGIN" :height="yOf(layout.rows.length - 1) + MARGIN">
      <path class="edges" :d="edgesTo(shown, xOf, yOf)" />
      <path
        class="edges current"
        :d="
          edgesTo(
            shown.filter(({ isOnPath }) => isOnPath),
            xOf,
            yOf,
          )
        "
      />
      <g
        v-for="placed in shown"
        :id="`${id}-${placed.node.id}`"
        :key="placed.node.id"
        role="treeitem"
        :aria-label="describe(placed)"
        :aria-level="placed.node.depth + 1"
        :aria-selected="placed.node === active"
        :aria-expanded="grownFrom(placed.node).length > 0 ? !placed.isFolded : undefined"
        :transform="`translate(${xOf(placed.column)} ${yOf(placed.node.depth)}) scale(${scale})`"
        @click="chosen = placed.node"
      >
        <circle :r="Math.min(across, down, 20) / scale / 2 + 1" />
        <NodeMark :shape="shapeOf(placed, at)" />
        <text v-if="placed.isFolded" x="7" y="4">{{ FOLDED_COUNT.format(placed.node.size) }}</text>
      </g>
    </svg>
  </div>
</template>

<style scoped>
.scroller {
  display: flex;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  contain: strict;
  outline-offset: -2px;
}

svg {
  flex: none;
  margin: 0 auto;
}

.edges {
  fill: none;
  stroke: var(--border-strong);
}

.current {
  stroke: var(--accent-text);
  stroke-width: 2.5;
}

g {
  cursor: pointer;
}

circle {
  fill: transparent;
}

g:hover circle {
  fill: var(--hover);
}

[aria-selected='true'] circle {
  stroke: var(--text);
  stroke-width: 1.5;
}

text {
  fill: var(--text-muted);
  font-size: 10px;
}
</style>
