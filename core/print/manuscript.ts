import { sizeLabel, type Grid, type Marks } from '../grid/grid'
import { levelRank, LEVELS, type Level } from '../grid/level'
import { capitalise } from '../grid/words'
import type { Step } from '../logic/driver'
import type { BookSettings } from './settings'

/** What the solver found just now. Nothing here comes from the pack's cached solution or level. */
export interface Proof {
  /** `pending` only in a preview, while the solver is still at work. */
  readonly status: 'unique' | 'several' | 'none' | 'unproved' | 'pending'
  readonly solution?: Marks
  readonly level?: Level
}

export interface Entry {
  readonly id: string
  readonly title?: string
  readonly author?: string
  readonly grid: Grid
  readonly proof: Proof
  readonly walkthrough?: PrintedSteps
}

/** A solve in words. */
export interface PrintedSteps {
  readonly steps: readonly Pick<Step, 'technique' | 'text'>[]
  /** Why the steps stop short of the solution, if they do. */
  readonly unfinished?: 'search' | 'time'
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
  readonly entries: readonly Entry[]
  readonly examples: readonly Example[]
}

export interface Section {
  /** Empty in a book without sections. */
  readonly name: string
  readonly level?: Level
  readonly entries: readonly Entry[]
}

function levelOrder({ proof }: Entry): number {
  return proof.level ? levelRank(proof.level) : LEVELS.length
}

/** The puzzles in the order of the book. Within a section they keep the order of the pack. */
export function sectionsOf(entries: readonly Entry[], by: BookSettings['sections']): Section[] {
  if (by === 'none') return [{ name: '', entries }]
  const area = ({ grid }: Entry) => grid.width * grid.height
  const sections = new Map<string, Section & { entries: Entry[] }>()
  for (const entry of entries.toSorted((a, b) =>
    by === 'level' ? levelOrder(a) - levelOrder(b) : area(a) - area(b),
  )) {
    const level = by === 'level' ? entry.proof.level : undefined
    const name = by === 'level' ? capitalise(level ?? 'unrated') : sizeLabel(entry.grid)
    const section = sections.get(name) ?? { name, level, entries: [] }
    sections.set(name, section)
    section.entries.push(entry)
  }
  return [...sections.values()]
}

/** The puzzles that get a walkthrough. A sample is the first of its kind and level in the book. */
export function entriesToExplain(entries: readonly Entry[], { walkthroughs, sections }: BookSettings): Entry[] {
  if (walkthroughs === 'none') return []
  const seen = new Set<string>()
  return sectionsOf(entries, sections)
    .flatMap((section) => section.entries)
    .filter(({ grid, proof }) => {
      const group = `${grid.kind} ${proof.level}`
      if (proof.status !== 'unique' || (walkthroughs === 'samples' && seen.has(group))) return false
      seen.add(group)
      return true
    })
}
