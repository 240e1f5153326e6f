import { describe, expect, test } from 'vitest'
import { shapeCells } from '../../../core/drawing/motif'
import { parsePattern } from '../../../core/formats/pattern'
import { finishings } from '../../../core/generation/finishing'
import { generatePuzzle } from '../../../core/generation/generate'
import { motifNames, motifPattern, sizeForMotif } from '../../../core/generation/motifs'
import { orderRefusal } from '../../../core/generation/orders'
import { conflictIn } from '../../../core/generation/pattern-conflict'
import { Budget } from '../../../core/grid/budget'
import { BLANK, DEFAULT_RULES, KIND_NAMES } from '../../../core/grid/grid'
import type { Order } from '../../../core/grid/order'
import { cellsOfPattern, DRAWN, fixedGrid, FREE, patternOf, sizeOfPattern, tightened } from '../../../core/grid/pattern'
import { Random } from '../../../core/grid/random'
import { drawnGridOf } from '../../../core/puzzle/motif'
import { bruteForce, randomSmallGrid } from '../../support/brute-force'

const orderOf = (kind, pattern, wishes = {}): Order => ({
  kind,
  ...sizeOfPattern(pattern),
  rules: DEFAULT_RULES,
  method: 'studio',
  pattern,
  ...wishes,
})

/** From the stored puzzle alone, so that it shares no code with the generator's own check. */
function brokenCells(pattern, { kind, rows, solution }) {
  const clues = rows.flatMap((row) => [...row].map(String))
  const shades = solution.join('')
  return pattern
    .flatMap((row) => row.split(row.includes(' ') ? ' ' : ''))
    .flatMap((mark, cell) => {
      const isKept = {
        '?': true,
        '.': kind === 'hitori' || clues[cell] === '.',
        '#': kind === 'hitori' ? shades[cell] === '#' : clues[cell] !== '.',
      }[mark]
      return (isKept ?? clues[cell] === mark) ? [] : [cell]
    })
}

const rarerShare = ({ clues }) =>
  Math.min(...[0, 1].map((symbol) => clues.filter((clue) => clue === symbol).length)) /
  clues.filter((clue) => clue !== BLANK).length

describe('a pattern is never broken', () => {
  const WISHES = [{ grade: 4 }, { grade: 5.5 }, { level: 'medium' }, { level: 'easy' }, {}]

  test.each(KIND_NAMES)('random parts of a %s, at any size, grade and level', async (kind) => {
    const random = new Random(kind)
    for (let round = 0; round < 15; round++) {
      const [width, height] = [7 + random.below(4), 8]
      const signs = kind === 'binairo' && round % 3 === 0 ? 'few' : undefined
      const base = { kind, width, height, rules: DEFAULT_RULES, method: 'studio', level: 'easy' } as const
      const { grid, puzzle } = await generatePuzzle(base, `${round}`)
      const cells = grid.clues.map((clue, cell) => {
        const isDrawn = kind === 'hitori' ? puzzle.solution.join('')[cell] === '#' : clue !== BLANK
        return random.pick(
          isDrawn ? [DRAWN, DRAWN, DRAWN, clue] : [BLANK, BLANK, FREE, kind === 'hitori' ? clue : FREE],
        )
      })
      const pattern = patternOf(cells, width)
      const made = await generatePuzzle(orderOf(kind, pattern, { ...WISHES[round % WISHES.length], signs }), 'seed')
      expect(brokenCells(pattern, made.puzzle)).toEqual([])
      expect(made.grid.signs !== undefined).toBe(signs !== undefined)
    }
  })

  test.each([
    ['binairo', 'heart', 'Twin line'],
    ['hitori', 'count', 'No split'],
  ] as const)('%s: a %s that needs %s', async (kind, name, technique) => {
    const pattern = tightened(motifPattern(name, kind, { width: 10, height: 10 }))
    const { puzzle } = await generatePuzzle(orderOf(kind, pattern, { technique }), '1')
    expect(brokenCells(pattern, puzzle)).toEqual([])
  })

  test('kept signs stay, and a small puzzle is unique by brute force', async () => {
    const keptSigns = [{ cell: 2, other: 3, differs: 0 }]
    const pattern = ['#....#', '.#..#.', '..#...', '...##.', '.#..#.', '#....#']
    const { grid } = await generatePuzzle(orderOf('binairo', pattern, { keptSigns }), '1')
    expect(grid.signs).toEqual(keptSigns)
    expect(bruteForce(grid)).toHaveLength(1)
  })

  test('a Hitori keeps numbers above its side, and draws the others from within it', async () => {
    const pattern = parsePattern(['24 12 . . . 24', ...Array(5).fill('. . . . . .')].join('\n'), 'hitori')
    const { grid, puzzle } = await generatePuzzle(orderOf('hitori', pattern, { grade: 3 }), '1')
    expect(brokenCells(pattern, puzzle)).toEqual([])
    expect(grid.clues.filter((clue) => clue > 6 && clue !== 12 && clue !== 24)).toEqual([])
  })
})

