import { link, LIST } from './address'
import { openPuzzles } from './days'
import { element, words } from './elements'
import { credit, gradeBadge, kindAndSize, titleOf } from './facts'
import { pack, phrases } from './pack'

export function navigation(index: number): HTMLElement | undefined {
  const { length } = openPuzzles()
  if (pack.puzzles.length === 1) return undefined
  const step = (to: number, label: string, arrow: string) =>
    to >= 0 && to < length
      ? link(to, { class: 'step', 'aria-label': label, title: label }, arrow)
      : element('span', { class: 'step' })
  const place = phrases.say('page.navigation.place', { number: index + 1, count: length })
  return element(
    'nav',
    { 'aria-label': phrases.say('page.navigation') },
    link(LIST, { class: 'back' }, phrases.say(pack.isDaily ? 'page.daily.archive' : 'page.navigation.all')),
    element('span', { class: 'pack muted' }, words(pack.title)),
    step(index - 1, phrases.say('page.navigation.previous'), '‹'),
    !pack.isDaily && element('span', { class: 'place muted' }, place),
    step(index + 1, phrases.say('page.navigation.next'), '›'),
  )
}

/** What the puzzle is, with the `timer` and the `zoom` beside it. */
export function heading(index: number, timer: HTMLElement, zoom: HTMLElement): HTMLElement {
  const puzzle = pack.puzzles[index]
  const author = puzzle.author ?? pack.author
  return element(
    'header',
    {},
    element('h1', { tabindex: -1 }, words(titleOf(index))),
    timer,
    element(
      'p',
      { class: 'facts muted' },
      puzzle.date && puzzle.title && words(puzzle.title),
      element('span', {}, kindAndSize(puzzle)),
      gradeBadge(puzzle),
      author && element('span', {}, ...credit(author)),
    ),
    zoom,
  )
}
