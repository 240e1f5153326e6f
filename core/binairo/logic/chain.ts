import type { Decision, Explanation, Link } from '../../engine/technique'
import { cellName } from '../../grid/geometry'
import { OPEN } from '../../grid/grid'
import type { LogicLevel } from '../../grid/level'
import { listed } from '../../grid/words'
import { NO_SIGN } from './completions'
import { solveLine } from './line-solver'
import { opposite, Position, VALUES, type LineState } from './position'
import { findInLines, TECHNIQUES } from './table'
import { cellList, cellRange, marked, sentence, signName, type Grounds } from './wording'

/** A broken rule. `clause` reads on from "Then" or "If r1c1 were 0,". */
interface Clash {
  readonly clause: string
  readonly restsOn: readonly number[]
  /** How many of those cells the clash could do without. */
  readonly spare?: number
}

function brokenRules(line: LineState): Clash[] {
  const { name, values, cells } = line
  const clashes: Clash[] = []
  for (let at = 2; at < values.length; at++) {
    if (values[at] === OPEN || values[at] !== values[at - 1] || values[at] !== values[at - 2]) continue
    const clause = `${name} would have three ${values[at]}s together at ${cellRange(line, at - 2, at)}`
    clashes.push({ clause, restsOn: cells.slice(at - 2, at + 1) })
  }
  line.signs?.forEach((differs, at) => {
    if (differs === NO_SIGN || values[at] === OPEN || values[at + 1] === OPEN) return
    if ((values[at] ^ values[at + 1]) === differs) return
    const restsOn = cells.slice(at, at + 2)
    const fault = differs ? 'be equal' : 'differ'
    clashes.push({ clause: `${cellList(line.shape, restsOn)} would ${fault} across ${signName(differs)}`, restsOn })
  })
  for (const symbol of VALUES) {
    if (line.left[symbol] >= 0) continue
    clashes.push({
      clause: `${name} would have too many ${symbol}s`,
      restsOn: line.cellsWith(symbol),
      spare: -1 - line.left[symbol],
    })
  }
  for (const twin of line.open === 0 ? line.twins() : []) {
    clashes.push({ clause: `${name} would repeat ${twin.name}`, restsOn: [...cells, ...twin.cells] })
  }
  return clashes
}

function deadEnd(line: LineState): Clash[] {
  const canFinish = (twins: LineState[]) =>
    solveLine(
      line.values.slice(),
      line.quotas,
      twins.map(({ values }) => values),
      line.signs,
    )
  if (line.open === 0 || canFinish(line.legalTwins())) return []
  const twins = canFinish([]) ? line.legalTwins() : []
  const restsOn = [...line.cellsWith(0), ...line.cellsWith(1), ...twins.flatMap(({ cells }) => cells)]
  const names = listed(
    twins.map(({ name }) => name),
    'or',
  )
  const clause =
    twins.length > 0 ? `could only be finished as a copy of ${names}` : 'would have no legal way to be finished'
  return [{ clause: `${line.name} ${clause}`, restsOn }]
}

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

  /** Goes on, with hard techniques only where no other applies, up to the first broken rules. */
  run(): Clash[] {
    const { lines } = this.position
    for (;;) {
      const clashes = [...this.changed].flatMap(brokenRules)
      this.changed.clear()
      if (clashes.length > 0) return clashes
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
      const move = { ...grounds(), decides }
      for (const decision of decides) {
        this.decide(decision)
        this.moveOf[decision.cell] = this.moves.length
      }
      this.moves.push(move)
    }
    return found.length > 0
  }

  /** The links that lead to `clash` and state it, each deciding only the cells that a later one needs. */
  linksTo({ clause, restsOn, spare = 0 }: Clash): Link[] {
    const earliest = restsOn.toSorted((a, b) => this.moveOf[a] - this.moveOf[b]).slice(0, restsOn.length - spare)
    const { shape } = this.position
    const needed = new Set(earliest)
    const links: Link[] = [{ text: `But then ${clause}.`, restsOn: earliest, decides: [] }]
    for (const move of this.moves.toReversed()) {
      const decides = move.decides.filter(({ cell }) => needed.has(cell))
      if (decides.length === 0) continue
      for (const cell of move.restsOn) needed.add(cell)
      // A sentence may name a cell that it decides, although the chain has no use for that.
      const named = move.decides.filter(
        ({ cell }) => !needed.has(cell) && `${move.because} `.includes(`${cellName(shape, cell)} `),
      )
      const marks = marked({ ...move, restsOn: [...move.restsOn, ...named.map(({ cell }) => cell)] })
      links.push({ text: sentence(shape, move.because, decides), ...marks, decides })
    }
    return links.reverse()
  }
}

/** The chain that refutes the opposite of `proved`. One must exist. */
export function explainChain(start: Position, proved: Decision): Explanation {
  const assumption = { cell: proved.cell, value: opposite(proved.value) }
  const trial = new Trial(start, assumption)
  const { clash, links } = trial
    .run()
    .map((clash) => ({ clash, links: trial.linksTo(clash) }))
    .reduce((best, other) => (other.links.length < best.links.length ? other : best))
  const name = cellName(start.shape, proved.cell)
  const used = new Set(links.flatMap(({ restsOn }) => restsOn))
  return {
    text: sentence(start.shape, `if ${name} were ${assumption.value}, ${clash.clause}`, [proved]),
    restsOn: [...used].filter((cell) => start.marks[cell] !== OPEN).sort((a, b) => a - b),
    chain: [{ text: `Suppose ${name} is ${assumption.value}.`, restsOn: [], decides: [assumption] }, ...links],
  }
}
