import type { Explanation, Link } from '../../engine/technique'
import type { Value } from '../../grid/grid'
import { phrase, type Phrase } from '../../phrases/phrase'
import { SHADED, UNSHADED } from '../rules'
import { decisions } from './deduction'
import type { Propagation } from './propagation'
import * as say from './sentences'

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
  explain(supposing: 'suppose' | 'supposeWithin' = 'suppose'): Explanation & { chain: Link[] } {
    const { position, start } = this.propagation
    const assumed = position.trail[start]
    const value = position.marks[assumed] as Value
    const [cell, mark] = [position.place(assumed), say.MARK_KEYS[value]]
    const { ending, summary } = this.outcome(assumed)
    const chain: Link[] = [
      { phrase: phrase(`hitori.${supposing}.${mark}`, { cell }), restsOn: [], decides: decisions([assumed], value) },
      ...this.links(),
      { phrase: ending, restsOn: this.clash, decides: [] },
    ]
    const cells = new Set(chain.flatMap(({ restsOn }) => restsOn))
    cells.delete(assumed)
    const caseCells = position.places(this.needed.map(([cell]) => cell).filter((cell) => this.lemmas.has(cell)))
    const whole = caseCells.length > 0 ? phrase(`hitori.refuted.cases.${mark}`, { cell, caseCells }) : summary
    return { phrase: whole, restsOn: [...cells], chain }
  }

  /** Must be called before the propagation is retracted. */
  asLemma(): Lemma {
    const { chain, restsOn } = this.explain('supposeWithin')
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
        const instead = phrase(`hitori.instead.${say.MARK_KEYS[value]}`, { cell: position.place(cell) })
        return [...lemma.chain, { phrase: instead, restsOn, decides: decisions([cell], value) }]
      }
      if (this.keepsGap(cell))
        return { phrase: say.noSplit(position, [cell], restsOn), restsOn, decides: decisions([cell], UNSHADED) }
      const cause = causeOf[cell]
      const cells = this.needed
        .map(([other]) => other)
        .filter((other) => causeOf[other] === cause && other !== cause && !this.keepsGap(other))
      if (cell !== cells[0]) return []
      const sentence = value === SHADED ? say.copies : say.neighbours
      return { phrase: sentence(position, cells, restsOn), restsOn, decides: decisions(cells, value) }
    })
  }

  /** The broken rule, as the last link states it and as the sentence for the whole chain does. */
  private outcome(assumed: number): { ending: Phrase; summary: Phrase } {
    const { position, culprit, victim } = this.propagation
    const [cell, mark] = [position.place(assumed), say.MARK_KEYS[position.marks[assumed]]]
    if (this.isSplit) {
      const ending = phrase('hitori.clash.split', { wallCell: position.place(victim) })
      return { ending, summary: phrase(`hitori.refuted.split.${mark}`, { cell }) }
    }
    const pairCells = position.places(this.clash)
    if (position.marks[victim] === SHADED) {
      const ending = phrase('hitori.clash.touch', { pairCells })
      return { ending, summary: phrase(`hitori.refuted.touch.${mark}`, { cell, pairCells }) }
    }
    const repeat = { line: position.lineThrough(culprit, victim), number: position.clues[victim] }
    const ending = phrase('hitori.clash.repeat', { ...repeat, pairCells })
    return { ending, summary: phrase(`hitori.refuted.repeat.${mark}`, { ...repeat, cell }) }
  }
}
