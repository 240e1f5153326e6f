import { textIn } from '../../core/drawing/grid'
import { MOON, SUN_RAYS } from '../../core/drawing/shapes'
import { OPEN, sizeLabel, toRows } from '../../core/grid/grid'
import type { Violation } from '../../core/grid/model'
import { modelOf } from '../../core/models'
import type { SymbolSet } from '../../core/phrases/phrasebook'
import { cellLabel, signFacts } from './cell-label'
import { element } from './elements'
import type { Game } from './game'
import { phrases } from './pack'

/** In pixels. A grid whose cells would be too small to tap scrolls instead, until the player zooms out. */
const CELL = { least: 3, tappable: matchMedia('(pointer: coarse)').matches ? 24 : 20, roomy: 72, most: 96 }
const ZOOM_STEP = 1.25
/** Both sides of the frame, with the room for a focus ring. */
const FRAME = 8
/** The heading above the grid and the tools below it. In a low window, the grid takes a share of the height instead. */
const SURROUNDINGS = 244
const SHARE_OF_HEIGHT = 0.6

const MARK_OF_KEY: Record<string, number> = { 0: 0, 1: 1, o: 0, x: 1, delete: OPEN, backspace: OPEN }
const SUN_KEYS = Object.fromEntries(
  [0, 1].map((symbol) => [phrases.withSymbols('suns').name({ symbol }, 'initial').toLowerCase(), symbol]),
)

function clipPath(corners: readonly number[]): string {
  const shares = corners.map((share) => `${(100 * share).toFixed(1)}%`)
  return `polygon(${toRows(shares, 2)
    .map((point) => point.join(' '))
    .join()})`
}

/** The grid of one game, as elements that a screen reader can walk. */
export class Board {
  readonly view: HTMLElement
  private readonly table: HTMLElement
  private readonly cells: HTMLElement[]
  private readonly signs: HTMLElement[] = []
  private readonly signFacts: string[][]
  /** For each cell, what it shows now. */
  private readonly shown: string[] = []
  private symbols: SymbolSet = 'digits'
  private cursor = 0
  private zoomed: number | undefined

  constructor(
    private readonly game: Game,
    kindName: string,
    private readonly onMove: () => void,
  ) {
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
    const label = phrases.say('page.kindAndSize', { kind: kindName, size: sizeLabel(grid) })
    this.table = element('div', { role: 'grid', 'aria-label': label, 'aria-describedby': 'controls' }, ...rows)
    this.table.classList.toggle('signed', this.signs.length > 0)
    this.table.classList.toggle(
      'long-numbers',
      grid.clues.some((clue) => clue > 99),
    )
    this.table.style.setProperty('--sun', clipPath(SUN_RAYS))
    this.table.style.setProperty('--moon', clipPath(MOON))
    this.view = element('div', { class: 'board' }, this.table)
    this.table.addEventListener('click', (event) => this.point(event, event.shiftKey ? -1 : 1))
    this.table.addEventListener('contextmenu', (event) => this.point(event, -1))
    this.table.addEventListener('keydown', (event) => this.type(event))
  }

  show(symbols: SymbolSet, violations: readonly Violation[], isSolved: boolean): void {
    const { game } = this
    const { grid, marks } = game
    const broken = new Set(violations.flatMap(({ cells }) => cells))
    const brokenSigns = new Set(violations.map(({ sign }) => sign))
    this.symbols = game.takesSymbols ? symbols : 'digits'
    this.table.dataset.symbols = game.takesSymbols ? symbols : 'numbers'
    this.table.classList.toggle('solved', isSolved)
    this.signs.forEach((sign, index) => sign.classList.toggle('broken', brokenSigns.has(grid.signs?.[index])))
    this.cells.forEach((view, cell) => {
      const state = `${this.symbols} ${marks[cell]} ${broken.has(cell)}`
      if (this.shown[cell] === state) return
      this.shown[cell] = state
      const faults = broken.has(cell) ? [phrases.say('page.cell.broken')] : []
      view.children[0].textContent = this.textOf(cell)
      view.dataset.mark = marks[cell] === OPEN ? 'open' : String(marks[cell])
      view.classList.toggle('given', game.isGiven(cell))
      view.classList.toggle('broken', broken.has(cell))
      view.setAttribute('aria-label', cellLabel(game, cell, symbols, [...this.signFacts[cell], ...faults]))
    })
  }

