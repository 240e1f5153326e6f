import { KIND_NAMES, type KindName, type Rules, type Size } from '../../grid/grid'
import type { Credits } from '../reading'

/** What the lines above a grid say about it. */
export interface Details extends Credits {
  readonly kind?: KindName
  readonly size?: Size
  readonly rules?: Partial<Rules>
}

export const REPEATS = 'lines may repeat'
export const DISTINCT = 'distinct lines'
export const EXTRA_ONE = 'extra-one'

const SIZE = /^(\d+)\s*(?:[x×*, ]\s*(\d+))?$/i

function parseSize(text: string): Details | undefined {
  const [, width, height = width] = SIZE.exec(text) ?? []
  return width ? { size: { width: Number(width), height: Number(height) } } : undefined
}

/** Reads a line such as `author: Ann` or `8x6`. */
export function parseDetail(text: string): Details | undefined {
  if (/^\d+ ?[x×] ?\d+$/i.test(text)) return parseSize(text)
  const [, key, value] = /^(title|author|kind|size|rules) ?[:=]\s*(\S.*)$/is.exec(text) ?? []
  switch (key?.toLowerCase()) {
    case 'title':
      return { title: value }
    case 'author':
      return { author: value }
    case 'kind': {
      const kind = KIND_NAMES.find((name) => name === value.toLowerCase())
      return kind && { kind }
    }
    case 'size':
      return parseSize(value)
    case 'rules': {
      const [repeats, extraOne] = [REPEATS, EXTRA_ONE].map((rule) => value.includes(rule))
      if (!repeats && !extraOne) return undefined
      return { rules: { distinctLines: !repeats, oddLines: extraOne ? 'extra-one' : 'either' } }
    }
    default:
      return undefined
  }
}
