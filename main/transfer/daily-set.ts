import type { PictureFormat } from '../../core/formats/catalogue'
import type { PictureLook } from '../../core/formats/picture-look'
import type { DailyPuzzle } from '../../core/print/daily'
import { dateOf, inDateOrder, type Day } from '../../core/puzzle/dates'
import { drawnGridOf } from '../../core/puzzle/motif'
import type { Puzzle } from '../../core/puzzle/puzzle'
import type { Examination } from '../../core/solving/examination'
import type { Pool } from '../jobs/pool'
import type { ExportRun } from './examine'
import { FileSet, rowOf, type Member } from './file-set'

type Dated = Puzzle & { readonly date: Day }

/** A block for each date, named after it, with an index. */
export class DailySet extends FileSet {
  protected readonly names: readonly string[]
  protected readonly indexName: string
  protected override readonly moreColumns = ['date', 'solution of']
  /** The days that are wanted, and the one before each. */
  private readonly days: readonly Dated[]
  private readonly wanted: ReadonlySet<Day>
  private readonly numbers: ReadonlyMap<unknown, number>

  /** `puzzles` may be a part of `all`, which then supplies the days before. Throws an `InputError` for a bad date. */
  constructor(
    puzzles: readonly Puzzle[],
    all: readonly Puzzle[],
    private readonly order: { readonly format: PictureFormat; readonly look: PictureLook },
  ) {
    super()
    const dates = inDateOrder(puzzles).map(({ date }) => date)
    const dated = inDateOrder(all.filter(dateOf))
    const wanted = (this.wanted = new Set(dates))
    this.days = dated.filter(({ date }, at) => wanted.has(date) || wanted.has(dated[at + 1]?.date))
    this.numbers = new Map(dated.map(({ date }, at) => [date, at + 1]))
    this.names = dates.map((date) => `${date}.${order.format}`)
    // A day that is exported again leaves the index of all the days alone.
    this.indexName = dates.length < dated.length ? `index-${dates[0]}.csv` : 'index.csv'
  }

  protected async *members(pool: Pool, { signal, onProgress }: ExportRun): AsyncGenerator<Member> {
    const { format, look } = this.order
    let before: DailyPuzzle['before']
    let done = 0
    onProgress({ done, total: this.wanted.size })
    for await (const portion of this.examined(pool, this.days, { grade: true, solution: true }, signal)) {
      const blocks = portion.flatMap(({ index, examination }) => {
        const { date, author } = this.days[index]
        const { grade, solution } = examination
        const day = { date, grid: drawnGridOf(this.days[index]), grade, author, before }
        before = solution && { date, grid: day.grid, solution }
        this.noteFault(index, examination)
        const more = [date, day.before?.date ?? '']
        const row = [...rowOf(this.days[index], examination, 'daily', this.numbers.get(date) ?? 0), ...more]
        return this.wanted.has(date) ? { day, row } : []
      })
      const drawn = await Promise.all(
        blocks.map(({ day }) => pool.run('files.drawDay', { day, format, look }, { signal })),
      )
      for (const [at, { day, row }] of blocks.entries()) {
        yield { name: `${day.date}.${format}`, data: drawn[at], row }
        onProgress({ done: ++done, total: this.wanted.size })
      }
    }
  }

  /** The only block, or the first. */
  async firstBlock(pool: Pool, run: ExportRun): Promise<string | Uint8Array> {
    for await (const { data } of this.members(pool, run)) return data
    throw new Error('There is no block')
  }

  private noteFault(index: number, examination: Examination): void {
    const puzzle = { ...this.days[index], title: this.days[index].date }
    if (this.wanted.has(this.days[index + 1]?.date)) this.faults.addSolved(puzzle, examination)
    else this.faults.add(puzzle, examination)
  }
}
