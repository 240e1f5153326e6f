import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { Budget } from '../../../core/grid/budget'
import { edgeAt, placeName } from '../../../core/grid/clues'
import { BLANK, OPEN } from '../../../core/grid/grid'
import { explain } from '../../../core/logic/driver'
import { TURN_CLOCKWISE } from '../../../core/puzzle/identity'
import { newPack, parsePack } from '../../../core/puzzle/pack'
import { WarmWorkers } from '../../../main/app/warm-workers'
import { decodeCell, encodeScene } from '../../../renderer/editor/board/scene'
import { nearestEdge } from '../../../renderer/editor/board/edges'
import { locate } from '../../../renderer/editor/locate'
import { moveScene } from '../../../renderer/editor/scenes'
import { oriented, resized, signed, workOn, written } from '../../../renderer/editor/work'
import { ROOT } from '../../support/cli'

vi.mock('../../../renderer/shell/request', () => ({}))

const puzzle = { id: 'b', kind: 'binairo' as const, rows: ['1..', '..0'], note: 'kept', solution: ['101', '010'] }

describe('work on a puzzle', () => {
  it('keeps unknown fields and drops caches when a clue changes', () => {
    const changed = written(workOn(puzzle), 'clues', [1], 0).puzzle
    expect(changed).toMatchObject({ rows: ['10.', '..0'], note: 'kept' })
    expect(changed).not.toHaveProperty('solution')
  })

  it('leaves the puzzle and its givens alone in play', () => {
    const played = written(workOn(puzzle), 'marks', [0, 1], 0)
    expect([...played.marks]).toEqual([1, 0, -1, -1, -1, 0])
    expect(played.puzzle).toBe(puzzle)
    expect(written(played, 'marks', [0], BLANK)).toBe(played)
  })

  it('carries entries through a turn and a resize', () => {
    const turned = oriented(written(workOn(puzzle), 'marks', [1], 0), TURN_CLOCKWISE)
    expect(turned.puzzle.rows).toEqual(['.1', '..', '0.'])
    const cut = resized(turned, { width: 3, height: 2 })
    expect([cut.puzzle.rows, [...cut.marks]]).toEqual([
      ['.1.', '...'],
      [-1, 1, -1, -1, 0, -1],
    ])
  })
})

describe('a sign', () => {
  const EDGE = 6

  it('lets lines repeat if it is the first, until it is taken away again', () => {
    const first = signed(workOn(puzzle), EDGE, 0)
    expect(first.puzzle).toMatchObject({ rules: { distinctLines: false }, signs: [{ to: 'right', sign: '=' }] })
    expect(signed(signed(first, EDGE, 1), EDGE, BLANK).grid).toEqual(workOn(puzzle).grid)
  })

  it('leaves lines distinct where that was asked for', () => {
    const asked = workOn({ ...signed(workOn(puzzle), EDGE, 0).puzzle, rules: { distinctLines: true } })
    expect(signed(asked, EDGE + 1, 1).grid.rules.distinctLines).toBe(true)
  })

  it.each([
    [1.1, 0.5, 'r1c1 and r1c2', true],
    [2.6, 0.9, 'r1c3 and r2c3', true],
    [1.3, 1.5, 'r2c1 and r2c2', false],
    [2.99, 1.6, 'r1c3 and r2c3', false],
  ])('goes on the edge between two cells that is nearest to %d, %d', (x, y, cells, isHit) => {
    const { grid } = workOn(puzzle)
    const found = nearestEdge(grid, x, y)
    expect([placeName(grid, found.place), found.isHit]).toEqual([`the sign between ${cells}`, isHit])
  })
})

it('a scene keeps the largest clue and every layer apart', () => {
  const grid = { ...workOn(puzzle).grid, clues: [999, BLANK] }
  const layers = { marks: Int8Array.of(1, -1), ghosts: Int8Array.of(0, 1), pencil: Int8Array.of(1, 0) }
  expect([...encodeScene({ grid, ...layers, accents: { error: [1], guess: [1] } })].map(decodeCell)).toEqual([
    { clue: 999, mark: 1, ghost: -1, pencil: -1, accents: 0, tint: 0 },
    { clue: BLANK, mark: -1, ghost: 1, pencil: 0, accents: 33, tint: 0 },
  ])
})

