import { withSignLists } from '../signs/lists'
import { withPictures } from '../signs/picture'
import { withCellLists } from './cell-lists'
import { withoutBlockComments } from './comments'
import { classify, type Line } from './lines'
import { withoutWrapping } from './literals'
import { readParagraph } from './paragraph'
import { splitLines, withRuns, type Source } from './source'

/** In characters. A longer paragraph is judged in parts, to bound memory. */
const LONGEST_PARAGRAPH = 1_000_000

/** What each line of `text` is. Each stage takes the lines that it knows, and passes the others on. */
export function* linesOf(text: string): Generator<Line> {
  let width = 0
  const unwrapped = withoutWrapping(withoutBlockComments(splitLines(text)))
  const listed = withCellLists(withPictures(withSignLists(unwrapped)))
  // Spaces as long as the row above them may be a row of blanks.
  const isFilled = ({ text }: Source, run: readonly Source[]) =>
    /[^ ]/.test(text) || text.length === run.at(-1)?.text.length
  for (const entry of withRuns<Line>(listed, isFilled, (run) => readParagraph(run, width), LONGEST_PARAGRAPH)) {
    if (entry.type === 'row') width = entry.cells.length
    yield* entry.type === 'source' ? classify(entry) : [entry]
  }
}
