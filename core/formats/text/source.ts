// The lines of a text as they are passed from one stage of reading to the next.
import { checkLineCount, LIMITS } from '../../grid/limits'

/** A line, or a part of one, that no stage has made sense of yet. */
export interface Source {
  readonly type: 'source'
  readonly line: number
  /** In plain characters. */
  readonly text: string
  readonly typed: string
  /** It stood between the brackets of a program, so it is no title. */
  readonly isCode?: boolean
}

/** Undoes what word processors, web pages and East Asian keyboards do to plain characters. */
function plain(text: string): string {
  if (!/[^ -~\t]/.test(text)) return text
  return text
    .normalize('NFKC')
    .replace(/[\p{Cf}\p{Variation_Selector}]|(?!\t)\p{Cc}/gu, '')
    .replace(/[×✕✖╳⨯]/g, 'x')
    .replace(/[│┃║┆┊╎‖∥¦∣]/g, '|')
    .replace(/[─━═┄┈╌]/g, '~')
    .replace(/[\u2500-\u257f]/g, '+')
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replaceAll('、', ',')
}

export function sourceOf(typed: string, line: number, isCode?: boolean): Source {
  return { type: 'source', line, text: plain(typed), typed, isCode }
}

export function withText(source: Source, text: string): Source {
  return { ...source, text, typed: text }
}

export function splitLines(text: string): string[] {
  const lines = text.split(/\r{0,2}\n|[\r\u2028\u2029\x85]/, LIMITS.maxLines + 2)
  if (lines.at(-1) === '') lines.pop()
  checkLineCount(lines.length)
  return lines
}

/** `items` in runs of neighbours that have the same key. */
export function runsBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const runs: Item[][] = []
  let last: unknown
  for (const item of items) {
    const key = keyOf(item)
    if (runs.length > 0 && key === last) runs[runs.length - 1].push(item)
    else runs.push([item])
    last = key
  }
  return runs
}

/** Replaces each run of lines that `belongs` picks by what `read` makes of it. `most` bounds a run's characters. */
export function* withRuns<Other extends { readonly type: string }>(
  entries: Iterable<Source | Other>,
  belongs: (source: Source, run: readonly Source[]) => boolean,
  read: (run: Source[]) => Iterable<Source | Other>,
  most = Infinity,
): Generator<Source | Other> {
  const isSource = (entry: Source | Other): entry is Source => entry.type === 'source'
  let run: Source[] = []
  let size = 0
  for (const entry of entries) {
    if (run.length > 0 && !(isSource(entry) && size < most && belongs(entry, run))) {
      yield* read(run)
      run = []
      size = 0
    }
    if (isSource(entry) && (run.length > 0 || belongs(entry, run))) {
      run.push(entry)
      size += entry.text.length + 1
    } else yield entry
  }
  if (run.length > 0) yield* read(run)
}
