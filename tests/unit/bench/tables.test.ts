import { expect, test } from 'vitest'
import { parseColumns } from '../../../core/bench/columns'
import { makeReport } from '../../../core/bench/report'
import { parseFills, parseGrades } from '../../../core/bench/sweeps'
import { measured, resultsOf } from './runs'

const results = resultsOf([measured({ ms: 1, nodes: 3 }), measured({ solver: 'cadical', ms: 2, nodes: 4 })])

test('a LaTeX table moves its constant columns to the caption', () => {
  const latex = makeReport(results, { format: 'latex' })
  expect(latex).toContain('Kind: Hitori. Size: 8$\\times$8. Puzzles: 1. Solving rate: 1.000. MAD [ms]: 0.')
  expect(latex).toContain('\n    auto & 1.00 & 1.00 & 1.00 & 3 & 1.00 \\\\')
})

test('chosen columns stay, in their order', () => {
  expect(makeReport(results, { format: 'latex', columns: parseColumns('nodes, Rate') })).toContain(
    '\n    auto & 3 & 1.000 \\\\',
  )
  expect(() => parseColumns('rate,speed')).toThrow('unknown column "speed"')
})

test('sweeps are ranges and lists', () => {
  expect(parseGrades('1-3, 4.5, 7 - 8:0.5')).toEqual([1, 2, 3, 4.5, 7, 7.5, 8])
  expect(parseFills('0.4, 20 %,0.2')).toEqual([0.2, 0.4])
  for (const text of ['', '0-3', '9-1', '11', '1-9:0']) expect(() => parseGrades(text)).toThrow('holds no grade')
  for (const text of ['', '30', '0.2,x', '0']) expect(() => parseFills(text)).toThrow('is not a ratio')
})
