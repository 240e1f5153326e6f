import { expect } from 'vitest'
import type { Decision, Link } from '../../../core/engine/technique'
import { cellName } from '../../../core/grid/geometry'
import { OPEN, type Grid, type Marks } from '../../../core/grid/grid'
import { violations } from '../../../core/hitori/rules'
import { english } from '../../../core/phrases/english'

/** Whether the marks of `cells` alone break a rule. */
function breaksRule(grid: Grid, marks: Marks, cells: readonly number[]) {
  return (
    violations(
      grid,
      marks.map((mark, cell) => (cells.includes(cell) ? mark : OPEN)),
    ).length > 0
  )
}

/** Checks the links of one depth, which refute `refuted`, and the inner chains between them. */
export function checkChain(grid: Grid, before: Marks, chain: readonly Link[], refuted: Decision) {
  const marks = before.slice()
  expect(chain[0].decides).toEqual([{ cell: refuted.cell, value: 1 - refuted.value }])
  let inner: Link[] = []
  chain.forEach((link, index) => {
    if (link.depth !== chain[0].depth) return inner.push(link)
    checkNames(grid, link)
    for (const { cell, value } of link.decides) {
      expect(marks[cell]).toBe(OPEN)
      if (inner.length > 0) checkChain(grid, marks, inner, { cell, value })
      else if (index > 0) expect(breaksRule(grid, marks.with(cell, 1 - value), [cell, ...link.restsOn])).toBe(true)
      expect(chain.slice(index + 1).some(({ restsOn }) => restsOn.includes(cell))).toBe(true)
      marks[cell] = value
    }
    inner = []
  })
  expect(chain.at(-1).decides).toEqual([])
  expect(breaksRule(grid, marks, chain.at(-1).restsOn)).toBe(true)
}

/** Every cell that a sentence names is highlighted. */
export function checkNames(grid: Grid, { phrase, restsOn, decides }: Link) {
  const text = english.word(phrase)
  const shown = [...restsOn, ...decides.map(({ cell }) => cell)].map((cell) => cellName(grid, cell))
  expect(shown, text).toEqual(expect.arrayContaining(text.match(/r\d+c\d+/g) ?? []))
  expect(text).not.toMatch(/undefined|NaN|-1|these \d/)
}
