// Puzzles, as a cover shows them.
import { contrast, mix, WHITE, type Colour } from '../../drawing/colour'
import { drawGrid, drawSigns, hasSymbols, sunOrMoon, textIn } from '../../drawing/grid'
import { INK, type Box, type Figure, type Operation } from '../../drawing/operations'
import { OPEN, type Grid, type Marks, type Size } from '../../grid/grid'
import { modelOf } from '../../models'
import type { SymbolSet } from '../../phrases/phrasebook'
import { resize, resizeCells } from '../../puzzle/identity'
import type { Artwork } from './artwork'

export interface Specimen {
  readonly grid: Grid
  /** Its solution. */
  readonly marks: Marks
  readonly symbols: SymbolSet
}

function cornerOf({ grid, marks, symbols }: Specimen, size: Size): Specimen {
  return { grid: resize(grid, size), marks: Int8Array.from(resizeCells(marks, grid, size)), symbols }
}

/** As if someone had started in the top left corner. Cells that only stay as they are get no mark. */
function begun({ grid, marks }: Specimen): Marks {
  const givens = modelOf(grid).givens(grid)
  return marks.map((mark, cell) => {
    const reach = (cell % grid.width) / grid.width + Math.floor(cell / grid.width) / grid.height
    return reach < 1.05 && (mark === 1 || hasSymbols(grid.kind)) ? mark : givens[cell]
  })
}

interface CardLook {
  readonly degrees?: number
  readonly shadow?: Colour
  /** A line round the card, for a ground that may be as light as it is. */
  readonly rim?: Colour
}

/** A puzzle under way, on a white card that fills a square box. */
export function drawCard(art: Artwork, specimen: Specimen, box: Box, { degrees = 0, shadow, rim }: CardLook): void {
  const { grid, symbols } = specimen
  const cell = (box.width * 0.89) / Math.max(grid.width, grid.height)
  const turn = { degrees, x: box.x + box.width / 2, y: box.y + box.height / 2 }
  const place = { x: turn.x - (grid.width * cell) / 2, y: turn.y - (grid.height * cell) / 2, cell }
  const margin = box.width * 0.055
  const around = (reach: number) => ({
    x: place.x - reach,
    y: place.y - reach,
    width: grid.width * cell + 2 * reach,
    height: grid.height * cell + 2 * reach,
  })
  const card = around(margin)
  if (shadow) art.fill(shadow, [{ ...card, x: card.x + margin * 0.35, y: card.y + margin * 0.5 }], turn)
  if (rim) art.fill(rim, [around(margin * 1.15)], turn)
  art.fill(WHITE, [card], turn)
  const operations = drawGrid(grid, begun(specimen), place, {
    symbols,
    smallest: 7.25,
    clueWeight: 'bold',
    // Where all numbers are clues, weight has nothing to tell apart.
    label: (text, style, x, y) =>
      art.type.place(text, hasSymbols(grid.kind) ? style : { ...style, weight: 'bold' }, x, y, 'centre'),
  })
  art.add({ ink: art.palette.deep, paper: WHITE, operations, turn })
}

/** The value at a place, in a plane that the specimen tiles. */
function cellAt({ grid }: Specimen, column: number, row: number): number {
  const wrapped = (index: number, length: number) => ((index % length) + length) % length
  return wrapped(row, grid.height) * grid.width + wrapped(column, grid.width)
}

/** Squares of `side` that cover `area`, in line with a corner at `origin`. */
function tilesOver(area: Box, origin: { x: number; y: number }, side: number) {
  const span = (from: number, length: number) => {
    const first = Math.floor(from / side + 1e-6)
    return Array.from({ length: Math.ceil((from + length) / side - 1e-6) - first }, (_, at) => first + at)
  }
  return span(area.y - origin.y, area.height).flatMap((row) =>
    span(area.x - origin.x, area.width).map((column) => ({
      column,
      row,
      box: { x: origin.x + column * side, y: origin.y + row * side, width: side, height: side },
    })),
  )
}

