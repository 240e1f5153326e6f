import { Ambiguity, type Choices } from '../../core/formats/choices'
import { readPuzzles } from '../../core/formats/read'
import { InputError } from '../../core/grid/errors'
import { makePack, type Pack } from '../../core/puzzle/pack'
import type { Question, ReadOutcome } from '../../preload/requests/files'

type Content = Uint8Array | string

/** Enough for a file that is in doubt about its labels, its layout and its symbols at once. */
const MOST_QUESTIONS = 3

/** The pack that `choices` give, taking the first interpretation that works to any further question. */
async function tryChoices(content: Content, choices: Choices, questions: number): Promise<Pack | undefined> {
  try {
    return (await readPuzzles(content, choices)).pack
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    for (const interpretation of error instanceof Ambiguity && questions > 0 ? error.interpretations : []) {
      const pack = await tryChoices(content, { ...choices, ...interpretation.choices }, questions - 1)
      if (pack) return pack
    }
    return undefined
  }
}

/** Reads for the window, which gets a question with a preview of each interpretation in place of an `Ambiguity`. */
export async function readOrAsk(content: Content, choices: Choices): Promise<ReadOutcome> {
  try {
    const { pack, notes } = await readPuzzles(content, choices)
    return { json: makePack(pack), notes }
  } catch (error) {
    if (!(error instanceof Ambiguity)) throw error
    const interpretations: Question['interpretations'] = []
    for (const interpretation of error.interpretations) {
      const pack = await tryChoices(content, { ...choices, ...interpretation.choices }, MOST_QUESTIONS - 1)
      if (pack) interpretations.push({ ...interpretation, first: pack.puzzles[0], count: pack.puzzles.length })
    }
    if (interpretations.length === 0) throw error
    return { doubt: error.message, interpretations }
  }
}
