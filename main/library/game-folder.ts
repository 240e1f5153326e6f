import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import * as z from 'zod'
import { InputError, messageOf } from '../../core/grid/errors'
import { counted } from '../../core/grid/words'
import { parseJson } from '../../core/puzzle/json'
import { parseWith } from '../../core/puzzle/schemas'
import { gameSchema, type Game } from '../../core/setting/game'
import type { StoredGames } from '../../preload/requests/games'
import { diskError, errorCode, renameWhenFree, TEMPORARY_SUFFIX, writeAtomically } from '../files/disk'

const FORMAT = 'gridwright-games'
const VERSION = 1

const headerSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() })
const fileSchema = z.object({ games: z.array(gameSchema) })

const FILE_NAME = /^[\da-f]{2}\.json$/
const fileOf = (key: string) => `${key.slice(0, 2).toLowerCase()}.json`

/** The games on disk, spread over 256 files by their random keys, so that a save writes and risks only a few. */
export class GameFolder {
  private readonly files = new Map<string, Map<string, Game>>()
  /** Why a file must not be written, by its name. */
  private readonly leftUntouched = new Map<string, string>()
  private readonly setAside: string[] = []
  private opened: Promise<void> | undefined

  constructor(private readonly path: string) {}

  /** The disk is read once. After a reload of the window, the games include those that are still being written. */
  async load(): Promise<StoredGames> {
    await this.open()
    const games = [...this.files.values()].flatMap((file) => [...file.values()])
    const problems = [[...this.leftUntouched.values()], this.setAside.splice(0)].flatMap(([first, ...others]) => {
      if (!first) return []
      return others.length > 0 ? `${first}. The same goes for ${counted(others.length, 'other file')}.` : `${first}.`
    })
    return { json: JSON.stringify(games), problems }
  }

  /** Writes a game, or without one forgets `key`. */
  async store(key: string, game: Game | undefined): Promise<void> {
    await this.open()
    const name = fileOf(key)
    const refusal = this.leftUntouched.get(name)
    if (refusal) throw new InputError(refusal)
    const games = this.gamesIn(name)
    if (game) games.set(key, game)
    else games.delete(key)
    await mkdir(this.path, { recursive: true }).catch((error: unknown) => {
      throw diskError('write', this.path, error)
    })
    const text = JSON.stringify({ format: FORMAT, version: VERSION, games: [...games.values()] })
    await writeAtomically(join(this.path, name), `${text}\n`)
  }

  private gamesIn(name: string): Map<string, Game> {
    const games = this.files.get(name) ?? new Map<string, Game>()
    this.files.set(name, games)
    return games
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
      await this.read(name).catch((error: unknown) => {
        this.leftUntouched.set(name, diskError('open', join(this.path, name), error).message)
      })
    }
  }

  private async read(name: string): Promise<void> {
    const file = join(this.path, name)
    const text = await readFile(file, 'utf8')
    let version = VERSION
    try {
      const json = parseJson(text.replace(/^\uFEFF/, ''))
      version = parseWith(headerSchema, json).version
      const games = version === VERSION ? parseWith(fileSchema, json).games : []
      for (const game of games) this.gamesIn(name).set(game.key, game)
    } catch (error) {
      const aside = `${file}.damaged-${Date.now()}`
      await renameWhenFree(file, aside)
      this.setAside.push(
        `Some saved games could not be read (${messageOf(error)}). No pack is affected, and the file is kept as ${aside}`,
      )
    }
    if (version === VERSION) return
    throw new InputError(`${file} holds version ${version} games, from a newer Gridwright, and is left untouched`)
  }
}
