import type { DrawnGrid } from '../drawing/motif'
import type { Grid, Marks } from '../grid/grid'
import type { Level } from '../grid/level'
import type { Illustration, Step } from '../logic/driver'
import type { Phrasebook } from '../phrases/phrasebook'
import type { PrintedSteps } from './key-steps'
import { paperOf } from './paper'
import type { BookSettings } from './settings'

/** What the solver found just now. Nothing here comes from the pack's cached solution or difficulty. */
export interface Proof {
  /** `pending` only in a preview, while the solver is still at work. */
  readonly status: 'unique' | 'several' | 'none' | 'unproved' | 'pending'
  readonly solution?: Marks
  readonly level?: Level
  readonly grade?: number
  /** The hardest that the puzzle needs. */
  readonly technique?: string
  /** The names of those that the puzzle needs. */
  readonly techniques?: readonly string[]
}

export interface Entry {
  readonly id: string
  readonly title?: string
  readonly author?: string
  /** The pack's own name for the puzzle's part of the book. */
  readonly section?: string
  /** The technique that the puzzle was made to teach. */
  readonly subject?: string
  readonly grid: DrawnGrid
  readonly proof: Proof
  readonly walkthrough?: PrintedSteps
}

/** A small puzzle for the rules page, solved step by step. */
export interface Example {
  readonly grid: Grid
  readonly steps: readonly Step[]
  readonly solution: Marks
}

/** All that goes into a book. */
export interface Manuscript {
  readonly settings: BookSettings
  /** All that the book's reader sees is worded by this one. */
  readonly phrasebook: Phrasebook
  readonly entries: readonly Entry[]
  readonly examples: readonly Example[]
  /** Of the techniques that the puzzles need. For a worksheet, of the one that it is about. */
  readonly illustrations: readonly Illustration[]
}

/** Settings that leave no choice to the book. */
export type Settled = BookSettings & {
  readonly [Key in 'sections' | 'order' | 'scale' | 'copyrightPage']: Exclude<BookSettings[Key], 'auto'>
}

const LEFT_OFF_A_WORKSHEET = {
  titlePage: false,
  copyrightPage: false,
  introduction: '',
  closing: '',
  techniques: false,
  sections: 'none',
  pageNumbers: false,
  walkthroughs: 'none',
} as const

export function sectionNameOf({ section }: { readonly section?: unknown }): string | undefined {
  return (typeof section === 'string' && section.trim()) || undefined
}

/** Decides what `auto` means for these puzzles on this paper. */
export function settle(chosen: BookSettings, puzzles: readonly { readonly section?: unknown }[]): Settled {
  const settings =
    chosen.layout === 'worksheet' ? { ...chosen, ...LEFT_OFF_A_WORKSHEET } : { ...chosen, perSheet: null }
  const { bound } = paperOf(settings)
  const either = <Value>(value: Value | 'auto', otherwise: Value) => (value === 'auto' ? otherwise : value)
  const sections = either(settings.sections, puzzles.some(sectionNameOf) ? 'pack' : bound ? 'grade' : 'none')
  const hasImprint = settings.isbn !== '' || settings.copyright.trim() !== ''
  return {
    ...settings,
    sections,
    order: either(settings.order, sections === 'none' ? 'pack' : 'rising'),
    // Levels and bands share their words, so a section "Easy" would otherwise hold puzzles marked "Medium".
    scale: either(settings.scale, sections === 'level' ? 'level' : 'grade'),
    copyrightPage: either(settings.copyrightPage, hasImprint || (bound && settings.titlePage)),
  }
}
