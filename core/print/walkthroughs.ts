import type { Phrasebook } from '../phrases/phrasebook'
import { diagramBlocks, legendOf, stepStyle } from './diagrams'
import { flow, paragraphBlocks, type Block } from './flow'
import type { PrintedSteps, Routine, Use } from './key-steps'
import type { Entry } from './manuscript'
import type { Design, Page } from './page'

const ENDINGS = { search: 'book.walkthrough.needsSearch', time: 'book.walkthrough.outOfTime' } as const

export interface Explained {
  readonly entry: Entry
  readonly heading: string
  /** The running head of its further pages. */
  readonly continued: string
  readonly walkthrough: PrintedSteps
  /** Told the index of its first page among the walkthroughs. */
  placed(page: number): void
}

function wordUse({ title, count, cells }: Use, phrasebook: Phrasebook): string {
  const technique = phrasebook.word(title)
  if (cells) return phrasebook.say('book.walkthrough.usedAt', { technique, cells })
  if (count === 1) return technique
  return phrasebook.say(count === 2 ? 'book.walkthrough.usedTwice' : 'book.walkthrough.usedOften', { technique, count })
}

function wordRoutine({ firstNumber, lastNumber, uses, cellCount }: Routine, phrasebook: Phrasebook) {
  const names = uses.map((use) => wordUse(use, phrasebook))
  return {
    leadIn:
      firstNumber === lastNumber
        ? phrasebook.say('book.walkthrough.step', { number: firstNumber })
        : phrasebook.say('book.walkthrough.steps', { firstNumber, lastNumber }),
    sentence: phrasebook.say('book.walkthrough.routine', { names, count: cellCount }),
  }
}

function walkthroughBlocks(
  { entry: { grid }, heading, continued, walkthrough, placed }: Explained,
  design: Design,
): Block[] {
  const { settings, style, body, phrasebook } = design
  const { forBeginners, unfinished } = walkthrough
  const passages = (settings.steadyLayout && forBeginners) || walkthrough.passages
  const text = stepStyle(design)
  const spaceBefore = text.size * 0.7
  const [first, ...rest] = paragraphBlocks(heading, style.label, body.width, design, {
    spaceBefore: style.gap,
    keepWithNext: true,
  })
  const further = [
    ...rest,
    ...passages.flatMap((passage, index) => {
      if ('step' in passage) {
        const { number, step, marks } = passage
        const leadIn = phrasebook.say('book.walkthrough.keyStep', { number, technique: phrasebook.word(step.title) })
        return diagramBlocks({ grid, step, after: marks, leadIn }, design)
      }
      const keepWithNext = index === 0 && passages.length > 1
      const { leadIn, sentence } = wordRoutine(passage, phrasebook)
      return paragraphBlocks(sentence, text, body.width, design, { spaceBefore, keepWithNext, leadIn })
    }),
    ...paragraphBlocks(unfinished ? phrasebook.say(ENDINGS[unfinished]) : '', text, body.width, design, {
      spaceBefore,
    }),
  ]
  return [{ ...first, placed }, ...further.map((block) => ({ ...block, head: continued }))]
}

export function walkthroughPages(explained: readonly Explained[], design: Design): Page[] {
  const legend = legendOf(
    explained.map(({ entry }) => entry.grid),
    'steps',
    design,
  )
  const blocks = [
    ...paragraphBlocks(legend, design.style.note, design.body.width, design),
    ...explained.flatMap((one) => walkthroughBlocks(one, design)),
  ]
  return flow(blocks, design.phrasebook.say('book.part.walkthroughs'), design)
}
