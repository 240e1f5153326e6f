import { modelOf } from '../../core/models'
import { SYMBOL_SETS, type SymbolSet } from '../../core/phrases/phrasebook'
import { Board } from './board'
import { button, choice, element, words } from './elements'
import type { Game } from './game'
import { credit, gradeBadge, kindOf } from './list-view'
import { pack, phrases } from './pack'
import { statusOf } from './status'
import { keep, recall, recallChoice } from './storage'

export function titleOf(index: number): string {
  const untitled = pack.puzzles.length > 1 ? phrases.say('page.untitledPuzzle', { number: index + 1 }) : pack.title
  return pack.puzzles[index].title ?? untitled
}

function navigation(index: number): HTMLElement {
  const { title, puzzles } = pack
  const step = (to: number, label: string, arrow: string) =>
    to >= 0 && to < puzzles.length
      ? element('a', { href: `#${to + 1}`, class: 'step', 'aria-label': label, title: label }, arrow)
      : element('span', { class: 'step' })
  return element(
    'nav',
    { 'aria-label': phrases.say('page.navigation') },
    element('a', { href: '#list', class: 'back' }, phrases.say('page.navigation.all')),
    element('span', { class: 'pack muted' }, words(title)),
    step(index - 1, phrases.say('page.navigation.previous'), '‹'),
    element(
      'span',
      { class: 'place muted' },
      phrases.say('page.navigation.place', { number: index + 1, count: puzzles.length }),
    ),
    step(index + 1, phrases.say('page.navigation.next'), '›'),
  )
}

function heading(index: number): HTMLElement {
  const puzzle = pack.puzzles[index]
  const author = puzzle.author ?? pack.author
  return element(
    'header',
    {},
    element('h1', { tabindex: -1 }, words(titleOf(index))),
    element(
      'p',
      { class: 'facts muted' },
      element('span', {}, kindOf(puzzle)),
      gradeBadge(puzzle),
      author && element('span', {}, ...credit(author)),
    ),
  )
}

/** One puzzle with its tools and its rules. It listens to the window until `signal` is aborted. */
export function playView(index: number, game: Game, signal: AbortSignal): HTMLElement {
  const { grid } = game
  // The publisher's choice holds until the player makes another for this pack.
  const symbolsKey = `symbols.${pack.title}`
  let symbols = recallChoice(symbolsKey, SYMBOL_SETS) ?? pack.symbols
  const then = (action: () => void) => () => {
    action()
    refresh()
  }

  const board = new Board(game, pack.puzzles[index].name, () => refresh())
  const status = element('p', { role: 'status', class: 'status' })
  const next = element('a', { class: 'next', href: index + 1 < pack.puzzles.length ? `#${index + 2}` : '#list' })
  next.append(phrases.say(index + 1 < pack.puzzles.length ? 'page.navigation.onward' : 'page.navigation.back'))
  const warning = element('p', { class: 'muted' }, phrases.say('page.noStorage'))
  const rules = element('ul')
  const marksErrors = element('input', { type: 'checkbox' })
  marksErrors.checked = recall('errors') !== 'off'
  marksErrors.addEventListener(
    'change',
    then(() => keep('errors', marksErrors.checked ? 'on' : 'off')),
  )
  const undo = button(
    phrases.say('page.tool.undo'),
    then(() => game.undo()),
  )
  const redo = button(
    phrases.say('page.tool.redo'),
    then(() => game.redo()),
  )
  const zoomButton = (text: string, step: 1 | -1, label: string) =>
    button(text, () => board.zoom(step), { 'aria-label': label, title: label })
  const zoom = element(
    'span',
    { class: 'zoom' },
    zoomButton('−', -1, phrases.say('page.tool.zoomOut')),
    zoomButton('+', 1, phrases.say('page.tool.zoomIn')),
  )

  /** `isAsked` shows the errors once, even with their marking off. */
  function refresh(isAsked = false): void {
    const { isSolved } = game
    const withSymbols = phrases.withSymbols(symbols)
    const violations = isAsked || marksErrors.checked ? game.violations : []
    board.show(symbols, violations, isSolved)
    const verdict = statusOf(game, violations, isAsked, withSymbols)
    if (isAsked || status.textContent !== verdict) status.textContent = verdict
    status.dataset.tone = isSolved ? 'good' : violations.length > 0 ? 'bad' : ''
    next.hidden = !isSolved || pack.puzzles.length === 1
    warning.hidden = game.isKept
    // A disabled button would drop the focus.
    undo.setAttribute('aria-disabled', String(!game.canUndo))
    redo.setAttribute('aria-disabled', String(!game.canRedo))
    rules.replaceChildren(
      ...modelOf(grid)
        .describeRules(grid)
        .map((rule) => element('li', {}, withSymbols.word(rule))),
    )
  }

  function undoByKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase()
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return
    event.preventDefault()
    ;(key === 'y' || event.shiftKey ? redo : undo).click()
  }

  function chooseSymbols(chosen: SymbolSet): void {
    keep(symbolsKey, (symbols = chosen))
    refresh()
  }

  const fit = () => (zoom.hidden = !board.fit())
  addEventListener('keydown', undoByKey, { signal })
  addEventListener('resize', fit, { signal })
  // By then the view is in the page, and has a width.
  queueMicrotask(fit)
  refresh()

  const restart = button(
    phrases.say('page.tool.clear'),
    then(() => game.clear()),
  )
  const check = button(phrases.say('page.tool.check'), () => refresh(true), { class: 'primary' })
  const marking = phrases.say(game.takesSymbols ? 'page.help.symbols' : 'page.help.shading')
  return element(
    'main',
    { class: 'play' },
    pack.puzzles.length > 1 && navigation(index),
    heading(index),
    element(
      'div',
      { class: 'stage' },
      board.view,
      element(
        'div',
        { class: 'bar' },
        element('div', { class: 'tools' }, undo, redo, restart, check, zoom),
        element('div', { class: 'outcome' }, status, next),
      ),
    ),
    element(
      'div',
      { class: 'aside' },
      element('h2', {}, phrases.say('page.rules')),
      rules,
      element('h2', {}, phrases.say('page.help')),
      element('p', { id: 'controls' }, marking, ' ', phrases.say('page.help.keys')),
      element('label', { class: 'option' }, phrases.say('page.markErrors'), marksErrors),
      game.takesSymbols &&
        choice(
          phrases.say('page.symbols'),
          SYMBOL_SETS,
          (set) => phrases.say(`symbols.${set}`),
          symbols,
          chooseSymbols,
        ),
      warning,
    ),
  )
}
