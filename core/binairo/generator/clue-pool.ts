import { edgeAt, placeOfEdge, placesOf, type Place } from '../../grid/clues'
import { blankGrid, withSigns, type Grid, type Marks } from '../../grid/grid'
import { orbitsOf, type Order, type SignStyle } from '../../grid/order'
import type { Random } from '../../grid/random'
import { signAt } from './deducer'
import type { Orbit } from './digger'
import { swappableCells } from './rival'

/** A repair chooses anew among the places that are at most this far from one cell. */
const REPAIR_RADIUS = 2

type Shares = readonly [fewest: number, most: number]

/** Counts are shares of the number of cells. `weight` is how often an edge is drawn for each time that a cell is. */
const STYLES: Record<SignStyle, { signs: Shares; givens?: Shares; weight: number }> = {
  few: { signs: [0.05, 0.12], weight: 0.2 },
  many: { signs: [0.22, 0.42], weight: 1 },
  daily: { signs: [0.16, 0.18], givens: [0.21, 0.235], weight: 0.4 },
}

/** With nothing harder than these, a daily puzzle has as many givens as it takes. */
const NEED_MANY_GIVENS = ['Sign', 'Pair', 'Gap']

/** How many givens, or how many signs, a puzzle may have. */
export interface Allowance {
  readonly isOfSigns: boolean
  readonly fewest: number
  readonly most: number
}

/** The edges, in groups that the symmetry with these orbits of cells must treat alike. */
function edgeOrbits(order: Order, cellOrbits: readonly Orbit[]): Orbit[] {
  const image: number[] = []
  for (const orbit of cellOrbits) orbit.forEach((cell, index) => (image[cell] = orbit[(index + 1) % orbit.length]))
  const placed = new Set<Place>()
  return placesOf(order, true).flatMap((start) => {
    const orbit: Place[] = []
    for (let place = start, edge; (edge = edgeAt(order, place)) && !placed.has(place);) {
      placed.add(place)
      orbit.push(place)
      const ends = [image[edge.cell], image[edge.other]]
      place = placeOfEdge(order, { cell: Math.min(...ends), other: Math.max(...ends) })
    }
    return orbit.length > 0 ? [orbit] : []
  })
}

/** The places where an order lets clues stand, and how many of each sort it wants. */
export class CluePool {
  readonly givens: Allowance
  /** The givens first, as a new given can make a sign idle. */
  readonly allowances: readonly Allowance[]
  private readonly area: number
  private readonly all: Orbit[]
  /** Those of `all` that the present solution allows. */
  private orbits: Orbit[]

  constructor(
    private readonly order: Order,
    private readonly random: Random,
  ) {
    const { width, height, fill, signs, symmetry = 'none', technique = '' } = order
    const area = (this.area = width * height)
    const cells = orbitsOf(order, signs === 'daily' && symmetry === 'none' ? 'half-turn' : symmetry)
    this.orbits = this.all = signs ? [...cells, ...edgeOrbits(order, cells)] : cells
    // An allowance is wide enough to be met with whole orbits.
    const largest = Math.max(...cells.map(({ length }) => length))
    const between = (isOfSigns: boolean, [from, to]: Shares): Allowance => {
      const most = Math.min(Math.floor(to * area + largest / 2), area - 1)
      const fewest = from === to ? most : Math.max(2, Math.round(from * area))
      return { isOfSigns, fewest: Math.min(fewest, most - largest + 1), most }
    }
    const style = signs && STYLES[signs]
    const styled = NEED_MANY_GIVENS.includes(technique) ? undefined : style?.givens
    const shares = fill === undefined ? styled : ([fill, fill] as const)
    this.givens = shares ? between(false, shares) : { isOfSigns: false, fewest: 0, most: area - 1 }
    this.allowances = style ? [this.givens, between(true, style.signs)] : [this.givens]
  }

  /** False if no puzzle with this solution could be made to need its signs. */
  load(solution: Marks): boolean {
    if (!this.order.signs) return true
    const blanks = swappableCells(this.order, solution, this.random)
    if (!blanks) return false
    this.orbits = this.all.filter((orbit) => !orbit.some((place) => blanks.includes(place)))
    return this.orbits.some((orbit) => !this.isOfSigns(orbit))
  }

