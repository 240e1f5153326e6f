import { openSat } from '../../../core/engine/sat/back-ends'
import { Finder } from '../../../core/engine/setter-tools'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import type { Grid, KindName, Marks } from '../../../core/grid/grid'
import type { Locks } from '../../../core/grid/locks'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { illustrations } from '../../../core/logic/driver'
import { lessonFrom } from '../../../core/logic/path'
import { advise, lessonOn } from '../../../core/setting/advice'
import type { Obstacle } from '../../../core/setting/filling'
import { judge, refine } from '../../../core/setting/judge'
import type { Wishes } from '../../../core/setting/proposals'
import { recordSearch } from '../../../core/setting/recording'
import type { Graded } from '../../../core/setting/steering'
import { proposalsOf } from '../../../core/setting/tools'
import type { Verdict } from '../../../core/setting/verdict'
import type { JobContext } from '../protocol'

/** Details come in slices this long, so that the next edit soon finds the worker free. */
const SLICE_MS = 30

interface Task {
  readonly grid: Grid
  readonly timeoutMs: number
}

interface ToolTask extends Task, Wishes {
  readonly tool: Parameters<typeof proposalsOf>[0]
  readonly locks: Locks
  readonly seed: string
}

const finderFor = ({ grid, timeoutMs }: Task) =>
  new Finder(kindOf(grid).solving.auto, openSat, new Budget({ ms: timeoutMs }))

/** Running it is enough: the worker has then loaded this module. */
export function warmUp(_input: undefined): void {}

export function count(task: Task) {
  return judge(task.grid, finderFor(task))
}

export function detail(task: Task & { verdict: Verdict }) {
  return refine(task.grid, task.verdict, finderFor(task), new Budget({ ms: SLICE_MS }))
}

export async function propose(task: ToolTask, context: JobContext<Graded | Obstacle>): Promise<void> {
  const workshop = { finder: finderFor(task), random: new Random(task.seed), locks: task.locks }
  for await (const found of proposalsOf(task.tool, task.grid, workshop, task)) context.report(found)
}

export function hint(task: Task & { marks: Marks; last?: number }) {
  return advise(task.grid, task.marks, finderFor(task), task.last)
}

export function lesson(task: Task) {
  return lessonOn(task.grid, finderFor(task))
}

export function path({ grid, solution, timeoutMs }: Task & { solution: Marks }) {
  return lessonFrom(grid, [solution], new Budget({ ms: timeoutMs })).path
}

/** `undefined` if it does not fit in a slice. */
export function quickPath(task: Task & { solution: Marks }) {
  try {
    return path({ ...task, timeoutMs: SLICE_MS })
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined
    throw error
  }
}

export function illustrate(kind: KindName) {
  return illustrations(kind)
}

export function record({ grid, optimisations, timeoutMs }: Task & { optimisations: string[] }) {
  return recordSearch(grid, optimisations, timeoutMs)
}