test.each(KIND_NAMES)(
  'a %s pattern is refused exactly if it has no solution, with cells that have none',
  async (kind) => {
    const random = new Random(`conflicts ${kind}`)
    let refused = 0
    for (let round = 0; round < 60; round++) {
      const grid = randomSmallGrid(kind, random, 4)
      if (bruteForce({ ...grid, clues: grid.clues.map(() => BLANK) }, 1).length === 0) continue
      const pattern = patternOf(grid.clues, grid.width)
      const order = orderOf(kind, pattern, { rules: grid.rules })
      const conflict = await conflictIn(order, pattern, new Budget({}))
      expect(conflict === undefined).toBe(bruteForce(fixedGrid(order), 1).length > 0)
      if (!conflict) continue
      refused++
      const clues = grid.clues.map((clue, cell) => (conflict.cells.includes(cell) ? clue : BLANK))
      expect(bruteForce({ ...grid, clues }, 1)).toEqual([])
    }
    expect(refused).toBeGreaterThan(5)
  },
)

test('a thin pattern is finished with a few givens, or with signs alone', async () => {
  const pattern = ['......', '.#..#.', '......', '......', '.####.', '......']
  const [withGivens, withSigns] = await finishings(orderOf('binairo', pattern), pattern, '1')
  expect(brokenCells(pattern, withGivens.puzzle)).toEqual(withGivens.givens)
  expect(withGivens.givens.length).toBeLessThanOrEqual(3)
  expect(brokenCells(pattern, withSigns.puzzle)).toEqual([])
  expect(withSigns.signs).toBeGreaterThan(0)
})

test.each(KIND_NAMES)(
  'each %s pattern of ours can be ordered at every size that it fits, and generates',
  async (kind) => {
    for (const name of [...motifNames(kind), ...(kind === 'binairo' ? ['1987', '50', '6'] : [])]) {
      const least = sizeForMotif(name, kind, { width: 6, height: 6 })
      for (let more = 0; more <= 12; more++) {
        const pattern = motifPattern(name, kind, { width: least.width + more, height: least.height + 2 * (more % 3) })
        expect(
          orderRefusal(orderOf(kind, pattern, { rules: { ...DEFAULT_RULES, distinctLines: false } })),
        ).toBeUndefined()
      }
      const pattern = motifPattern(name, kind, least)
      const { puzzle } = await generatePuzzle(orderOf(kind, pattern, { grade: 6 }), '1')
      expect(brokenCells(pattern, puzzle)).toEqual([])
    }
  },
)

test('a tint shows the drawing alone, and never what a Hitori must shade', async () => {
  const heart = motifPattern('heart', 'binairo', { width: 8, height: 8 })
  const { puzzle, grid } = await generatePuzzle(orderOf('binairo', heart, { grade: 1.5 }), '1')
  const drawn = cellsOfPattern(heart).filter((cell) => cell === DRAWN).length
  expect(shapeCells(drawnGridOf(puzzle))).toHaveLength(drawn)
  expect(shapeCells(grid).length).toBeGreaterThan(drawn)
  const hitori = await generatePuzzle(orderOf('hitori', ['.3...', '.....', '..#..', '.....', '.....']), '1')
  expect(shapeCells(drawnGridOf(hitori.puzzle))).toEqual([1])
})

test('symbols are balanced on request and with a pattern or a technique, but not in a plain order', async () => {
  const plain: Order = { kind: 'binairo', width: 6, height: 6, rules: DEFAULT_RULES, method: 'studio' }
  const pattern = ['#....#', '.#..#.', '..#...', '...#..', '.#..#.', '#....#']
  async function leastShare(wishes) {
    const shares = []
    for (let seed = 0; seed < 25; seed++)
      shares.push(rarerShare((await generatePuzzle({ ...plain, ...wishes }, `${seed}`)).grid))
    return Math.min(...shares)
  }
  expect(await leastShare({})).toBeLessThan(1 / 4)
  for (const wishes of [{ balanced: true }, { pattern }, { technique: 'One left' }])
    expect(await leastShare(wishes)).toBeGreaterThanOrEqual(1 / 3)
})

describe('reading a pattern', () => {
  test.each([
    '#.?\n1.#\n',
    '# . ?\r\n1 . #\r\n',
    '\ufeffMy heart\n\n  #.?  \n  1.#\n\n',
    '#,,?\n1,,#',
    '"#";".";"?";\n"1";".";"#";',
    '#\t\t?\n1\t\t#',
  ])('%j', (text) => expect(parsePattern(text, 'binairo')).toEqual(['#.?', '1.#']))

  test.each([
    ['#.#\n#x#', 'binairo', 'line 2: column 2 holds "x"'],
    ['#.#\n#2#', 'binairo', 'line 2: column 2 holds "2"'],
    ['1.0\n...', 'hitori', 'line 1: column 3 holds "0"'],
    ['#.#\n##', 'binairo', 'line 2: has 2 cells, but line 1 has 3'],
    ['#.\n.#\n\n#.\n.#', 'binairo', 'line 3 is empty'],
    ['\n', 'hitori', 'no drawing'],
  ] as const)('%j is refused', (text, kind, cause) => expect(() => parsePattern(text, kind)).toThrow(cause))
})