function inset({ x, y, width, height }: Box, share: number): Box {
  const margin = (width * (1 - share)) / 2
  return { x: x + margin, y: y + margin, width: width - 2 * margin, height: height - 2 * margin }
}

/** A solution as a texture without type, which may run off the edge. */
export function drawTexture(art: Artwork, specimen: Specimen, area: Box, side: number, colour: Colour): void {
  const type = hasSymbols(specimen.grid.kind) ? 'circle' : 'rectangle'
  const marked = tilesOver(area, area, side).filter(
    ({ column, row }) => specimen.marks[cellAt(specimen, column, row)] === 1,
  )
  art.fill(
    colour,
    marked.map(({ box }) => ({ ...inset(box, type === 'circle' ? 0.7 : 1), type })),
  )
}

/** A corner of a solution as large coloured tiles. Numbers go only where they lie within `safe`. */
export function drawMosaic(art: Artwork, specimen: Specimen, area: Box, origin: Box, side: number, safe: Box): void {
  const { base, deep, soft, pale, accent } = art.palette
  const { grid, marks, symbols } = specimen
  const light = mix(base, WHITE, 0.75)
  // On a very dark cover, the shaded cells would vanish among the others.
  const plain = contrast(base, deep) < 1.5 ? mix(base, WHITE, 0.22) : base
  const grounds = [plain, light, plain, soft, plain, pale, plain]
  for (const { column, row, box } of tilesOver(area, origin, side)) {
    // The bleed continues the tiles beside it.
    const last = Math.round(origin.width / side) - 1
    const [across, down] = [Math.min(column, last), Math.max(row, 0)]
    const cell = cellAt(specimen, across, down)
    const face = modelOf(grid).cellFace(grid.clues[cell], marks[cell])
    const ground = face.shaded ? deep : grounds[(3 * across + 5 * down + across * down) % grounds.length]
    // Each overlaps the next by a hair, so that no seam shows between them.
    art.fill(ground, [{ ...box, width: side + 0.3, height: side + 0.3 }])
    if (across !== column || down !== row || face.text === '') continue
    const isLit =
      marks[cell] !== OPEN && !face.shaded && (hasSymbols(grid.kind) ? face.given : (across + 2 * down) % 5 === 1)
    if (isLit) art.fill(accent, [{ ...inset(box, grid.signs ? 0.66 : 0.8), type: 'circle' }])
    const tones = art.tonesOn(isLit ? accent : ground, face.shaded ? soft : WHITE)
    art.add({ ...tones, operations: symbolIn(art, face.text, hasSymbols(grid.kind) ? symbols : 'digits', box, safe) })
  }
  const shown = cornerOf(specimen, {
    width: Math.min(grid.width, Math.round(origin.width / side)),
    height: Math.min(grid.height, Math.round((area.y + area.height - origin.y) / side)),
  })
  art.add({ ink: deep, paper: WHITE, operations: drawSigns(shown.grid, { ...origin, cell: side }) })
}

function symbolIn({ type }: Artwork, text: string, symbols: SymbolSet, box: Box, safe: Box): Operation[] {
  if (symbols === 'suns') return sunOrMoon(text === '1', inset(box, 0.54))
  if (symbols === 'circles') {
    const disc = (share: number, fill: number): Figure => ({ ...inset(box, share), type: 'circle', fill })
    return [disc(0.48, INK.full), ...(text === '1' ? [] : [disc(0.3, INK.paper)])]
  }
  const shown = textIn(symbols, text) ?? text
  const style = { size: box.width * Math.min(0.48, 0.66 / shown.length), weight: 'bold', ink: INK.full } as const
  const placed = type.place(shown, style, box.x + box.width / 2, box.y + box.height / 2, 'centre')
  const isSafe =
    placed.x >= safe.x && placed.x + type.width(shown, style) <= safe.x + safe.width && placed.y - style.size >= safe.y
  return isSafe ? [placed] : []
}
