// Failed-literal probing, two deep: under one assumption, others are tried and refuted in turn.
import type { Deduction, Explanation } from '../../engine/technique'
import type { Budget } from '../../grid/budget'
import { assumptionsIn, cellOf, opposite, refute, valueOf, type Assumption } from './chains'
import { SHADED } from '../rules'
import type { Position } from './position'
import { Propagation, SETTLED } from './propagation'
import { Refutation, type Lemma } from './refutation'

/**
 * How many pairs of assumptions one solve may try, after which the rest is left to search. Every pair is charged,
 * also those that are skipped, so that where the work ends does not depend on which way up the grid lies.
 */
const MOST_PAIRS = 20_000_000
/** The most rounds of inner assumptions under one outer assumption. */
const MOST_ROUNDS = 16

/** The inner assumptions that refute an outer one, in order, and a measure of how long that takes. */
interface Proof {
  readonly inner: readonly Assumption[]
  readonly length: number
}

interface Refuted {
  readonly assumption: Assumption
  readonly inner: readonly Assumption[]
}

/**
 * Suppose a mark, and follow it as far as a Long chain would. If a second mark now breaks a rule, its opposite holds,
 * and the chain goes on from there. One such case split is preferred, and the fewest waves in its two cases. Where one
 * is not enough, several follow each other, but never one within another.
 *
 *     suppose #  ->  ...  ->  (suppose #  ->  ...  ->  a broken rule)  ->  o  ->  ...  ->  a broken rule
 */
export class NestedChains {
  private pairsLeft = MOST_PAIRS
  private assumptions: Assumption[] = []
  private readonly outer: Propagation
  private readonly inner: Propagation

  constructor(private readonly position: Position) {
    this.outer = new Propagation(position)
    this.inner = new Propagation(position)
  }

  find(budget: Budget): Deduction[] {
    this.assumptions = assumptionsIn(this.position)
    if (!this.charge(1)) return []
    let found = this.shortest(Infinity, this.noneYet(), (waves, harmless) => this.split(waves, harmless, budget))
    const harmless = this.noneYet()
    for (let most = 1; found.length === 0 && most <= MOST_ROUNDS && this.charge(most); most *= 2) {
      found = this.shortest(most, harmless, (rounds) => this.splitAgain(rounds, harmless, budget))
    }
    return found
  }

  private charge(rounds: number): boolean {
    this.pairsLeft -= rounds * this.assumptions.length ** 2
    return this.pairsLeft >= 0
  }

  private noneYet(): Uint8Array {
    return new Uint8Array(2 * this.position.marks.length)
  }

  /** The assumptions with the shortest proof, if that is at most `most` long. */
  private shortest(
    most: number,
    harmless: Uint8Array,
    prove: (most: number, harmless: Uint8Array) => Proof | undefined,
  ) {
    let found: Refuted[] = []
    for (const assumption of this.assumptions) {
      if (harmless[assumption]) continue
      const proof = this.probe(this.outer, assumption) === SETTLED && prove(most, harmless)
      this.outer.retract()
      if (!proof) continue
      if (proof.length < most) [found, most] = [[], proof.length]
      found.push({ assumption, inner: proof.inner })
    }
    return this.roots(found).map(({ assumption, inner }) => refute(assumption, () => this.explain(assumption, inner)))
  }

  /** An assumption that only leads to another of `found` has the longer chain, and needs no nesting once that is gone. */
  private roots(found: readonly Refuted[]): Refuted[] {
    const follows = found.map(({ assumption }) => {
      const flags = this.noneYet()
      this.probe(this.outer, assumption)
      this.outer.note(flags)
      this.outer.retract()
      return flags
    })
    return found.filter((own, index) =>
      found.every((other, at) => !follows[index][other.assumption] || follows[at][own.assumption]),
    )
  }

  private probe(propagation: Propagation, assumption: Assumption, waves = Infinity): number {
    return propagation.assume(cellOf(assumption), valueOf(assumption), 'splits', waves)
  }

