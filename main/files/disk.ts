import { createReadStream, rmSync } from 'node:fs'
import { access, constants, open, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { at, InputError, messageOf } from '../../core/grid/errors'
import { checkFileSize } from '../../core/grid/limits'

/** Ends the name of a file that `writeAtomically` is writing, or that a killed process left behind. */
export const TEMPORARY_SUFFIX = '.tmp'

/** Between tries to rename a file that is held: a second and a half in all. */
const PAUSES_MS = [25, 50, 100, 200, 400, 700]

const CAUSES: Record<string, string> = {
  EBUSY: 'it is in use by another program; close it there and try again',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for the disk',
  ENAMETOOLONG: 'the name is too long',
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined
}

/** A file system error in words, such as "Cannot write out.pdf: the disk is full". */
export function diskError(action: string, path: string, error: unknown): InputError {
  if (error instanceof InputError) return error
  return new InputError(`Cannot ${action} ${path}: ${CAUSES[errorCode(error) ?? ''] ?? messageOf(error)}`)
}

/** Reads to the end, or refuses as soon as the stream passes the limit of a puzzle file. */
export async function readStream(stream: Readable, name: string): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length
      at(name, () => checkFileSize(size))
      chunks.push(chunk)
    }
  } catch (error) {
    throw diskError('read', name, error)
  }
  return Buffer.concat(chunks)
}

export async function readBytes(path: string): Promise<Buffer> {
  const file = await stat(path).catch(() => undefined)
  // A pipe or a device does not tell its size.
  if (!file?.isFile()) return readStream(createReadStream(path, { highWaterMark: 1 << 20 }), path)
  at(path, () => checkFileSize(file.size))
  return readFile(path).catch((error: unknown) => {
    throw diskError('read', path, error)
  })
}

/** Changes whenever the file does. Only a plain file has one. */
export async function stampOf(path: string): Promise<string | undefined> {
  const file = await stat(path).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error
  })
  return file?.isFile() ? `${file.mtimeMs} ${file.ctimeMs} ${file.size}` : undefined
}

/** Until this is done, a power cut can take back a rename. Windows and some network drives cannot do it. */
export async function syncFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined)
  await folder?.sync().catch(() => undefined)
  await folder?.close()
}

/** On Windows, a file cannot be renamed or replaced while a virus scanner or a viewer holds it. Most let go soon. */
export async function renameWhenFree(
  from: string,
  to: string,
  system = { rename, platform: process.platform, sleep: (ms: number) => sleep(ms) },
): Promise<void> {
  const heldCodes = system.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY']
  for (let tries = 0; ; tries++) {
    try {
      return await system.rename(from, to)
    } catch (error) {
      if (!heldCodes.includes(errorCode(error) ?? '')) throw error
      const action = from.endsWith(TEMPORARY_SUFFIX) ? `write ${to}` : `move ${from}`
      if (tries === PAUSES_MS.length) throw new InputError(`Cannot ${action}: ${CAUSES.EBUSY}`)
      await system.sleep(PAUSES_MS[tries])
    }
  }
}

/** What a file is to hold: whole, or in pieces that are made as they are written. */
type Content = string | Uint8Array | AsyncIterable<Uint8Array>

const temporaries = new Set<string>()
process.once('exit', () => temporaries.forEach((path) => rmSync(path, { force: true })))

async function replaceFile(path: string, data: Content): Promise<void> {
  const existing = await stat(path).catch(() => undefined)
  // A rename would replace a device or a pipe, such as /dev/stdout, with a plain file.
  if (existing && !existing.isFile()) return writeFile(path, data)
  const target = existing ? await realpath(path) : path
  const temporary = join(
    dirname(target),
    `.gridwright-${process.pid}-${Math.random().toString(36).slice(2)}${TEMPORARY_SUFFIX}`,
  )
  temporaries.add(temporary)
  try {
    const file = await open(temporary, 'wx', existing?.mode)
    try {
      await writeFile(file, data)
      await file.sync()
    } finally {
      await file.close()
    }
    await renameWhenFree(temporary, target)
  } finally {
    temporaries.delete(temporary)
    await rm(temporary, { force: true }).catch(() => undefined)
  }
}

const latestWrites = new Map<string, Promise<unknown>>()

/**
 * Afterwards `path` holds all of `data` or what it held before, and writes to one path land in the order asked.
 * The write-file-atomic package would rename a short write on a nearly full disk over the good file.
 */
export async function writeAtomically(path: string, data: Content): Promise<void> {
  const write = () => replaceFile(path, data)
  const written = (latestWrites.get(path) ?? Promise.resolve()).then(write, write)
  latestWrites.set(path, written)
  try {
    await written
  } catch (error) {
    // Without a code, it was not the disk that failed, but the making of a piece.
    throw errorCode(error) ? diskError('write', path, error) : error
  } finally {
    if (latestWrites.get(path) === written) latestWrites.delete(path)
  }
}

/** Refuses a path that plainly cannot be written, before long work is spent on what would go there. */
export async function checkWritable(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined)
  if (existing?.isDirectory()) throw new InputError(`Cannot write ${path}: ${CAUSES.EISDIR}`)
  await access(existing ? path : dirname(path), constants.W_OK).catch((error: unknown) => {
    throw diskError('write', path, error)
  })
}

const LONGEST_STEM = 60
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/i

/** A user's title as the stem of a file name that is safe on every platform. */
export function fileStem(title: string | undefined, fallback = 'puzzles'): string {
  const words = (title ?? '').normalize('NFC').match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  const stem = Array.from(words.join('-')).slice(0, LONGEST_STEM).join('')
  return stem === '' || RESERVED_ON_WINDOWS.test(stem) ? fallback : stem
}
