import { cellsWhere } from '../grid/clues'
import { BLANK, type Grid, type Marks } from '../grid/grid'
import { english } from '../phrases/english'
import type { Phrasebook } from '../phrases/phrasebook'
import { gridOf, type Puzzle } from '../puzzle/puzzle'
import {
  escapedField,
  indexOfPoint,
  LINES,
  OWN_TAG,
  packed,
  rulesInWords,
  shortened,
  VARIANT_MARKS,
  type Point,
} from './penpa-packing'
import { DISTINCT, EXTRA_ONE, REPEATS } from './text/details'
import { plainWords } from './text/write'

const SITE = 'https://swaroopg92.github.io/penpa-edit/'
const CELL_PIXELS = 38

const HISTORIES = ['command_redo', 'command_undo', 'command_replay']
const MAPS = 'surface number numberS symbol freeline freelineE line lineE wall cage deletelineE'.split(' ')
const LISTS = 'thermo arrows direction squareframe polygon killercages nobulbthermo'.split(' ')

/** Penpa+ does not know the kinds, so the solver is told the rules. */
function rulesOf(grid: Grid, words: Phrasebook): string {
  const [rules, usual] = [words, english].map((some) => rulesInWords(grid, some.withSymbols('circles')))
  const { distinctLines, oddLines } = grid.rules
  const variant = VARIANT_MARKS.find(
    (one) => one.rules.distinctLines === distinctLines && one.rules.oddLines === oddLines,
  )
  if (variant && rules.join() !== usual.join()) rules.push(variant.mark)
  const codes: Record<string, string> = { ',': '%2C', '\n': '%2D', '&': '%2E', '=': '%2F' }
  // Penpa+ shows them as HTML.
  return rules
    .join('\n')
    .replace(/&(?=[#\w])|[<%]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[,\n&=]/g, (character) => codes[character])
}

function indexOf(grid: Grid, cell: number, part: Point['part'] = 'cell'): number {
  return indexOfPoint(grid, { part, row: Math.floor(cell / grid.width), column: cell % grid.width })
}

function headerOf(grid: Grid, { title, author }: Puzzle, words: Phrasebook): string {
  const { width, height } = grid
  const part = width % 2 === 0 ? (height % 2 === 0 ? 'corner' : 'right') : height % 2 === 0 ? 'down' : 'cell'
  const centre = indexOfPoint(grid, { part, row: (height - 1) >> 1, column: (width - 1) >> 1 })
  const canvas = [width, height].map((side) => (side + 1) * CELL_PIXELS)
  const credits = [`Title: ${plainWords(title)}`, `Author: ${plainWords(author)}`].map(escapedField)
  const view = [CELL_PIXELS, 0, 1, 1, ...canvas, centre, centre, 0, 0, 0, 0]
  return ['square', width, height, ...view, ...credits, '', rulesOf(grid, words), 'OFF', false].join()
}

function problemOf(grid: Grid): string {
  const number: Record<number, unknown> = {}
  const symbol: Record<number, unknown> = {}
  for (const cell of cellsWhere(grid.clues, (clue) => clue !== BLANK)) {
    if (grid.kind === 'hitori') number[indexOf(grid, cell)] = [String(grid.clues[cell]), 1, '1']
    else symbol[indexOf(grid, cell)] = [grid.clues[cell] + 1, 'circle_M', 1]
  }
  // A white ground would cut into the circles, so a sign takes the place of its edge instead.
  const deletelineE: Record<string, number> = {}
  for (const { cell, other, differs } of grid.signs ?? []) {
    const isAcross = other === cell + 1
    number[indexOf(grid, cell, isAcross ? 'right' : 'down')] = [differs ? '×' : '=', 1, '6']
    const [row, column] = [Math.floor(cell / grid.width) - Number(isAcross), (cell % grid.width) - Number(!isAcross)]
    deletelineE[`${indexOfPoint(grid, { part: 'corner', row, column })},${indexOf(grid, cell, 'corner')}`] = 1
  }
  const all = (names: readonly string[], value: unknown) => Object.fromEntries(names.map((name) => [name, value]))
  return JSON.stringify({
    ...all(HISTORIES, { __a: [] }),
    ...all(MAPS, {}),
    ...all(LISTS, []),
    number,
    symbol,
    deletelineE,
  })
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

/** Without a tag, Penpa+ guesses a genre from the title. The others give the rules back, whatever their language. */
function tagsOf({ kind, rules }: Grid): string[] {
  const variants = [rules.distinctLines ? DISTINCT : REPEATS, ...(rules.oddLines === EXTRA_ONE ? [EXTRA_ONE] : [])]
  return [kind, OWN_TAG, ...(kind === 'binairo' ? variants : [])]
}

/** A link that opens `puzzle` for solving. With `solution`, Penpa+ tells the solver when they have found it. */
export function makePenpa(puzzle: Puzzle, solution: Marks | undefined, words = english): string {
  const grid = gridOf(puzzle)
  const tool = grid.kind === 'hitori' ? '"surface"~["",1]' : '"combi"~["blwh",""]'
  const steps = grid.clues.map((_, cell) => indexOf(grid, cell) - (cell === 0 ? 0 : indexOf(grid, cell - 1)))
  const lines = [headerOf(grid, puzzle, words), '[0,0,0,0]', `["1","2","1"]~${tool}`, problemOf(grid)]
  lines[LINES.board] = `[${steps.join()}]`
  lines[LINES.tabs] = '[]'
  // Otherwise the check takes a solver's other marks, such as circles around kept numbers, for mistakes.
  lines[LINES.checked] = JSON.stringify({ [grid.kind === 'hitori' ? 'sol_surface' : 'sol_circle']: true })
  lines[LINES.tags] = JSON.stringify(tagsOf(grid))
  const check = solution ? `&a=${packed(answerOf(grid, solution))}` : ''
  return `${SITE}#m=solve&p=${packed(shortened(lines.join('\n')))}${check}`
}
