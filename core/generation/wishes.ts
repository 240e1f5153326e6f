// From the flags of `generate`, or a program's options of the same names, to an order.
import { InputError } from '../grid/errors'
import { DEFAULT_RULES, parseKind, sizeLabel, type Rules, type Size } from '../grid/grid'
import { impliesSigns, type Order } from '../grid/order'
import { loosened, sizeOfPattern, type Pattern } from '../grid/pattern'
import { modelOf } from '../models'
import { parseTechnique } from './techniques'

export interface Wishes extends Partial<Pick<Order, 'method' | 'level' | 'signs' | 'fill' | 'symmetry' | 'balanced'>> {
  /** In any spelling. */
  readonly technique?: string
  readonly size?: Size
  readonly pattern?: Pattern
  readonly finish?: boolean
  readonly lineRule?: 'distinct' | 'repeat'
  readonly oddLines?: Rules['oddLines']
}

function layoutOf({ size, pattern, finish }: Wishes): Size & Pick<Order, 'pattern'> {
  if (!pattern) {
    if (finish) throw new InputError('--finish goes with --pattern')
    if (!size) throw new InputError('--size is required, unless --pattern gives the size')
    return size
  }
  const own = sizeOfPattern(pattern)
  if (size && sizeLabel(size) !== sizeLabel(own))
    throw new InputError(`the pattern is ${sizeLabel(own)}, not ${sizeLabel(size)}; leave out --size`)
  return { ...own, pattern: finish ? loosened(pattern) : pattern }
}

/** `name` is any name of a kind. Some of them ask for signs. */
export function orderFor(name: string, wishes: Wishes): Order {
  const { method = 'studio', level, fill, symmetry, balanced, lineRule, oddLines } = wishes
  const kind = parseKind(name)
  const signs = wishes.signs ?? (impliesSigns(name) ? 'few' : undefined)
  const distinctLines = lineRule ? lineRule === 'distinct' : !signs
  const rules = { distinctLines, oddLines: oddLines ?? DEFAULT_RULES.oddLines }
  const { title, variants } = modelOf({ kind })
  if (variants.length === 0 && (lineRule ?? oddLines) !== undefined) {
    throw new InputError(`${title} has no rule variants; leave out --line-rule and --odd-lines`)
  }
  const technique = wishes.technique === undefined ? undefined : parseTechnique(kind, wishes.technique)
  return { kind, ...layoutOf(wishes), rules, method, level, technique, signs, fill, symmetry, balanced }
}
