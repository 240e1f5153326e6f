// The ways in which people type or save the same grids.
import { Random } from '../../core/grid/random'

const SEPARATORS = ['', ' ', '  ', ',', ', ', ';', '\t', '|', ' | ']
const ENCODINGS = {
  'utf-8': (text) => Buffer.from(text),
  'marked utf-8': (text) => Buffer.from(`\uFEFF${text}`),
  'utf-16le': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'utf-16be': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'unmarked utf-16': (text) => Buffer.from(text, 'utf16le'),
  'windows-1252': (text) => Buffer.from(text, 'latin1'),
}
const HEADERS = {
  none: () => [],
  side: (width, height) => (width === height ? [`${width}`] : [`${height}`, `${width}`]),
  'rows and columns': (width, height) => [`${height} ${width}`],
  'with a comma': (width, height) => [`${width},${height}`],
  product: (width, height) => [`${width}x${height}`],
  named: (width, height) => [`Size: ${width} x ${height}`],
}
const TITLES = [undefined, 'Rätsel für Zoë', 'Puzzle 12', 'No. 3 (hard), 2024', '# a comment', '// a comment']

/** A way to write grids that differs from the plainest one in a few things. */
export function spellingOf(seed: number, kind: string) {
  const random = new Random(seed)
  const pick = (options) => random.pick(options)
  const maybe = (plain, options) => (random.below(3) === 0 ? pick(options) : plain)
  const separator = pick(SEPARATORS)
  const symbols = kind === 'binairo' ? maybe('01', ['OX', 'ox']) : undefined
  const blanks = ['.', '-', '_', ' ', ...(/[,;\t|]/.test(separator) ? [''] : []), ...(symbols === '01' ? ['x'] : [])]
  return {
    separator,
    symbols,
    blank: pick(blanks),
    header: maybe('none', Object.keys(HEADERS)),
    title: maybe(undefined, TITLES),
    stray: maybe(undefined, ['empty line', 'comment', 'comment at the end', 'lines at the end', 'line at the start']),
    lineEnd: maybe('\n', ['\r\n', '\r']),
    encoding: maybe('utf-8', Object.keys(ENCODINGS)),
  }
}

export function spell(puzzles, { separator, symbols, blank, header, title, stray, lineEnd, encoding }) {
  const blocks = puzzles.map(({ rows }) => {
    const cellOf = (cell) =>
      cell === '.' || cell === 0 ? blank : (symbols?.[cell] ?? cell.toString(separator ? 10 : 36))
    const lines = rows.map((row) => [...row].map(cellOf).join(separator))
    if (stray === 'empty line') lines.splice(2, 0, '')
    if (stray === 'comment') lines.splice(3, 0, '# checked')
    if (stray === 'comment at the end') lines[1] += '  # checked'
    return [...(title ? [title] : []), ...HEADERS[header](rows[0].length, rows.length), ...lines, '']
  })
  const lines = [
    ...(stray === 'line at the start' ? [''] : []),
    ...blocks.flat(),
    ...(stray === 'lines at the end' ? ['', ''] : []),
  ]
  return ENCODINGS[encoding](lines.join(lineEnd))
}
