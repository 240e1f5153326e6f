import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { InputError, messageOf } from '../../core/grid/errors'
import { checkFileSize } from '../../core/grid/limits'
import type { LateCheck, LibraryContents, StoredPack } from '../../preload/requests/packs'
import {
  diskError,
  readBytes,
  renameWhenFree,
  stampOf,
  syncFolder,
  TEMPORARY_SUFFIX,
  writeAtomically,
} from '../files/disk'
import { skimPack, textOf, type Fault, type Inspection } from '../files/stored-pack'
import { Turns } from './turns'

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
const READ_AT_ONCE = 16

export const digestOf = (content: string | Uint8Array) => createHash('sha256').update(content).digest('base64')

/** The library on disk: the pack with key K is the file `K.json`. No pack is ever erased, only moved aside. */
export class LibraryFolder {
  /** Changes that are not on the disk yet, where `undefined` deletes. They outlive a reload of the window. */
  private readonly unsaved = new Map<string, string | undefined>()
  /** Each file as we last read or wrote it. */
  private readonly known = new Map<string, { stamp: string | undefined; digest: string }>()
  private readonly leftUntouched = new Set<string>()
  private readonly unchecked = new Set<string>()
  private readonly news: string[] = []
  private readonly turns = new Turns()

  constructor(
    readonly path: string,
    private readonly starterFolder: string | undefined,
    private readonly inspect: (bytes: Uint8Array) => Inspection | Promise<Inspection>,
  ) {}

  /** If the files have more than `checkedBytes` in all, their puzzles are left for `checkRest`. */
  load(checkedBytes = Infinity): Promise<LibraryContents> {
    return this.turns.take(async () => {
      const problems: string[] = []
      const note = (error: unknown) => void problems.push(messageOf(error))
      this.leftUntouched.clear()
      this.unchecked.clear()
      const keys = ((await this.listKeys().catch(note)) ?? []).filter((key) => !this.unsaved.has(key))
      const files = await Promise.all(keys.map((key) => stat(this.fileOf(key)).catch(() => undefined)))
      const skims = files.reduce((sum, file) => sum + (file?.size ?? 0), 0) > checkedBytes
      const packs: StoredPack[] = []
      for (let start = 0; start < keys.length; start += READ_AT_ONCE) {
        const group = keys.slice(start, start + READ_AT_ONCE)
        for (const read of await Promise.allSettled(group.map((key) => this.read(key, skims)))) {
          if (read.status === 'fulfilled') packs.push(read.value)
          else note(read.reason)
        }
      }
      for (const [key, json] of this.unsaved) {
        const outline = json && skimPack(json)
        if (outline) packs.push({ key, json, ...outline, isChecked: true })
      }
      return { packs, unsaved: [...this.unsaved.keys()], problems }
    })
  }

  /** A file that has changed since `load` is passed over, as the window does not have that version. */
  async checkRest(): Promise<LateCheck> {
    const found: LateCheck = { sound: [], damaged: [] }
    for (const key of [...this.unchecked].sort()) {
      if (!this.unchecked.delete(key)) continue
      const { stamp } = this.known.get(key) ?? {}
      const inspection = await readBytes(this.fileOf(key))
        .then(this.inspect)
        .catch(() => undefined)
      await this.turns.take(async () => {
        if (!inspection || this.unsaved.has(key) || stamp !== (await stampOf(this.fileOf(key)))) return
        if ('header' in inspection) found.sound.push(key)
        else found.damaged.push({ key, problem: await this.reject(key, inspection) })
      })
    }
    return found
  }

  /** The text of each open pack as it is now: from its file, unless a later change is still to be written. */
  async *texts(): AsyncGenerator<{ key: string; json: string }> {
    for (const key of new Set([...this.known.keys(), ...this.unsaved.keys()].sort())) {
      if (this.leftUntouched.has(key)) continue
      const read = () =>
        readBytes(this.fileOf(key))
          .then(textOf)
          .catch(() => undefined)
      const json = this.unsaved.has(key) ? this.unsaved.get(key) : await read()
      if (json !== undefined) yield { key, json }
    }
  }

