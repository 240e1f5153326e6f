// Penpa+ links. Penpa+ is a sheet to draw on and knows no kinds, so a link is read only if all that it draws is a clue.
import { at, InputError, quote } from '../grid/errors'
import { BLANK, kindNamed, type Grid, type KindName, type Sign, type Size } from '../grid/grid'
import { checkSides, LIMITS } from '../grid/limits'
import { modelOf } from '../models'
import { english } from '../phrases/english'
import { isRecord, parseJson } from '../puzzle/json'
import { isSolution } from '../puzzle/puzzle'
import { indexOfPoint, lengthened, pointAt, unescapedField, unpacked } from './penpa-packing'
import type { Credits, Intake } from './intake'
import { rulesIn } from './text/details'

/** The lines of a link's text, and the fields of its first line. */
const LINES = { problem: 3, answer: 4, board: 5, tags: 17 }
const FIELDS = { turn: 4, title: 15, author: 16, rules: 18 }

/** What a layer may hold besides numbers and symbols. */
const DRAWINGS: Record<string, string | undefined> = {
  surface: 'shaded cells',
  numberS: 'small numbers in corners',
  line: 'lines between cells',
  freeline: 'free lines',
  lineE: 'region borders',
  freelineE: 'free lines',
  wall: 'walls',
  cage: 'cages',
  killercages: 'cages',
  thermo: 'thermometers',
  nobulbthermo: 'thermometers',
  arrows: 'arrows',
  direction: 'arrows',
  squareframe: 'frames',
  polygon: 'polygons',
}
/** The styles of each shape that stand for Binairo's 0 and 1. */
const SYMBOLS: [RegExp, Record<string, number | undefined>][] = [
  [/^(?:circle|square)_/, { 1: 0, 8: 0, 2: 1 }],
  [/^sun_moon$/, { 1: 0, 2: 1 }],
  [/^ox_/, { 1: 0, 4: 1 }],
]

