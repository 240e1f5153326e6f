import type { Decision, Explanation, Link } from '../../engine/technique'
import { OPEN } from '../../grid/grid'
import type { LogicLevel } from '../../grid/level'
import { cellPlace, phrase } from '../../phrases/phrase'
import { brokenRules, deadEnd, type Clash } from './clashes'
import { opposite, Position, type LineState } from './position'
import { findInLines, TECHNIQUES } from './table'
import { conclusionOf, reasonOf, type Grounds } from './wording'

interface Move extends Grounds {
  readonly decides: readonly Decision[]
}

/** Follows an assumption on a copy of the position, and remembers why each cell was decided. */
class Trial {
  private readonly position: Position
  private readonly moves: Move[] = []
  /** The index of the move that decided each cell, or -1. */
  private readonly moveOf: Int32Array
  /** The lines not yet checked for broken rules. */
  private readonly changed = new Set<LineState>()

  constructor(start: Position, assumption: Decision) {
    this.position = new Position(start.shape, start.marks.slice())
    this.moveOf = new Int32Array(start.marks.length).fill(-1)
    this.decide(assumption)
  }

  private decide({ cell, value }: Decision): void {
    const { lines, shape } = this.position
    this.position.decide(cell, value)
    this.changed.add(lines[Math.floor(cell / shape.width)]).add(lines[shape.height + (cell % shape.width)])
  }

  /** Goes on, with hard techniques only where no other applies, up to the first broken rules or for `waves`. */
  run(waves: number): Clash[] {
    const { lines } = this.position
    for (let wave = 0; ; wave++) {
      const changed = [...this.changed]
      const clashes = changed.flatMap(brokenRules)
      this.changed.clear()
      if (clashes.length > 0) return clashes
      if (wave === waves) return changed.flatMap(deadEnd)
      if (this.advance(['easy', 'medium'])) continue
      const deadEnds = lines.flatMap(deadEnd)
      if (deadEnds.length > 0 || !this.advance(['hard'])) return deadEnds
    }
  }

  /** Applies what the techniques of these levels yield, in the lines that this leaves as they were. False if nothing. */
  private advance(levels: readonly LogicLevel[]): boolean {
    const { position } = this
    const found = TECHNIQUES.flatMap((row) =>
      'inLine' in row && levels.includes(row.level) ? findInLines(position, row) : [],
    )
    for (const { line, decides, grounds } of found) {
      // Its sentence may no longer be true. What still holds is found again.
      if (this.changed.has(line)) continue
      const move = { ...grounds(conclusionOf(position.shape, decides), false), decides }
      for (const decision of decides) {
        this.decide(decision)
        this.moveOf[decision.cell] = this.moves.length
      }
      this.moves.push(move)
    }
    return found.length > 0
  }

  /** The links that lead to `clash` and state it, each deciding only the cells that a later one needs. */
  linksTo({ fault, args, restsOn, spare = 0, usesSigns }: Clash): Link[] {
    const earliest = restsOn.toSorted((a, b) => this.moveOf[a] - this.moveOf[b]).slice(0, restsOn.length - spare)
    const { shape } = this.position
    const needed = new Set(earliest)
    const links: Link[] = [
      { phrase: { key: `binairo.clash.${fault}`, args }, restsOn: earliest, usesSigns, decides: [] },
    ]
    for (const move of this.moves.toReversed()) {
      const decides = move.decides.filter(({ cell }) => needed.has(cell))
      if (decides.length === 0) continue
      for (const cell of move.restsOn) needed.add(cell)
      // A sentence may name a cell that it decides, although the chain has no use for that.
      const named = move.named?.filter((cell) => !needed.has(cell)) ?? []
      const narrowed = { ...move.phrase, args: { ...move.phrase.args, ...conclusionOf(shape, decides) } }
      links.push({ ...reasonOf({ ...move, phrase: narrowed, restsOn: [...move.restsOn, ...named] }), decides })
    }
    return links.reverse()
  }
}

/** The chain that refutes the opposite of `proved`, if there is one within `waves`. */
export function explainChain(start: Position, proved: Decision, waves = Infinity): Explanation | undefined {
  const assumption = { cell: proved.cell, value: opposite(proved.value) }
  const trial = new Trial(start, assumption)
  const endings = trial.run(waves).map((clash) => ({ clash, links: trial.linksTo(clash) }))
  if (endings.length === 0) return undefined
  const { clash, links } = endings.reduce((best, other) => (other.links.length < best.links.length ? other : best))
  const supposed = { cell: cellPlace(start.shape, proved.cell), supposedSymbol: { symbol: assumption.value } }
  const args = { ...clash.args, ...supposed, symbol: { symbol: proved.value } }
  const used = new Set(links.flatMap(({ restsOn }) => restsOn))
  return {
    phrase: { key: `binairo.refuted.${clash.fault}`, args },
    restsOn: [...used].filter((cell) => start.marks[cell] !== OPEN).sort((a, b) => a - b),
    usesSigns: clash.usesSigns,
    chain: [{ phrase: phrase('binairo.suppose', supposed), restsOn: [], decides: [assumption] }, ...links],
  }
}
