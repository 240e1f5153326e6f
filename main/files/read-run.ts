import { createReadStream } from 'node:fs'
import type { Readable } from 'node:stream'
import { Results } from '../../core/bench/results'
import { RunReader, type RunSink } from '../../core/bench/run-reader'
import { diskError } from './disk'
import { PIECE_BYTES } from './run-pieces'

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
