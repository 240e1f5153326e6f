import { expect, test } from 'vitest'
import { goalMask, sweep, totals } from '../../../core/binairo/line-counts'
import { KIND_NAMES, OPEN } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { isSolution } from '../../../core/puzzle/puzzle'
import { bruteForce, randomSmallGrid } from '../../support/brute-force'

function completions(values: Int8Array, fewest: number, most: number): string[] {
  const extend = (line: string) =>
    line.length === values.length
      ? [line]
      : [0, 1].flatMap((value) =>
          values[line.length] === 1 - value || line.endsWith(`${value}${value}`) ? [] : extend(line + value),
        )
  const ones = (line: string) => line.replaceAll('0', '').length
  return extend('').filter((line) => ones(line) >= fewest && ones(line) <= most)
}

test('a sweep forces what all completions of a line share, or leaves a minimal cause of there being none', () => {
  const random = new Random('lines')
  const seen = { forced: 0, impossible: 0 }
  for (let round = 0; round < 1500; round++) {
    const length = 2 + random.below(13)
    const most = Math.ceil(length / 2)
    const fewest = random.pick([most, length - most])
    const before = Int8Array.from({ length }, () => (random.below(5) < 3 ? OPEN : random.below(2)))
    const all = completions(before, fewest, most)
    const goal = goalMask(length, fewest, most)
    expect((totals(before, 0, 1, length) & goal) !== 0).toBe(all.length > 0)
    const after = before.slice()
    sweep(after, new Uint8Array(length), length, goal)
    if (all.length > 0) {
      expect(after).toEqual(before.map((_, at) => (all.every((line) => line[at] === all[0][at]) ? +all[0][at] : OPEN)))
      seen.forced += Number(after.join() !== before.join())
      continue
    }
    seen.impossible++
    expect(completions(after, fewest, most)).toEqual([])
    after.forEach((value, at) => {
      if (value === OPEN) return
      expect(value).toBe(before[at])
      expect(completions(after.with(at, OPEN), fewest, most)).not.toEqual([])
    })
  }
  expect(Math.min(seen.forced, seen.impossible)).toBeGreaterThan(100)
})

test('the most lopsided line of 100 still fits the masks', () => {
  for (const [many, few] of ['01', '10']) {
    const line = `${(many + many + few).repeat(16)}${many}${many}${few}${few}${(many + few + few).repeat(16)}`
    expect(totals(Int8Array.from(line, Number), 0, 1, 100)).toBe(goalMask(100, 50, 50))
  }
})

test.each(KIND_NAMES)('the quick check of a %s answer agrees with the rule checker', (name) => {
  const random = new Random(`answers ${name}`)
  const kind = kindOf({ kind: name })
  const broken = new Set()
  for (let round = 0; round < 300; round++) {
    const grid = randomSmallGrid(name, random, 5)
    const loose = { ...grid, rules: { distinctLines: false, oddLines: 'either' as const } }
    for (const solution of bruteForce(loose, 2)) {
      for (const marks of [solution, ...Array.from(solution, (mark, cell) => solution.with(cell, 1 - mark))]) {
        expect(kind.solving.accepts(grid, marks)).toBe(isSolution(grid, marks))
        for (const { rule } of kind.violations(grid, marks)) broken.add(rule)
      }
      expect(kind.solving.accepts(grid, solution.with(-1, OPEN))).toBe(false)
    }
  }
  expect(broken.size).toBe(name === 'hitori' ? 3 : 4)
})
