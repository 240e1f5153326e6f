// The two-watched-literals scheme, which needs no work on backtracking.
import { IntList } from './int-list'
import type { Trail } from './trail'

/** A stored clause is its length, its glue (the number of levels it spanned when learned), its last use, its literals. */
const GLUE = 1
const LAST_USE = 2
export const HEADER = 3
const FIRST = 1
const GLUE_KEPT_FOR_GOOD = 2
/** One level more of glue counts against a clause like this many conflicts without a use. */
const CONFLICTS_PER_GLUE = 100

/**
 * Learned clauses. Each is watched through its first two literals, and looked at only when one of them turns false.
 * A clause that is the reason for a literal has that literal first.
 */
export class Clauses {
  readonly store = new IntList(1 << 12)
  /** For each literal, pairs of a clause and another of its literals, whose truth spares the look. */
  private readonly watches: (IntList | undefined)[] = []
  private clock = 0

  constructor(private readonly trail: Trail) {}

  reset(cells: number): void {
    this.unwatchAll()
    while (this.watches.length < 2 * cells) this.watches.push(undefined)
    this.store.size = FIRST
    this.clock = 0
  }

  /** Returns the reason that stands for the clause. */
  add(literals: IntList, glue: number): number {
    const { store } = this
    const at = store.size
    store.push(literals.size)
    store.push(glue)
    store.push(++this.clock)
    for (let index = 0; index < literals.size; index++) store.push(literals.items[index])
    this.watchClause(at)
    return ~at
  }

  noteUse(at: number): void {
    this.store.items[at + LAST_USE] = this.clock
  }

  /** Draws what follows from `literal` being true. False on a conflict. */
  notice(literal: number): boolean {
    const falsified = literal ^ 1
    const list = this.watches[falsified]
    if (list === undefined) return true
    const { items: pairs, size } = list
    const { marks } = this.trail
    const store = this.store.items
    let kept = 0
    let consistent = true
    nextClause: for (let index = 0; index < size; index += 2) {
      const at = pairs[index]
      let other = pairs[index + 1]
      if (consistent && marks[other >> 1] !== (other & 1)) {
        const start = at + HEADER
        other = store[start] ^ store[start + 1] ^ falsified
        if (marks[other >> 1] !== (other & 1)) {
          store[start] = other
          for (let place = start + 2, end = start + store[at]; place < end; place++) {
            const candidate = store[place]
            if (marks[candidate >> 1] === (~candidate & 1)) continue
            store[start + 1] = candidate
            store[place] = falsified
            this.watch(candidate, at, other)
            continue nextClause
          }
          store[start + 1] = falsified
          consistent = this.trail.imply(other, ~at)
        }
      }
      pairs[kept++] = at
      pairs[kept++] = other
    }
    list.size = kept
    return consistent
  }

  /** Drops the less useful half of the clauses. */
  forget(): void {
    const { store, trail } = this
    const { items, size } = store
    const worth = (at: number) => items[at + LAST_USE] - CONFLICTS_PER_GLUE * items[at + GLUE]
    const worths: number[] = []
    for (let at = FIRST; at < size; at += HEADER + items[at]) worths.push(worth(at))
    const median = Int32Array.from(worths).sort()[worths.length >> 1]
    this.unwatchAll()
    store.size = FIRST
    for (let at = FIRST, next; at < size; at = next) {
      next = at + HEADER + items[at]
      const cell = items[at + HEADER] >> 1
      const isReason = trail.marks[cell] === (items[at + HEADER] & 1) && trail.reasons[cell] === ~at
      if (!isReason && items[at + GLUE] > GLUE_KEPT_FOR_GOOD && worth(at) < median) continue
      if (isReason) trail.reasons[cell] = ~store.size
      items.copyWithin(store.size, at, next)
      this.watchClause(store.size)
      store.size += next - at
    }
  }

  private watchClause(at: number): void {
    const { items } = this.store
    if (items[at] < 2) return
    this.watch(items[at + HEADER], at, items[at + HEADER + 1])
    this.watch(items[at + HEADER + 1], at, items[at + HEADER])
  }

  private watch(literal: number, at: number, other: number): void {
    const list = (this.watches[literal] ??= new IntList(16))
    list.push(at)
    list.push(other)
  }

  private unwatchAll(): void {
    const { items, size } = this.store
    for (let at = FIRST; at < size; at += HEADER + items[at]) {
      for (let place = 0; place < Math.min(2, items[at]); place++) {
        const list = this.watches[items[at + HEADER + place]]
        if (list) list.size = 0
      }
    }
  }
}
