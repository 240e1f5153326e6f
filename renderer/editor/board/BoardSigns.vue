<script setup lang="ts">
import { computed } from 'vue'
import { SIGN_BARS } from '../../../core/drawing/shapes'
import { edgeAt, placeOfEdge, type Edge, type Place } from '../../../core/grid/clues'
import { middleOf } from './edges'
import { edgeAccents, type Scene } from './scene'

/** A sign's side as a share of a cell's. In small cells it grows to `LEGIBLE` CSS pixels, up to the second share. */
const [SHARE, LARGEST_SHARE, LEGIBLE] = [0.3, 0.45, 11]

// The signs lie across the lines between cells, so they are drawn over the canvas, in device pixels like it.
const { scene, pitch, line, hovered } = defineProps<{ scene: Scene; pitch: number; line: number; hovered?: Place }>()

const size = computed(() => Math.max(pitch * SHARE, Math.min(LEGIBLE * devicePixelRatio, pitch * LARGEST_SHARE)))
const centreOf = (edge: Edge) => middleOf(scene.grid, edge).map((cells) => Math.round(cells * pitch) - line / 2)

function disc(edge: Edge, share: number): string {
  const [[x, y], radius] = [centreOf(edge), size.value * share]
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`
}

function diamond(edge: Edge): string {
  const [[x, y], reach] = [centreOf(edge), size.value * 0.95]
  return `M${x - reach} ${y}L${x} ${y - reach}L${x + reach} ${y}L${x} ${y + reach}Z`
}

function box(edge: Edge): string {
  const [[x, y], reach] = [centreOf(edge), size.value * 0.68]
  return `M${x - reach} ${y - reach}h${2 * reach}v${2 * reach}h${-2 * reach}Z`
}

function plate(edge: Edge, accent: string): string {
  if (accent === 'error') return diamond(edge)
  return accent === 'locked' ? box(edge) : disc(edge, accent === 'plain' ? 0.62 : 0.75)
}

/** The level bars of `=` go onto whole pixels, or the two would blur into one. */
function bars(edge: Edge, differs: number): string[] {
  const centre = centreOf(edge)
  const at = (share: number, index: number) => {
    const [middle, offset] = [centre[index % 2], (share - 0.5) * size.value]
    if (differs) return (middle + offset).toFixed(2)
    return offset > 0 ? Math.ceil(middle + offset - 0.25) : Math.floor(middle + offset + 0.25)
  }
  return SIGN_BARS[differs].map((corners) => `M${corners.map(at).join(' ')}Z`)
}

/** Three outlines an accent, however many signs there are. In one outline, the bars of `×` would cancel where they cross. */
const paths = computed(() => {
  const { grid } = scene
  const accents = edgeAccents(scene)
  const drawn: Record<string, { plates: string; bars: string[] }> = {}
  function draw(edge: Edge, accent: string, differs?: number): void {
    const path = (drawn[accent] ??= { plates: '', bars: ['', ''] })
    path.plates += plate(edge, accent)
    if (differs !== undefined) bars(edge, differs).forEach((bar, index) => (path.bars[index] += bar))
  }
  for (const sign of grid.signs ?? []) {
    const place = placeOfEdge(grid, sign)
    draw(sign, accents.get(place) ?? 'plain', sign.differs)
    accents.delete(place)
  }
  for (const [place, accent] of accents) draw(edgeAt(grid, place) as Edge, accent)
  return drawn
})
const hoveredEdge = computed(() => (hovered === undefined ? undefined : edgeAt(scene.grid, hovered)))
</script>

<template>
  <svg :viewBox="`0 0 ${scene.grid.width * pitch} ${scene.grid.height * pitch}`" aria-hidden="true">
    <g v-for="(path, accent) in paths" :key="accent" :class="accent" :stroke-width="Math.max(1, size / 10)">
      <path class="plates" :d="path.plates" :stroke-dasharray="accent === 'support' ? size / 5 : undefined" />
      <path v-for="(bar, index) in path.bars" :key="index" class="bars" :d="bar" />
    </g>
    <path v-if="hoveredEdge" class="hovered" :d="disc(hoveredEdge, 0.7)" :stroke-width="line" />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  z-index: 1;
  width: 100%;
  height: 100%;
  pointer-events: none;
}

.plates {
  fill: var(--cell);
}

.bars {
  fill: var(--cell-text);
}

.target .plates {
  fill: var(--warn-soft);
  stroke: var(--cell-highlight);
}

.support .plates {
  fill: var(--accent-soft);
  stroke: var(--accent);
}

.locked .plates {
  stroke: var(--accent);
}

.error .plates {
  fill: var(--cell-alarm);
}

.error .bars {
  fill: var(--on-accent);
}

.hovered {
  fill: var(--hover);
  stroke: var(--accent-text);
}
</style>
