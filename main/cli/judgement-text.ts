import { counted, listed } from '../../core/grid/words'
import { english } from '../../core/phrases/english'
import type { Judgement } from '../../core/solving/verify'

const MOST_CELLS_NAMED = 12

/** `wrong, by the rule "duplicate": row 2 has more than one unshaded 3 (r2c1 and r2c4)` */
export function judgementText({ status, text, rule, cells = [], violations = 1 }: Judgement): string {
  if (!text) return status
  const names = cells.slice(0, MOST_CELLS_NAMED).map((cell) => english.name(cell))
  if (cells.length > names.length) names.push(`${cells.length - names.length} more`)
  return [
    `${status}${rule ? `, by the rule "${rule}"` : ''}: ${english.name(text, 'lower')}`,
    names.length > 0 ? ` (${listed(names)})` : '',
    violations > 1 ? `; ${counted(violations - 1, 'more fault')}` : '',
  ].join('')
}
