import { randomUUID } from 'node:crypto'
import { mkdir, readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { diskError, errorCode, fileStem } from '../files/disk'
import { readPiece } from '../files/run-pieces'

const EXTENSION = '.jsonl'
/** The title and the date come first in a header, whose plan may run to megabytes. */
const START_OF_HEADER_BYTES = 4096

function fieldIn(start: string, name: string): string | undefined {
  const literal = new RegExp(`"${name}":("(?:[^"\\\\]|\\\\.)*")`).exec(start.split('"plan":')[0])?.[1]
  try {
    return literal && (JSON.parse(literal) as string)
  } catch {
    return undefined
  }
}

/** The runs that the window has made, a file each. */
export class RunFolder {
  constructor(private readonly folder: string) {}

  async newPath(title: string): Promise<string> {
    await mkdir(this.folder, { recursive: true }).catch((error: unknown) => {
      throw diskError('create', this.folder, error)
    })
    const day = new Date().toISOString().slice(0, 10)
    return join(this.folder, `${day}-${fileStem(title, 'run')}-${randomUUID().slice(0, 8)}${EXTENSION}`)
  }

  /** Newest first. A damaged file is listed too, and says what is wrong when it is opened. */
  async list(): Promise<{ path: string; title: string; started: number }[]> {
    const names = await readdir(this.folder).catch((error: unknown) => {
      if (errorCode(error) === 'ENOENT') return []
      throw diskError('read', this.folder, error)
    })
    const runs = []
    for (const name of names.filter((found) => found.endsWith(EXTENSION))) {
      const path = join(this.folder, name)
      const file = await stat(path).catch(() => undefined)
      if (!file?.isFile()) continue
      const start = new TextDecoder().decode(await readPiece(path, 0, START_OF_HEADER_BYTES).catch(() => undefined))
      const started = Date.parse(fieldIn(start, 'started') ?? '') || file.mtimeMs
      runs.push({ path, title: fieldIn(start, 'title') || name, started })
    }
    return runs.sort((first, second) => second.started - first.started)
  }
}
