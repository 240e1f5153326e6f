import { computed, reactive, shallowRef, watch, type Ref } from 'vue'
import type { Grid } from '../../../core/grid/grid'
import { positionAfter, type Recording } from '../../../core/setting/replay'
import { endingAt, growthAt, treeOf, type TreeNode } from '../../../core/setting/search-tree'
import type { Scene } from '../board/scene'
import { nameNode, tellCell, tellEvent, type Narration } from './narration'

/** One recorded search at the player's `step`, or at its end if that comes first. */
export function useReplay(grid: Grid, recording: Ref<(Recording & { solver: string }) | undefined>, step: Ref<number>) {
  const events = computed(() => recording.value?.events ?? [])
  const tree = computed(() => treeOf(events.value))
  const at = computed(() => Math.min(step.value, events.value.length))
  /** What the user has pointed at. The board shows this node instead of the latest step. */
  const chosenNode = shallowRef<TreeNode>()
  const chosenCell = shallowRef<number>()
  const shownAt = computed(() => Math.min(at.value, chosenNode.value?.settledAt ?? Infinity))
  const position = computed(() => positionAfter(grid, events.value, shownAt.value))
  const nameOf = (node: TreeNode) => nameNode(grid, events.value, node, at.value)

  const narration = computed((): Narration => {
    const [node, cell, { marks }] = [chosenNode.value, chosenCell.value, position.value]
    if (cell !== undefined) return tellCell(grid, events.value, shownAt.value, marks, cell)
    const latest = () => tellEvent(grid, events.value, shownAt.value - 1, marks)
    if (node) {
      const ending = endingAt(node, at.value) && latest()
      const accents = { target: position.value.guesses.slice(-1), ...ending?.accents }
      return { text: `${nameOf(node)}. ${ending?.text ?? ''}`, accents, subject: accents.target.at(0) }
    }
    const isHopeless = at.value === events.value.length && recording.value?.ending === 'unsolvable'
    return isHopeless ? { text: 'Nothing is left to try: there is no solution.' } : latest()
  })

  const told = computed(() => narration.value.text)
  const scene = computed((): Scene => {
    const { accents, subject } = narration.value
    return { grid, marks: position.value.marks, subject, accents: { guess: position.value.guesses, ...accents } }
  })

  const figures = computed(() => {
    const { nodes, deadEnds } = growthAt(tree.value, at.value)
    return { Nodes: nodes, 'Dead ends': deadEnds, 'Standing guesses (◆)': position.value.guesses.length }
  })

  watch([step, recording], () => (chosenNode.value = chosenCell.value = undefined), { flush: 'sync' })
  watch(chosenNode, () => (chosenCell.value = undefined), { flush: 'sync' })

  return reactive({ recording, events, tree, at, chosenNode, chosenCell, told, scene, figures, nameOf })
}

/** Where an arrow key takes the cursor on a replay's board. Nothing for another key. */
export function cursorAfter({ width, clues }: Grid, cursor: number, event: KeyboardEvent): number | undefined {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key]
  if (!step) return undefined
  // Or the player would take a step too.
  event.stopPropagation()
  event.preventDefault()
  return Math.max(0, Math.min(clues.length - 1, cursor + step))
}

export type Replay = ReturnType<typeof useReplay>

/** What the replay tool has on the stage: one search, or two side by side. */
export const stagedReplays = shallowRef<readonly Replay[]>([])
