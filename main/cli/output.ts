import { fstatSync, realpathSync, statSync, type BigIntStats } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import type { Choices } from '../../core/formats/choices'
import { decodeText } from '../../core/formats/decode'
import { readPuzzles } from '../../core/formats/read'
import { InputError } from '../../core/grid/errors'
import { PACK_FORMAT, PACK_VERSION } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { checkWritable, readBytes, writeAtomically } from '../files/disk'
import { isRunFile } from '../files/run-pieces'
import { inspectPack } from '../files/stored-pack'
import { print } from './terminal'

const STANDARD_INPUT = 0

/** The same for every path and link to one plain file. `-` is whatever standard input was redirected from. */
function identityOf(path: string): string | undefined {
  try {
    const found: BigIntStats =
      path === '-' ? fstatSync(STANDARD_INPUT, { bigint: true }) : statSync(path, { bigint: true })
    if (!found.isFile()) return undefined
    // Some network drives number no files.
    return found.ino === 0n ? realpathSync.native(path) : `${found.dev} ${found.ino}`
  } catch {
    return undefined
  }
}

/** Which of `inputs` is the same file as `output`, or -1. */
export function placeAmong(output: string, inputs: readonly string[]): number {
  const target = output === '-' ? undefined : identityOf(output)
  return target === undefined ? -1 : inputs.findIndex((input) => identityOf(input) === target)
}

/** Spares checking every puzzle of a pack that is about to be replaced. */
function mayBeNewerPack(text: string): boolean {
  const versions = Array.from(text.matchAll(/"version"\s*:\s*([^\s,}]+)/g), ([, version]) => Number(version))
  return text.includes(`"${PACK_FORMAT}"`) && versions.some((version) => version > PACK_VERSION)
}

/** Finds out before the work that `output` cannot be written, or holds what a slip in its name must not destroy. */
export async function checkOutput(output: string, inputs: readonly string[] = []): Promise<void> {
  if (output === '-') return
  await checkWritable(output)
  if (identityOf(output) === undefined) return
  if (placeAmong(output, inputs) >= 0) throw new InputError(`Cannot write ${output}: it is one of the files being read`)
  if (await isRunFile(output)) throw new InputError(`${output} is a run file, and is not overwritten`)
  const bytes = await readBytes(output).catch(() => undefined)
  const found = bytes && mayBeNewerPack(bytes.toString('latin1')) ? inspectPack(bytes) : undefined
  if (found && 'fault' in found && found.fault === 'newer') {
    throw new InputError(`${output} is not overwritten: ${found.cause}`)
  }
}

/** Whether `text` has each puzzle of the file, and each of its words, which may be remarks that no reader keeps. */
async function holdsAllOf(bytes: Uint8Array, text: string, choices: Choices): Promise<boolean> {
  const wordsIn = (some: string) => some.toLowerCase().match(/\p{L}{2,}/gu) ?? []
  const kept = new Set(wordsIn(text))
  if (!wordsIn(decodeText(bytes, choices.encoding).text).every((word) => kept.has(word))) return false
  const [before, after] = await Promise.all([readPuzzles(bytes, choices), readPuzzles(text).catch(() => undefined)])
  if (!after || before.notes.length > 0) return false
  const holds = (puzzle: Puzzle, { id: _id, ...fields }: Puzzle) => isDeepStrictEqual({ ...puzzle, ...fields }, puzzle)
  // Merging keeps the order, so one pass finds them all.
  const old = before.pack.puzzles
  const found = after.pack.puzzles.reduce(
    (count, one) => count + Number(count < old.length && holds(one, old[count])),
    0,
  )
  return found === old.length
}

/** For an `output` that is also an input, and whose puzzles are all in `text`: refuses if anything else would be lost. */
export async function checkRewrite(output: string, text: string, isPack: boolean, choices: Choices): Promise<void> {
  const bytes = await readBytes(output)
  if ('header' in inspectPack(bytes) ? isPack : await holdsAllOf(bytes, text, choices)) return
  throw new InputError(`Cannot write ${output}: it is one of the files being read, and some of it would be lost`)
}

/** Writes where `-o` says: to a file, or with `-` to standard output. */
export async function writeOutput(output: string, data: string | Uint8Array): Promise<void> {
  if (output !== '-') await writeAtomically(output, data)
  else if (typeof data !== 'string') process.stdout.write(data)
  else if (data.trim()) print(data.trimEnd())
}
