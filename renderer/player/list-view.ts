import { dateValue } from '../../core/puzzle/dates'
import { goTo, link } from './address'
import { comingNote, openPuzzles, streakNote, todaysIndex } from './days'
import { button, element, words } from './elements'
import { credit, gradeBadge, kindAndSize, titleOf } from './facts'
import { pack, phrases } from './pack'
import { storageWarning } from './panel'
import { loadGame, progressOf, type Progress, type SavedGame } from './saved-game'

/** A shorter list is seen at a glance. */
const LONG_LIST = 10

function card(index: number, progress: Progress): HTMLElement {
  const puzzle = pack.puzzles[index]
  const title = puzzle.date ? titleOf(index) : puzzle.title
  const made = link(
    index,
    { class: `card ${progress ?? ''}` },
    element('span', { class: 'number' }, `${index + 1} `),
    element(
      'span',
      { class: 'about' },
      element('strong', {}, title ? words(title) : kindAndSize(puzzle), ' '),
      title && element('span', { class: 'muted' }, `${kindAndSize(puzzle)} `),
      puzzle.author && puzzle.author !== pack.author && element('span', { class: 'muted' }, ...credit(puzzle.author)),
      element(
        'span',
        { class: 'facts' },
        gradeBadge(puzzle),
        progress && element('span', { class: 'progress' }, ' ', phrases.say(`page.list.${progress}`)),
      ),
    ),
  )
  return element('li', {}, made)
}

/** The unfinished game that was played last, or else the first unsolved puzzle after the last solved one. */
function continuation(games: readonly SavedGame[]): number | undefined {
  const latest = (progress: Progress) =>
    [...games.keys()]
      .filter((index) => progressOf(games[index]) === progress)
      .sort((a, b) => games[a].playedAt - games[b].playedAt)
      .at(-1)
  const [begun, solved] = [latest('begun'), latest('solved')]
  if (solved === undefined || pack.isDaily) return begun
  if (begun !== undefined && games[begun].playedAt >= games[solved].playedAt) return begun
  const unsolved = [...games.keys()].filter((index) => !games[index].result)
  return unsolved.find((index) => index > solved) ?? begun ?? unsolved.at(0)
}

/** Not a form, which a sandboxed frame may not submit. */
function jump(count: number): HTMLElement {
  const label = phrases.say('page.list.jump')
  const field = element('input', { type: 'number', min: 1, max: count, required: '', placeholder: `1–${count}` })
  const go = () => field.reportValidity() && goTo(field.valueAsNumber - 1)
  field.addEventListener('keydown', ({ key }) => key === 'Enter' && go())
  return element('span', { class: 'jump' }, element('label', {}, label, field), button(phrases.say('page.list.go'), go))
}

function shortcuts(games: readonly SavedGame[]): HTMLElement {
  const [current, continued] = [todaysIndex(), continuation(games)]
  const onward = (index: number) => phrases.say('page.list.continue', { puzzle: titleOf(index) })
  return element(
    'div',
    { class: 'offers' },
    current >= 0 && link(current, { class: 'button primary' }, phrases.say('page.daily.today')),
    continued !== undefined &&
      continued !== current &&
      link(continued, { class: current < 0 ? 'button primary' : 'button' }, onward(continued)),
    games.length > LONG_LIST && jump(games.length),
  )
}

function sectionOf(index: number): string | undefined {
  const { date, section } = pack.puzzles[index]
  return date ? phrases.say('page.daily.month', { date: dateValue(date) }) : section
}

/** The puzzles under the names of their sections. An archive goes by months, the latest day first. */
export function listView(): HTMLElement {
  const { title, author, isDaily } = pack
  const games = openPuzzles().map(loadGame)
  const solved = games.filter(({ result }) => result).length
  const streak = isDaily && streakNote()
  const view = element(
    'main',
    { class: 'list' },
    element(
      'header',
      {},
      element('h1', { tabindex: -1 }, words(title)),
      author && element('p', { class: 'muted' }, ...credit(author)),
      games.length > 0 &&
        element(
          'p',
          { class: 'tally' },
          element('progress', { max: games.length, value: solved, 'aria-label': phrases.say('page.list.progress') }),
          element('span', {}, phrases.say('page.list.tally', { solvedCount: solved, count: games.length })),
          streak && element('span', { class: 'streak' }, streak),
        ),
      storageWarning(),
      isDaily && todaysIndex() < 0 && element('p', { class: 'coming' }, comingNote()),
      shortcuts(games),
    ),
  )
  let list: HTMLElement | undefined
  let section: string | undefined
  for (const index of isDaily ? [...games.keys()].reverse() : games.keys()) {
    if (!list || sectionOf(index) !== section) {
      section = sectionOf(index)
      if (section) view.append(element('h2', {}, words(section)))
      list = view.appendChild(element('ul', { class: 'cards' }))
    }
    list.append(card(index, progressOf(games[index])))
  }
  return view
}
