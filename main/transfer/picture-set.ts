import { mkdir, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import Papa from 'papaparse'
import { asFile, isPicture, type SetFormat, type Subject } from '../../core/formats/catalogue'
import type { PictureLook } from '../../core/formats/picture-look'
import { plainWords } from '../../core/formats/text/write'
import { checkDrawable } from '../../core/formats/write'
import { InputError } from '../../core/grid/errors'
import { bandOf } from '../../core/grid/grade'
import { makeSize } from '../../core/grid/grid'
import { counted } from '../../core/grid/words'
import { drawnGridOf } from '../../core/puzzle/motif'
import { makePack, newPack, type Pack } from '../../core/puzzle/pack'
import { sizeOf, type Puzzle } from '../../core/puzzle/puzzle'
import { diskError, errorCode, writeAtomically } from '../files/disk'
import type { Pool } from '../jobs/pool'
import { examine, Faults, PORTION, type ExportRun, type Examination } from './examine'
import { zipped, type NamedFile } from './zip'

const LEAST_DIGITS = 3
const NUMBERED = /^(?:puzzle|solution)-\d+\.(?:png|svg|pdf|lp|dzn)$/i
const SHOWN = { puzzles: ['puzzle'], solutions: ['solution'], both: ['puzzle', 'solution'] } as const
const COLUMNS = ['file', 'kind', 'size', 'grade', 'band', 'shows', 'number', 'id', 'title', 'author']
/** A spreadsheet runs a cell that starts like this, and some start a cell at every semicolon. */
const FORMULA = /(^|;\s*)(?="*[=+\-@])/g

export interface SetOrder {
  readonly format: SetFormat
  readonly subject: Subject
  readonly look: PictureLook
}

interface Entry {
  readonly index: number
  readonly shows: 'puzzle' | 'solution'
  readonly examination: Examination
}

/** `index.csv and 12 more files` */
export function describeFiles([first, ...others]: readonly string[]): string {
  return others.length === 0 ? first : `${first} and ${counted(others.length, 'more file')}`
}

/** For the index: a puzzle without an author of its own is by its pack's. */
export function withPuzzlesCredited(pack: Pack): Pack {
  return { ...pack, puzzles: pack.puzzles.map((puzzle) => ({ ...puzzle, author: puzzle.author ?? pack.author })) }
}

/** Numbered pictures of puzzles and their solutions, or instances for solvers, with an index. Only a few are held at any time. */
export class PictureSet {
  readonly faults = new Faults()
  /** Of the pictures written so far. */
  private readonly rows: (string | number)[][] = []
  private readonly shown: readonly Entry['shows'][]
  /** Solutions that are exported later can join their puzzles without replacing anything. */
  private readonly indexName: string

  /** Throws an `InputError` if some puzzle cannot be drawn as ordered. */
  constructor(
    private readonly puzzles: readonly Puzzle[],
    private readonly order: SetOrder,
  ) {
    if (puzzles.length === 0) throw new InputError('there are no puzzles to write')
    if (isPicture(order.format)) checkDrawable(puzzles, order.format, order.look)
    this.shown = SHOWN[order.subject]
    this.indexName = order.subject === 'solutions' ? 'index-solutions.csv' : 'index.csv'
  }

  get written(): number {
    return this.rows.length
  }

  /**
   * The files in `folder` that writing would replace, and a note if it would leave pictures of another export among ours.
   * Case is ignored, as many disks ignore it.
   */
  async lookInto(folder: string): Promise<{ clashes: string[]; notes: string[] }> {
    const present = await readdir(folder).catch((error: unknown) => {
      if (errorCode(error) === 'ENOENT') return []
      throw diskError('write into', folder, error)
    })
    const names = this.puzzles.flatMap((_, index) => this.shown.map((shows) => this.nameOf({ index, shows })))
    const wanted = new Set([...names, this.indexName])
    const isWanted = (name: string) => wanted.has(name.toLowerCase())
    const left = present.filter((name) => NUMBERED.test(name) && !isWanted(name)).sort()
    const note = `the folder still holds ${describeFiles(left)} from an earlier export, which may show other puzzles`
    return { clashes: present.filter(isWanted).sort(), notes: left.length > 0 ? [note] : [] }
  }

  /** If it is stopped, the finished pictures stay, and the index lists them. */
  async writeFolder(pool: Pool, folder: string, run: ExportRun): Promise<void> {
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw diskError('make the folder', folder, error)
    })
    const write = ({ name, data }: NamedFile) => writeAtomically(join(folder, name), data)
    try {
      for await (const picture of this.pictures(pool, run)) await write(picture)
    } catch (error) {
      if (this.written > 0) await write(this.index()).catch(() => undefined)
      throw error
    }
    await write(this.index())
  }

  /** If it is stopped, nothing is written. */
  writeZip(pool: Pool, path: string, run: ExportRun): Promise<void> {
    return writeAtomically(path, zipped(this.files(pool, run)))
  }

  private async *files(pool: Pool, run: ExportRun): AsyncGenerator<NamedFile> {
    yield* this.pictures(pool, run)
    yield this.index()
  }

  private async *pictures(pool: Pool, { signal, onProgress }: ExportRun): AsyncGenerator<NamedFile> {
    const { puzzles, shown } = this
    const { format, look } = this.order
    const needs = { grade: true, solution: shown.includes('solution') }
    const report = (done: number) => onProgress({ done, total: puzzles.length })
    const draw = ({ index, shows, examination }: Entry) => {
      if (!isPicture(format)) {
        return pool.run('files.write', { json: makePack(newPack('', [puzzles[index]])), format }, { signal })
      }
      const solution = shows === 'solution' ? examination.solution : undefined
      const drawing = { grid: drawnGridOf(puzzles[index]), solution, title: puzzles[index].title, format, look }
      return pool.run('files.draw', drawing, { signal })
    }
    report(0)
    // The first portion is small, so that pictures come at once even when grading is slow.
    for (let start = 0, size = pool.size; start < puzzles.length; start += size, size = Math.min(PORTION, 2 * size)) {
      const examinations = await examine(pool, puzzles.slice(start, start + size), needs, { signal, onProgress() {} })
      const entries = examinations.flatMap((examination, offset) => this.entriesFor(start + offset, examination))
      while (entries.length > 0) {
        const batch = entries.splice(0, 2 * pool.size)
        const drawn = await Promise.all(batch.map(draw))
        for (const [place, entry] of batch.entries()) {
          yield { name: this.nameOf(entry), data: drawn[place] }
          this.rows.push(this.rowOf(entry))
          report(entry.index + 1)
        }
      }
    }
  }

  private entriesFor(index: number, examination: Examination): Entry[] {
    if (this.shown.includes('solution')) this.faults.addSolved(this.puzzles[index], examination)
    else this.faults.add(this.puzzles[index], examination)
    return this.shown.flatMap((shows) =>
      shows === 'puzzle' || examination.solution ? { index, shows, examination } : [],
    )
  }

  private nameOf({ index, shows }: Omit<Entry, 'examination'>): string {
    const digits = Math.max(LEAST_DIGITS, String(this.puzzles.length).length)
    return `${shows}-${String(index + 1).padStart(digits, '0')}.${this.order.format}`
  }

  private rowOf(entry: Entry): (string | number)[] {
    const { index, shows, examination } = entry
    const puzzle = this.puzzles[index]
    const graded =
      examination.grade === undefined ? ['', ''] : [examination.grade.toFixed(1), bandOf(examination.grade).name]
    const words = [puzzle.id, puzzle.title, puzzle.author].map((text) => plainWords(text).replace(FORMULA, "$1'"))
    return [this.nameOf(entry), puzzle.kind, makeSize(sizeOf(puzzle)), ...graded, shows, index + 1, ...words]
  }

  private index(): NamedFile {
    const table = Papa.unparse([COLUMNS, ...this.rows], { newline: '\n' })
    return { name: this.indexName, data: asFile<string>(`${table}\n`, 'csv') }
  }
}