  /** Sizes the cells for the window. True if the grid is large enough to want zooming. */
  fit(): boolean {
    const whole = this.wholeCell()
    const cell = this.zoomed ?? Math.min(CELL.roomy, Math.max(CELL.tappable, whole))
    this.table.style.setProperty('--cell', `${cell}px`)
    // A grid that fits across scrolls with the page, not in a box of its own.
    this.view.classList.toggle('wide', cell * this.game.grid.width + FRAME > this.view.clientWidth)
    return this.zoomed !== undefined || whole < ZOOM_STEP * CELL.tappable
  }

  zoom(step: 1 | -1): void {
    const { view } = this
    const before = this.cells[0].offsetWidth
    const least = Math.max(CELL.least, Math.min(CELL.tappable, this.wholeCell()))
    this.zoomed = Math.min(CELL.most, Math.max(least, Math.round(before * ZOOM_STEP ** step)))
    const middle = (start: number, length: number) => ((start + length / 2) * (this.zoomed ?? 0)) / before - length / 2
    const [left, top] = [middle(view.scrollLeft, view.clientWidth), middle(view.scrollTop, view.clientHeight)]
    this.fit()
    view.scrollTo(left, top)
  }

  /** The cell size at which the whole grid is in view. */
  private wholeCell(): number {
    const { width, height } = this.game.grid
    const room = [
      this.view.clientWidth / width,
      Math.max(innerHeight - SURROUNDINGS, innerHeight * SHARE_OF_HEIGHT) / height,
    ]
    return Math.floor(Math.min(room[0] - FRAME / width, room[1] - FRAME / height))
  }

  /** Circles, suns and moons are drawn by the style sheet. */
  private textOf(cell: number): string {
    const { grid, marks } = this.game
    return textIn(this.symbols, modelOf(grid).cellFace(grid.clues[cell], marks[cell]).text) ?? ''
  }

  private moveTo(cell: number): void {
    this.cells[this.cursor].tabIndex = -1
    this.cursor = cell
    this.cells[cell].tabIndex = 0
    this.cells[cell].focus()
  }

  private point(event: MouseEvent, step: 1 | -1): void {
    const cell = this.cells.findIndex((view) => view.contains(event.target as Node))
    if (cell < 0) return
    event.preventDefault()
    this.moveTo(cell)
    this.game.cycle(cell, step)
    this.onMove()
  }

  private type(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const { game } = this
    const { width, height } = game.grid
    const cursor = Math.max(0, this.cells.indexOf(event.target as HTMLElement))
    const [row, column] = [Math.floor(cursor / width), cursor % width]
    const key = event.key.toLowerCase()
    const places: Record<string, [row: number, column: number] | undefined> = {
      arrowleft: [row, Math.max(0, column - 1)],
      arrowright: [row, Math.min(width - 1, column + 1)],
      arrowup: [Math.max(0, row - 1), column],
      arrowdown: [Math.min(height - 1, row + 1), column],
      home: [row, 0],
      end: [row, width - 1],
      pageup: [0, column],
      pagedown: [height - 1, column],
    }
    const place = places[key]
    const marks = this.symbols === 'suns' ? { ...MARK_OF_KEY, ...SUN_KEYS } : MARK_OF_KEY
    if (place) this.moveTo(place[0] * width + place[1])
    else if (key === ' ' || key === 'enter') game.cycle(cursor, event.shiftKey ? -1 : 1)
    else if (key in marks) game.set(cursor, marks[key])
    else return
    event.preventDefault()
    if (!place) this.onMove()
  }
}
