import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import * as z from 'zod'
import { InputError, messageOf } from '../../core/grid/errors'
import { counted } from '../../core/grid/words'
import { parseJson } from '../../core/puzzle/json'
import { parseWith } from '../../core/puzzle/schemas'
import { gameSchema, type Game } from '../../core/setting/game'
import type { StoredGames } from '../../preload/requests/games'
import { diskError, errorCode, renameWhenFree, stampOf, TEMPORARY_SUFFIX, writeAtomically } from '../files/disk'
import { Turns } from './turns'

const FORMAT = 'gridwright-games'
const VERSION = 1

const headerSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() })
const fileSchema = z.object({ games: z.array(gameSchema) })

const FILE_NAME = /^[\da-f]{2}\.json$/
const fileOf = (key: string) => `${key.slice(0, 2).toLowerCase()}.json`
const asStored = (game: Game) => JSON.parse(JSON.stringify(game)) as Game

/** The games on disk, spread over 256 files by their random keys, so that a save writes and risks only a few. */
export class GameFolder {
  /** As the window has them. */
  private readonly games = new Map<string, Game>()
  /** As we read them at the start, or have written them since. */
  private readonly saved = new Map<string, Game>()
  private readonly turns = new Turns()
  /** Why a file must not be written, by its name. */
  private readonly leftUntouched = new Map<string, string>()
  private readonly setAside: string[] = []
  private opened: Promise<void> | undefined

  constructor(private readonly path: string) {}

  /** The disk is read once. After a reload of the window, the games include those that are still being written. */
  async load(): Promise<StoredGames> {
    await this.open()
    const problems = [[...this.leftUntouched.values()], this.setAside.splice(0)].flatMap(([first, ...others]) => {
      if (!first) return []
      return others.length > 0 ? `${first}. The same goes for ${counted(others.length, 'other file')}.` : `${first}.`
    })
    return { json: JSON.stringify([...this.games.values()]), problems }
  }

  /** Writes a game, or without one forgets `key`. Returns a sentence for each file that it had to keep aside. */
  async store(key: string, game: Game | undefined): Promise<string[]> {
    await this.open()
    const name = fileOf(key)
    const refusal = this.leftUntouched.get(name)
    if (refusal) throw new InputError(refusal)
    if (game) this.games.set(key, game)
    else this.games.delete(key)
    await this.turns
      .take(() => this.merge(name, key, game && asStored(game)))
      .catch((error: unknown) => {
        throw diskError('write', join(this.path, name), error)
      })
    return this.setAside.splice(0).map((sentence) => `${sentence}.`)
  }

  /** The folder may be synced with another computer, so one game is changed in the file as it is now. */
  private async merge(name: string, key: string, game: Game | undefined): Promise<void> {
    const file = join(this.path, name)
    await mkdir(this.path, { recursive: true })
    const found = await this.read(name)
    const theirs = found.find((other) => other.key === key)
    if (theirs && !isDeepStrictEqual(theirs, this.saved.get(key)) && !isDeepStrictEqual(theirs, game)) {
      const copy = `${file}.changed-outside-${Date.now()}`
      await writeAtomically(copy, await readFile(file))
      this.saved.set(key, theirs)
      this.setAside.push(
        `Another program changed a game that you have gone on with here. Its version is kept in ${copy}`,
      )
    }
    const ours = [...this.saved.values()].filter((other) => fileOf(other.key) === name)
    const games = new Map([...ours, ...found].map((other) => [other.key, other]))
    if (game) games.set(key, game)
    else games.delete(key)
    await writeAtomically(file, `${JSON.stringify({ format: FORMAT, version: VERSION, games: [...games.values()] })}\n`)
    if (game) this.saved.set(key, game)
    else this.saved.delete(key)
  }

  private open(): Promise<void> {
    return (this.opened ??= this.readAll().catch((error: unknown) => {
      this.opened = undefined
      throw diskError('open', this.path, error)
    }))
  }

  private async readAll(): Promise<void> {
    const names = await readdir(this.path).catch((error: unknown) => {
      if (errorCode(error) === 'ENOENT') return []
      throw error
    })
    const halfWritten = names.filter((name) => name.endsWith(TEMPORARY_SUFFIX))
    await Promise.allSettled(halfWritten.map((name) => rm(join(this.path, name))))
    for (const name of names.filter((name) => FILE_NAME.test(name)).sort()) {
      try {
        for (const game of await this.read(name)) this.saved.set(game.key, game)
      } catch (error) {
        this.leftUntouched.set(name, diskError('open', join(this.path, name), error).message)
      }
    }
    for (const [key, game] of this.saved) this.games.set(key, game)
  }

  private async read(name: string): Promise<Game[]> {
    const file = join(this.path, name)
    if (!(await stampOf(file))) return []
    const text = await readFile(file, 'utf8')
    let version: number
    try {
      const json = parseJson(text.replace(/^\uFEFF/, ''))
      version = parseWith(headerSchema, json).version
      if (version === VERSION) return parseWith(fileSchema, json).games
    } catch (error) {
      const aside = `${file}.damaged-${Date.now()}`
      await renameWhenFree(file, aside)
      this.setAside.push(
        `Some saved games could not be read (${messageOf(error)}). No pack is affected, and the file is kept as ${aside}`,
      )
      return []
    }
    throw new InputError(`${file} holds version ${version} games, from a newer Gridwright, and is left untouched`)
  }
}
