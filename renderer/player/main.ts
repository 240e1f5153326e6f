// The web player: all that runs in a page written by `convert --to html`.
import { PACK_ELEMENT, type PlayablePack } from '../../core/formats/playable'
import { choice, element } from './elements'
import { Game } from './game'
import { listView } from './list-view'
import { playView } from './play-view'
import { keep, recallChoice } from './storage'
import './page.css'
import './list-view.css'
import './play-view.css'
import './board.css'

const THEMES = { system: 'Automatic', light: 'Light', dark: 'Dark' }

const pack = JSON.parse(document.getElementById(PACK_ELEMENT)?.textContent ?? '') as PlayablePack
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
  const next = puzzle ? playView(pack, index, new Game(puzzle), shown.leaving.signal) : listView(pack)
  view.replaceWith(next)
  view = next
  document.title =
    puzzle && pack.puzzles.length > 1 ? `${puzzle.title ?? `Puzzle ${index + 1}`} · ${pack.title}` : pack.title
  if (!before) return
  scrollTo(0, 0)
  const cameFrom = puzzle ? null : view.querySelector<HTMLElement>(`a[href="#${before.index + 1}"]`)
  ;(cameFrom ?? view.querySelector('h1'))?.focus()
}

document.body.append(view, element('footer', {}, choice('Theme', THEMES, theme, chooseTheme)))
prefersDark.addEventListener('change', showTheme)
addEventListener('hashchange', showAddress)
showTheme()
showAddress()
