import { stat } from 'node:fs/promises'
import { InputError } from '../../core/grid/errors'
import { PACK_FORMAT } from '../../core/puzzle/pack'
import { checkWritable, readBytes, writeAtomically } from '../files/disk'
import { isRunFile } from '../files/read-run'
import { inspectPack } from '../files/stored-pack'
import { print } from './terminal'

/** Finds out before the work that `output` cannot be written, or holds what a slip in its name must not destroy. */
export async function checkOutput(output: string, inputs: readonly string[] = []): Promise<void> {
  if (output === '-') return
  await checkWritable(output)
  const [target, ...sources] = await Promise.all([output, ...inputs].map((path) => stat(path).catch(() => undefined)))
  if (!target?.isFile()) return
  if (sources.some((source) => source?.ino === target.ino && source.dev === target.dev)) {
    throw new InputError(`Cannot write ${output}: it is one of the files being read`)
  }
  if (await isRunFile(output)) throw new InputError(`${output} is a run file, and is not overwritten`)
  const bytes = await readBytes(output).catch(() => undefined)
  const found = bytes?.includes(`"${PACK_FORMAT}"`) ? inspectPack(bytes) : undefined
  if (found && 'fault' in found && found.fault === 'newer') {
    throw new InputError(`${output} is not overwritten: ${found.cause}`)
  }
}

/** Writes where `-o` says: to a file, or with `-` to standard output. */
export async function writeOutput(output: string, data: string | Uint8Array): Promise<void> {
  if (output !== '-') await writeAtomically(output, data)
  else if (typeof data !== 'string') process.stdout.write(data)
  else if (data.trim()) print(data.trimEnd())
}
