import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { FileChoice } from '../../core/print/settings'
import { diskError, readBytes, writeAtomically } from '../files/disk'
import type { FileSource } from '../worker/pdf/book-fonts'

/** Copies of the fonts or pictures that the user has chosen, named by their digests. A pack can name one of these, and no more. */
export class KeptFiles {
  constructor(private readonly folder: string) {}

  async keep(path: string): Promise<FileChoice> {
    const bytes = await readBytes(path)
    const sha256 = createHash('sha256').update(bytes).digest('hex')
    await mkdir(this.folder, { recursive: true }).catch((error: unknown) => {
      throw diskError('create', this.folder, error)
    })
    await writeAtomically(join(this.folder, sha256), bytes)
    return { name: basename(path), sha256 }
  }

  /** Nothing when the choice was made on another computer. */
  find(choice: FileChoice | null): FileSource | undefined {
    const path = choice && join(this.folder, choice.sha256)
    return path && existsSync(path) ? { name: choice.name, path } : undefined
  }
}
