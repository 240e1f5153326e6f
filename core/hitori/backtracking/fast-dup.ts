import type { Optimisation } from '../../engine/search/strategy'
import { UNSHADED } from '../rules'
import { copyGroups } from './layout'
import type { HitoriRule } from './plain'

export const fastDup: Optimisation<HitoriRule> = {
  name: 'FastDup',
  install({ checks }, state) {
    const countsOf = state.grid.clues.map((): { unshaded: number }[] => [])
    for (const group of copyGroups(state.grid)) {
      const count = { unshaded: 0 }
      for (const cell of group) countsOf[cell].push(count)
    }
    let surplus = 0
    state.watchers.push((cell, value, change) => {
      if (value !== UNSHADED) return
      for (const count of countsOf[cell]) {
        state.reads++
        surplus += Math.max(0, count.unshaded + change - 1) - Math.max(0, count.unshaded - 1)
        count.unshaded += change
      }
    })
    checks.duplicate = () => surplus === 0
  },
}
