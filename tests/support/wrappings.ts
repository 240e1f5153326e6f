// Grids as programs hold them, as people frame them, and with their answers as solvers print them.
import type { Random } from '../../core/grid/random'

const joined = (rows, between, before = '', after = '') => rows.map((row) => before + row.join(between) + after)
const isTerse = (rows) => rows.flat().every((cell) => [...cell].length === 1)
const quoted = (rows, mark) => rows.map((row) => row.map((cell) => mark + cell + mark))
const strings = (rows, mark) => rows.map((row) => mark + row.join(isTerse(rows) ? '' : ' ') + mark)
const packedOrSpaced = (rows) => strings(rows, '')

/** Each takes rows of cells. Lists are put together at random from these parts. */
const NAMES = [
  'grid = ',
  'const board = ',
  'int a[9][9] = ',
  'let g: Vec<Vec<u8>> = ',
  'p <- ',
  '$rows = ',
  'A=',
  'solve',
  '',
]
const BRACKETS = [
  ['[', ']', '[', ']', ', '],
  ['{', '}', '{', '}', ','],
  ['(', ')', '(', ')', ', '],
  ['np.array([', '], dtype=int)', '[', ']', ', '],
  ['vec![', ']', 'vec![', ']', ', '],
  ['arrayOf(', ')', 'intArrayOf(', ')', ', '],
  ['new int[][] {', '}', 'new[] { ', ' }', ', '],
  ['rbind(', ')', 'c(', ')', ','],
  ['[|', '|]', '[|', '|]', '; '],
  ["'(", ')', '(', ')', ' '],
]
const COMMENTS = ['', '', '', ' // a row (checked)', '  # row [1]', " /* it's fine */", ' % note', ' -- see above']
const ABOVE = [
  '',
  '',
  'import numpy as np\n\n',
  '/* The puzzle\n * of 1 2 3 May\n */\n',
  '# puzzle 7\n',
  'n = 9;\n',
  '(* a grid *)\n',
]
const BELOW = ['', '', ';', '.', '\nprint(solve(grid))', ';\n\nfor (i = 0; i < n; i++) {\n  show(a, i, 1);\n}']

function asLists(rows, random: Random) {
  const [open, close, rowOpen, rowClose, between] = random.pick(BRACKETS)
  const mark = random.pick(['"', "'"])
  const items = random.pick([
    () => joined(rows, between, rowOpen, rowClose),
    () => joined(quoted(rows, mark), between, rowOpen, rowClose),
    () => strings(rows, mark),
  ])()
  const [comma, comment] = [between.trim(), random.pick(COMMENTS)]
  const body = random.pick([
    () => items.join(`${comma} `),
    () => items.join(`${comma}${comment}\n    `),
    () => `\n${items.map((item) => `  ${item}${comma}${comment}\n`).join('')}`,
    () => ` ${items.join(`\n${comma} `)}\n`,
  ])()
  return (
    random.pick(ABOVE) +
    random.pick(NAMES.slice(0, open[0] === '(' ? undefined : -2)) +
    open +
    body +
    close +
    random.pick(BELOW)
  )
}

function framed(rows, [corner, rule, side], between) {
  const width = Math.max(...rows.flat().map((cell) => [...cell].length))
  const lines = joined(
    rows.map((row) => row.map((cell) => cell.padStart(cell.length > 1 && [...cell].length === 1 ? 0 : width))),
    isTerse(rows) ? between : ' ',
    side + between,
    between + side,
  )
  const edge = corner + rule.repeat([...lines[0]].length - 2) + corner
  return [edge, ...lines, edge].join('\n')
}