  isOfSigns(orbit: Orbit): boolean {
    return orbit[0] >= this.area
  }

  /** In random order, with signs as early as the style likes them. */
  shuffled(orbits = this.orbits): Orbit[] {
    if (!this.order.signs) return this.random.shuffle(orbits)
    const { weight } = STYLES[this.order.signs]
    return orbits
      .map((orbit) => ({ orbit, wait: -Math.log(1 - this.random.fraction()) / (this.isOfSigns(orbit) ? weight : 1) }))
      .sort((a, b) => a.wait - b.wait)
      .map(({ orbit }) => orbit)
  }

  /** The orbits that could be added to `clues`, shuffled. */
  unused(clues: readonly Orbit[]): Orbit[] {
    const used = new Set(clues)
    return this.shuffled(this.orbits.filter((orbit) => !used.has(orbit)))
  }

  /** The orbits around a random cell, shuffled, and the clues that lie elsewhere. */
  randomPatch(clues: readonly Orbit[]): [patch: Orbit[], elsewhere: Orbit[]] {
    const { width, height } = this.order
    const [row, column] = [this.random.below(height), this.random.below(width)]
    const isNear = (place: Place) => {
      const cell = place < this.area ? place : (place - this.area) >> 1
      return Math.max(Math.abs(Math.floor(cell / width) - row), Math.abs((cell % width) - column)) <= REPAIR_RADIUS
    }
    return [
      this.shuffled(this.orbits.filter((orbit) => orbit.some(isNear))),
      clues.filter((orbit) => !orbit.some(isNear)),
    ]
  }

  count(clues: readonly Orbit[], { isOfSigns }: Allowance): number {
    if (isOfSigns) return this.signPlaces(clues).length
    return clues.reduce((count, orbit) => count + (this.isOfSigns(orbit) ? 0 : orbit.length), 0)
  }

  /** How many clues there are too many. */
  excess(clues: readonly Orbit[], allowances = this.allowances): number {
    return allowances.reduce((sum, allowance) => sum + Math.max(0, this.count(clues, allowance) - allowance.most), 0)
  }

  lacks(clues: readonly Orbit[], allowance: Allowance): boolean {
    return this.count(clues, allowance) < allowance.fewest
  }

  /** Adds clues while there are too few, by halving the lists that the puzzle does not stay `good` with. */
  topUp(clues: Orbit[], allowance: Allowance, isGood: (clues: readonly Orbit[]) => boolean): Orbit[] {
    let count = this.count(clues, allowance)
    const add = (orbits: readonly Orbit[]): void => {
      if (count >= allowance.fewest || orbits.length === 0) return
      const more = [...clues, ...orbits]
      const total = this.count(more, allowance)
      if (total <= allowance.most && isGood(more)) [clues, count] = [more, total]
      else if (orbits.length > 1) {
        add(orbits.slice(0, orbits.length >> 1))
        add(orbits.slice(orbits.length >> 1))
      }
    }
    if (count < allowance.fewest)
      add(this.unused(clues).filter((orbit) => this.isOfSigns(orbit) === allowance.isOfSigns))
    return clues
  }

  gridOf(clues: readonly Orbit[], solution: Marks): Grid {
    const blank = blankGrid(this.order)
    const values = [...blank.clues]
    for (const orbit of clues) if (!this.isOfSigns(orbit)) for (const cell of orbit) values[cell] = solution[cell]
    const signs = this.order.signs
      ? this.signPlaces(clues).flatMap((place) => signAt(this.order, solution, place) ?? [])
      : []
    return withSigns({ ...blank, clues: values }, signs)
  }

  /** Leaves out the signs between two givens, which say nothing. */
  private signPlaces(clues: readonly Orbit[]): Place[] {
    const isGiven = new Uint8Array(this.area)
    const places: Place[] = []
    for (const orbit of clues) {
      if (this.isOfSigns(orbit)) places.push(...orbit)
      else for (const cell of orbit) isGiven[cell] = 1
    }
    return places.filter((place) => {
      const edge = edgeAt(this.order, place)
      return edge && !(isGiven[edge.cell] && isGiven[edge.other])
    })
  }
}
