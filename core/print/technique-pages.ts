import { BLANK, OPEN } from '../grid/grid'
import type { Illustration } from '../logic/driver'
import { resize } from '../puzzle/identity'
import { diagramBlocks, legendOf } from './diagrams'
import { flow, paragraphBlocks, type Block } from './flow'
import type { Design, Page } from './page'
import { varietyName, varietyOf, type Variety } from './wording'

/** An example that lies all in the first row is shown as that row alone. */
function trimmed(illustration: Illustration): Illustration {
  const { grid, before, after, step } = illustration
  const { width, clues, signs = [] } = grid
  const used = [
    ...step.restsOn,
    ...signs.map(({ other }) => other),
    ...clues.flatMap((clue, cell) => (clue === BLANK && after[cell] === OPEN ? [] : cell)),
  ]
  if (step.chain || used.some((cell) => cell >= width)) return illustration
  return {
    ...illustration,
    grid: resize(grid, { width, height: 1 }),
    before: before.slice(0, width),
    after: after.slice(0, width),
  }
}

/** A technique's name and meaning, and its example. */
export function techniqueBlocks(illustration: Illustration, design: Design): Block[] {
  const { meaning, grid, before, after, step } = trimmed(illustration)
  const { style, body, phrasebook } = design
  return [
    ...paragraphBlocks(phrasebook.word(meaning), style.body, body.width, design, {
      spaceBefore: style.body.size * 1.5,
      keepWithNext: true,
      leadIn: phrasebook.say('book.leadIn', { name: phrasebook.word(step.title) }),
    }),
    ...diagramBlocks({ grid, step, before, after }, design),
  ]
}

/** Each technique at work, under the name of the first of the book's `varieties` that can need it. */
export function techniquePages(
  illustrations: readonly Illustration[],
  varieties: readonly Variety[],
  design: Design,
): Page[] {
  const { style, body, settings, phrasebook } = design
  const homeOf = ({ grid }: Illustration) => (varieties.includes(varietyOf(grid)) ? varietyOf(grid) : 'signs')
  const blocks = varieties.flatMap((variety) => {
    const own = illustrations.filter((illustration) => homeOf(illustration) === variety)
    if (own.length === 0) return []
    const paragraph = (text: string, textStyle: typeof style.note, spaceBefore: number) =>
      paragraphBlocks(text, textStyle, body.width, design, { spaceBefore, keepWithNext: true })
    const legend = [phrasebook.say('book.legend.order'), legendOf([own[0].grid], 'steps', design)].join(' ')
    return [
      ...paragraph(varietyName(variety, settings, phrasebook), style.heading, 2.2 * style.body.size),
      ...paragraph(legend, style.note, 0),
      ...own.flatMap((illustration) => techniqueBlocks(illustration, design)),
    ]
  })
  return flow(blocks, phrasebook.say('book.part.techniques'), design)
}
