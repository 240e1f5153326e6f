import { shallowRef } from 'vue'
import { gradePuzzles } from '../../core/bench/axes'
import { Results } from '../../core/bench/results'
import { RunReader } from '../../core/bench/run-reader'
import type { FileRef } from '../../preload/contract'
import { request } from '../shell/request'

/** A run as the window sees it. The files are the only source: a live run is one whose file keeps growing. */
export class OpenRun {
  private readonly merged = new Results()
  private readonly readers: RunReader[]
  private readonly revision = shallowRef(0)
  private reading = Promise.resolve()

  /** Several files are the shards of one plan. */
  constructor(readonly files: readonly FileRef[]) {
    this.readers = files.map(({ name }) => new RunReader(name, this.merged))
  }

  /** An effect that reads this runs again when measurements arrive. */
  get results(): Results {
    void this.revision.value
    return this.merged
  }

  get title(): string {
    return this.merged.headers[0]?.title || this.files[0].name
  }

  includes(file: FileRef | undefined): boolean {
    return this.files.some(({ token }) => token === file?.token)
  }

  /** Reads what has been added since the last time. After an error, it reads no more. */
  catchUp(onCount?: (count: number) => void, signal?: AbortSignal): Promise<void> {
    return (this.reading = this.reading.then(() => this.read(onCount, signal)))
  }

  /** Grades those of its puzzles that came from a pack. */
  async grade(signal: AbortSignal): Promise<void> {
    if (await gradePuzzles(this.merged, (grids) => request('bench.grade', grids, { signal }))) this.revision.value++
  }

  private async read(onCount?: (count: number) => void, signal?: AbortSignal): Promise<void> {
    const before = this.merged.count
    for (const [index, reader] of this.readers.entries()) {
      const pieceAt = (offset: number) => request('bench.read', { file: this.files[index].token, offset })
      for (let next = pieceAt(reader.offset), piece; (piece = await next).length > 0;) {
        if (signal?.aborted) return
        // Asked for before parsing, so that the two overlap.
        next = pieceAt(reader.offset + piece.length)
        reader.push(piece)
        onCount?.(this.merged.count)
      }
      reader.end()
    }
    if (this.merged.count !== before) this.revision.value++
  }
}
