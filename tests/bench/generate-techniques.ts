// Orders by technique: 20 puzzles at 10×10 for each, confirmed by `check`.
import { orderRefusal } from '../../core/generation/orders'
import { techniquesToOrder } from '../../core/generation/techniques'
import { DEFAULT_RULES } from '../../core/grid/grid'
import { CLI, gridwright, jsonLines } from '../support/cli'
import { GENERATED_PACK } from './generation'
import { table, timeProcess } from './measure'

const [SIDE, COUNT] = [10, 20]
const VARIETIES = [{ kind: 'hitori' }, { kind: 'binairo' }, { kind: 'binairo', signs: 'few' }] as const

/** `only` picks rows by their name. */
export function timeTechniques(only = /./) {
  const title = `Seconds for ${COUNT} puzzles of ${SIDE}×${SIDE} by technique, start-up included`
  const row = table(title, ['Order', 'Seconds', 'Grades'])
  for (const { kind, ...style } of VARIETIES) {
    for (const technique of techniquesToOrder(kind)) {
      const signs = 'signs' in style
      const name = `${kind}${signs ? ' with signs' : ''}, ${technique}`
      const order = { kind, width: SIDE, height: SIDE, rules: DEFAULT_RULES, method: 'studio', technique, ...style }
      if (!only.test(name) || orderRefusal(order)) continue
      const flags = [
        ...(signs ? ['--signs', 'few'] : []),
        ...(technique === 'Twin line' ? ['--line-rule', 'distinct'] : []),
      ]
      const words = `generate ${kind} --size ${SIDE} --count ${COUNT} --seed 1`.split(' ')
      const { ms } = timeProcess(process.execPath, [
        CLI,
        ...words,
        '--technique',
        technique,
        ...flags,
        '-o',
        GENERATED_PACK,
      ])
      const checked = jsonLines(gridwright(['check', GENERATED_PACK, '--json']).stdout)
      const grades = checked.flatMap((line) => (line.solutions === 1 && line.technique === technique ? line.grade : []))
      if (grades.length !== COUNT) throw new Error(`check confirms only ${grades.length}: ${name}`)
      row(name, (ms / 1000).toFixed(1), `${Math.min(...grades).toFixed(1)} to ${Math.max(...grades).toFixed(1)}`)
    }
  }
}
