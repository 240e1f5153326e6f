import { cellsWhere } from '../grid/clues'
import { BLANK, type Grid, type Marks } from '../grid/grid'
import { modelOf } from '../models'
import { english } from '../phrases/english'
import { BOTH_SYMBOLS } from '../phrases/phrase'
import { gridOf, type Puzzle } from '../puzzle/puzzle'
import { escapedField, indexOfPoint, packed, shortened, type Point } from './penpa-packing'
import { plainWords } from './text/write'

const SITE = 'https://swaroopg92.github.io/penpa-edit/'
const CELL_PIXELS = 38

const HISTORIES = ['command_redo', 'command_undo', 'command_replay']
const MAPS = 'surface number numberS symbol freeline freelineE line lineE wall cage deletelineE'.split(' ')
const LISTS = 'thermo arrows direction squareframe polygon killercages nobulbthermo'.split(' ')

/** Penpa+ does not know the kinds, so the solver is told the rules. `rulesIn` reads them back. */
function rulesOf(grid: Grid): string {
  const rules = modelOf(grid)
    .describeRules(grid)
    .map((rule) => english.word(rule))
  if (grid.kind === 'binairo') rules.push(english.say('rule.penpaCircles', BOTH_SYMBOLS))
  if (grid.kind === 'binairo' && grid.rules.oddLines === 'extra-one') rules.push('Odd lines: extra-one.')
  const codes: Record<string, string> = { ',': '%2C', '\n': '%2D', '&': '%2E', '=': '%2F' }
  return rules.join('\n').replace(/[,\n&=]/g, (character) => codes[character])
}

function indexOf(grid: Grid, cell: number, part: Point['part'] = 'cell'): number {
  return indexOfPoint(grid, { part, row: Math.floor(cell / grid.width), column: cell % grid.width })
}

function headerOf(grid: Grid, { title, author }: Puzzle): string {
  const { width, height } = grid
  const part = width % 2 === 0 ? (height % 2 === 0 ? 'corner' : 'right') : height % 2 === 0 ? 'down' : 'cell'
  const centre = indexOfPoint(grid, { part, row: (height - 1) >> 1, column: (width - 1) >> 1 })
  const canvas = [width, height].map((side) => (side + 1) * CELL_PIXELS)
  const credits = [`Title: ${plainWords(title)}`, `Author: ${plainWords(author)}`].map(escapedField)
  const view = [CELL_PIXELS, 0, 1, 1, ...canvas, centre, centre, 0, 0, 0, 0]
  return ['square', width, height, ...view, ...credits, '', rulesOf(grid), 'OFF', false].join()
}

function problemOf(grid: Grid): string {
  const number: Record<number, unknown> = {}
  const symbol: Record<number, unknown> = {}
  for (const cell of cellsWhere(grid.clues, (clue) => clue !== BLANK)) {
    if (grid.kind === 'hitori') number[indexOf(grid, cell)] = [String(grid.clues[cell]), 1, '1']
    else symbol[indexOf(grid, cell)] = [grid.clues[cell] + 1, 'circle_M', 1]
  }
  for (const { cell, other, differs } of grid.signs ?? []) {
    number[indexOf(grid, cell, other === cell + 1 ? 'right' : 'down')] = [differs ? '×' : '=', 5, '6']
  }
  const all = (names: readonly string[], value: unknown) => Object.fromEntries(names.map((name) => [name, value]))
  return JSON.stringify({ ...all(HISTORIES, { __a: [] }), ...all(MAPS, {}), ...all(LISTS, []), number, symbol })
}

/** Penpa+ compares this text with its own account of what the solver has entered, so the order matters. */
function answerOf(grid: Grid, solution: Marks): string {
  const shaded = cellsWhere(solution, (mark) => mark === 1).map((cell) => String(indexOf(grid, cell)))
  const circles = cellsWhere(grid.clues, (clue) => clue === BLANK).map(
    (cell) => `${indexOf(grid, cell)},${solution[cell] + 1}A`,
  )
  return JSON.stringify(
    grid.kind === 'hitori' ? [shaded.sort(), [], [], [], [], []] : [[], [], [], [], [], circles.sort()],
  )
}

/** A link that opens `puzzle` for solving. With `solution`, Penpa+ tells the solver when they have found it. */
export function makePenpa(puzzle: Puzzle, solution: Marks | undefined): string {
  const grid = gridOf(puzzle)
  const tool = grid.kind === 'hitori' ? '"surface"~["",1]' : '"combi"~["blwh",""]'
  const steps = grid.clues.map((_, cell) => indexOf(grid, cell) - (cell === 0 ? 0 : indexOf(grid, cell - 1)))
  const lines = [headerOf(grid, puzzle), '[0,0,0,0]', `["1","2","1"]~${tool}`, problemOf(grid), '', `[${steps.join()}]`]
  const check = solution ? `&a=${packed(answerOf(grid, solution))}` : ''
  return `${SITE}#m=solve&p=${packed(shortened(lines.join('\n')))}${check}`
}
