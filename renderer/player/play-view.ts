import { SYMBOL_LABELS } from '../../core/drawing/picture'
import type { PlayablePack } from '../../core/formats/playable'
import type { Violation } from '../../core/grid/model'
import { counted } from '../../core/grid/words'
import { modelOf } from '../../core/models'
import { english } from '../../core/phrases/english'
import type { Phrase } from '../../core/phrases/phrase'
import { Board } from './board'
import { button, choice, element, words } from './elements'
import type { Game } from './game'
import { gradeBadge, kindOf } from './list-view'
import { keep, recall, recallChoice } from './storage'

const CONTROLS = {
  shading: 'Tap or click a cell to shade it, again to circle it as one that stays, and again to clear it.',
  symbols: 'Tap or click a cell for one symbol, again for the other, and again to clear it.',
  keys: 'A right click goes backwards. On a keyboard, the arrows move, Space changes a cell and Delete clears it.',
}

/** `r3c5` is the studio's short way to name a cell. A visitor has not learnt it. */
const spelledOut = (message: string) =>
  message.replace(/^r(?=\d)/, 'Cells r').replace(/\br(\d+)c(\d+)\b/g, '(row $1, column $2)')

function navigation({ title, puzzles }: PlayablePack, index: number): HTMLElement {
  const step = (to: number, label: string, arrow: string) =>
    to >= 0 && to < puzzles.length
      ? element('a', { href: `#${to + 1}`, class: 'step', 'aria-label': label, title: label }, arrow)
      : element('span', { class: 'step' })
  return element(
    'nav',
    { 'aria-label': 'Puzzles' },
    element('a', { href: '#list', class: 'back' }, 'All puzzles'),
    element('span', { class: 'pack muted' }, words(title)),
    step(index - 1, 'Previous puzzle', '‹'),
    element('span', { class: 'place muted' }, `${index + 1} of ${puzzles.length}`),
    step(index + 1, 'Next puzzle', '›'),
  )
}

function heading(pack: PlayablePack, index: number): HTMLElement {
  const puzzle = pack.puzzles[index]
  const title = puzzle.title ?? (pack.puzzles.length > 1 ? `Puzzle ${index + 1}` : pack.title)
  const author = puzzle.author ?? pack.author
  return element(
    'header',
    {},
    element('h1', { tabindex: -1 }, words(title)),
    element(
      'p',
      { class: 'facts muted' },
      element('span', {}, kindOf(puzzle)),
      gradeBadge(puzzle),
      author && element('span', {}, 'by ', words(author)),
    ),
  )
}

/** One puzzle with its tools and its rules. It listens to the window until `signal` is aborted. */
export function playView(pack: PlayablePack, index: number, game: Game, signal: AbortSignal): HTMLElement {
  const { grid } = game
  // The publisher's choice holds until the player makes another for this pack.
  const symbolsKey = `symbols.${pack.title}`
  let symbols = recallChoice(symbolsKey, SYMBOL_LABELS) ?? pack.symbols
  const worded = (sentence: Phrase) => spelledOut(english.withSymbols(symbols).word(sentence))
  const then = (action: () => void) => () => {
    action()
    refresh()
  }

  const board = new Board(game, () => refresh())
  const status = element('p', { role: 'status', class: 'status' })
  const next = element('a', { class: 'next', href: index + 1 < pack.puzzles.length ? `#${index + 2}` : '#list' })
  next.append(index + 1 < pack.puzzles.length ? 'On to the next' : 'Back to all puzzles')
  const warning = element('p', { class: 'muted' }, 'This browser keeps no progress: it lasts until the page is closed.')
  const rules = element('ul')
  const marksErrors = element('input', { type: 'checkbox' })
  marksErrors.checked = recall('errors') !== 'off'
  marksErrors.addEventListener(
    'change',
    then(() => keep('errors', marksErrors.checked ? 'on' : 'off')),
  )
  const undo = button(
    'Undo',
    then(() => game.undo()),
  )
  const redo = button(
    'Redo',
    then(() => game.redo()),
  )
  const zoom = element(
    'span',
    { class: 'zoom' },
    button('−', () => board.zoom(-1), { 'aria-label': 'Zoom out', title: 'Zoom out' }),
    button('+', () => board.zoom(1), { 'aria-label': 'Zoom in', title: 'Zoom in' }),
  )

  function verdictOn(violations: readonly Violation[], isAsked: boolean): string {
    const more =
      violations.length > 1
        ? ` There ${violations.length > 2 ? 'are' : 'is'} ${counted(violations.length - 1, 'more error')}.`
        : ''
    if (violations.length > 0) return `${worded(violations[0].message)}.${more}`
    if (game.takesSymbols && game.openCells === 0) return 'The grid is full, but a rule is broken. Check shows where.'
    if (!isAsked) return ''
    if (game.takesSymbols) return `No rule is broken so far, with ${counted(game.openCells, 'cell')} to fill.`
    return `Not solved yet: ${worded(game.shortcomings[0].message)}. Nothing that you have marked breaks a rule.`
  }

  /** `isAsked` shows the errors once, even with their marking off. */
  function refresh(isAsked = false): void {
    const { isSolved } = game
    const violations = isAsked || marksErrors.checked ? game.violations : []
    board.show(symbols, violations, isSolved)
    const verdict = isSolved ? 'Solved. Well done!' : verdictOn(violations, isAsked)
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
        .map((rule) => element('li', {}, worded(rule))),
    )
  }

  function undoByKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase()
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return
    event.preventDefault()
    ;(key === 'y' || event.shiftKey ? redo : undo).click()
  }

  function chooseSymbols(chosen: typeof symbols): void {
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
    'Clear',
    then(() => game.clear()),
  )
  const check = button('Check', () => refresh(true), { class: 'primary' })
  return element(
    'main',
    { class: 'play' },
    pack.puzzles.length > 1 && navigation(pack, index),
    heading(pack, index),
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
      element('h2', {}, 'Rules'),
      rules,
      element('h2', {}, 'How to play'),
      element('p', { id: 'controls' }, `${game.takesSymbols ? CONTROLS.symbols : CONTROLS.shading} ${CONTROLS.keys}`),
      element('label', { class: 'option' }, 'Mark errors as I go', marksErrors),
      game.takesSymbols && choice('Symbols', SYMBOL_LABELS, symbols, chooseSymbols),
      warning,
    ),
  )
}
