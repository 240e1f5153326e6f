import { at, InputError } from '../grid/errors'
import { parseJson } from '../puzzle/json'
import { checkHeader, checkMeasurement, RUN_FORMAT, type Measurement, type RunHeader } from './run-file'

/** The first line may hold a whole pack. */
export const MAX_LINE_BYTES = 64 * 1024 * 1024
/** Too short to nest or grow absurdly, so it can go without the checks of `parseJson`. */
const SHORT_LINE = 1000
const NEWLINE = 0x0a

export interface RunSink {
  addHeader(header: RunHeader): void
  add(measurement: Measurement): void
}

function joined(pieces: readonly Uint8Array[], length: number): Uint8Array {
  if (pieces.length === 1) return pieces[0]
  const whole = new Uint8Array(length)
  let filled = 0
  for (const piece of pieces) {
    whole.set(piece, filled)
    filled += piece.length
  }
  return whole
}

/** Reads a run file in pieces of any size. Only its last line may be torn. */
export class RunReader {
  /** The length of what has been understood. A writer cuts the file back to this before it appends. */
  soundBytes = 0
  /** The sound part lacks its final line break. */
  isLineOpen = false
  private soundLines = 0
  private lines = 0
  private consumed = 0
  private pieces: Uint8Array[] = []
  private pending = 0
  private tornLine: number | undefined
  private version: RunHeader['version'] = 1
  private readonly decoder = new TextDecoder()

  /** `name` goes in front of every error. */
  constructor(
    private readonly name: string,
    private readonly sink: RunSink,
  ) {}

  /** Where the next piece must start. */
  get offset(): number {
    return this.consumed + this.pending
  }

  push(bytes: Uint8Array): void {
    at(this.name, () => {
      if (this.offset === 0 && bytes[0] >= 0xfe) throw new InputError('this is UTF-16 or binary; a run file is UTF-8')
      for (let start = 0; start < bytes.length;) {
        const end = bytes.indexOf(NEWLINE, start) + 1
        const piece = bytes.subarray(start, end || bytes.length)
        this.pieces.push(piece)
        this.pending += piece.length
        if (this.pending > MAX_LINE_BYTES) throw new InputError(`line ${this.lines + 1} is over the limit of 64 MB`)
        if (end) this.takeLine(true)
        start += piece.length
      }
    })
  }

  /** Says whether the last line was torn. Should the file grow, reading can go on from `offset`. */
  end(): boolean {
    at(this.name, () => {
      if (this.pending > 0) this.takeLine(false)
      if (this.soundBytes === 0) throw new InputError('not a Gridwright run file: it is empty')
    })
    const isTorn = this.tornLine !== undefined
    this.tornLine = undefined
    this.consumed = this.soundBytes
    this.lines = this.soundLines
    return isTorn
  }

  private takeLine(isClosed: boolean): void {
    const text = this.decoder.decode(joined(this.pieces, this.pending))
    const number = this.lines + 1
    this.consumed += this.pending
    this.pieces = []
    this.pending = 0
    if (isClosed) this.lines++
    if (text.trim() === '') return
    if (this.tornLine) throw new InputError(`line ${this.tornLine}: not valid JSON; mend or remove that line`)
    if (this.soundBytes === 0) {
      const header = checkHeader(parseFirstLine(text))
      this.version = header.version
      this.sink.addHeader(header)
    } else {
      const value = parseLine(text)
      if (value === undefined) {
        this.tornLine = number
        return
      }
      at(`line ${number}`, () => this.sink.add(checkMeasurement(value, this.version)))
    }
    this.soundBytes = this.consumed
    this.soundLines = this.lines
    this.isLineOpen = !isClosed
  }
}

function parseFirstLine(text: string): unknown {
  return text.includes(RUN_FORMAT) ? parseJson(text.trimEnd()) : undefined
}

function parseLine(text: string): unknown {
  try {
    return text.length < SHORT_LINE ? JSON.parse(text) : parseJson(text)
  } catch {
    return undefined
  }
}
