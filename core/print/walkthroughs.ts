import { diagramBlocks, legendOf, stepStyle } from './diagrams'
import { flow, paragraphBlocks, type Block } from './flow'
import type { PrintedSteps } from './key-steps'
import type { Entry } from './manuscript'
import type { Design, Page } from './page'

const ENDINGS = {
  search: 'No further step can be explained this simply: the rest needs trial and error.',
  time: 'The steps of this puzzle could not be worked out in time.',
}

export interface Explained {
  readonly entry: Entry
  readonly heading: string
  readonly walkthrough: PrintedSteps
  /** Told the index of its first page among the walkthroughs. */
  placed(page: number): void
}

function walkthroughBlocks({ entry: { grid }, heading, walkthrough, placed }: Explained, design: Design): Block[] {
  const { style, body } = design
  const { passages, unfinished } = walkthrough
  const text = stepStyle(design)
  const spaceBefore = text.size * 0.7
  const [first, ...rest] = paragraphBlocks(heading, style.label, body.width, design, {
    spaceBefore: style.gap,
    keepWithNext: true,
  })
  return [
    { ...first, placed },
    ...rest,
    ...passages.flatMap((passage, index) => {
      if ('step' in passage) {
        const { number, step, marks } = passage
        return diagramBlocks({ grid, step, after: marks, leadIn: `Step ${number}: ${step.technique}.` }, design)
      }
      const keepWithNext = index === 0 && passages.length > 1
      return paragraphBlocks(passage.text, text, body.width, design, {
        spaceBefore,
        keepWithNext,
        leadIn: `${passage.label}.`,
      })
    }),
    ...paragraphBlocks(unfinished ? ENDINGS[unfinished] : '', text, body.width, design, { spaceBefore }),
  ]
}

export function walkthroughPages(explained: readonly Explained[], design: Design): Page[] {
  const legend = legendOf(explained.map(({ entry }) => entry.grid))
  const blocks = [
    ...paragraphBlocks(legend, design.style.note, design.body.width, design),
    ...explained.flatMap((one) => walkthroughBlocks(one, design)),
  ]
  return flow(blocks, 'Walkthroughs', design)
}
