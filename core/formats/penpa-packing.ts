// What the reader and the writer of Penpa+ links share: how text is packed into a link, and how places are numbered.
import { deflateSync, Inflate } from 'fflate'
import { InputError } from '../grid/errors'
import { ODD_LINES, type Grid, type Size } from '../grid/grid'
import { modelOf } from '../models'
import type { Phrasebook } from '../phrases/phrasebook'

/** The lines of a link's text. Penpa+ passes over the settings that are empty. */
export const LINES = { problem: 3, answer: 4, board: 5, tabs: 6, checked: 7, tags: 17 }
/** Marks a link whose written rules are Gridwright's, and so describe no variant. */
export const OWN_TAG = 'gridwright'
/** Penpa+ drops our tags from a link that is shared again. So rules in other words than ours end in a mark of their variant. */
export const VARIANT_MARKS = [true, false].flatMap((distinctLines, repeats) =>
  ODD_LINES.map((oddLines, odd) => ({
    mark: `(Gridwright ${1 + repeats + 2 * odd})`,
    rules: { distinctLines, oddLines },
  })),
)

/** Several times what the largest grid needs, with a sign on every edge. */
const LONGEST_TEXT = 8 * 1024 * 1024
/** DEFLATE grows about a thousandfold at most, so each piece adds at most a megabyte. */
const PIECE = 1024

/** Each of these names, with its quotes, is written as `z` and a character. */
const SHORT_NAMES =
  'qa:9 pu_q:Q pu_a:A grid:G edit_mode:M surface:S line:L lineE:E wall:W cage:C number:N symbol:Y special:P board:B ' +
  'command_redo:R command_undo:U command_replay:8 numberS:1 freeline:F freelineE:2 thermo:T arrows:3 direction:D ' +
  'squareframe:0 polygon:5 deletelineE:4 killercages:6 nobulbthermo:7 __a:_'
const SHORT = new Map([
  ['z', 'zZ'],
  ['null', 'zO'],
  ...SHORT_NAMES.split(' ').map((pair) => [`"${pair.slice(0, -2)}"`, `z${pair.slice(-1)}`] as const),
])
const LONG = new Map([...SHORT].map(([long, short]) => [short, long]))

export function shortened(text: string): string {
  return text.replace(new RegExp([...SHORT.keys()].join('|'), 'g'), (long) => SHORT.get(long) ?? long)
}

export function lengthened(text: string): string {
  return text.replace(/z[A-Z\d_]/g, (short) => LONG.get(short) ?? short)
}

export function packed(text: string): string {
  return btoa(Array.from(deflateSync(new TextEncoder().encode(text)), (byte) => String.fromCharCode(byte)).join(''))
}

export function unpacked(base64: string): string {
  const decoder = new TextDecoder()
  let text = ''
  const inflater = new Inflate((bytes, isLast) => (text += decoder.decode(bytes, { stream: !isLast })))
  try {
    const binary = atob(decodeURIComponent(base64))
    for (let start = 0; start < binary.length && text.length <= LONGEST_TEXT; start += PIECE) {
      const piece = Uint8Array.from(binary.slice(start, start + PIECE), (character) => character.charCodeAt(0))
      inflater.push(piece, start + PIECE >= binary.length)
    }
  } catch {
    throw new InputError('the Penpa+ link is damaged; it may be cut short')
  }
  if (text.length > LONGEST_TEXT) throw new InputError('the Penpa+ link inflates past the limit of 8 MB')
  return text
}

/** Penpa+ numbers all cells, then their lower right corners, then their lower edges, then their right edges. */
export const PARTS = ['cell', 'corner', 'down', 'right'] as const

export interface Point {
  readonly part: (typeof PARTS)[number] | undefined
  readonly row: number
  readonly column: number
}

/** Two unseen cells lie around the sheet on every side. */
const RIM = 2

export function indexOfPoint({ width, height }: Size, { part = 'cell', row, column }: Point): number {
  return (PARTS.indexOf(part) * (height + 2 * RIM) + row + RIM) * (width + 2 * RIM) + column + RIM
}

export function pointAt({ width, height }: Size, index: number): Point {
  const [across, down] = [width + 2 * RIM, height + 2 * RIM]
  const line = Math.floor(index / across)
  return { part: PARTS[Math.floor(line / down)], row: (line % down) - RIM, column: (index % across) - RIM }
}

const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&#37;': '%' }

/** Penpa+ shows a title as HTML, and parts its fields at commas. */
export function escapedField(text: string): string {
  return text
    .replace(/&(?=[#\w])/g, '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/%(?=2C)/g, '&#37;')
    .replaceAll(',', '%2C')
}

export function unescapedField(text: string): string {
  return text.replaceAll('%2C', ',').replace(/&(?:amp|lt|gt|#37);/g, (entity) => ENTITIES[entity as '&lt;'])
}

export function rulesInWords(grid: Grid, words: Phrasebook): string[] {
  return modelOf(grid)
    .describeRules(grid)
    .map((rule) => words.word(rule))
}
