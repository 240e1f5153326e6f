import { channelsOf, toneOf, type Duotone } from '../../../core/drawing/colour'
import { cornersOf, type Figure, type Operation, type Text } from '../../../core/drawing/operations'
import type { Piece, Typeface } from './typeface'

/** A piece as a PDF shows it. */
export interface Encoded {
  /** The name of its font in the page's resources. */
  readonly font: string
  /** Each starts at its own offset from the piece's origin, given at a size of one point. */
  readonly runs: readonly { readonly x: number; readonly y: number; readonly array: string }[]
}

/** How far along a tangent the control points of a quarter circle lie. */
const KAPPA = 0.5523

const round = (value: number) => Math.round(value * 1000) / 1000

function circlePath({ x, y, width }: Figure): string {
  const r = width / 2
  const k = r * KAPPA
  const point = (dx: number, dy: number) => `${round(x + r + dx)} ${round(y + r + dy)}`
  const quarter = (a: number, b: number) =>
    `${point(a * r - b * k, b * r + a * k)} ${point(a * k - b * r, b * k + a * r)} ${point(-b * r, a * r)} c`
  return `${point(r, 0)} m ${quarter(1, 0)} ${quarter(0, 1)} ${quarter(-1, 0)} ${quarter(0, -1)} h`
}

function pathOf(figure: Figure): string {
  const { type, x, y, width, height } = figure
  if (type === 'circle') return circlePath(figure)
  if (type === 'polygon')
    return `${cornersOf(figure)
      .map((point, at) => `${point.map(round).join(' ')} ${at === 0 ? 'm' : 'l'}`)
      .join(' ')} h`
  if (type === 'line') return `${round(x)} ${round(y)} m ${round(x + width)} ${round(y + height)} l`
  return `${round(x)} ${round(y)} ${round(width)} ${round(height)} re`
}

/**
 * The content stream of a page whose y runs downwards. pdfkit's own drawing calls spend ten operators on each digit;
 * this spends two, and states a font, an ink or a line width only when it changes. Without `tones`, it is all in grey.
 */
export function pageContent(
  operations: readonly Operation[],
  typeface: Typeface,
  encode: (piece: Piece) => Encoded,
  tones?: Duotone,
): string {
  const lines: string[] = []
  const state = new Map<string, string | number>()
  let inText = false

  function set(operator: string, operand: string | number): void {
    if (state.get(operator) === operand) return
    state.set(operator, operand)
    lines.push(`${operand} ${operator}`)
  }

  function setInk(use: 'fill' | 'stroke', ink: number): void {
    if (tones) set(use === 'fill' ? 'rg' : 'RG', channelsOf(toneOf(tones, ink)).map(round).join(' '))
    else set(use === 'fill' ? 'g' : 'G', ink)
  }

  function showText({ text, x, y, style }: Text): void {
    setInk('fill', style.ink)
    for (const piece of typeface.pieces(text, style.weight)) {
      const { font, runs } = encode(piece)
      const size = style.size * piece.face.zoom
      set('Tf', `/${font} ${round(size)}`)
      for (const run of runs) {
        lines.push(`1 0 0 -1 ${round(x + run.x * size)} ${round(y - run.y * size)} Tm ${run.array} TJ`)
      }
      x += piece.width * style.size
    }
  }

  function paint(figure: Figure): void {
    const { fill, stroke } = figure
    if (fill !== undefined) setInk('fill', fill)
    if (stroke) {
      setInk('stroke', stroke.ink)
      set('w', round(stroke.width))
    }
    lines.push(`${pathOf(figure)} ${fill === undefined ? 'S' : stroke ? 'B' : 'f'}`)
  }

  for (const operation of operations) {
    if (inText !== (operation.type === 'text')) {
      inText = !inText
      lines.push(inText ? 'BT' : 'ET')
    }
    if (operation.type === 'text') showText(operation)
    else paint(operation)
  }
  if (inText) lines.push('ET')
  return lines.join('\n')
}
