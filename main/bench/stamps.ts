import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import type { Plan, Stamp } from '../../core/bench/plan'
import { programDifference } from '../../core/bench/plan-words'
import { InputError } from '../../core/grid/errors'
import { PROGRAM_INPUTS, type Programs } from '../../core/solving/program'
import { isWholeProgram } from '../../core/solving/solver-name'
import { diskError } from '../files/disk'

async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha256')
  try {
    for await (const piece of createReadStream(path)) hash.update(piece as Buffer)
  } catch (error) {
    throw diskError('read', path, error)
  }
  return hash.digest('hex')
}

/** `plan` with a stamp of each of `programs`. An input that is not stated is the one that the plan has. */
export async function stamped(plan: Plan, programs: Programs): Promise<Plan> {
  const stamps: Record<string, Stamp> = {}
  for (const [name, program] of Object.entries(programs)) {
    const input = program?.input ?? plan.programs?.[name]?.input ?? PROGRAM_INPUTS[0]
    if (program) stamps[name] = { sha256: await digestOf(program.path), ...(isWholeProgram(name) && { input }) }
  }
  return { ...plan, programs: Object.keys(stamps).length > 0 ? stamps : undefined }
}

/** Refuses to go on with other programs than the run began with, since one row would then mix two. */
export async function checkSamePrograms(plan: Plan, programs: Programs): Promise<void> {
  const difference = programDifference(plan, await stamped(plan, programs))
  if (!difference) return
  throw new InputError(
    `This run cannot be resumed: it differs in ${difference}. Give the program that it began with, or start another run.`,
  )
}
