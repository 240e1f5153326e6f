import { InputError } from '../grid/errors'
import { makeSize, type KindName, type Rules, type Size } from '../grid/grid'
import type { Pack } from '../puzzle/pack'

export const LINE_RULES = ['distinct', 'repeat'] as const
export const EMPTY_ROWS = ['split', 'skip', 'keep'] as const
export const LABELS = ['yes', 'no'] as const
/** Which of a cell's two coordinates comes first, and the number that both count from. */
export const COORDINATES = ['row-0', 'row-1', 'column-0', 'column-1'] as const
export type Coordinates = (typeof COORDINATES)[number]

/** What the user may tell us about a file that does not say it itself. Each field is a flag of the command line. */
export interface Choices {
  readonly kind?: KindName
  readonly blank?: string
  readonly gridSize?: Size
  readonly emptyRows?: (typeof EMPTY_ROWS)[number]
  readonly labels?: (typeof LABELS)[number]
  readonly coordinates?: (typeof COORDINATES)[number]
  readonly encoding?: string
  readonly lineRule?: (typeof LINE_RULES)[number]
  readonly oddLines?: Rules['oddLines']
}

export function parseBlank(text: string): string {
  if (/^\S{1,20}$/.test(text)) return text
  throw new InputError('It must be one character or one word.')
}

export interface Interpretation {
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
    readonly interpretations: readonly Interpretation[],
  ) {
    super(doubt)
  }

  /** For the command line. */
  get advice(): string {
    return `Add ${this.interpretations.map(({ label, choices }) => `${flagsOf(choices)} (${label})`).join(' or ')}`
  }
}

export interface ReadPack {
  readonly pack: Pack
  /** What was skipped, assumed or left out. */
  readonly notes: string[]
  /** Answers that were found wrong or unusable, as they were written, by the index of their puzzle. */
  readonly answersLeftOut?: ReadonlyMap<number, unknown>
}
