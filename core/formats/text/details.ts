import { kindNamed, type KindName, type Rules, type Size } from '../../grid/grid'
import type { Credits } from '../intake'

/** What the lines above a grid say about it. */
export interface Details extends Credits {
  readonly kind?: KindName
  readonly size?: Size
  /** One side, until the other is known. */
  readonly sides?: Partial<Size>
  readonly rules?: Partial<Rules>
}

export const REPEATS = 'lines may repeat'
export const DISTINCT = 'distinct lines'
export const EXTRA_ONE = 'extra-one'

const SIZE = /^(\d+)\s*(?:[x×*, ]\s*(\d+))?$/i
const SAYS_REPEATS =
  /(?:may|can) (?:be )?(?:repeat|the same|identical)|(?:repeats?|duplicates?)[\w ]{0,20} allowed|need not be|^repeat$/i
const SAYS_DISTINCT =
  /distinct|no two (?:rows|lines)|(?:row|column|line)s? (?:is|are|must be) (?:unique|different)|unique (?:row|line)/i
const DISTINCT_KEY = /^(?:distinct|(?:distinct|unique)(?:lines|rows|rowsandcol(?:umn)?s|rowscols)|uniqueness)$/
const REPEATS_KEY = /^allow(?:duplicate|repeat|repeated)(?:s|lines|rows)$/

function parseSize(text: string): Details | undefined {
  const [, width, height = width] = SIZE.exec(text) ?? []
  return width ? { size: { width: Number(width), height: Number(height) } } : undefined
}

/** The variants of Binairo that some sentences state. */
export function rulesIn(text: string): Partial<Rules> {
  const distinctLines = SAYS_REPEATS.test(text) ? false : SAYS_DISTINCT.test(text) || undefined
  return {
    ...(distinctLines !== undefined && { distinctLines }),
    ...(text.includes(EXTRA_ONE) && { oddLines: EXTRA_ONE }),
  }
}

/** What a field of a text, a program or JSON says, if it is one that we know. */
export function detailOf(name: string, value: string): Details | undefined {
  const key = name.toLowerCase().replace(/[_ -]/g, '')
  const isTrue = /^(?:true|yes|1)$/i.test(value)
  if (key === 'title' || key === 'name') return { title: value }
  if (key === 'author') return { author: value }
  if (['kind', 'type', 'game', 'genre'].includes(key)) return kindNamed(value) && { kind: kindNamed(value) }
  if (/^(?:grid|board)?size$/.test(key)) return parseSize(value)
  if (/^(?:width|col(?:umn)?s)$/.test(key) && /^\d+$/.test(value)) return { sides: { width: Number(value) } }
  if (/^(?:height|rows)$/.test(key) && /^\d{1,3}$/.test(value)) return { sides: { height: Number(value) } }
  if (key === 'rules' || key === 'linerule' || key === 'oddlines')
    return Object.keys(rulesIn(value)).length > 0 ? { rules: rulesIn(value) } : undefined
  if (!isTrue && !/^(?:false|no|0)$/i.test(value)) return undefined
  return DISTINCT_KEY.test(key) || REPEATS_KEY.test(key)
    ? { rules: { distinctLines: isTrue === DISTINCT_KEY.test(key) } }
    : undefined
}

/** Reads a line such as `author: Ann`, `size = 6;` or `8x6`. A comment's value is taken as it stands. */
export function parseDetail(text: string, isComment = false): Details | undefined {
  if (/^\d+ ?[x×] ?\d+$/i.test(text)) return parseSize(text)
  const [, key, value] = /^(?:- )?([a-z][\w -]{2,24}?) ?[:=]\s*(\S.*)$/is.exec(text) ?? []
  if (!key) return undefined
  return detailOf(key, isComment ? value : value.replace(/[,;]$/, '').replace(/^(["'])(.*)\1$/, '$2'))
}

export function merged(details: Details, more: Details): Details {
  const sides = { ...details.sides, ...more.sides }
  const { width, height } = sides
  const rules = (details.rules ?? more.rules) && { ...details.rules, ...more.rules }
  return { ...details, ...more, sides, ...(rules && { rules }), ...(width && height && { size: { width, height } }) }
}
