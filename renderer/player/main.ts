// The web player: all that runs in a page written by `convert --to html`.
import { choice, element } from './elements'
import { Game } from './game'
import { listView } from './list-view'
import { pack, phrases } from './pack'
import { playView, titleOf } from './play-view'
import { keep, recallChoice } from './storage'
import './page.css'
import './list-view.css'
import './play-view.css'
import './board.css'

const THEMES = ['system', 'light', 'dark'] as const

const prefersDark = matchMedia('(prefers-color-scheme: dark)')
let theme = recallChoice('theme', THEMES) ?? 'system'
let view: HTMLElement = element('main')
let shown: { index: number; leaving: AbortController } | undefined

function showTheme(): void {
  document.documentElement.classList.toggle('dark', theme === 'system' ? prefersDark.matches : theme === 'dark')
}

function chooseTheme(chosen: typeof theme): void {
  keep('theme', (theme = chosen))
  showTheme()
}

/** The address says what is shown, so that the back button works and a puzzle can be linked to: `#3`. */
function showAddress(): void {
  const before = shown
  const index = pack.puzzles.length === 1 ? 0 : Number(location.hash.slice(1)) - 1
  const puzzle = index in pack.puzzles ? pack.puzzles[index] : undefined
  before?.leaving.abort()
  shown = { index, leaving: new AbortController() }
  const next = puzzle ? playView(index, new Game(puzzle), shown.leaving.signal) : listView()
  view.replaceWith(next)
  view = next
  document.title =
    puzzle && pack.puzzles.length > 1
      ? phrases.say('page.windowTitle', { puzzle: titleOf(index), pack: pack.title })
      : pack.title
  if (!before) return
  scrollTo(0, 0)
  const cameFrom = puzzle ? null : view.querySelector<HTMLElement>(`a[href="#${before.index + 1}"]`)
  ;(cameFrom ?? view.querySelector('h1'))?.focus()
}

const themeName = (value: typeof theme) => phrases.say(`page.theme.${value}`)
document.body.append(
  view,
  element('footer', {}, choice(phrases.say('page.theme'), THEMES, themeName, theme, chooseTheme)),
)
prefersDark.addEventListener('change', showTheme)
addEventListener('hashchange', showAddress)
showTheme()
showAddress()
