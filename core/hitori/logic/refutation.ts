import type { Explanation, Link } from '../../engine/technique'
import type { Value } from '../../grid/grid'
import { SHADED, UNSHADED } from '../rules'
import { decisions } from './deduction'
import type { Propagation } from './propagation'
import * as say from './sentences'

const VALUE_NAMES = ['unshaded', 'shaded']

/** An inner assumption that failed: its chain, and the cells outside it that the chain rests on. */
export interface Lemma {
  readonly chain: readonly Link[]
  readonly restsOn: number[]
}

/** A propagation that has just met a contradiction, trimmed to the marks that the contradiction needs. */
export class Refutation {
  /** The needed marks in the order they were made, each with the cells that it rests on. */
  private readonly needed: [cell: number, restsOn: number[]][] = []
  private readonly clash: number[]
  private readonly isSplit: boolean

  /** `lemmas` are by cell, for the marks that hold because their opposite failed. */
  constructor(
    private readonly propagation: Propagation,
    private readonly lemmas: ReadonlyMap<number, Lemma> = new Map(),
  ) {
    const { position, start, culprit, victim } = propagation
    const made = position.trail.slice(start, position.decided)
    this.isSplit = position.marks[victim] === SHADED && !position.touches(culprit, victim)
    this.clash = this.isSplit ? [victim, ...position.walls.loopThrough(victim)] : [culprit, victim]
    const wanted = new Set(this.clash)
    for (const cell of made.toReversed()) {
      if (!wanted.has(cell) || cell === made[0]) continue
      const cause = propagation.causeOf[cell]
      const restsOn = this.keepsGap(cell)
        ? position.walls.loopThrough(cell, (shaded) => made.indexOf(shaded) <= made.indexOf(cause))
        : (lemmas.get(cell)?.restsOn ?? [cause])
      for (const earlier of restsOn) wanted.add(earlier)
      this.needed.unshift([cell, restsOn])
    }
  }

  /** Must be called before the propagation is retracted. */
  explain(supposing = 'Suppose'): Explanation & { chain: Link[] } {
    const { position, start } = this.propagation
    const assumed = position.trail[start]
    const value = position.marks[assumed] as Value
    const name = position.name(assumed)
    const outcome = this.outcome()
    const chain: Link[] = [
      { text: `${supposing} ${name} is ${VALUE_NAMES[value]}.`, restsOn: [], decides: decisions([assumed], value) },
      ...this.links(),
      { text: `Now ${outcome.detail}, which breaks the rules.`, restsOn: this.clash, decides: [] },
    ]
    const cells = new Set(chain.flatMap(({ restsOn }) => restsOn))
    cells.delete(assumed)
    const splits = this.needed.map(([cell]) => cell).filter((cell) => this.lemmas.has(cell))
    const ways = `whichever way ${say.listOf(position, splits)} went`
    const summary = splits.length > 0 ? `a rule would break ${ways}` : outcome.summary
    const text = `If ${name} were ${VALUE_NAMES[value]}, ${summary}, so it is ${VALUE_NAMES[1 - value]}.`
    return { text, restsOn: [...cells], chain }
  }

  /** Must be called before the propagation is retracted. */
  asLemma(): Lemma {
    const { chain, restsOn } = this.explain('Within that, suppose')
    const own = new Set(this.needed.map(([cell]) => cell))
    return { chain: chain.map((link) => ({ ...link, depth: 1 })), restsOn: restsOn.filter((cell) => !own.has(cell)) }
  }

  private keepsGap(cell: number): boolean {
    const { position, causeOf } = this.propagation
    return !this.lemmas.has(cell) && position.marks[cell] === UNSHADED && !position.touches(cell, causeOf[cell])
  }

  /** The neighbours of one cell make one link, and so do its copies. */
  private links(): Link[] {
    const { position, causeOf } = this.propagation
    return this.needed.flatMap(([cell, restsOn]) => {
      const value = position.marks[cell] as Value
      const lemma = this.lemmas.get(cell)
      if (lemma) {
        const text = `So ${position.name(cell)} is ${VALUE_NAMES[value]} instead.`
        return [...lemma.chain, { text, restsOn, decides: decisions([cell], value) }]
      }
      if (this.keepsGap(cell))
        return { text: say.noSplit(position, [cell], restsOn), restsOn, decides: decisions([cell], UNSHADED) }
      const cause = causeOf[cell]
      const cells = this.needed
        .map(([other]) => other)
        .filter((other) => causeOf[other] === cause && other !== cause && !this.keepsGap(other))
      if (cell !== cells[0]) return []
      const sentence = value === SHADED ? say.copies : say.neighbours
      return { text: sentence(position, cells, restsOn), restsOn, decides: decisions(cells, value) }
    })
  }

  private outcome(): { summary: string; detail: string } {
    const { position, culprit, victim } = this.propagation
    if (this.isSplit) {
      const detail = `the wall of shaded cells through ${position.name(victim)} cuts the unshaded area in two`
      return { summary: 'the unshaded area would end up cut in two', detail }
    }
    const both = say.listOf(position, this.clash)
    if (position.marks[victim] === SHADED) {
      return { summary: `${both} would end up shaded side by side`, detail: `the shaded cells ${both} touch` }
    }
    const line = position.lineThrough(culprit, victim)
    const twins = `two unshaded ${position.clues[victim]}s`
    return { summary: `${line} would end up with ${twins}`, detail: `${line} has ${twins}, at ${both}` }
  }
}
