// What every row of a grid has in common is no part of it: a frame, a bullet, a label.
import { cellsOf, isCell } from './cells'
import { couldBeRow } from './rows'
import { runsBy, withText, type Source } from './source'
import { pitchOf } from './spaces'

const SIDES = /^\s*([|*#+!:])(.+)\1\s*$/
const RULE = /^(?=.*?([-=~*#_])\1)(?: *[.'/\\])?[-=~*#_+|: ]+(?:[.'/\\] *)?$/
const MARGIN = /^\s*(?:[-*•] +|>[> ]*|\d+[.)] +|[a-z_]+ ?\[?\d*\]? ?[:=] *|(?:row|line|(?:\d+ +)?data) ?\d* +)/i
const YAML_CELL = /^\s*(?:- +)?- +\S+$/
const RULE_UNDER_HEAD = /^\s*\|(?: *:?-+:? *\|)+\s*$/
const ARROW = /(?<=\s)(?:[-=]{1,3}>|[→⇒])(?=\s+\S)/
const FEWEST_ROWS = 3

const isEven = <Item>(items: readonly Item[], measure: (item: Item) => unknown) =>
  items.every((item) => measure(item) === measure(items[0]))

const lengthOf = (text: string) => Array.from(text).length

/** The cells of rows in which bars, if any, part groups of cells. Where a space is a blank, position tells them. */
function cellsInFrame(rows: readonly string[]): string[][] {
  const words = rows.map((row) => row.split(/[\s|]+/).filter(Boolean))
  const areNumbers = words.every((row) => row.length > rows.length / 2 && row.every(isCell))
  const areWords = words[0].length > 3 && /[a-z]{3}/i.test(rows.join())
  const isAligned = isEven(rows, lengthOf)
  if (
    !isAligned ||
    words.every((row) => row.length === rows.length) ||
    ((areNumbers || areWords) && isEven(words, (row) => row.length) && /[2-9]|-1|[a-z]{3}/i.test(rows.join()))
  ) {
    return words.map((row) => cellsOf(row.join(' ')))
  }
  if (isEven(rows, (row) => row.replace(/[^ |]/gu, '#'))) return words.map((row) => Array.from(row.join('')))
  const groups = rows.map((row) => row.split('|'))
  const { stride, offset } = pitchOf(groups.flat().filter((group) => group.trim() !== ''))
  const cells = groups.map((row) =>
    row.flatMap((group) => Array.from(group).filter((_, column) => column % stride === offset)),
  )
  const isPadded = cells[0].length === rows.length + 2 && cells.every((row) => row[0] === ' ' && row.at(-1) === ' ')
  return cells.map((row) => (isPadded ? row.slice(1, -1) : row).map((cell) => cell.trim() || '.'))
}

/** `run` is lines with the same mark at both ends, and the rules around and between them. */
function unframed(run: readonly Source[]): readonly Source[] {
  const sure = run.filter(({ text }) => !RULE.test(text))
  const mark = SIDES.exec(sure.at(0)?.text ?? '')?.[1]
  const inside = ({ text }: Source) => SIDES.exec(text)?.[2] ?? ''
  const isOnlyMarks = (source: Source) =>
    mark !== '|' &&
    inside(source)
      .replaceAll(mark ?? '', '')
      .trim() === '' &&
    /\S/.test(inside(source))
  const held = new Set(sure.filter((source) => !isOnlyMarks(source)).flatMap((source) => Array.from(inside(source))))
  // Dashes may be blanks.
  const isRow = (source: Source) =>
    SIDES.exec(source.text)?.[1] === mark &&
    !isOnlyMarks(source) &&
    Array.from(inside(source)).every((one) => held.has(one))
  const rows = run.filter(isRow)
  if (!mark || rows.length < FEWEST_ROWS || sure.some((source) => !isRow(source) && !isOnlyMarks(source))) return run
  const texts = rows.map(inside)
  if (mark !== '|' && (held.has(mark) || !isEven(texts, lengthOf))) return run
  const isCellEach = (text: string) =>
    text.includes('|') && text.split('|').every((cell) => /^\s*(?:\d\d?|-1|\p{L}*|\S)\s*$/u.test(cell))
  const areLongNumbers = texts.every(
    (text) => /^[\d|. ]+$/.test(text) && !/\d +\d/.test(text) && text.split('|').length > 3,
  )
  if (texts.every(isCellEach) || areLongNumbers) return rows.map((row, index) => withText(row, `|${texts[index]}|`))
  const cells = /[,;]/.test(texts[0]) ? texts.map(cellsOf) : cellsInFrame(texts)
  const lines = cells.map((row) => row.join(' '))
  return lines.every(couldBeRow) ? rows.map((row, index) => withText(row, lines[index])) : run
}

/** `run` is lines that start alike. */
function withoutMargin(run: readonly Source[]): readonly Source[] {
  const bullet = MARGIN.exec(run[0].text)?.[0].trim()
  if (!bullet || run.length < FEWEST_ROWS) return run
  const rests = run.map(({ text }) => text.replace(MARGIN, ''))
  const rows = rests.map(cellsOf)
  const width = rows[0].length
  const isWhole = width > run.length && width >= 16 && Number.isInteger(Math.sqrt(width))
  if (!rests.every(couldBeRow) || (isWhole && bullet.length > 1)) return run
  // A dash may be the blank that starts each row.
  const couldBeCell =
    isCell(bullet) && /^[-*•]/.test(bullet) && rests.every((rest) => /^[^,;]* [^,;]*$/.test(rest.trim()))
  const isUsed = rows.some((row) => row.includes(bullet))
  if (couldBeCell && (isUsed || run.length === width + 1)) return run
  return run.map((source, index) => withText(source, rests[index]))
}

/** YAML's lists of lists, which have a cell on each line. */
function withYamlRows(run: readonly Source[]): readonly Source[] {
  if (!YAML_CELL.test(run[0].text) || !/^\s*- +- /.test(run[0].text) || /^\s*- +- /.test(run.at(1)?.text ?? '- - '))
    return run
  const rows: Source[] = []
  for (const source of run) {
    const cell = source.text.replace(/^\s*(?:- +)?- +|['"]/g, '')
    const above = /^\s*- +- /.test(source.text) ? undefined : rows.pop()
    rows.push(above ? withText(above, `${above.text},${cell}`) : withText(source, cell))
  }
  return rows
}

/** Markdown's rule may have one dash a cell. It is no row of blanks if it has colons, or makes one row too many. */
function withoutHeadRule(run: readonly Source[]): readonly Source[] {
  const rule = run.at(1)?.text ?? ''
  if (!RULE_UNDER_HEAD.test(rule)) return run
  const isSpare = run.length > rule.split('|').length - 2 && run.filter(({ text }) => text.includes('-')).length === 1
  return isSpare || rule.includes(':') ? run.toSpliced(1, 1) : run
}

/** An arrow may lead from a puzzle to the answer beside it. */
function withoutArrow(source: Source): Source {
  const sides = source.text.split(ARROW)
  if (sides.length !== 2 || !sides.every((side) => couldBeRow(side.trim()))) return source
  return withText(
    source,
    source.text.replace(ARROW, (arrow) => ' '.repeat(arrow.length)),
  )
}

export function withoutFrames(typed: readonly Source[]): readonly Source[] {
  const paragraph = typed.map((source) => (ARROW.test(source.text) ? withoutArrow(source) : source))
  if (paragraph.every(({ text }) => /^[\d.]/.test(text) && !MARGIN.test(text))) return paragraph
  const steps: [(text: string) => unknown, (run: readonly Source[]) => readonly Source[]][] = [
    [(text) => YAML_CELL.test(text), withYamlRows],
    [(text) => MARGIN.exec(text)?.[0].replace(/[\d\s]/g, ''), withoutMargin],
    [(text) => SIDES.exec(text)?.[1], withoutHeadRule],
    [(text) => SIDES.test(text) || RULE.test(text), unframed],
  ]
  const cleared = steps.reduce(
    (lines, [keyOf, clear]) => runsBy(lines, ({ text }) => keyOf(text)).flatMap(clear),
    paragraph,
  )
  // A rule that meets the bars above or below it lies within a grid.
  const hasBars = (index: number) => cleared[index].text.includes('|') && !RULE.test(cleared[index].text)
  const isInner = ({ text }: Source, index: number) =>
    index > 0 &&
    index < cleared.length - 1 &&
    RULE.test(text) &&
    text.includes('+') &&
    hasBars(index + 1) &&
    !RULE.test(cleared[index - 1].text)
  return cleared.filter((source, index) => !isInner(source, index))
}
