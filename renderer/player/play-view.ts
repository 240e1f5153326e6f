import { OPEN } from '../../core/grid/grid'
import { clockFace, LONGEST_TICK_MS, TICK_MS } from '../../core/puzzle/play'
import { aside, Options } from './aside'
import { Board } from './board'
import { element } from './elements'
import { Game } from './game'
import { heading, navigation } from './heading'
import { Hint, type Techniques } from './hint'
import { tellHost, viewHeight } from './host'
import { initialsOf, listenToKeys, listenToPointer } from './input'
import { pack, phrases } from './pack'
import { Panel } from './panel'
import { Checking, statusOf } from './status'
import { setDisabled, setTool, tool } from './tools'

/** In pixels. */
const LEAST_ROOM = 160
const MARGIN = 8

/** One puzzle with its tools and its rules. It listens to the window until `signal` is aborted. */
export function playView(index: number, techniques: Techniques | undefined, signal: AbortSignal): HTMLElement {
  const game = new Game(pack.puzzles[index])
  const board = new Board(game)
  const panel = new Panel()
  const options = new Options(() => refresh())
  const hint = techniques && new Hint(game, techniques, () => point())
  const checking = new Checking(game, () => point())
  const timer = element('span', { role: 'timer', 'aria-label': phrases.say('page.timer') })
  let isPencil = false

  /** Makes a move on the game as it is stored now, which another tab may have played on. */
  const move = (action: () => void) => () => {
    const wasSolved = game.result !== undefined
    game.sync()
    const wasSolvedElsewhere = !wasSolved && game.result !== undefined
    if (!wasSolvedElsewhere) action()
    dismiss()
    if (!game.isSolved || wasSolved || wasSolvedElsewhere) return
    const { date } = game.puzzle
    tellHost({ type: 'solved', number: index + 1, date, seconds: Math.floor(game.ms / 1000), hints: game.hints })
    panel.reveal()
  }

  const tools = {
    clear: tool(move(() => game.clear())),
    undo: tool(move(() => game.undo())),
    redo: tool(move(() => game.redo())),
    pencil: tool(() => {
      isPencil = !isPencil
      refresh()
    }),
    check: tool(() => {
      hint?.close()
      checking.next()
    }),
    hint:
      hint &&
      tool(() => {
        checking.close()
        if (hint.isTold) move(() => hint.follow())()
        else if (!game.isSolved) hint.next()
      }),
  }
  const [zoomOut, zoomIn] = ([-1, 1] as const).map((step) => tool(() => board.zoom(step)))
  const zoom = element('span', { class: 'zoom' }, zoomOut, zoomIn)
  const bar = element('div', { class: 'tools' }, ...Object.values(tools))
  const side = aside(game, options, hint !== undefined)

  function refresh(): void {
    const { isSolved } = game
    const words = phrases.withSymbols(options.symbols)
    const violations = checking.isOpen || options.marksErrors ? game.violations : []
    board.show(options.symbols, violations, hint?.highlight() ?? checking.highlight())
    const liftPencil = (ink: boolean) => move(() => game.liftPencil(ink))()
    panel.show(hint?.message(words) ?? checking.message(words) ?? statusOf(game, violations, words, liftPencil))
    side.show(words)
    setTool(tools.clear, isSolved ? 'again' : 'clear')
    setTool(tools.hint, 'hint', hint?.prompt())
    tools.hint?.classList.toggle('leading', hint?.isOpen)
    tools.check.hidden = hint?.isOpen ?? false
    tools.pencil.setAttribute('aria-pressed', String(isPencil))
    setDisabled(!game.canUndo, tools.undo)
    setDisabled(!game.canRedo, tools.redo)
    setDisabled(isSolved, tools.pencil, tools.check, tools.hint)
    timer.hidden = !options.showsTimer
    timer.textContent = clockFace(game.ms)
  }

  function point(): void {
    refresh()
    const { wrong = [], target = wrong } = hint?.highlight() ?? checking.highlight()
    board.reveal(target)
  }

  function dismiss(): void {
    hint?.close()
    checking.close()
    refresh()
  }

  /** Beside the tools, the grid has the window's height. Above them, it leaves room for them and for a message. */
  function room(): number {
    const { top, right } = board.view.getBoundingClientRect()
    const below = bar.getBoundingClientRect().left >= right ? 0 : bar.offsetHeight + panel.leastHeight
    return Math.max(LEAST_ROOM, viewHeight() - top - scrollY - below - MARGIN)
  }

  function fit(): void {
    zoom.hidden = true
    zoom.hidden = !board.fit(room())
    // The zoom's buttons may have made the heading taller.
    if (!zoom.hidden) board.fit(room())
  }

  let tickedAt = performance.now()
  function tick(): void {
    const elapsed = Math.min(LONGEST_TICK_MS, performance.now() - tickedAt)
    tickedAt = performance.now()
    if (game.sync()) dismiss()
    if (!document.hidden && document.hasFocus()) game.spend(elapsed)
    timer.textContent = clockFace(game.ms)
  }

  const ticking = setInterval(tick, TICK_MS)
  signal.addEventListener('abort', () => clearInterval(ticking))
  addEventListener('storage', () => game.sync() && dismiss(), { signal })
  addEventListener('resize', fit, { signal })
  const cycle = (cell: number, step: 1 | -1) => move(() => game.cycle(cell, step, isPencil))()
  const set = (cell: number, mark: number) =>
    move(() => game.set(cell, mark, mark === OPEN ? game.marks[cell] === OPEN : isPencil))()
  const initials = () => (game.takesSymbols ? initialsOf(phrases.withSymbols(options.symbols)) : [])
  listenToPointer(board, cycle)
  listenToKeys({ board, size: game.grid, cycle, set, dismiss, tools, initials }, signal)

  for (const name of ['undo', 'redo', 'pencil', 'check'] as const) setTool(tools[name], name)
  setTool(zoomOut, 'zoomOut')
  setTool(zoomIn, 'zoomIn')
  // By then the view is in the page, and has a width.
  queueMicrotask(fit)
  refresh()
  return element(
    'main',
    { class: 'play' },
    navigation(index),
    heading(index, timer, zoom),
    board.view,
    bar,
    panel.view,
    side.view,
  )
}
