import * as z from 'zod'
import { InputError, quote } from '../grid/errors'

const MAX_SHARDS = 10_000

/** Part `index` of `count`, counted from 1. */
export const shardSchema = z
  .object({ index: z.int().min(1), count: z.int().min(1).max(MAX_SHARDS) })
  .refine(({ index, count }) => index <= count, 'has an index above its count')
export type Shard = z.output<typeof shardSchema>

export const WHOLE: Shard = { index: 1, count: 1 }

export function parseShard(text: string): Shard {
  const match = /^(\d+)\/(\d+)$/.exec(text.trim())
  const shard = shardSchema.safeParse({ index: Number(match?.[1]), count: Number(match?.[2]) }).data
  if (shard) return shard
  throw new InputError(`${quote(text)} is not a shard; write I/N with I from 1 to N, such as 3/8 (N up to 10,000)`)
}

export function makeShard({ index, count }: Shard): string {
  return `${index}/${count}`
}

/** Puzzles are dealt out like cards, so every shard gets its share of each size. */
export function holds({ index, count }: Shard, position: number): boolean {
  return position % count === index - 1
}

/** Names the shards that `present` lacks, as in `2/16, 5/16 to 8/16`. They must all have one count. */
export function missingShards(present: readonly Shard[]): string | undefined {
  const count = present[0]?.count ?? 0
  const found = new Set(present.map(({ index }) => index))
  const stretches: string[] = []
  for (let first = 1; first <= count; first++) {
    if (found.has(first)) continue
    let last = first
    while (last < count && !found.has(last + 1)) last++
    if (last === first + 1) last = first
    stretches.push(last === first ? `${first}/${count}` : `${first}/${count} to ${last}/${count}`)
    first = last
  }
  return stretches.length > 0 ? stretches.join(', ') : undefined
}