it('an inner assumption of a chain is on the board only until it is refuted', () => {
  const link = (cell, value, depth?) => ({ restsOn: [], decides: cell < 0 ? [] : [{ cell, value }], depth })
  const chain = [link(1, 1), link(2, 1, 1), link(3, 0, 1), link(-1, 0, 1), link(2, 0), link(-1, 0)]
  const shown = (count) => {
    const { ghosts, accents } = moveScene({ grid: workOn(puzzle).grid }, { ...link(1, 0), chain } as never, count)
    return [[...ghosts.slice(1, 4)], accents.guess]
  }
  expect(shown(4)).toEqual([
    [1, 1, 0],
    [1, 2],
  ])
  expect(shown(5)).toEqual([[1, 0, -1], [1]])
  expect(shown(0)).toEqual([[0, -1, -1], []])
})

it('a step highlights signs only if its technique uses them, and none that lies between known cells', () => {
  const { puzzles } = parsePack(readFileSync(join(ROOT, 'resources/packs/signs-starter.json'), 'utf8'))
  const withSigns = new Set<string>()
  const without = new Set<string>()
  for (const grid of puzzles.map((one) => workOn(one).grid)) {
    const marks = Int8Array.from(grid.clues)
    for (const step of explain(grid, new Budget({})).steps) {
      const edges = moveScene({ grid, marks }, step, 0).accents.support.flatMap((place) => edgeAt(grid, place) ?? [])
      expect(edges.filter(({ cell, other }) => marks[cell] !== OPEN && marks[other] !== OPEN)).toEqual([])
      if (!step.chain && step.technique !== 'Line elimination')
        (edges.length > 0 ? withSigns : without).add(step.technique)
      for (const { cell, value } of step.decides) marks[cell] = value
    }
  }
  expect([...withSigns].sort()).toEqual(['Cross counting', 'Equal counting', 'Equal pair', 'Last two', 'Sign'])
  expect([...without].filter((name) => withSigns.has(name))).toEqual([])
})

describe('following the open puzzle', () => {
  const entry = (key, ...puzzles) => ({ key, pack: newPack(key, puzzles) })
  const home = { key: 'a', puzzle }

  it('finds it in another pack under another id', () => {
    const [namesake, moved] = [
      { ...puzzle, rows: ['..', '..'] },
      { ...puzzle, id: 'b-2' },
    ]
    const before = [entry('a', puzzle), entry('z', namesake)]
    expect(locate(home, [entry('a'), entry('z', namesake, moved)], before)).toEqual({ key: 'z', puzzle: moved })
  })

  it('does not take an older duplicate for it', () => {
    expect(locate(home, [entry('copy', puzzle)], [entry('a', puzzle), entry('copy', puzzle)])).toBeUndefined()
  })
})

it('a stale job is killed only if it outlasts its grace', async () => {
  vi.useFakeTimers()
  const jobs = []
  const run = (name, _input, { signal } = {} as { signal?: AbortSignal }) =>
    new Promise((finish, fail) => {
      signal?.addEventListener('abort', () => fail(new Error('killed')))
      jobs.push({ name, signal, finish })
    })
  const workers = new WarmWorkers({ run } as never, 100)
  const stale = new AbortController()
  const [quick, slow] = [0, 1].map(() => workers.run('editing.count', undefined, stale).catch(({ message }) => message))
  stale.abort()
  await vi.advanceTimersByTimeAsync(99)
  jobs[0].finish('done')
  expect(await quick).toBe('done')
  const warmUps = jobs.length
  await vi.advanceTimersByTimeAsync(1)
  expect([await slow, jobs[0].signal.aborted]).toEqual(['killed', false])
  expect(jobs.slice(warmUps).map(({ name }) => name)).toContain('editing.warmUp')
  vi.useRealTimers()
})
