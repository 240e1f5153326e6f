import * as z from 'zod'
import { GRADES } from '../../core/grid/grade'
import type { Grid } from '../../core/grid/grid'
import type { Advice } from '../../core/logic/advice'
import type { Illustration } from '../../core/logic/driver'
import type { Lesson, Path } from '../../core/logic/path'
import { gridSchema, kindSchema, marksSchema } from '../../core/puzzle/schemas'
import type { Obstacle } from '../../core/setting/filling'
import type { Recording } from '../../core/setting/replay'
import type { Graded } from '../../core/setting/steering'
import type { Verdict } from '../../core/setting/verdict'
import { solverOptions } from '../../core/solving/solver-name'
import { PUZZLE_COMMANDS } from '../commands'
import { contract } from '../contract'

const task = z.object({ grid: gridSchema, timeoutMs: z.number().min(1).max(600_000) })
const places = z.array(z.int().min(0)).readonly()
const toolTask = task.extend({
  tool: z.enum(['unique', 'spare', 'fill']),
  locks: z.object({ kept: places, drawn: places }),
  aim: z.number().min(GRADES.least).max(GRADES.most).optional(),
  signs: z.boolean().optional(),
  seed: z.string().max(64),
})
const MISFIT = 'does not fit the grid'

const fits = ({ clues }: Grid, marks: Int8Array) => marks.length === clues.length

export const editingRequests = {
  /** Streams the count, then ever more detail, until the verdict is settled. */
  'editing.verdict': contract(task).gives<void, Verdict>(),
  'editing.propose': contract(
    toolTask.refine(
      ({ grid: { clues }, locks: { kept, drawn } }) =>
        kept.every((place) => place < 3 * clues.length) && drawn.every((cell) => cell < clues.length),
      MISFIT,
    ),
  ).gives<void, Graded | Obstacle>(),
  'editing.hint': contract(
    task
      .extend({ marks: marksSchema, last: z.int().min(0).optional() })
      .refine(({ grid, marks }) => fits(grid, marks), MISFIT),
  ).gives<Advice>(),
  'editing.lesson': contract(task).gives<Lesson>(),
  /** Of a grid that has only this solution. */
  'editing.path': contract(
    task.extend({ solution: marksSchema }).refine(({ grid, solution }) => fits(grid, solution), MISFIT),
  ).gives<Path>(),
  'editing.illustrations': contract(kindSchema).gives<Illustration[]>(),
  'editing.record': contract(
    task.extend({ optimisations: z.array(z.string()).max(32) }).refine(({ grid, optimisations }) => {
      const known = solverOptions('backtrack', grid.kind).map(({ name }) => name)
      return optimisations.every((name) => known.includes(name))
    }, 'names an unknown optimisation'),
  ).gives<Recording>(),
  /** Enables these of the editor's menu items, and disables the rest. */
  'editing.offerCommands': contract(z.array(z.enum(PUZZLE_COMMANDS)).max(PUZZLE_COMMANDS.length)).gives<void>(),
}
