// Finds the lines that look like rows but are titles, such as dates and stars, and the grids by which to judge them.
import { SMALLEST_FOLDED } from './fold'
import type { Gap, Prose, Row } from './lines'
import { isEmptyRow, isSequence } from './margins'
import { Body, DATE, partingOf } from './rows'
import { runsBy } from './source'

const FEWEST_ROWS = 3
/** Other stages know these: a size or a count, with whatever follows a size, and a divider. */
const HEADER =
  /^[\s"]*(?:\d{1,3}|[1-9]\d?(?:[\s",;|x]+[1-9]\d?|[ ,]+(?:[2-9]|\d\d)(?:[ ,]+\d)+))[\s",;|]*$|^\s*(?:[-_—]{3,}|\*{6,})\s*$/
/** A row whose blanks are spaces. */
export const SPACES_AS_BLANKS = /^(?= |.* {2})[01xo ]+$/i

/** Whether `row` only looks like one. `above` is the grid that it touches, or that may still lack it. */
function isStranger(row: Row, above?: Body, below?: Body): boolean {
  const { text, cells } = row
  const isWholePuzzle = cells.length >= SMALLEST_FOLDED && cells.length !== below?.width
  const areLabels = isSequence(cells.filter(Boolean)) && cells.length >= (below?.width ?? 0) - 1
  if (HEADER.test(text) || SPACES_AS_BLANKS.test(text) || isWholePuzzle || areLabels || isEmptyRow(row)) return false
  return [above, below].every((body) => !body || !(body.mayHoldSpaces(text) || body.cellsIn(text, body === below)))
}

/** Rows without a common length, as where a space is the blank, tell only a date or a line with none of their symbols. */
function isForeignTo(rows: readonly Row[], row: Row): boolean {
  const isShared = (cell: string) => /\d/.test(cell) || rows.some((other) => other !== row && other.text.includes(cell))
  return DATE.test(row.text) || !row.cells.some(isShared)
}

function asWords({ line, text, typed = text }: Row, mayBeRow = false): Prose {
  return { type: 'words', line, text: typed.trim(), plain: text, mayBeRow }
}

/** Turns into words each line that looks like a row, but is none of the grid beside it. `isEnd`: no line follows. */
export function withStrangersAsWords(items: readonly (Row | Gap)[], isEnd: boolean): (Row | Gap | Prose)[] {
  const all = items.filter((item) => item.type === 'row')
  // Its grid is still to come, and will judge it then.
  if (all.length === 1 && !isEnd && isStranger(all[0])) return [asWords(all[0], true)]
  const keyOf = (item: Row | Gap) => (item.type === 'row' ? `${item.cells.length}${partingOf(item)}` : 'gap')
  const runs = runsBy(items, keyOf).map((run) => ({ run, rows: run.filter((item) => item.type === 'row') }))
  const bodyAt = (index: number) => {
    const rows = index in runs ? runs[index].rows : []
    return rows.length >= FEWEST_ROWS && rows[0].cells.length > 2 && !rows.every(isEmptyRow)
      ? new Body(rows)
      : undefined
  }
  const isHeaderAt = (index: number) => runs.at(index)?.rows.length === 1 && HEADER.test(runs[index].rows[0].text)
  return runs.flatMap(({ run, rows }, index): (Row | Gap | Prose)[] => {
    const [row] = rows
    const mayHeadRun = rows.length > FEWEST_ROWS && (rows.length === row.cells.length + 1 || DATE.test(row.text))
    if ((rows.length !== 1 && !mayHeadRun) || isHeaderAt(index)) return run
    const gapAt = (offset: number) => Number(runs[index + offset]?.rows.length === 0)
    const before = bodyAt(index - 1 - gapAt(-1))
    // A stray empty line may have cut a grid's last row off.
    const mayBeCutOff = gapAt(1) && !DATE.test(row.text) && !before?.isWhole && before?.isPartedAlike(row)
    const above = !gapAt(-1) || mayBeCutOff ? before : undefined
    const next = index + 1 + gapAt(1)
    const below = mayHeadRun ? new Body(rows.slice(1)) : bodyAt(next + Number(isHeaderAt(next)))
    // Below ragged rows it is one more of them.
    const isBelowRow = index > 0 && !gapAt(-1) && !(isHeaderAt(index - 1) && DATE.test(row.text))
    const near = () => runs.slice(Math.max(0, index - 20), index + 20).flatMap((other) => other.rows.slice(0, 2))
    const canBeJudged = isBelowRow ? above : (below ?? (next < runs.length && isForeignTo(near(), row)))
    return canBeJudged && isStranger(row, above, below)
      ? [asWords(row, below?.isPartedAlike(row)), ...rows.slice(1)]
      : run
  })
}