  /** Writes a pack, or deletes it when there is no `json`. Returns a sentence if another program had changed it. */
  async store(key: string, json: string | undefined): Promise<string | undefined> {
    if (this.leftUntouched.has(key)) throw new InputError(`${key}${EXTENSION} is not open, so it is left untouched`)
    this.unsaved.set(key, json)
    this.unchecked.delete(key)
    return this.turns.take(async () => {
      if (!this.unsaved.has(key)) return undefined
      const latest = this.unsaved.get(key)
      await (latest === undefined ? this.moveAside(key, 'deleted') : this.write(key, latest))
      if (this.unsaved.get(key) === latest) this.unsaved.delete(key)
      return this.news.splice(0).join(' ') || undefined
    })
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

  private async read(key: string, skims: boolean): Promise<StoredPack> {
    this.leftUntouched.add(key)
    const found = await this.look(key, skims).catch((error: unknown) => {
      throw new InputError(`${key}${EXTENSION} was not opened, and is left untouched. ${messageOf(error)}.`)
    })
    if ('fault' in found) throw new InputError(await this.reject(key, found))
    this.leftUntouched.delete(key)
    if (!found.isChecked) this.unchecked.add(key)
    return found
  }

  private async look(key: string, skims: boolean): Promise<StoredPack | Fault> {
    const stamp = await stampOf(this.fileOf(key))
    const bytes = await readBytes(this.fileOf(key))
    this.known.set(key, { stamp, digest: digestOf(bytes) })
    const json = skims && isUtf8(bytes) ? bytes.toString() : undefined
    const outline = json && skimPack(json)
    if (outline) return { key, json, ...outline, isChecked: false }
    const found = await this.inspect(bytes)
    return 'fault' in found ? found : { key, json: textOf(bytes), ...found, isChecked: true }
  }

  /** Returns a sentence on a file that cannot be opened. */
  private async reject(key: string, { fault, cause }: Fault): Promise<string> {
    const name = key + EXTENSION
    this.leftUntouched.add(key)
    if (fault === 'newer') return `${name} is left untouched: ${cause}.`
    const aside = await this.moveAside(key, 'damaged').catch(() => undefined)
    return `${name} is damaged: ${cause}. It is kept ${aside ? `as ${aside}` : 'where it is'}.`
  }

  private async write(key: string, json: string): Promise<void> {
    const file = this.fileOf(key)
    checkFileSize(Buffer.byteLength(json))
    try {
      if (!existsSync(this.path)) await mkdir(this.path, { recursive: true })
      const stamp = await stampOf(file)
      const digest = digestOf(json)
      if (stamp !== undefined && stamp !== this.known.get(key)?.stamp) await this.keepOutsideChange(key, stamp, digest)
      if (stamp !== undefined && digest === this.known.get(key)?.digest) return
      await writeAtomically(file, json)
      await syncFolder(this.path)
      this.known.set(key, { stamp: await stampOf(file), digest })
    } catch (error) {
      throw diskError('write', file, error)
    }
  }

  /** Another program has written to the file. If its version is neither our last nor our next, that stays too. */
  private async keepOutsideChange(key: string, stamp: string, next: string): Promise<void> {
    const bytes = await readBytes(this.fileOf(key))
    const digest = digestOf(bytes)
    if (digest !== this.known.get(key)?.digest && digest !== next) {
      const copy = `${key}-changed-outside-${Date.now()}`
      await writeAtomically(this.fileOf(copy), bytes)
      this.news.push(
        `Another program changed ${key}${EXTENSION}. Its version is kept as ${copy}${EXTENSION}, and opens at the next start.`,
      )
    }
    this.known.set(key, { stamp, digest })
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
