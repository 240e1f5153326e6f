import type { Playable } from '../../core/formats/playable'
import { bandOf, BANDS } from '../../core/grid/grade'
import { sizeLabel } from '../../core/grid/grid'
import { sizeOf } from '../../core/puzzle/puzzle'
import { element, words } from './elements'
import { Game, isBegun } from './game'
import { pack, phrases } from './pack'

type Progress = 'solved' | 'begun' | undefined

/** Holds the place of an element in a phrase. */
const PLACE = '\uFFFC'

/** `Hitori 6×6` */
export function kindOf(puzzle: Playable): string {
  return phrases.say('page.kindAndSize', { kind: puzzle.name, size: sizeLabel(sizeOf(puzzle)) })
}

/** `by Ada` */
export function credit(author: string): (Node | string)[] {
  const parts = phrases.say('page.credit', { author: PLACE }).split(PLACE)
  return parts.flatMap((text, index) => (index === 0 ? [text] : [words(author), text]))
}

export function gradeBadge({ grade }: Playable): HTMLElement | undefined {
  if (grade === undefined) return undefined
  const bars = BANDS.map(({ from }) => element('i', grade >= from ? { class: 'on' } : {}))
  const meter = element('span', { class: 'meter', 'aria-hidden': 'true' }, ...bars)
  return element(
    'span',
    { class: 'grade' },
    meter,
    phrases.say('page.grade', { band: phrases.say(bandOf(grade).key), grade }),
  )
}

function progressOf(puzzle: Playable): Progress {
  if (!isBegun(puzzle)) return undefined
  return new Game(puzzle).isSolved ? 'solved' : 'begun'
}

function card(puzzle: Playable, index: number, progress: Progress): HTMLElement {
  const link = element(
    'a',
    { href: `#${index + 1}`, class: `card ${progress ?? ''}` },
    element('span', { class: 'number' }, `${index + 1} `),
    element(
      'span',
      { class: 'about' },
      element('strong', {}, puzzle.title ? words(puzzle.title) : kindOf(puzzle), ' '),
      puzzle.title && element('span', { class: 'muted' }, `${kindOf(puzzle)} `),
      element(
        'span',
        { class: 'facts' },
        gradeBadge(puzzle),
        progress && element('span', { class: 'progress' }, ' ', phrases.say(`page.list.${progress}`)),
      ),
    ),
  )
  return element('li', {}, link)
}

/** All the puzzles, under the names of their sections. */
export function listView(): HTMLElement {
  const { title, author, puzzles } = pack
  const progress = puzzles.map(progressOf)
  const solved = progress.filter((state) => state === 'solved').length
  const view = element(
    'main',
    { class: 'list' },
    element(
      'header',
      {},
      element('h1', { tabindex: -1 }, words(title)),
      author && element('p', { class: 'muted' }, ...credit(author)),
      element(
        'p',
        { class: 'tally' },
        element('progress', { max: puzzles.length, value: solved, 'aria-label': phrases.say('page.list.progress') }),
        phrases.say('page.list.tally', { solvedCount: solved, count: puzzles.length }),
      ),
    ),
  )
  let list: HTMLElement | undefined
  puzzles.forEach((puzzle, index) => {
    if (!list || puzzle.section !== puzzles[index - 1].section) {
      if (puzzle.section) view.append(element('h2', {}, words(puzzle.section)))
      list = view.appendChild(element('ul', { class: 'cards' }))
    }
    list.append(card(puzzle, index, progress[index]))
  })
  return view
}
