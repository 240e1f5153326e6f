import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { InputError, messageOf } from '../../core/grid/errors'
import { checkFileSize } from '../../core/grid/limits'
import type { LibraryContents } from '../../preload/requests/packs'
import { diskError, readBytes, renameWhenFree, TEMPORARY_SUFFIX, writeAtomically } from '../files/disk'
import type { Inspection } from '../files/stored-pack'

/** Makes the library's folder on the very first start. It appears with all of the starter packs, or not at all. */
async function seedLibrary(folder: string, starterFolder: string): Promise<void> {
  if (existsSync(folder)) return
  const draft = `${folder}.new`
  await mkdir(draft, { recursive: true })
  for (const name of existsSync(starterFolder) ? await readdir(starterFolder) : []) {
    if (name.endsWith('.json')) await writeAtomically(join(draft, name), await readFile(join(starterFolder, name)))
  }
  await renameWhenFree(draft, folder)
}

const EXTENSION = '.json'

/** Changes whenever the file does. */
async function stampOf(path: string): Promise<string | undefined> {
  const file = await stat(path).catch(() => undefined)
  return file?.isFile() ? `${file.mtimeMs} ${file.size}` : undefined
}

/** The library on disk: the pack with key K is the file `K.json`. No pack is ever erased, only moved aside. */
export class LibraryFolder {
  /** Changes that are not on the disk yet, where `undefined` deletes. They outlive a reload of the window. */
  private readonly unsaved = new Map<string, string | undefined>()
  /** Each file as we last read or wrote it. */
  private readonly stamps = new Map<string, string | undefined>()
  private readonly leftUntouched = new Set<string>()
  private lastTask: Promise<unknown> = Promise.resolve()

  constructor(
    readonly path: string,
    private readonly starterFolder: string | undefined,
    private readonly inspect: (bytes: Uint8Array) => Inspection | Promise<Inspection>,
  ) {}

  load(): Promise<LibraryContents> {
    return this.inTurn(async () => {
      const texts = new Map<string, string | undefined>()
      const problems: string[] = []
      const note = (error: unknown) => void problems.push(messageOf(error))
      this.leftUntouched.clear()
      for (const key of (await this.listKeys().catch(note)) ?? []) {
        if (!this.unsaved.has(key)) texts.set(key, await this.read(key).catch(note))
      }
      const packs = [...texts, ...this.unsaved].flatMap(([key, json]) => (json === undefined ? [] : [{ key, json }]))
      return { packs, unsaved: [...this.unsaved.keys()], problems }
    })
  }

  /** Writes a pack, or deletes it when there is no `json`. */
  async store(key: string, json: string | undefined): Promise<void> {
    if (this.leftUntouched.has(key)) throw new InputError(`${key}${EXTENSION} is not open, so it is left untouched`)
    this.unsaved.set(key, json)
    await this.inTurn(async () => {
      if (!this.unsaved.has(key)) return
      const latest = this.unsaved.get(key)
      await (latest === undefined ? this.moveAside(key, 'deleted') : this.write(key, latest))
      if (this.unsaved.get(key) === latest) this.unsaved.delete(key)
    })
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.lastTask.then(task)
    this.lastTask = result.catch(() => undefined)
    return result
  }

  private fileOf(key: string): string {
    return join(this.path, key + EXTENSION)
  }

  private async listKeys(): Promise<string[]> {
    try {
      await (this.starterFolder ? seedLibrary(this.path, this.starterFolder) : mkdir(this.path, { recursive: true }))
      const names = (await readdir(this.path)).sort()
      // Half-written files of a save that was cut off. One that cannot be removed does no harm.
      const leftovers = names.filter((name) => name.startsWith('.gridwright-') && name.endsWith(TEMPORARY_SUFFIX))
      await Promise.allSettled(leftovers.map((name) => rm(join(this.path, name))))
      return names
        .filter((name) => name.endsWith(EXTENSION) && !/^\.|\\/.test(name))
        .map((name) => name.slice(0, -EXTENSION.length))
    } catch (error) {
      throw diskError('open', this.path, error)
    }
  }

  private async read(key: string): Promise<string> {
    const name = key + EXTENSION
    this.leftUntouched.add(key)
    this.stamps.set(key, await stampOf(this.fileOf(key)))
    const found = await readBytes(this.fileOf(key))
      .then(this.inspect)
      .catch((error: unknown) => {
        throw new InputError(`${name} was not opened, and is left untouched. ${messageOf(error)}.`)
      })
    if ('json' in found) {
      this.leftUntouched.delete(key)
      return found.json
    }
    if (found.fault === 'newer') throw new InputError(`${name} is left untouched: ${found.cause}.`)
    const aside = await this.moveAside(key, 'damaged').catch(() => undefined)
    throw new InputError(`${name} is damaged: ${found.cause}. It is kept ${aside ? `as ${aside}` : 'where it is'}.`)
  }

  private async write(key: string, json: string): Promise<void> {
    const file = this.fileOf(key)
    checkFileSize(Buffer.byteLength(json))
    try {
      if (!existsSync(this.path)) await mkdir(this.path, { recursive: true })
      const stamp = await stampOf(file)
      // Another program has written to the file. Its version stays, as a pack of its own from the next start.
      if (stamp !== undefined && stamp !== this.stamps.get(key)) {
        await writeAtomically(this.fileOf(`${key}-changed-outside-${Date.now()}`), await readBytes(file))
        this.stamps.set(key, stamp)
      }
      await writeAtomically(file, json)
      this.stamps.set(key, await stampOf(file))
    } catch (error) {
      throw diskError('write', file, error)
    }
  }

  private async moveAside(key: string, subfolder: 'damaged' | 'deleted'): Promise<string | undefined> {
    const file = this.fileOf(key)
    if (!existsSync(file)) return undefined
    const aside = join(this.path, subfolder, `${key}-${Date.now()}${EXTENSION}`)
    try {
      await mkdir(join(this.path, subfolder), { recursive: true })
      await renameWhenFree(file, aside)
      return aside
    } catch (error) {
      throw diskError('move', file, error)
    }
  }
}
