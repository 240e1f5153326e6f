import { createReadStream } from 'node:fs'
import { open, stat } from 'node:fs/promises'
import type { Readable } from 'node:stream'
import { Results } from '../../core/bench/results'
import { RUN_FORMAT } from '../../core/bench/run-file'
import { RunReader, type RunSink } from '../../core/bench/run-reader'
import { diskError } from './disk'

/** Small enough to be parsed between two frames. */
const PIECE_BYTES = 512 * 1024

/** Feeds `sink` piece by piece, so that a long file holds up nothing else. */
export async function readRun(path: string, sink: RunSink, stream?: Readable) {
  const reader = new RunReader(path, sink)
  try {
    for await (const piece of stream ?? createReadStream(path, { highWaterMark: PIECE_BYTES })) {
      reader.push(piece as Buffer)
    }
  } catch (error) {
    throw diskError('read', path, error)
  }
  const bytes = reader.offset
  const isTorn = reader.end()
  return { bytes, isTorn, soundBytes: reader.soundBytes, isLineOpen: reader.isLineOpen }
}

export type Extent = Awaited<ReturnType<typeof readRun>>

/** Merges shards. `torn` names the files whose last line was cut short. `-` is standard input. */
export async function readResults(paths: readonly string[]): Promise<{ results: Results; torn: string[] }> {
  const results = new Results()
  const torn: string[] = []
  for (const path of paths) {
    const name = path === '-' ? 'standard input' : path
    if ((await readRun(name, results, path === '-' ? process.stdin : undefined)).isTorn) torn.push(name)
  }
  return { results, torn }
}

export async function readPiece(path: string, offset: number, length = PIECE_BYTES): Promise<Uint8Array> {
  let file
  try {
    file = await open(path)
    const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, offset)
    // A copy, since a view would take its whole buffer along to the window.
    return buffer.slice(0, bytesRead)
  } catch (error) {
    throw diskError('read', path, error)
  } finally {
    await file?.close()
  }
}

/** Whether `path` starts as a run file does. Days of measuring must not be lost to a slip in an export's name. */
export async function isRunFile(path: string): Promise<boolean> {
  if (!(await hasContent(path))) return false
  return new TextDecoder().decode(await readPiece(path, 0, 100)).includes(`"${RUN_FORMAT}"`)
}

export async function hasContent(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => undefined)
  return found !== undefined && found.isFile() && found.size > 0
}
