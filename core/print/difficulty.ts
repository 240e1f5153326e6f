// How a book says that a puzzle is hard: by its grade and band, or by the level of its hardest technique.
import { nameKeyOf } from '../generation/techniques'
import { bandOf, BANDS } from '../grid/grade'
import { levelRank, LEVELS } from '../grid/level'
import type { Phrasebook } from '../phrases/phrasebook'
import type { Entry, Proof, Settled } from './manuscript'

export type Scale = Settled['scale']

/** A row of dots, as long as the hardest part of the book needs to fill it. */
export interface Dots {
  readonly filled: number
  readonly of: number
}

/** By rank: the user's own words for bands or levels, which are the names of their sections. */
export type RankNames = ReadonlyMap<number, string>

/** The place of a puzzle's band or level, from 0. Nothing for a puzzle that is not rated. */
export function rankOf({ grade, level }: Proof, scale: Scale): number | undefined {
  if (scale === 'level') return level && levelRank(level)
  return grade === undefined ? undefined : BANDS.indexOf(bandOf(grade))
}

/** What settings know a band or a level by, in every language. */
export function rankId(rank: number, scale: Scale): string {
  return scale === 'level' ? LEVELS[rank] : BANDS[rank].name.toLowerCase()
}

export function rankName(rank: number, scale: Scale, phrasebook: Phrasebook): string {
  return phrasebook.say(scale === 'level' ? `level.${LEVELS[rank]}` : BANDS[rank].key)
}

/** The name of a rated puzzle's hardest technique. */
export function techniqueName({ grid, proof }: Entry, phrasebook: Phrasebook): string | undefined {
  if (proof.level === 'extreme') return phrasebook.say('book.caption.search')
  return proof.technique && phrasebook.say(nameKeyOf(grid.kind, proof.technique))
}

/** Of those that are rated, lowest first. */
export function ranksOf(entries: readonly Entry[], scale: Scale): number[] {
  return entries.flatMap(({ proof }) => rankOf(proof, scale) ?? []).sort((a, b) => a - b)
}

/** One dot of one would say nothing, so a book that is easy throughout has none. */
export function dotsFor(rank: number, topRank: number): Dots | undefined {
  return topRank > 0 ? { filled: Math.min(rank, topRank) + 1, of: topRank + 1 } : undefined
}

/** `Easy to hard`, or `Medium`. */
export function rankRange(
  entries: readonly Entry[],
  scale: Scale,
  rankNames: RankNames,
  phrasebook: Phrasebook,
): string {
  const names = [...new Set(ranksOf(entries, scale))].map(
    (rank) => rankNames.get(rank) ?? rankName(rank, scale, phrasebook),
  )
  if (names.length < 2) return names.join('')
  return phrasebook.say(rankNames.size > 0 ? 'book.difficulties.named' : 'book.difficulties', {
    easiest: names[0],
    hardest: names[names.length - 1],
  })
}

/** `Grades 3.0 to 4.8`, or `Grade 2.5`. */
export function gradeRange(entries: readonly Entry[], phrasebook: Phrasebook): string {
  const grades = entries.flatMap(({ proof }) => proof.grade ?? []).sort((a, b) => a - b)
  if (grades.length === 0) return ''
  const [firstGrade, lastGrade] = [grades[0], grades[grades.length - 1]]
  if (firstGrade === lastGrade) return phrasebook.say('book.grade', { grade: firstGrade })
  return phrasebook.say('book.grades', { firstGrade, lastGrade })
}
