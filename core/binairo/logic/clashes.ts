// The rules that an assumption can break, which end a chain.
import { OPEN } from '../../grid/grid'
import type { ArgumentsOf, Phrase, PhraseKey } from '../../phrases/phrase'
import { NO_SIGN } from './completions'
import { solveLine } from './line-solver'
import { VALUES, type LineState } from './position'
import { placesIn, rangeIn } from './wording'

type FaultIn<Key> = Key extends `binairo.clash.${infer Fault}` ? Fault : never
type Fault = FaultIn<PhraseKey>

/** A broken rule. Its phrases are `binairo.clash.FAULT` for a chain's last link, and `binairo.refuted.FAULT` for the whole. */
export interface Clash {
  readonly fault: Fault
  readonly args: Phrase['args']
  readonly restsOn: readonly number[]
  /** How many of those cells the clash could do without. */
  readonly spare?: number
  readonly usesSigns?: boolean
}

function faultOf<Name extends Fault>(fault: Name, ...[args]: ArgumentsOf<`binairo.clash.${Name}`>) {
  return { fault, args: args as Phrase['args'] }
}

export function brokenRules(line: LineState): Clash[] {
  const { place, values, cells } = line
  const clashes: Clash[] = []
  for (let at = 2; at < values.length; at++) {
    if (values[at] === OPEN || values[at] !== values[at - 1] || values[at] !== values[at - 2]) continue
    const args = { line: place, extraSymbol: { symbol: values[at] }, range: rangeIn(line, at - 2, at) }
    clashes.push({ ...faultOf('triple', args), restsOn: cells.slice(at - 2, at + 1) })
  }
  line.signs?.forEach((differs, at) => {
    if (differs === NO_SIGN || values[at] === OPEN || values[at + 1] === OPEN) return
    if ((values[at] ^ values[at + 1]) === differs) return
    const restsOn = cells.slice(at, at + 2)
    const fault = faultOf(differs ? 'cross' : 'equal', { pairCells: placesIn(line, restsOn) })
    clashes.push({ ...fault, restsOn, usesSigns: true })
  })
  for (const symbol of VALUES) {
    if (line.left[symbol] >= 0) continue
    const fault = faultOf('balance', { line: place, extraSymbol: { symbol } })
    clashes.push({ ...fault, restsOn: line.cellsWith(symbol), spare: -1 - line.left[symbol] })
  }
  for (const twin of line.open === 0 ? line.twins() : []) {
    clashes.push({ ...faultOf('repeat', { line: place, twinLine: twin.place }), restsOn: [...cells, ...twin.cells] })
  }
  return clashes
}

export function deadEnd(line: LineState): Clash[] {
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
  const args = { line: line.place, twinLines: twins.map(({ place }) => place) }
  return [{ ...faultOf(twins.length > 0 ? 'onlyCopy' : 'deadEnd', args), restsOn }]
}
