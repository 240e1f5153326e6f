// The web player: all that runs in a page written by `convert --to html`.
import { today } from '../../core/puzzle/dates'
import { addressedIndex, isFront, LIST, onAddress } from './address'
import { openPuzzles } from './days'
import { choice, element } from './elements'
import { titleOf } from './facts'
import { takeOverFormerGames } from './former-games'
import type { Techniques } from './hint'
import { isEmbedded, tellHostOfHeight } from './host'
import { listView } from './list-view'
import { pack, phrases } from './pack'
import { playView } from './play-view'
import { loadGame, progressOf } from './saved-game'
import { keep, recallChoice } from './storage'
import './page.css'
import './list-view.css'
import './play-view.css'
import './panel.css'
import './board.css'

const THEMES = ['system', 'light', 'dark'] as const
const CALENDAR_WATCH_MS = 5000

function themeChoice(): HTMLElement {
  const prefersDark = matchMedia('(prefers-color-scheme: dark)')
  let theme = recallChoice('theme', THEMES) ?? 'system'
  const show = () =>
    document.documentElement.classList.toggle('dark', theme === 'system' ? prefersDark.matches : theme === 'dark')

  function choose(chosen: typeof theme): void {
    keep('theme', (theme = chosen))
    show()
  }

  prefersDark.addEventListener('change', show)
  // Storing it at once tells whether the browser keeps anything, before the visitor has played.
  choose(theme)
  return choice(phrases.say('page.theme'), THEMES, (value) => phrases.say(`page.theme.${value}`), theme, choose)
}

const progressNow = () => openPuzzles().map((puzzle) => progressOf(loadGame(puzzle)))

/** Without `techniques`, the page gives no hints. */
export function startPage(techniques?: Techniques): void {
  let view: HTMLElement = element('main')
  let shown = { index: LIST, day: today(), progress: '', leaving: new AbortController() }

  function show(index: number): void {
    shown.leaving.abort()
    shown = {
      index,
      day: today(),
      progress: index === LIST ? progressNow().join() : '',
      leaving: new AbortController(),
    }
    const next = index === LIST ? listView() : playView(index, techniques, shown.leaving.signal)
    view.replaceWith(next)
    view = next
    const isNamed = index !== LIST && pack.puzzles.length > 1
    document.title = isNamed
      ? phrases.say('page.windowTitle', { puzzle: titleOf(index), pack: pack.title })
      : pack.title
  }

  function showAddress(): void {
    const before = shown.index
    show(addressedIndex())
    scrollTo(0, 0)
    // The host may have scrolled far down a long list.
    if (isEmbedded) view.firstElementChild?.scrollIntoView({ block: 'nearest' })
    const cameFrom = shown.index === LIST ? view.querySelector<HTMLElement>(`.card[data-index="${before}"]`) : null
    ;(cameFrom ?? view.querySelector('h1'))?.focus()
  }

  /** A new day brings its puzzle to a page that was left open, but takes nobody out of a game. */
  function watchCalendar(): void {
    if (shown.day === today()) return
    const isPlaying = shown.index !== LIST && progressNow()[shown.index] === 'begun'
    show(isFront() && isPlaying ? shown.index : addressedIndex())
  }

  document.body.append(view, element('footer', {}, themeChoice()))
  takeOverFormerGames(techniques)
  onAddress(showAddress)
  addEventListener('storage', () => shown.index === LIST && shown.progress !== progressNow().join() && show(LIST))
  if (pack.isDaily) {
    setInterval(watchCalendar, CALENDAR_WATCH_MS)
    document.addEventListener('visibilitychange', watchCalendar)
  }
  show(addressedIndex())
  tellHostOfHeight()
}
