import { barOf, cornersOf, INK, type Operation } from '../drawing/operations'
import { pictureOf, type Composition, type Label } from '../drawing/picture'
import { sizeLabel, type Grid, type Marks } from '../grid/grid'
import { english } from '../phrases/english'
import { MM_AN_INCH, POINTS_AN_INCH, printedWidth, type PictureLook } from './picture-look'
import { plainWords } from './text/write'

const PIXELS_A_POINT = 2

/** Users' words, fit to stand in SVG or HTML. */
export function escaped(text: string): string {
  return plainWords(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

function element(name: string, attributes: Record<string, string | number | undefined>, content?: string): string {
  const spelled = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : value}"`,
  )
  return `<${name}${spelled.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`
}

function colour(ink: number | undefined): string {
  return ink === undefined
    ? 'none'
    : `#${Math.round(ink * 255)
        .toString(16)
        .padStart(2, '0')
        .repeat(3)}`
}

function elementOf(operation: Operation | Label): string {
  if (operation.type === 'label' || operation.type === 'text') {
    const { text, x, y, style } = operation
    const weight = style.weight === 'bold' ? 600 : undefined
    const anchor = operation.type === 'text' ? 'start' : undefined
    return element(
      'text',
      { x, y, fill: colour(style.ink), 'font-size': style.size, 'font-weight': weight, 'text-anchor': anchor },
      escaped(text),
    )
  }
  const { x, y, width, height, fill, stroke } = operation
  if (operation.type === 'line') return element('rect', { ...barOf(operation), fill: colour(stroke?.ink) })
  const paint = { fill: colour(fill), stroke: stroke && colour(stroke.ink), 'stroke-width': stroke?.width }
  if (operation.type === 'polygon')
    return element('polygon', {
      points: cornersOf(operation)
        .flat()
        .map((length) => length.toFixed(2))
        .join(' '),
      ...paint,
    })
  if (operation.type === 'rectangle') return element('rect', { x, y, width, height, ...paint })
  return element('circle', { cx: x + width / 2, cy: y + height / 2, r: width / 2, ...paint })
}

/** What a picture's file says of itself. */
export interface Naming {
  readonly title: string
  readonly language: string
}

/** `points` is its width on paper. */
export function svgOf(
  { width, height, operations }: Composition,
  { title, language }: Naming,
  look: PictureLook,
  points: number,
): string {
  const isOnPaper = look.millimetres ?? look.dpi ?? (look.daily && !look.pixels)
  const [across, unit] = isOnPaper
    ? [(points * MM_AN_INCH) / POINTS_AN_INCH, 'mm']
    : [look.pixels ?? width * PIXELS_A_POINT, '']
  const scaled = (length: number) => `${Number(((length * across) / width).toFixed(2))}${unit}`
  const viewBox = [0, 0, width, height].map((length) => Number(length.toFixed(2))).join(' ')
  const size = { width: scaled(width), height: scaled(height), viewBox }
  const font = { 'font-family': 'Inter, Helvetica, Arial, sans-serif', 'text-anchor': 'middle' }
  const parts = [
    element('title', {}, escaped(title)),
    element('rect', { width, height, fill: colour(INK.paper) }),
    element('g', font, `\n${operations.map(elementOf).join('\n')}\n`),
  ]
  return `${element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...size, role: 'img', 'xml:lang': language }, `\n${parts.join('\n')}\n`)}\n`
}

export function makeSvg(
  grid: Grid,
  marks: Marks | undefined,
  title: string | undefined,
  look: PictureLook,
  words = english,
): string {
  const untitled = words.say('picture.untitled', { kind: words.say(`kind.${grid.kind}`), size: sizeLabel(grid) })
  return svgOf(
    pictureOf(grid, marks, look),
    { title: title || untitled, language: words.tag },
    look,
    printedWidth(grid, look),
  )
}
