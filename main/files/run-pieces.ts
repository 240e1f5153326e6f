// The parts of reading a run file that need no parser, so that a command can guard its output without loading one.
import { open, stat } from 'node:fs/promises'
import type { RUN_FORMAT } from '../../core/bench/run-file'
import { diskError } from './disk'

const FORMAT: typeof RUN_FORMAT = 'gridwright-run'

/** Small enough to be parsed between two frames. */
export const PIECE_BYTES = 512 * 1024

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
  return new TextDecoder().decode(await readPiece(path, 0, 100)).includes(`"${FORMAT}"`)
}

export async function hasContent(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => undefined)
  return found !== undefined && found.isFile() && found.size > 0
}
