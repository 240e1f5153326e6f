import type { FormatName } from '../../../core/formats/catalogue'
import type { Choices } from '../../../core/formats/choices'
import { checkCount, writePuzzles } from '../../../core/formats/write'
import type { Grid, Marks } from '../../../core/grid/grid'
import { identityOf } from '../../../core/puzzle/identity'
import { parsePack } from '../../../core/puzzle/pack'
import { gridOf } from '../../../core/puzzle/puzzle'
import { makePng } from '../png/png'
import { readOrAsk } from '../questions'

export function read({ content, choices }: { content: Uint8Array | string; choices: Choices }) {
  return readOrAsk(content, choices)
}

/** `json` is a pack. With `marks`, a picture shows them. */
export async function write(order: { json: string; format: FormatName; marks?: Marks }): Promise<string | Uint8Array> {
  const { json, format, marks } = order
  const pack = parsePack(json)
  if (format !== 'png') return writePuzzles(pack, format, marks)
  checkCount(pack, format)
  return makePng(gridOf(pack.puzzles[0]), marks)
}

export { inspectPack as inspect } from '../../files/stored-pack'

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