  /** The wave in which an inner assumption fails, or less than 0. */
  private tryInner(assumption: Assumption, harmless: Uint8Array, waves = Infinity): number {
    const outcome = this.probe(this.inner, assumption, waves)
    if (outcome === SETTLED) this.inner.note(harmless)
    this.inner.retract()
    return outcome
  }

  private isWorthTrying(assumption: Assumption): boolean {
    const cell = cellOf(assumption)
    return this.position.isOpen(cell) && this.position.rivalsOf(cell) > (valueOf(assumption) === SHADED ? 0 : 1)
  }

  /** A cell that can be neither shaded nor unshaded, within `most` waves in all. */
  private split(most: number, hopeless: Uint8Array, budget: Budget): Proof | undefined {
    const harmless = this.noneYet()
    let best: Proof | undefined
    for (const shaded of this.assumptions) {
      const unshaded = opposite(shaded)
      if (valueOf(shaded) !== SHADED || harmless[shaded] || harmless[unshaded]) continue
      if (!this.isWorthTrying(shaded) || !budget.spend()) continue
      const first = this.tryInner(shaded, harmless, most)
      const second = first < 0 ? first : this.tryInner(unshaded, harmless, most - first)
      if (second < 0) continue
      best = { inner: [first <= second ? shaded : unshaded], length: first + second }
      most = best.length - 1
    }
    if (!best) this.outer.note(hopeless)
    return best
  }

  /** Takes the opposite of every inner assumption that fails, for up to `most` rounds, until a rule breaks. */
  private splitAgain(most: number, hopeless: Uint8Array, budget: Budget): Proof | undefined {
    const inner: Assumption[] = []
    for (let length = 1; length <= most; length++) {
      const harmless = this.noneYet()
      const failures: [Assumption, waves: number][] = []
      for (const assumption of this.assumptions) {
        if (harmless[assumption] || !this.isWorthTrying(assumption) || !budget.spend()) continue
        const waves = this.tryInner(assumption, harmless)
        if (waves >= 0) failures.push([assumption, waves])
      }
      if (failures.length === 0) return void this.outer.note(hopeless)
      for (const [assumption] of failures.sort((a, b) => a[1] - b[1])) {
        if (!this.position.isOpen(cellOf(assumption))) continue
        inner.push(assumption)
        if (!this.takeOpposite(assumption)) return { inner, length }
      }
    }
    return undefined
  }

  /** False if that breaks a rule. */
  private takeOpposite(assumption: Assumption): boolean {
    return this.outer.extend(cellOf(assumption), valueOf(opposite(assumption)), 'splits') === SETTLED
  }

  /** The refutation of `assumption` by those of `inner` that fail in their turn, if they are enough. */
  private replay(assumption: Assumption, inner: readonly Assumption[]): Explanation | undefined {
    const lemmas = new Map<number, Lemma>()
    this.probe(this.outer, assumption)
    const isRefuted = inner.some((next) => {
      if (!this.position.isOpen(cellOf(next))) return false
      const fails = this.probe(this.inner, next) >= 0
      if (fails) lemmas.set(cellOf(next), new Refutation(this.inner).asLemma())
      this.inner.retract()
      return fails && !this.takeOpposite(next)
    })
    const explanation = isRefuted ? new Refutation(this.outer, lemmas).explain() : undefined
    this.outer.retract()
    return explanation
  }

  /** Drops each inner assumption that the others can do without, the last first. */
  private explain(assumption: Assumption, inner: readonly Assumption[]): Explanation {
    let explanation = this.replay(assumption, inner) as Explanation
    for (let index = inner.length - 1; index >= 0; index--) {
      const fewer = inner.toSpliced(index, 1)
      const shorter = this.replay(assumption, fewer)
      if (shorter) [inner, explanation] = [fewer, shorter]
    }
    return explanation
  }
}
