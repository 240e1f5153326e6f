import * as z from 'zod'
import { InputError } from '../grid/errors'
import { makeSize, ODD_LINES } from '../grid/grid'
import type { Pack } from '../puzzle/pack'
import { kindSchema, sideSchema } from '../puzzle/schemas'

export const LINE_RULES = ['distinct', 'repeat'] as const
export const EMPTY_ROWS = ['split', 'skip', 'keep'] as const
export const LABELS = ['yes', 'no'] as const
/** Which of a cell's two coordinates comes first, and the number that both count from. */
export const COORDINATES = ['row-0', 'row-1', 'column-0', 'column-1'] as const
export type Coordinates = (typeof COORDINATES)[number]

/** What the user may tell us about a file that does not say it itself. Each field is a flag of the command line. */
export const choicesSchema = z
  .object({
    kind: kindSchema,
    blank: z.string().min(1).max(20),
    gridSize: z.object({ width: sideSchema, height: sideSchema }),
    emptyRows: z.enum(EMPTY_ROWS),
    labels: z.enum(LABELS),
    coordinates: z.enum(COORDINATES),
    encoding: z.string().max(40),
    lineRule: z.enum(LINE_RULES),
    oddLines: z.enum(ODD_LINES),
  })
  .partial()

export type Choices = z.output<typeof choicesSchema>

export interface Answer {
  readonly label: string
  readonly choices: Choices
}

function flagsOf(choices: Choices): string {
  return Object.entries(choices)
    .map(([name, value]) => {
      const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
      return `--${flag} ${typeof value === 'string' ? value : makeSize(value)}`
    })
    .join(' ')
}

/** The file can be read in several ways, and only the user knows which is meant. */
export class Ambiguity extends InputError {
  constructor(
    doubt: string,
    readonly answers: readonly Answer[],
  ) {
    super(doubt)
  }

  /** For the command line. */
  get advice(): string {
    return `Add ${this.answers.map(({ label, choices }) => `${flagsOf(choices)} (${label})`).join(' or ')}`
  }
}

export interface ReadPack {
  readonly pack: Pack
  /** What was skipped, assumed or left out. */
  readonly notes: string[]
}