const OTHER_WRAPPINGS = [
  (rows) => packedOrSpaced(rows).join('\n'),
  (rows) => joined(rows, ' ').join('\n'),
  (rows) => joined(rows, ',').join('\n'),
  (rows) => `A = [${joined(rows, ' ').join(';\n     ')}];`,
  (rows) => `A = [${joined(rows, ' ').join('; ')}]`,
  (rows) => `given = [| ${joined(rows, ', ').join('\n | ')} |];`,
  (rows) => `g = array2d(1..n, 1..n, [\n${joined(rows, ', ').join(',\n')}\n]);`,
  (rows) => `text = """${packedOrSpaced(rows).join('\n')}"""`,
  (rows) => `text = '''\n${packedOrSpaced(rows).join('\n')}\n'''.split()`,
  (rows) => `const text = \`\n${packedOrSpaced(rows).join('\n')}\`;`,
  (rows) =>
    `String s = ${packedOrSpaced(rows)
      .map((row) => `"${row}\\n"`)
      .join(' +\n    ')};`,
  (rows) => `s = "${packedOrSpaced(rows).join('\\n')}"`,
  (rows) => joined(rows, ', ', 'grid.append([', '])').join('\n'),
  (rows) =>
    joined(rows, ', ')
      .map((row, index) => `row${index} = [${row}]`)
      .join('\n'),
  (rows) =>
    packedOrSpaced(rows)
      .map((row, index) => `Row ${index + 1}: ${row}`)
      .join('\n'),
  (rows) => `name: Monday\ngrid:\n${joined(rows, ', ', '  - [', ']').join('\n')}`,
  (rows) =>
    `rows:\n${strings(rows, '"')
      .map((row) => `  - ${row}`)
      .join('\n')}`,
  (rows) =>
    `rows:\n${packedOrSpaced(rows)
      .map((row) => `- ${row}`)
      .join('\n')}`,
  (rows) => `grid:\n${joined(rows, '\n  - ', '- - ').join('\n')}`,
  (rows) => `puzzle = {\n  'name': 'Monday',\n  'grid': [\n${joined(rows, ', ', '    [', '],').join('\n')}\n  ],\n}`,
  (rows) => `\\begin{tabular}{ccc}\n${joined(rows, ' & ', '', ' \\\\').join('\n')}\n\\end{tabular}`,
  (rows) => `<puzzle>\n${joined(rows, ' ', '  <row>', '</row>').join('\n')}\n</puzzle>`,
  (rows) =>
    packedOrSpaced(rows)
      .map((row) => `> ${row}`)
      .join('\n'),
  (rows, random) =>
    `${random.pick(['[Monday]', '[Puzzle 12]', '(No. 3)', '12,345,678', 'Sunday (2031)'])}\n${packedOrSpaced(rows).join('\n')}`,
  (rows, random) => framed(rows, random.pick(['+-|', '*-|', '***', '###', '+=|', '┼─│']), random.pick(['', ' '])),
]

export function wrapped(rows, random: Random) {
  return random.below(2) ? asLists(rows, random) : random.pick(OTHER_WRAPPINGS)(rows, random)
}

/** 0, 1 and the blank. In these the first is read as 0. */
const ALPHABETS = [
  '0 1 .',
  '0 1 .',
  '0 1 _',
  '0 1 -1',
  '0 1 None',
  'o x .',
  'S M .',
  'W B e',
  'A B .',
  '☀ 🌙 .',
  '🔴 🔵 .',
  'sun moon empty',
  'blue red _',
]

/** The cells of `grid` in some symbols. */
export function spelled({ kind, clues }, random: Random) {
  const [zero, one, blank] = random.pick(ALPHABETS).split(' ')
  const letterA = random.pick([0, 0, 64, 96])
  if (kind === 'hitori') return clues.map((clue) => (letterA ? String.fromCharCode(letterA + clue) : String(clue)))
  return clues.map((clue) => [zero, one][clue] ?? blank)
}

const HEADINGS = ['\n', '\n\n', '\n\nSolution:\n', '\nAnswer\n', '\n\n// shaded cells\n', '\n\nLösung\n\n']

/** What follows a puzzle whose cells are `cells`, if `marks` solve it. */
export function answerFor({ kind, width }, cells, marks, random: Random) {
  const asRows = (all) =>
    Array.from({ length: all.length / width }, (_, row) => all.slice(row * width, (row + 1) * width))
  const table = (all) => joined(asRows(all), random.pick(isTerse([all]) ? ['', ' ', ','] : [' ', ','])).join('\n')
  const mask = random.pick(kind === 'hitori' ? ['01', '10', '.#', '.x', 'WB', '□■', 'oX', '-*'] : ['01', 'ox', 'SM'])
  const mark = random.pick(['x', 'X', '#', '0', '*', '.', '-1', '■', '[$]', '($)', '$*', '-$'])
  const [from, isRowFirst] = [random.below(2), random.below(2)]
  const pairs = [...marks].flatMap((value, cell) =>
    value ? [[Math.floor(cell / width) + from, (cell % width) + from]] : [],
  )
  const ordered = pairs.map((pair) => (isRowFirst ? pair : pair.toReversed()))
  const styles = [
    () => table([...marks].map((value) => mask[value])),
    () => table(cells.map((cell, index) => (marks[index] ? (/\d/.test(cell) ? mark.replace('$', cell) : '#') : cell))),
    () => joined(ordered, random.pick([',', ' ', ', ', ';'])).join('\n'),
    () => joined(ordered, ', ', '(', ')').join(random.pick([' ', ', ', '\n'])),
    () => `shaded = [${joined(ordered, ',', '[', ']').join(random.pick([', ', ',\n  ']))}]`,
    () => pairs.map(([row, column]) => `r${row + 1 - from}c${column + 1 - from}`).join(' '),
    () => `solution = [\n${joined(asRows([...marks]), ', ', '  [', '],').join('\n')}\n]`,
  ]
  return random.pick(HEADINGS) + (kind === 'hitori' ? random.pick(styles) : random.pick([styles[0], styles[6]]))()
}
