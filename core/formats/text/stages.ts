import { InputError } from '../../grid/errors'
import { LIMITS } from '../../grid/limits'
import { isPenpaLink } from '../penpa'
import { withSignLists } from '../signs/lists'
import { withPictures } from '../signs/picture'
import { withCellLists } from './cell-lists'
import { classify } from './classify'
import { withoutBlockComments } from './comments'
import type { Line } from './lines'
import { withoutWrapping } from './literals'
import { readParagraph } from './paragraph'
import { splitLines, withRuns, type Source } from './source'

/** More than the longest way to write the largest grid on one line. */
const LONGEST_LINE = 10 * LIMITS.maxSide ** 2
/** In characters. A longer paragraph is judged in parts, to bound memory. */
const LONGEST_PARAGRAPH = 1_000_000

/** What each line of `text` is. Each stage takes the lines that it knows, and passes the others on. */
export function* linesOf(text: string): Generator<Line> {
  const lines = splitLines(text)
  const long = lines.findIndex((line) => line.length > LONGEST_LINE && (/\s/.test(line.trim()) || !isPenpaLink(line)))
  if (long >= 0)
    throw new InputError(`line ${long + 1}: too long for a grid within the limit of ${LIMITS.maxSide} cells a side`)
  let width = 0
  const unwrapped = withoutWrapping(withoutBlockComments(lines))
  const listed = withCellLists(withPictures(withSignLists(unwrapped)))
  // Spaces as long as the row above them may be a row of blanks.
  const isFilled = ({ text }: Source, run: readonly Source[]) =>
    /[^ ]/.test(text) || text.length === run.at(-1)?.text.length
  for (const entry of withRuns<Line>(listed, isFilled, (run) => readParagraph(run, width), LONGEST_PARAGRAPH)) {
    if (entry.type === 'row') width = entry.cells.length
    yield* entry.type === 'source' ? classify(entry) : [entry]
  }
}
