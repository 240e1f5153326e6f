// Simulated annealing by block Gibbs sampling: a few clues are lifted, all ways to put them back are followed through,
// and one is drawn, the likelier the fewer cells it leaves open. Those ways share the work on all the other clues, and
// a block can change where any single flip would make a triple.
import { edgeAt, type Place } from '../../grid/clues'
import { BLANK, blankGrid, OPEN, withSigns, type Grid, type Marks, type Value } from '../../grid/grid'
import type { Random } from '../../grid/random'
import { Propagator, type LineLevel } from '../logic/propagator'
import { accepts } from '../solving/answer'

/** How many clues a step lifts. Fewer if one of them may move, as it is then tried on `SITES` other places. */
const BLOCK = { staying: 8, moving: 3 }
const SITES = 8
/** The share of steps that work beside an open cell. */
const AIMED = 0.7
/** What a row and a column count for in a distance: a block is a patch, or runs along a line. */
const METRICS = [
  [1, 1],
  [1, 0.35],
  [0.35, 1],
]

/** Values for the clues of a pattern, and what follows from them. */
export interface Filling {
  /** A value for each drawn cell, and for each further clue. */
  readonly clues: ReadonlyMap<Place, number>
  readonly marks: Marks
  /** How many cells the techniques leave open. */
  readonly open: number
}

export class Annealer {
  private readonly propagator: Propagator
  private readonly blank: Grid

  /** `fixed` has the clues that never change. `drawn` cells always have a given, and `optional` places may have a clue. */
  constructor(
    private readonly fixed: Grid,
    private readonly drawn: ReadonlySet<Place>,
    private readonly optional: readonly Place[],
    private readonly random: Random,
  ) {
    this.blank = blankGrid(fixed)
    this.propagator = new Propagator(this.blank)
  }

  /** Leaves out the signs between two givens, which say nothing. */
  gridOf({ clues }: Filling): Grid {
    const { fixed } = this
    const givens = fixed.clues.map((clue, cell) => clues.get(cell) ?? clue)
    const signs = [...clues].flatMap(([place, clue]) => {
      const edge = edgeAt(fixed, place)
      return edge && Math.min(givens[edge.cell], givens[edge.other]) === BLANK
        ? { ...edge, differs: clue as Value }
        : []
    })
    return withSigns({ ...fixed, clues: givens }, [...(fixed.signs ?? []), ...signs])
  }

  /** The places of the clues that the pattern does not ask for. */
  extras({ clues }: Filling): Place[] {
    return [...clues.keys()].filter((place) => !this.drawn.has(place))
  }

  /** `clues` must not contradict each other. */
  settle(clues: Filling['clues'], level: LineLevel): Filling {
    this.start(clues, [], level)
    return { clues, marks: this.propagator.marks.slice(), open: this.open }
  }

  /** Draws new values for a block of clues. With `mustChange`, the old ones are drawn only if no others fit. */
  step(filling: Filling, level: LineLevel, temperature: number, mustChange = false): Filling {
    const { propagator, random, drawn } = this
    const block = this.block(filling)
    if (!this.start(filling.clues, block, level)) return filling
    const chosen: [Place, number][] = []
    let best = { cost: Infinity, chosen, marks: filling.marks, open: filling.open }

    const weigh = (isChanged: boolean) => {
      // The least of costs with Gumbel noise is a draw by Boltzmann weights.
      const cost = this.open + temperature * Math.log(-Math.log(random.fraction()))
      if (cost >= best.cost || (mustChange && !isChanged)) return
      if (this.open === 0 && !accepts(this.blank, propagator.marks)) return
      best = { cost, chosen: [...chosen], marks: propagator.marks.slice(), open: this.open }
    }
    const fill = (index: number, isChanged: boolean): void => {
      if (index === block.length) return weigh(isChanged)
      const home = block[index]
      const { size, signCount } = propagator
      if (!drawn.has(home) && !this.isOpen(home)) return fill(index + 1, true)
      const mayMove = !drawn.has(home) && index === block.length - 1
      for (const place of mayMove ? this.sitesFor(home, filling) : [home]) {
        for (let clue = 0; clue < 2; clue++) {
          this.give(place, clue)
          chosen.push([place, clue])
          if (propagator.propagate(level)) fill(index + 1, isChanged || filling.clues.get(place) !== clue)
          chosen.pop()
          propagator.keepSigns(signCount)
          propagator.undoTo(size)
        }
      }
    }
    fill(0, false)
    if (best.cost === Infinity) return filling
    const clues = new Map(filling.clues)
    for (const place of block) clues.delete(place)
    for (const [place, clue] of best.chosen) clues.set(place, clue)
    return { clues, marks: best.marks, open: best.open }
  }

  private get open(): number {
    return this.fixed.clues.length - this.propagator.size
  }

  private cellAt(place: Place): number {
    return edgeAt(this.fixed, place)?.cell ?? place
  }

  private isOpen(place: Place): boolean {
    return (
      this.propagator.isOpen(this.cellAt(place)) || this.propagator.isOpen(edgeAt(this.fixed, place)?.other ?? place)
    )
  }

  private give(place: Place, clue: number): void {
    const edge = edgeAt(this.fixed, place)
    if (edge) this.propagator.addSign({ ...edge, differs: clue as Value })
    else this.propagator.assume(place, clue)
  }

  private start(clues: Filling['clues'], lifted: readonly Place[], level: LineLevel): boolean {
    const { propagator, fixed } = this
    propagator.keepSigns(0)
    propagator.undoTo(0)
    fixed.clues.forEach((clue, cell) => clue !== BLANK && propagator.assume(cell, clue))
    for (const sign of fixed.signs ?? []) propagator.addSign(sign)
    for (const [place, clue] of clues) if (!lifted.includes(place)) this.give(place, clue)
    return propagator.propagate(level)
  }

  /** Where a further clue may go instead of `home`. A sign stays a sign. */
  private sitesFor(home: Place, { clues }: Filling): Place[] {
    const area = this.fixed.clues.length
    const open = this.optional.filter(
      (place) => place < area === home < area && !clues.has(place) && this.isOpen(place),
    )
    return [home, ...this.random.shuffle(open).slice(0, SITES)]
  }

  /** Clues near one cell, or in its lines. That cell is mostly an open one, and the last clue is a further one if any is. */
  private block({ clues, marks, open }: Filling): Place[] {
    const { random } = this
    const { width } = this.fixed
    let centre = random.below(marks.length)
    if (open > 0 && random.fraction() < AIMED) while (marks[centre] !== OPEN) centre = random.below(marks.length)
    const [down, across] = random.pick(METRICS)
    const nearest = [...clues.keys()]
      .map((place) => {
        const cell = this.cellAt(place)
        const rows = Math.abs(Math.floor(cell / width) - Math.floor(centre / width))
        const distance = down * rows + across * Math.abs((cell % width) - (centre % width))
        return { place, distance: (1 + distance) * (0.3 + random.fraction()) }
      })
      .sort((a, b) => a.distance - b.distance)
      .map(({ place }) => place)
    const moved = random.below(2) === 0 ? nearest.find((place) => !this.drawn.has(place)) : undefined
    if (moved === undefined) return nearest.slice(0, BLOCK.staying).sort((a, b) => b - a)
    return [...nearest.filter((place) => place !== moved).slice(0, BLOCK.moving - 1), moved]
  }
}
