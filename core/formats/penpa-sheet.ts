// What is drawn on a Penpa+ sheet, as clues and signs.
import { InputError, quote } from '../grid/errors'
import type { Sign, Size, Value } from '../grid/grid'
import { checkSides, LIMITS } from '../grid/limits'
import { isRecord } from '../puzzle/json'
import { pointAt } from './penpa-packing'
import { PAIRS } from './text/pairs'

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
type Shapes = [names: RegExp, styles: Record<string, Value | undefined>][]
/** The styles of each shape that stand for Binairo's 0 and 1. */
const CLUE_SHAPES: Shapes = [
  [/^(?:circle|square)_/, { 1: 0, 8: 0, 2: 1 }],
  [/^sun_moon$/, { 1: 0, 2: 1 }],
  [/^ox_/, { 1: 0, 4: 1 }],
]
/** Those that stand for = and ×. */
const SIGN_SHAPES: Shapes = [
  [/^math/, { 7: 0, 4: 1, 8: 1 }],
  [/^ox_/, { 4: 1 }],
]
/** Among the lines, this style is a small cross on an edge. */
const CROSS = 98

/** The part of the sheet that is the grid. */
export class Board {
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

  /** `undefined` unless `index` is that of an edge between two cells. */
  signAt(index: number, differs: Value): Sign | undefined {
    const right = this.cellOf(index, 'right')
    const cell = right ?? this.cellOf(index, 'down')
    return cell === undefined ? undefined : { cell, other: cell + (cell === right ? 1 : this.size.width), differs }
  }

  placeOf(index: number): string {
    const { row, column } = pointAt(this.sheet, index)
    return `row ${row - this.corner.row + 1}, column ${column - this.corner.column + 1}`
  }
}

export function itemsIn(layer: unknown, name: string): [string, unknown][] {
  const items = isRecord(layer) ? layer[name] : undefined
  if (typeof items !== 'object' || items === null) return []
  return Object.entries(items).filter(([, item]) => item !== null && !(Array.isArray(item) && item.length === 0))
}

/** Something that is drawn at a point, and what it would mean in a cell and on an edge. */
interface Item {
  readonly index: number
  readonly name: string
  readonly text?: string
  readonly value?: Value
  readonly differs?: Value
}

function itemsOf(layer: unknown): Item[] {
  const texts = itemsIn(layer, 'number').flatMap(([key, item]): Item[] => {
    const [shown, , style] = Array.isArray(item) ? (item as unknown[]) : []
    const typed = typeof shown === 'string' || typeof shown === 'number' ? String(shown).trim() : '?'
    const text = typed
      .normalize('NFKC')
      .replace(/\p{Variation_Selector}/gu, '')
      .toLowerCase()
    const differs = text === '=' ? 0 : /^[x×✕✖⨯≠]$/.test(text) ? 1 : undefined
    // Style 4 holds several small numbers, as in Tapa.
    return text === '' ? [] : [{ index: Number(key), name: quote(typed), differs, ...(style !== '4' && { text }) }]
  })
  const shapes = itemsIn(layer, 'symbol').map(([key, item]) => {
    const [style, shape] = Array.isArray(item) ? (item as unknown[]) : []
    const [value, differs] = [CLUE_SHAPES, SIGN_SHAPES].map((known) =>
      typeof shape === 'string' && typeof style === 'number'
        ? known.find(([names]) => names.test(shape))?.[1][style]
        : undefined,
    )
    return { index: Number(key), name: `the shape ${quote(shape)}`, value, differs }
  })
  const crosses = ['line', 'lineE']
    .flatMap((name) => itemsIn(layer, name))
    .flatMap(([key, style]) => (style === CROSS ? { index: Number(key), name: 'a cross', differs: 1 as const } : []))
  return [...texts, ...shapes, ...crosses]
}

export interface Drawn {
  /** By cell. */
  readonly clues: ReadonlyMap<number, number>
  readonly signs: readonly Sign[]
  /** The clues are shapes or letters, and so a Binairo's. */
  readonly areSymbols: boolean
  /** How a 0 and a 1 are typed. */
  readonly pair: readonly string[]
}

/** Refuses a layer that holds anything but clues and signs. */
export function drawnIn(layer: unknown, board: Board): Drawn {
  const drawing = Object.keys(DRAWINGS).find((name) =>
    itemsIn(layer, name).some(([key, style]) => style !== CROSS && (name !== 'lineE' || !board.isOutline(key))),
  )
  if (drawing) throw new InputError(`it has ${DRAWINGS[drawing] ?? drawing}, which no Hitori or Binairo has`)
  const items = itemsOf(layer)
  const texts = items.flatMap(({ index, text }) => (board.cellOf(index) === undefined ? [] : (text ?? [])))
  const letters = texts.some((text) => /\D/.test(text))
    ? PAIRS.find((pair) => texts.every((text) => pair.includes(text)))
    : undefined
  const [clues, signs] = [new Map<number, number>(), new Map<number, Sign>()]
  for (const { index, name, text = '', value, differs } of items) {
    const cell = board.cellOf(index)
    if (cell === undefined) {
      const sign = differs === undefined ? undefined : board.signAt(index, differs)
      if (!sign)
        throw new InputError(`it has ${name} on an edge or outside the grid; only = and × between cells are read`)
      if (signs.get(index)?.differs === 1 - sign.differs)
        throw new InputError(`the edge at ${board.placeOf(index)} has both = and ×`)
      signs.set(index, sign)
      continue
    }
    const clue = value ?? (/^\d+$/.test(text) && !letters ? Number(text) : (letters?.indexOf(text) ?? -1))
    if (clue < 0 || clue > LIMITS.maxHitoriNumber)
      throw new InputError(`${board.placeOf(index)} holds ${name}, which is no clue of Hitori or Binairo`)
    clues.set(cell, clue)
  }
  if (texts.length > 0 && items.some(({ index, value }) => value !== undefined && board.cellOf(index) !== undefined))
    throw new InputError('it has both numbers and circles')
  return {
    clues,
    signs: [...signs.values()],
    areSymbols: clues.size > 0 && (texts.length === 0 || !!letters),
    pair: letters ?? PAIRS[0],
  }
}
