import type { PictureFormat } from '../../../core/formats/catalogue'
import type { Choices } from '../../../core/formats/choices'
import type { PictureLook } from '../../../core/formats/picture-look'
import { makeSvg } from '../../../core/formats/svg'
import { writePuzzles, type TextFormatName } from '../../../core/formats/write'
import { InputError } from '../../../core/grid/errors'
import type { Grid, Marks } from '../../../core/grid/grid'
import { loadPhrasebook } from '../../../core/phrases/languages'
import type { DailyPuzzle } from '../../../core/print/daily'
import { identityOf } from '../../../core/puzzle/identity'
import { parsePack } from '../../../core/puzzle/pack'
import { gridOf } from '../../../core/puzzle/puzzle'
import { makePng } from '../png/png'
import { readOrAsk } from '../questions'

export function read({ content, choices }: { content: Uint8Array | string; choices: Choices }) {
  return readOrAsk(content, choices)
}

interface Drawing {
  readonly grid: Grid
  /** Drawn on the grid. */
  readonly solution?: Marks
  readonly title?: string
  readonly format: PictureFormat
  readonly look: PictureLook
}

export async function draw({ grid, solution, title, format, look }: Drawing): Promise<string | Uint8Array> {
  if (format === 'png') return makePng(grid, solution, look)
  const words = await loadPhrasebook(look)
  if (format === 'svg') return makeSvg(grid, solution, title, look, words)
  const { makePdf } = await import('../picture-pdf')
  return makePdf(grid, solution, { title: title ?? '', language: words.tag }, look)
}

export async function drawDay({ day, format, look }: Pick<Drawing, 'format' | 'look'> & { day: DailyPuzzle }) {
  const { makeBlock } = await import('../daily-block')
  return makeBlock(day, format, look, await loadPhrasebook(look))
}

/** `json` is a pack, and `solutions` are in the order of its puzzles. */
export async function write(order: {
  json: string
  format: TextFormatName
  solutions?: (Marks | undefined)[]
  look?: PictureLook
}) {
  return writePuzzles(parsePack(order.json), order.format, order.solutions, [], await loadPhrasebook(order.look ?? {}))
}

export async function writeWebPage(order: { json: string; grades: (number | undefined)[]; look: PictureLook }) {
  const { makeWebPage } = await import('../web-page')
  return makeWebPage(parsePack(order.json), order.grades, order.look, await loadPhrasebook(order.look))
}

export { inspectPack as inspect } from '../../files/stored-pack'

/** The `identityOf` each puzzle of a pack. A damaged pack has none. */
export function identify(json: string): { title?: string; identities: string[] } {
  try {
    const { title, puzzles } = parsePack(json)
    return { title, identities: puzzles.map((puzzle) => identityOf(gridOf(puzzle))) }
  } catch (error) {
    if (error instanceof InputError) return { identities: [] }
    throw error
  }
}

/** The grids of a pack, each with the index of the first that is the same up to symmetry. */
export function findFamilies(json: string): { grids: Grid[]; families: number[] } {
  const grids = parsePack(json).puzzles.map(gridOf)
  const firsts = new Map<string, number>()
  const families = grids.map((grid, index) => {
    const identity = identityOf(grid)
    const first = firsts.get(identity) ?? index
    firsts.set(identity, first)
    return first
  })
  return { grids, families }
}
