import { computed, shallowRef } from 'vue'
import { cellsWhere, edgeAt } from '../../../core/grid/clues'
import { freshSeed } from '../../../core/grid/random'
import { modelOf } from '../../../core/models'
import type { Obstacle } from '../../../core/setting/filling'
import type { Wishes } from '../../../core/setting/proposals'
import type { Graded } from '../../../core/setting/steering'
import { request } from '../../shell/request'
import { describeChanges, type Changes } from '../changes'
import { locksOf } from '../locking'
import type { ProposingTool } from '../panels'
import { useEditor } from '../store'
import { missOf, shortlist, type Candidate } from './shortlist'
import type { Task } from './task'

/** `extra` are the cells that it shades beyond a sketch. */
export type Option = Graded & Changes & Candidate & { readonly extra: number[] }

const TIMEOUT_MS = 30_000

/** What a setter's tool has found for the open puzzle, and which of that is chosen. */
export function useProposals(tool: ProposingTool, task: Task, wishes: () => Wishes) {
  const editor = useEditor()
  const { grid, sketch } = editor.work
  const found = shallowRef<Option[]>([])
  const obstacle = shallowRef<Obstacle>()
  /** Once the user has picked one, a better one that arrives later does not take its place. */
  const picked = shallowRef<Option>()
  const options = computed(() => {
    const { aim } = wishes()
    const exact = found.value.filter(({ further }) => !further?.length)
    const best = shortlist(exact.some(({ grade }) => missOf(grade, aim) === 0) ? exact : found.value, aim)
    return picked.value && !best.includes(picked.value) ? [...best, picked.value] : best
  })
  const chosen = computed(() => picked.value ?? options.value.at(0))

  function optionOf(proposal: Graded): Option {
    const { solution, further = [], rating } = proposal
    const changes = describeChanges(grid, proposal.grid)
    const hasShading = tool === 'fill' && modelOf(grid).needsEveryClue && sketch.includes(1)
    const extra = hasShading ? cellsWhere(solution, (value, cell) => value === 1 && sketch[cell] !== 1) : []
    const beyond = further.length + extra.length
    const { length } = changes.places
    const cost = tool === 'spare' ? -length : tool === 'fill' ? beyond : 3 * grid.clues.length * beyond + length
    const way = further.some((place) => edgeAt(grid, place)) ? 'signs' : 'givens'
    return { ...proposal, ...changes, extra, cost, way, grade: rating?.grade }
  }

  function receive(items: (Graded | Obstacle)[]): void {
    obstacle.value = items.findLast((item) => 'obstacle' in item) ?? obstacle.value
    found.value = [...found.value, ...items.flatMap((item) => ('obstacle' in item ? [] : optionOf(item)))]
  }

  async function propose(): Promise<void> {
    found.value = []
    picked.value = obstacle.value = undefined
    const asked = { tool, grid, locks: locksOf(editor.work), timeoutMs: TIMEOUT_MS, seed: freshSeed(), ...wishes() }
    await task.run((signal) =>
      request('editing.propose', asked, { signal, onProgress: (items) => signal.aborted || receive(items) }),
    )
  }

  return { options, picked, chosen, obstacle, propose }
}
