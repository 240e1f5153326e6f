// How a puzzle is described, in the list and above its grid.
import type { Playable } from '../../core/formats/playable'
import { bandOf, BANDS } from '../../core/grid/grade'
import { sizeLabel } from '../../core/grid/grid'
import { dateValue } from '../../core/puzzle/dates'
import { sizeOf } from '../../core/puzzle/puzzle'
import { element, words } from './elements'
import { pack, phrases } from './pack'

/** Holds the place of an element in a phrase. */
const PLACE = '\uFFFC'

export function titleOf(index: number): string {
  const { title, date } = pack.puzzles[index]
  if (date) return phrases.say('page.daily.date', { date: dateValue(date) })
  return title ?? (pack.puzzles.length > 1 ? phrases.say('page.untitledPuzzle', { number: index + 1 }) : pack.title)
}

/** `Hitori 6×6` */
export function kindAndSize(puzzle: Playable): string {
  return phrases.say('page.kindAndSize', { kind: puzzle.name, size: sizeLabel(sizeOf(puzzle)) })
}

/** `by Ada` */
export function credit(author: string): (Node | string)[] {
  const parts = phrases.say('page.credit', { author: PLACE }).split(PLACE)
  return parts.flatMap((text, index) => (index === 0 ? [text] : [words(author), text]))
}

/** `Medium 3.4` */
export function gradeOf({ grade }: Playable): string | undefined {
  return grade === undefined ? undefined : phrases.say('page.grade', { band: phrases.say(bandOf(grade).key), grade })
}

export function gradeBadge(puzzle: Playable): HTMLElement | undefined {
  const { grade } = puzzle
  if (grade === undefined) return undefined
  const bars = BANDS.map(({ from }) => element('i', grade >= from ? { class: 'on' } : {}))
  const meter = element('span', { class: 'meter', 'aria-hidden': 'true' }, ...bars)
  return element('span', { class: 'grade' }, meter, gradeOf(puzzle))
}
