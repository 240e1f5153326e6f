// Finds the lines of a text that list signs, and the grid that they belong to.
import { at } from '../../grid/errors'
import { cellsOf } from '../text/cells'
import { commentIn, withoutComment } from '../text/comments'
import type { Grids } from '../text/grids'
import type { Line, SignList } from '../text/lines'
import { withRuns, type Source } from '../text/source'
import {
  couldBeEntry,
  holdsSigns,
  isSignHeading,
  joinsNeighbours,
  parseEntries,
  SignError,
  UNREAD_SIGNS,
  type Entry,
} from './entries'

/** The commonest line by far, which starts no list. */
const NO_SIGN = /^[\d., ]*$/

/** A comment may list signs too, for a program that would not know them. */
function bare({ text }: Source): string {
  return withoutComment(commentIn(text) ?? text.replace(/^\s*-\s/, ''))
}

function isEntry(source: Source): boolean {
  return source.text.length < 20_000 && !/^\W*(?:title|author)\b/i.test(source.text) && holdsSigns(bare(source))
}

function listOf(run: Source[]): (Source | Line)[] {
  if (run.every((source) => isSignHeading(bare(source)))) return run
  const text = run
    .map(bare)
    .map((line) =>
      isSignHeading(line) ? `${line.replace(/[^\p{L}=]+/gu, ' ').trim()}:` : line.replace(/^([^:]{1,40}):/, '$1:\n'),
    )
    .join('\n')
  return [{ type: 'signs', line: run[0].line, text, sources: run }]
}

export function* withSignLists(entries: Iterable<Source | Line>): Generator<Source | Line> {
  const all = [...entries]
  // A row of five cells, one of them an x, may pass for an entry. The rows beside it do not.
  const isFiveCells = (entry: Source | Line | undefined) =>
    entry?.type === 'source' && /^[\dx\s,;]+$/i.test(entry.text) && cellsOf(entry.text).length === 5
  const rows = new Set<Source | Line>()
  for (const order of [all, all.toReversed()]) {
    order.forEach((entry, index) => {
      const before = order[index - 1]
      if (entry.type !== 'source' || !/x/i.test(entry.text) || !isFiveCells(entry) || !isFiveCells(before)) return
      if (rows.has(before) || (before.type === 'source' && !isEntry(before))) rows.add(entry)
    })
  }
  const belongs = (source: Source, run: readonly Source[]) =>
    (run.length > 0 || !NO_SIGN.test(source.text)) &&
    (isSignHeading(bare(source)) ||
      (run.length > 0 && isSignHeading(bare(run[0]))
        ? couldBeEntry(bare(source)) || isEntry(source)
        : !rows.has(source) && isEntry(source)))
  yield* withRuns<Line>(all, belongs, listOf)
}

/** Listed signs wait until their list ends, or for their grid if the file has them first. */
export class ListedSigns {
  private waiting: { line: number; entries: Entry[] } | undefined
  private areFirst = false

  constructor(private readonly grids: Grids) {}

  /** False if `list` is no list after all, but a grid under a title that sounds like a heading of signs. */
  take({ line, text, sources }: SignList): boolean {
    const entries = parseEntries(text)
    const { lastGrid } = this.grids
    if (!entries?.every(joinsNeighbours) && sources && lastGrid?.kind !== 'binairo' && !text.includes('=')) return false
    if (!entries) throw new SignError(`line ${line}: ${UNREAD_SIGNS}`)
    if (entries.length === 0) return true
    this.areFirst ||= !lastGrid
    this.waiting ??= { line, entries: [] }
    for (const entry of entries) this.waiting.entries.push(entry)
    return true
  }

  /** To be called before and after a puzzle is added. */
  place(moment: 'before' | 'after'): void {
    const { waiting } = this
    if (!waiting || this.areFirst !== (moment === 'after')) return
    this.waiting = undefined
    at(`line ${waiting.line}`, () => this.grids.addSigns(waiting.entries))
  }

  finish(): void {
    this.place('before')
    if (this.waiting)
      throw new SignError(`line ${this.waiting.line}: no Binairo that is written as a grid follows these signs`)
  }
}