export function isPenpaLink(word: string): boolean {
  return /[#?&]p=/.test(word) && /penpa|[#?&]m=(?:edit|solve)/.test(word)
}

/** The part of the sheet that is the grid. */
class Board {
  readonly size: Size
  private readonly corner: { row: number; column: number }

  constructor(
    private readonly sheet: Size,
    steps: unknown,
  ) {
    if (!Array.isArray(steps) || steps.length === 0 || !steps.every(Number.isInteger))
      throw new InputError('it has no list of cells')
    let index = 0
    const indices = [...new Set(steps.map((step: number) => (index += step)))].sort((a, b) => a - b)
    const [first, last] = [indices[0], indices[indices.length - 1]].map((one) => pointAt(sheet, one))
    this.corner = first
    this.size = { width: last.column - first.column + 1, height: last.row - first.row + 1 }
    if (
      indices.length !== this.size.width * this.size.height ||
      indices.some((one) => this.cellOf(one) === undefined)
    ) {
      throw new InputError('its grid has holes or is no rectangle')
    }
    checkSides(this.size.width, this.size.height)
  }

  cellOf(index: number, wanted = 'cell'): number | undefined {
    const { part, ...point } = pointAt(this.sheet, index)
    const [row, column] = [point.row - this.corner.row, point.column - this.corner.column]
    const { width, height } = this.size
    const isInside =
      row >= 0 && column >= 0 && row + Number(part === 'down') < height && column + Number(part === 'right') < width
    return part === wanted && isInside ? row * width + column : undefined
  }

  /** Whether a line between two corners runs along the outside of the grid. */
  isOutline(ends: string): boolean {
    const [a, b = a] = ends.split(',').map((index) => pointAt(this.sheet, Number(index)))
    const along = (axis: 'row' | 'column', side: number) =>
      a[axis] === b[axis] && [-1, side - 1].includes(a[axis] - this.corner[axis])
    return along('row', this.size.height) || along('column', this.size.width)
  }

  placeOf(index: number): string {
    const { row, column } = pointAt(this.sheet, index)
    return `row ${row - this.corner.row + 1}, column ${column - this.corner.column + 1}`
  }
}

function itemsIn(layer: unknown, name: string): [string, unknown][] {
  const items = isRecord(layer) ? layer[name] : undefined
  if (typeof items !== 'object' || items === null) return []
  return Object.entries(items).filter(([, item]) => item !== null && !(Array.isArray(item) && item.length === 0))
}

function cluesIn(layer: unknown, board: Board) {
  const drawn = Object.keys(DRAWINGS).find((name) =>
    itemsIn(layer, name).some(([key]) => name !== 'lineE' || !board.isOutline(key)),
  )
  if (drawn) throw new InputError(`it has ${DRAWINGS[drawn] ?? drawn}, which no Hitori or Binairo has`)
  const [numbers, circles, signs] = [new Map<number, number>(), new Map<number, number>(), [] as Sign[]]
  for (const [key, item] of itemsIn(layer, 'number')) {
    const [shown, , style] = Array.isArray(item) ? (item as unknown[]) : []
    const text = typeof shown === 'string' || typeof shown === 'number' ? String(shown).trim() : '?'
    const [cell, right, down] = ['cell', 'right', 'down'].map((part) => board.cellOf(Number(key), part))
    const start = right ?? down
    if (text === '') continue
    if (start !== undefined && /^[=x×✕≠]$/i.test(text)) {
      signs.push({
        cell: start,
        other: start + (right === undefined ? board.size.width : 1),
        differs: text === '=' ? 0 : 1,
      })
    } else if (cell === undefined)
      throw new InputError(
        `it has ${quote(text)} on an edge or outside the grid, where only the signs = and × are read`,
      )
    else if (/^\d+$/.test(text) && Number(text) <= LIMITS.maxHitoriNumber && style !== '4')
      numbers.set(cell, Number(text))
    else
      throw new InputError(`${board.placeOf(Number(key))} holds ${quote(text)}, which is no clue of Hitori or Binairo`)
  }
  for (const [key, item] of itemsIn(layer, 'symbol')) {
    const [style, shape] = Array.isArray(item) ? (item as unknown[]) : []
    const cell = board.cellOf(Number(key))
    const clue =
      typeof shape === 'string' && typeof style === 'number'
        ? SYMBOLS.find(([shapes]) => shapes.test(shape))?.[1][style]
        : undefined
    if (cell === undefined)
      throw new InputError(
        `it has the shape ${quote(shape)} on an edge or outside the grid, where only the signs = and × as text are read`,
      )
    if (clue === undefined)
      throw new InputError(
        `${board.placeOf(Number(key))} holds the shape ${quote(shape)}, which is no white or black circle`,
      )
    circles.set(cell, clue)
  }
  if (numbers.size > 0 && circles.size > 0) throw new InputError('it has both numbers and circles')
  return { clues: circles.size > 0 ? circles : numbers, hasCircles: circles.size > 0, signs }
}

/** The kind that a link's tags, rules or tool speak of. */
function kindSaid(lines: readonly string[], rules: string, intake: Intake): KindName | undefined {
  const tags = lines.at(LINES.tags)?.startsWith('[') ? parseJson(lines[LINES.tags]) : []
  const names = Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : []
  const tagged = names.map(kindNamed).find(Boolean)
  if (names.length > 0 && !tagged && !intake.choices.kind) {
    throw new InputError(`it is tagged ${quote(names.join(', '))}; if it is a Hitori or a Binairo, say so with --kind`)
  }
  if (tagged) return tagged
  if (lines[2].endsWith('~["blwh",""]')) return 'binairo'
  return /\bshade|hitori/i.test(rules) ? 'hitori' : intake.choices.kind
}

function addAnswer(grid: Grid, board: Board, check: string, intake: Intake): void {
  const lists = parseJson(unpacked(check))
  const marks = Int8Array.from(grid.clues, (clue) => (grid.kind === 'hitori' ? 0 : clue))
  for (const entry of Array.isArray(lists) ? (lists.flat() as unknown[]) : []) {
    const [, index, value = '2'] = /^(\d+)(?:,([12])A)?$/.exec(typeof entry === 'string' ? entry : '') ?? []
    const cell = board.cellOf(Number(index))
    if (cell !== undefined) marks[cell] = Number(value) - 1
  }
  if (isSolution(grid, marks)) intake.addSolution(grid, marks)
  else
    intake.note(
      `the answer check of a Penpa+ link does not solve it as a ${modelOf(grid).title}, so it may have other rules`,
    )
}

function readSheet(text: string, credits: Credits, intake: Intake): { grid: Grid; board: Board } {
  const lines = lengthened(text).split('\n')
  const fields = lines[0].split(',')
  if (lines.length <= LINES.board) throw new InputError('it holds no puzzle')
  if (fields[0] !== 'square')
    throw new InputError(`its grid is of the type ${quote(fields[0])}; only square cells can be read`)
  const sheet = { width: Number(fields[1]), height: Number(fields[2]) }
  if (!Number.isSafeInteger(indexOfPoint(sheet, { part: 'right', row: 0, column: 0 })))
    throw new InputError('it has no size')
  const board = new Board(sheet, parseJson(lines[LINES.board]))
  const { clues, hasCircles, signs } = cluesIn(parseJson(lines[LINES.problem]), board)
  const [title, author, rules] = [FIELDS.title, FIELDS.author, FIELDS.rules].map((field) =>
    unescapedField(fields.at(field) ?? '').replace(/^(?:Title|Author): ?/, ''),
  )
  const values = [...clues.values()]
  const isBinary = hasCircles || signs.length > 0 || values.includes(0)
  const kind = isBinary ? 'binairo' : (kindSaid(lines, rules, intake) ?? (values.length > 0 ? 'hitori' : undefined))
  if (isBinary) kindSaid(lines, rules, intake)
  if (!kind) throw new InputError('it has no clues')
  if (kind === 'binairo' && values.some((value) => value > 1)) {
    throw new InputError(
      `it has numbers above 1, which no Binairo has, and ${signs.length > 0 ? 'signs' : 'the number 0 or a tag for Binairo'}`,
    )
  }
  const cells = Array.from({ length: board.size.width * board.size.height }, (_, cell) => clues.get(cell) ?? BLANK)
  const sentences = rules.replaceAll('%2D', ' ').replaceAll('%2E', '&').replaceAll('%2F', '=')
  const grid = intake.grid(kind, board.size, cells, kind === 'binairo' ? rulesIn(sentences) : {}, signs)
  intake.add(grid, { title: title || credits.title, author: author || credits.author })
  const ours = modelOf(grid)
    .describeRules(grid)
    .map((rule) => english.word(rule))
  if (sentences !== '' && !sentences.startsWith(ours.join(' '))) {
    intake.note(
      `a Penpa+ link was read as a plain ${modelOf(grid).title}; check that against its rules, ${quote(sentences)}`,
    )
  }
  if (fields.slice(FIELDS.turn, FIELDS.turn + 3).join() !== '0,1,1')
    intake.note('a Penpa+ link shows its grid turned or mirrored, and was read as it is stored')
  const answers = lines[LINES.answer].startsWith('{') ? parseJson(lines[LINES.answer]) : undefined
  if (['surface', 'symbol', 'number'].some((name) => itemsIn(answers, name).length > 0))
    intake.note("the player's marks were left out")
  return { grid, board }
}

export function readPenpa(link: string, credits: Credits, intake: Intake): void {
  const [problem = '', check] = ['p', 'a'].map((name) => new RegExp(`[#?&]${name}=([\\w+/=%]*)`).exec(link)?.[1])
  const text = unpacked(problem)
  intake.countInflated(text.length)
  const { grid, board } = at('the Penpa+ link', () => readSheet(text, credits, intake))
  if (check) at('the answer check', () => addAnswer(grid, board, check, intake))
}
