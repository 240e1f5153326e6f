import { describe, expect, test } from 'vitest'
import { Budget } from '../../../core/grid/budget'
import { blankGrid, DEFAULT_RULES, KIND_NAMES } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { recordSearch } from '../../../core/setting/recording'
import { positionAfter, reasonFor } from '../../../core/setting/replay'
import { growthAt, treeOf } from '../../../core/setting/search-tree'
import { layOut } from '../../../renderer/editor/replay/tree-layout'
import { randomSignedGrid, randomSmallGrid } from '../../support/brute-force'

const nodesIn = ({ rows }) => rows.flat().reduce((sum, { node, isFolded }) => sum + (isFolded ? node.size : 1), 0)

describe.each(KIND_NAMES)('the tree of a %s search', (kind) => {
  const random = new Random(`tree ${kind}`)
  const grids = Array.from({ length: 40 }, (_, index) =>
    kind === 'binairo' && index % 2 ? randomSignedGrid(random) : randomSmallGrid(kind, random, 5),
  )

  test("has the solver's nodes and depth, and as many that pass the checks", () => {
    for (const grid of grids) {
      for (const options of [[], ['Propagation']]) {
        const metrics = (...more) =>
          kindOf(grid).backtracking.search({ grid, limit: 1, budget: new Budget({}) }, [...options, ...more]).metrics
        const { events } = recordSearch(grid, options, Infinity)
        const tree = treeOf(events)
        const { nodes, deadEnds } = growthAt(tree, events.length)
        expect([nodes, nodesIn(layOut(tree, events.length))]).toEqual([metrics().nodes, metrics().nodes])
        expect(Math.max(...tree.nodes.map(({ depth }) => depth))).toBe(metrics().depth)
        expect(metrics('ValidNodes').nodes).toBe(Math.max(1, nodes - deadEnds))
      }
    }
  })

  test('has a reason for each forced cell, unless the cell had no copy left', () => {
    const rules = new Set()
    for (const grid of grids) {
      const { events } = recordSearch(grid, ['Propagation'], Infinity)
      for (const [index, event] of events.slice(0, 60).entries()) {
        if (event.type !== 'forced') continue
        const reason = reasonFor(grid, events, index)
        rules.add(reason?.rule)
        if (reason) continue
        const { marks } = positionAfter(grid, events, index)
        const isInLine = (cell) =>
          (cell - event.cell) % grid.width === 0 || ~~(cell / grid.width) === ~~(event.cell / grid.width)
        const rivals = grid.clues.filter(
          (clue, cell) =>
            clue > 0 && cell !== event.cell && clue === grid.clues[event.cell] && isInLine(cell) && marks[cell] !== 1,
        )
        expect([event.value, rivals]).toEqual([0, []])
      }
    }
    const expected =
      kind === 'hitori' ? ['adjacent', 'duplicate', 'connected', undefined] : ['sign', 'triple', 'balance']
    expect(rules).toEqual(new Set(expected))
  })
})

test('the longest recording is folded small, without losing a node or setting two in one place', () => {
  const { events } = recordSearch(
    blankGrid({ kind: 'binairo', width: 30, height: 30, rules: DEFAULT_RULES }),
    ['IncrementalCheck'],
    Infinity,
  )
  const tree = treeOf(events)
  const random = new Random('steps')
  for (const at of [0, 1, events.length, ...Array.from({ length: 40 }, () => random.below(events.length))]) {
    const { nodes } = growthAt(tree, at)
    const opened = tree.nodes[random.below(nodes)]
    const layout = layOut(tree, at, opened)
    expect(nodesIn(layout)).toBe(nodes)
    expect(layout.rows.flat().length).toBeLessThan(150 + 4 * layout.rows.length)
    expect(layout.rows[opened.depth].some(({ node, isFolded }) => node === opened && !isFolded)).toBe(true)
    expect(
      layout.rows.every((row) => row.every(({ column }, index) => index === 0 || column > row[index - 1].column)),
    ).toBe(true)
  }
})
