import type { Playable, PlayablePack } from '../../core/formats/playable'
import { bandOf, BANDS } from '../../core/grid/grade'
import { sizeLabel } from '../../core/grid/grid'
import { counted } from '../../core/grid/words'
import { sizeOf } from '../../core/puzzle/puzzle'
import { element, words } from './elements'
import { Game, isBegun } from './game'

/** `Hitori 6×6` */
export function kindOf(puzzle: Playable): string {
  return `${puzzle.name} ${sizeLabel(sizeOf(puzzle))}`
}

export function gradeBadge({ grade }: Playable): HTMLElement | undefined {
  if (grade === undefined) return undefined
  const bars = BANDS.map(({ from }) => element('i', grade >= from ? { class: 'on' } : {}))
  const meter = element('span', { class: 'meter', 'aria-hidden': 'true' }, ...bars)
  return element('span', { class: 'grade' }, meter, `${bandOf(grade).name} ${grade.toFixed(1)}`)
}

export function progressOf(puzzle: Playable): 'Solved' | 'Begun' | undefined {
  if (!isBegun(puzzle)) return undefined
  return new Game(puzzle).isSolved ? 'Solved' : 'Begun'
}

function card(puzzle: Playable, index: number, progress: string | undefined): HTMLElement {
  const link = element(
    'a',
    { href: `#${index + 1}`, class: `card ${progress?.toLowerCase() ?? ''}` },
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
        progress && element('span', { class: 'progress' }, ` ${progress}`),
      ),
    ),
  )
  return element('li', {}, link)
}

/** All the puzzles, under the names of their sections. */
export function listView({ title, author, puzzles }: PlayablePack): HTMLElement {
  const progress = puzzles.map(progressOf)
  const solved = progress.filter((state) => state === 'Solved').length
  const view = element(
    'main',
    { class: 'list' },
    element(
      'header',
      {},
      element('h1', { tabindex: -1 }, words(title)),
      author && element('p', { class: 'muted' }, 'by ', words(author)),
      element(
        'p',
        { class: 'tally' },
        element('progress', { max: puzzles.length, value: solved, 'aria-label': 'Puzzles solved' }),
        `${solved.toLocaleString('en')} of ${counted(puzzles.length, 'puzzle')} solved`,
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
