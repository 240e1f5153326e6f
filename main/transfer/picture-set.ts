import { isPicture, type SetFormat, type Subject } from '../../core/formats/catalogue'
import type { PictureLook } from '../../core/formats/picture-look'
import { checkDrawable } from '../../core/formats/write'
import { InputError } from '../../core/grid/errors'
import { drawnGridOf } from '../../core/puzzle/motif'
import { makePack, newPack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import type { Examination } from '../../core/solving/examination'
import type { Pool } from '../jobs/pool'
import { DailySet } from './daily-set'
import type { ExportRun } from './examine'
import { FileSet, rowOf, type Member } from './file-set'

const LEAST_DIGITS = 3
const SHOWN = { puzzles: ['puzzle'], solutions: ['solution'], both: ['puzzle', 'solution'] } as const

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

/** Numbered pictures of puzzles and their solutions, or instances for solvers. */
class PictureSet extends FileSet {
  protected readonly names: readonly string[]
  /** Solutions that are exported later can join their puzzles without replacing anything. */
  protected readonly indexName: string
  protected override readonly lookalike = /^(?:puzzle|solution)-\d+\.(?:png|svg|pdf|lp|dzn)$/i
  private readonly shown: readonly Entry['shows'][]

  constructor(
    private readonly puzzles: readonly Puzzle[],
    private readonly order: SetOrder,
  ) {
    super()
    if (isPicture(order.format)) checkDrawable(puzzles, order.format, order.look)
    this.shown = SHOWN[order.subject]
    this.names = puzzles.flatMap((_, index) => this.shown.map((shows) => this.nameOf({ index, shows })))
    this.indexName = order.subject === 'solutions' ? 'index-solutions.csv' : 'index.csv'
  }

  protected async *members(pool: Pool, { signal, onProgress }: ExportRun): AsyncGenerator<Member> {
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
    for await (const portion of this.examined(pool, puzzles, needs, signal)) {
      const entries = portion.flatMap(({ index, examination }) => this.entriesFor(index, examination))
      const drawn = await Promise.all(entries.map(draw))
      for (const [place, entry] of entries.entries()) {
        const { index, shows, examination } = entry
        yield {
          name: this.nameOf(entry),
          data: drawn[place],
          row: rowOf(puzzles[index], examination, shows, index + 1),
        }
        report(index + 1)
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
}

/** The files for `puzzles`, which may be a part of `all`. Throws an `InputError` if they cannot be written as ordered. */
export function setOf(puzzles: readonly Puzzle[], all: readonly Puzzle[], order: SetOrder): FileSet {
  const { format, look } = order
  if (puzzles.length === 0) throw new InputError('there are no puzzles to write')
  return look.daily && isPicture(format) ? new DailySet(puzzles, all, { format, look }) : new PictureSet(puzzles, order)
}
