import { mkdir, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import Papa from 'papaparse'
import { asFile } from '../../core/formats/catalogue'
import { plainWords } from '../../core/formats/text/write'
import { bandOf } from '../../core/grid/grade'
import { makeSize } from '../../core/grid/grid'
import { counted } from '../../core/grid/words'
import type { Pack } from '../../core/puzzle/pack'
import { sizeOf, type Puzzle } from '../../core/puzzle/puzzle'
import type { Examination } from '../../core/solving/examination'
import { diskError, errorCode, writeAtomically } from '../files/disk'
import type { Pool } from '../jobs/pool'
import { examine, Faults, PORTION, type ExportRun, type Needs } from './examine'
import { zipped, type NamedFile } from './zip'

const COLUMNS = ['file', 'kind', 'size', 'grade', 'band', 'shows', 'number', 'id', 'title', 'author']
/** A spreadsheet runs a cell that starts like this, and some start a cell at every semicolon. */
const FORMULA = /(^|;\s*)(?="*[=+\-@])/g

type Row = readonly (string | number)[]

export interface Member extends NamedFile {
  /** What the index says after its name. */
  readonly row: Row
}

/** `index.csv and 12 more files` */
export function describeFiles([first, ...others]: readonly string[]): string {
  return others.length === 0 ? first : `${first} and ${counted(others.length, 'more file')}`
}

/** For the index: a puzzle without an author of its own is by its pack's. */
export function withPuzzlesCredited(pack: Pack): Pack {
  return { ...pack, puzzles: pack.puzzles.map((puzzle) => ({ ...puzzle, author: puzzle.author ?? pack.author })) }
}

export function rowOf(puzzle: Puzzle, { grade }: Examination, shows: string, number: number): Row {
  const graded = grade === undefined ? ['', ''] : [grade.toFixed(1), bandOf(grade).name]
  const words = [puzzle.id, puzzle.title, puzzle.author].map((text) => plainWords(text).replace(FORMULA, "$1'"))
  return [puzzle.kind, makeSize(sizeOf(puzzle)), ...graded, shows, number, ...words]
}

/** Files for a folder or a zip, with an index. Only a few are held at any time. */
export abstract class FileSet {
  readonly faults = new Faults()
  protected abstract readonly names: readonly string[]
  protected abstract readonly indexName: string
  protected readonly moreColumns: readonly string[] = []
  /** Matches the names of other exports' files that could be taken for ours. */
  protected readonly lookalike?: RegExp
  /** Of the files written so far. */
  private readonly rows: Row[] = []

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
    const wanted = new Set([...this.names, this.indexName])
    const isWanted = (name: string) => wanted.has(name.toLowerCase())
    const left = present.filter((name) => this.lookalike?.test(name) && !isWanted(name)).sort()
    const note = `the folder still holds ${describeFiles(left)} from an earlier export, which may show other puzzles`
    return { clashes: present.filter(isWanted).sort(), notes: left.length > 0 ? [note] : [] }
  }

  /** If it is stopped, the finished files stay, and the index lists them. */
  async writeFolder(pool: Pool, folder: string, run: ExportRun): Promise<void> {
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw diskError('make the folder', folder, error)
    })
    const write = ({ name, data }: NamedFile) => writeAtomically(join(folder, name), data)
    try {
      for await (const file of this.files(pool, run)) await write(file)
    } catch (error) {
      if (this.written > 0) await write(this.index()).catch(() => undefined)
      throw error
    }
  }

  /** If it is stopped, nothing is written. */
  writeZip(pool: Pool, path: string, run: ExportRun): Promise<void> {
    return writeAtomically(path, zipped(this.files(pool, run)))
  }

  protected abstract members(pool: Pool, run: ExportRun): AsyncGenerator<Member>

  /** In portions that are drawn at once. The first comes early, so that files come at once even when grading is slow. */
  protected async *examined(pool: Pool, puzzles: readonly Puzzle[], needs: Needs, signal: AbortSignal) {
    for (let start = 0, size = pool.size; start < puzzles.length; start += size, size = Math.min(PORTION, 2 * size)) {
      const examinations = await examine(pool, puzzles.slice(start, start + size), needs, { signal, onProgress() {} })
      const found = examinations.map((examination, offset) => ({ index: start + offset, examination }))
      while (found.length > 0) yield found.splice(0, 2 * pool.size)
    }
  }

  private async *files(pool: Pool, run: ExportRun): AsyncGenerator<NamedFile> {
    for await (const member of this.members(pool, run)) {
      yield member
      this.rows.push([member.name, ...member.row])
    }
    yield this.index()
  }

  private index(): NamedFile {
    const table = Papa.unparse([[...COLUMNS, ...this.moreColumns], ...this.rows], { newline: '\n' })
    return { name: this.indexName, data: asFile<string>(`${table}\n`, 'csv') }
  }
}
