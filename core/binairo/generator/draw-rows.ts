// Weighted random sampling, row by row. Quick, but not exactly uniform.
import type { Budget } from '../../grid/budget'
import type { Shape, Value } from '../../grid/grid'
import type { Random } from '../../grid/random'
import { Completions } from '../logic/completions'
import { quotas } from '../rules'

/** Makes the rows of a full grid that is no wider than high, unless it gets stuck. */
export type RowMaker = (random: Random, budget: Budget) => ArrayLike<number>[] | undefined

const MOST_SWEEPS = 30
/** Keeps a symbol possible in a column that has no room for it, so that a surplus can wander to where it cancels. */
const LEEWAY = 0.1
const DRAWS_FOR_A_NEW_ROW = 4

/** Equal for equal lines. That unequal ones clash now and then only costs a second try. */
function fingerprint(line: readonly number[]): number {
  let hash = 0
  for (let at = 0; at < line.length; at++) hash = (3 * hash + line[at]) & 0x3fffffff
  return hash
}

/**
 * Draws each row from all legal rows that make no triple with its neighbours, favouring the symbols that the columns
 * have room for, and then draws them again in turn until the columns balance.
 */
export function drawRows({ width, height, rules }: Shape): RowMaker {
  const completions = new Completions(width, quotas(width, rules))
  const { weights } = completions
  const columnQuotas = quotas(height, rules)
  const outside = new Array<number>(width).fill(2)

  return (random, budget) => {
    // Two rows of neither symbol lie above and below, and stand for the rows that are not drawn yet.
    const rows = new Array<number[]>(height + 4).fill(outside)
    const prints = new Array<number>(height + 4).fill(-1)
    /** Indexed like `weights`. */
    const room = Array.from({ length: 2 * width }, (_, index) => columnQuotas[index % 2])
    const book = (row: readonly number[], change: number) => {
      if (row !== outside) for (let at = 0; at < width; at++) room[2 * at + row[at]] += change
    }
    const fork = (first: number, second: number) => random.fraction() * (first + second) < first

    function draw(index: number): Value[] | undefined {
      for (let slot = 0; slot < 2 * width; slot++) weights[slot] = (Math.max(0, room[slot]) + LEEWAY) ** 2
      const forbidTriples = (first: readonly number[], second: readonly number[]) => {
        if (first === outside) return
        for (let at = 0; at < width; at++) if (first[at] === second[at]) weights[2 * at + first[at]] = 0
      }
      forbidTriples(rows[index - 2], rows[index - 1])
      forbidTriples(rows[index - 1], rows[index + 1])
      forbidTriples(rows[index + 1], rows[index + 2])
      if (completions.sum() === 0) return undefined
      prints[index] = -1
      for (let tries = 0; tries < DRAWS_FOR_A_NEW_ROW; tries++) {
        const row = completions.walk(fork)
        if (!rules.distinctLines || !prints.includes(fingerprint(row))) return row
      }
      return undefined
    }

    for (let turn = 0; turn < MOST_SWEEPS * height && budget.spend(); turn++) {
      const index = 2 + (turn % height)
      book(rows[index], 1)
      rows[index] = draw(index) ?? rows[index]
      if (rows[index] === outside) return undefined
      book(rows[index], -1)
      prints[index] = fingerprint(rows[index])
      if (turn < height - 1 || room.some((left) => left < 0)) continue
      const drawn = rows.slice(2, -2)
      if (!rules.distinctLines) return drawn
      const columns = new Set(outside.map((_, at) => fingerprint(drawn.map((row) => row[at]))))
      return columns.size === width ? drawn : undefined
    }
    return undefined
  }
}
