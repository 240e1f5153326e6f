import { OPEN } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { goalMask, sweep } from '../line-counts'
import { Completions, NO_SIGN, type LineSigns } from './completions'

type Quotas = readonly [number, number]

const line = new Int8Array(LIMITS.maxSide)
const ALL_PINNED = new Uint8Array(LIMITS.maxSide).fill(1)

function solveBySweep(values: number[], quotas: Quotas): boolean {
  const { length } = values
  for (let at = 0; at < length; at++) line[at] = values[at]
  if (!sweep(line, ALL_PINNED, length, goalMask(length, length - quotas[0], quotas[1]))) return false
  for (let at = 0; at < length; at++) values[at] = line[at]
  return true
}

const counters = new Map<number, Completions>()

function solveByCounting(
  values: number[],
  quotas: Quotas,
  twins: readonly ArrayLike<number>[],
  signs?: LineSigns,
): boolean {
  const key = values.length * LIMITS.maxSide + quotas[0]
  const completions = counters.get(key) ?? new Completions(values.length, quotas)
  counters.set(key, completions)
  if (completions.count(values, signs) <= twins.length) return false
  const shares = completions.shares()
  for (let at = 0; at < values.length; at++) {
    if (values[at] !== OPEN) continue
    for (const twin of twins) shares[2 * at + twin[at]]--
    if (shares[2 * at] <= 0) values[at] = 1
    else if (shares[2 * at + 1] <= 0) values[at] = 0
  }
  return true
}

/** Whether a finished line obeys `signs`. */
export function obeys(values: ArrayLike<number>, signs: LineSigns = []): boolean {
  for (let at = 0; at + 1 < signs.length; at++) {
    if (signs[at] !== NO_SIGN && signs[at] !== (values[at] ^ values[at + 1])) return false
  }
  return true
}

/**
 * Writes into `values` all that the legal ways to finish the line share. False if there is no way.
 * `twins` are ways that do not count: different legal lines that agree with `values` and obey `signs`.
 */
export function solveLine(
  values: number[],
  quotas: Quotas,
  twins: readonly ArrayLike<number>[],
  signs?: LineSigns,
): boolean {
  return twins.length === 0 && !signs ? solveBySweep(values, quotas) : solveByCounting(values, quotas, twins, signs)
}
