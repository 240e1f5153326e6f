import fc from 'fast-check'
import { expect, test } from 'vitest'
import { kindOf } from '../../../core/kinds'
import { makeSolution, puzzleOf } from '../../../core/puzzle/puzzle'
import { parseProgramOutput } from '../../../core/solving/program'
import { verify } from '../../../core/solving/verify'
import { anyGrid } from '../formats/grids'

const BINAIRO = { id: 'b', kind: 'binairo', rows: ['00..', '.110', '.00.', '1...'], solution: ['1111'] }
const ROWS = ['0011', '0110', '1001', '1100']
// prettier-ignore
const HITORI = { id: 'h', kind: 'hitori', rows: [[1, 2, 1], [3, 1, 2], [1, 3, 1]] }
const at = (...cells) => cells.map(([row, column]) => ({ row, column }))

test.each([[ROWS], ...['\n', '\r\n', '/', ' ', ''].map((gap) => [ROWS.join(gap)]), [JSON.stringify(ROWS)]])(
  '%j is right, whatever solution is stored',
  async (answer) => expect(await verify(BINAIRO, answer)).toEqual({ id: 'b', status: 'right' }),
)

test.each([
  [BINAIRO, ROWS.with(0, '1011'), { status: 'wrong', rule: 'clue', cells: at([1, 1]) }],
  [BINAIRO, ['000?', '????', '????', '????'], { status: 'wrong', rule: 'triple', cells: at([1, 1], [1, 2], [1, 3]) }],
  [BINAIRO, ROWS.with(3, '11.?'), { status: 'incomplete', cells: at([4, 3], [4, 4]) }],
  [
    HITORI,
    '#.. ... ...',
    { status: 'wrong', rule: 'duplicate', text: 'Row 3 has more than one unshaded 1', violations: 2 },
  ],
  [HITORI, '?#? #?? ???', { status: 'wrong', rule: 'connected', cells: at([1, 1]) }],
  [BINAIRO, 'unsolvable', { status: 'wrong', text: 'The puzzle has a solution' }],
  [{ ...BINAIRO, rows: ['00', '..'] }, 'Unsolvable', { status: 'right' }],
  [BINAIRO, ROWS.slice(1), { status: 'malformed', text: 'The answer has 3 rows, but the puzzle has 4' }],
  [BINAIRO, ROWS.with(1, '01100'), { status: 'malformed', text: expect.stringContaining('Row 2 has 5 cells') }],
  [HITORI, ['100', '000', '001'], { status: 'malformed', text: expect.stringContaining('"." or "#"') }],
])('answer %# is judged', async (puzzle, answer, judgement) => {
  expect(await verify(puzzle, answer)).toMatchObject(judgement)
})

test('"unsolvable" is not judged when the time runs out', async () => {
  const blank = { id: 'blank', kind: 'binairo', rows: Array(60).fill('.'.repeat(60)) }
  expect((await verify(blank, 'unsolvable', 0)).status).toBe('incomplete')
})

test('a full grid is right exactly when the solvers’ own checker takes it, and no value throws', async () => {
  const side = fc.integer({ min: 2, max: 3 })
  const grids = fc.oneof(anyGrid('hitori', { side }), anyGrid('binairo', { side }))
  const seen = new Set()
  const property = fc.asyncProperty(grids, fc.nat(511), fc.jsonValue(), async (grid, bits, anything) => {
    const marks = Int8Array.from(grid.clues, (_, cell) => (bits >> cell) & 1)
    const { status } = await verify(puzzleOf(grid, 'p'), makeSolution(grid, marks))
    seen.add(status)
    expect(status).toBe(kindOf(grid).solving.accepts(grid, marks) ? 'right' : 'wrong')
    expect((await verify(BINAIRO, anything)).status).toBe('malformed')
  })
  await fc.assert(property, { seed: 1, numRuns: 300 })
  expect(seen.size).toBe(2)
})

test("a program's comments give its metrics, the last figure counting, and never its time", () => {
  expect(
    parseProgramOutput('c hello\nc nodes 1\n#.\r\nc\n..\nc Nodes: 2e3\nc depth 4\nc ms 0\nc satCalls -1\n'),
  ).toEqual({
    answer: '#.\n..',
    metrics: { nodes: 2000, depth: 4 },
  })
})
