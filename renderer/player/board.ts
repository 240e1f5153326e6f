import { textIn } from '../../core/drawing/grid'
import { MOON, SUN_RAYS } from '../../core/drawing/shapes'
import { OPEN, toRows, type Marks } from '../../core/grid/grid'
import type { Violation } from '../../core/grid/model'
import { modelOf } from '../../core/models'
import type { SymbolSet } from '../../core/phrases/phrasebook'
import { cellLabel, signFacts } from './cell-label'
import { element } from './elements'
import { kindAndSize } from './facts'
import type { Game } from './game'
import { phrases } from './pack'

/** In pixels. A grid whose cells would be too small to tap scrolls instead, until the player zooms out. */
const CELL = { least: 3, tappable: matchMedia('(pointer: coarse)').matches ? 24 : 20, roomy: 72, most: 96 }
const ZOOM_STEP = 1.25
/** Both sides of the frame. */
const FRAME = 6

/** What a hint or Check points out. */
export interface Highlight {
  readonly target?: readonly number[]
  readonly grounds?: readonly number[]
  readonly wrong?: readonly number[]
  /** Values that are shown faintly, where there is no mark. */
  readonly ghosts?: Marks
}

function clipPath(corners: readonly number[]): string {
  const shares = corners.map((share) => `${(100 * share).toFixed(1)}%`)
  return `polygon(${toRows(shares, 2)
    .map((point) => point.join(' '))
    .join()})`
}

/** The grid of one game, as elements that a screen reader can walk. */
export class Board {
  readonly view: HTMLElement
  readonly cells: HTMLElement[]
  /** The cell that the keys act on. */
  cursor = 0
  private readonly table: HTMLElement
  private readonly signs: HTMLElement[] = []
  private readonly signFacts: string[][]
  /** For each cell, what it shows now. */
  private readonly shown: string[] = []
  private zoomed: number | undefined
  /** The height that it may take. */
  private room = 0

  constructor(private readonly game: Game) {
    const { grid } = game
    this.cells = grid.clues.map((_, cell) =>
      element('div', { role: 'gridcell', tabindex: cell === 0 ? 0 : -1 }, element('span', { class: 'face' })),
    )
    this.signFacts = signFacts(grid)
    for (const { cell, other, differs } of grid.signs ?? []) {
      const isAcross = other === cell + 1
      const sign = element('span', { 'aria-hidden': 'true' })
      sign.className = `sign ${isAcross ? 'across' : 'down'} ${differs ? 'differs' : 'equal'}`
      this.signs.push(this.cells[cell].appendChild(sign))
    }
    const rows = toRows(this.cells, grid.width).map((cells) => element('div', { role: 'row' }, ...cells))
    const label = kindAndSize(game.puzzle)
    this.table = element('div', { role: 'grid', 'aria-label': label, 'aria-describedby': 'controls' }, ...rows)
    this.table.classList.toggle('signed', this.signs.length > 0)
    this.table.classList.toggle(
      'long-numbers',
      grid.clues.some((clue) => clue > 99),
    )
    this.table.style.setProperty('--sun', clipPath(SUN_RAYS))
    this.table.style.setProperty('--moon', clipPath(MOON))
    this.view = element('div', { class: 'board' }, this.table)
    this.table.addEventListener('focusin', ({ target }) => this.moveTo(this.cells.indexOf(target as HTMLElement)))
  }

  show(symbols: SymbolSet, violations: readonly Violation[], highlight: Highlight): void {
    const { game } = this
    const { grid, marks, pencil } = game
    const broken = new Set(violations.flatMap(({ cells }) => cells))
    const brokenSigns = new Set(violations.map(({ sign }) => sign))
    const accents = new Map<number, string>()
    for (const accent of ['grounds', 'target', 'wrong'] as const)
      for (const cell of highlight[accent] ?? []) accents.set(cell, accent)
    this.table.dataset.symbols = game.takesSymbols ? symbols : 'numbers'
    this.table.classList.toggle('solved', game.isSolved)
    this.table.setAttribute('aria-readonly', String(game.isSolved))
    this.signs.forEach((sign, index) => sign.classList.toggle('broken', brokenSigns.has(grid.signs?.[index])))
    this.cells.forEach((view, cell) => {
      const layers = { ink: marks[cell], ghost: highlight.ghosts?.[cell] ?? OPEN, pencil: pencil[cell] }
      const [layer, mark] = Object.entries(layers).find(([, mark]) => mark !== OPEN) ?? ['ink', OPEN]
      const accent = accents.get(cell) ?? ''
      const state = `${symbols} ${layer} ${mark} ${broken.has(cell)} ${accent}`
      if (this.shown[cell] === state) return
      this.shown[cell] = state
      const faults = broken.has(cell) ? [phrases.say('page.cell.broken')] : []
      // Circles, suns and moons are drawn by the style sheet.
      const { text } = modelOf(grid).cellFace(grid.clues[cell], mark)
      view.children[0].textContent = textIn(game.takesSymbols ? symbols : 'digits', text) ?? ''
      Object.assign(view.dataset, { mark: mark === OPEN ? 'open' : mark, layer, accent })
      view.classList.toggle('given', game.isGiven(cell))
      view.classList.toggle('broken', broken.has(cell))
      view.setAttribute('aria-label', cellLabel(game, cell, symbols, [...this.signFacts[cell], ...faults]))
    })
  }

  /** Sizes the cells for a height of `room`. True if the grid is large enough to want zooming. */
  fit(room: number): boolean {
    this.room = room
    const whole = this.wholeCell()
    const cell = this.zoomed ?? Math.min(CELL.roomy, Math.max(CELL.tappable, whole))
    const wantsZoom = this.zoomed !== undefined || whole < CELL.tappable
    this.table.style.setProperty('--cell', `${cell}px`)
    // It scrolls in a box that zooming does not change, so the tools and the messages stay where they are.
    const { width, height } = this.game.grid
    const tallest = Math.max(CELL.tappable * height, this.view.offsetWidth * Math.min(1, height / width)) + FRAME
    this.view.style.height = wantsZoom ? `${Math.min(room, tallest)}px` : ''
    this.view.classList.toggle('scrolls', wantsZoom)
    return wantsZoom
  }

  zoom(step: 1 | -1): void {
    const { view } = this
    const before = this.cells[0].offsetWidth
    const least = Math.max(CELL.least, Math.min(CELL.tappable, this.wholeCell()))
    this.zoomed = Math.min(CELL.most, Math.max(least, Math.round(before * ZOOM_STEP ** step)))
    const middle = (start: number, length: number) => ((start + length / 2) * (this.zoomed ?? 0)) / before - length / 2
    const [left, top] = [middle(view.scrollLeft, view.clientWidth), middle(view.scrollTop, view.clientHeight)]
    this.fit(this.room)
    view.scrollTo(left, top)
  }

  moveTo(cell: number): void {
    if (cell < 0) return
    this.cells[this.cursor].tabIndex = -1
    this.cursor = cell
    this.cells[cell].tabIndex = 0
  }

  /** Scrolls to as many of `cells` as fit, and surely to the first. */
  reveal(cells: readonly number[]): void {
    for (const cell of [cells.at(-1), cells.at(0)]) this.cells[cell ?? -1]?.scrollIntoView({ block: 'nearest' })
  }

  /** The cell size at which the whole grid is in view. */
  private wholeCell(): number {
    const { width, height } = this.game.grid
    return Math.floor(Math.min((this.view.offsetWidth - FRAME) / width, (this.room - FRAME) / height))
  }
}
