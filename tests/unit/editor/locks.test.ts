import { describe, expect, it, vi } from 'vitest'
import { motifPattern } from '../../../core/generation/motifs'
import { cellsWhere, cluedPlaces, cluesByPlace, edgeAt, withClue } from '../../../core/grid/clues'
import { BLANK, blankGrid, DEFAULT_RULES } from '../../../core/grid/grid'
import { cellsOfPattern, DRAWN } from '../../../core/grid/pattern'
import { Random } from '../../../core/grid/random'
import { ORIENTATIONS } from '../../../core/puzzle/identity'
import { puzzleOf } from '../../../core/puzzle/puzzle'
import { uniqueVersions } from '../../../core/setting/proposals'
import { proposalsOf } from '../../../core/setting/tools'
import { locksOf, withLocks, withPattern, withShapeLocked } from '../../../renderer/editor/locking'
import { oriented, resized, signed, workOn, written } from '../../../renderer/editor/work'
import { finder, first, workshop } from './support'

vi.mock('../../../renderer/shell/request', () => ({}))

const blank = (kind, side) => blankGrid({ kind, width: side, height: side, rules: DEFAULT_RULES })
const workWith = (grid, locks) => withLocks(workOn(puzzleOf(grid, 'p')), locks)

/** What a tool gives until `isEnough` holds of it. */
async function until(isEnough, items) {
  const all = []
  for await (const item of items) if (all.push(item) && isEnough(all)) break
  return all
}

/** Locks that some puzzle keeps, on that puzzle or on a damaged copy of it. */
async function lockedGrid(kind, seed, isDamaged) {
  const random = new Random(`locks ${seed}`)
  const {
    grid: whole,
    solution,
    rating,
  } = await first(uniqueVersions(blank(kind, 6), workshop(seed), { signs: seed % 2 > 0 }))
  const some = (places, share) => places.filter(() => random.fraction() < share)
  const blanks = cellsWhere(whole.clues, (clue) => clue === BLANK)
  const kept = some([...cluedPlaces(whole), ...blanks], 0.1 + 0.6 * random.fraction())
  const isDrawable = (cell) =>
    kind === 'hitori' ? solution[cell] === 1 : !(blanks.includes(cell) && kept.includes(cell))
  const drawn = some([...whole.clues.keys()].filter(isDrawable), 0.4)
  const values = kind === 'hitori' ? [BLANK, 1, 2, 3] : [BLANK, BLANK, 0, 1]
  const damaged = some([...whole.clues.keys()], isDamaged ? 0.4 : 0).filter((cell) => !kept.includes(cell))
  return {
    grid: damaged.reduce((grid, cell) => withClue(grid, cell, random.pick(values)), whole),
    kept,
    drawn,
    grade: rating.grade,
  }
}

describe('no tool breaks a lock', () => {
  it.each([
    ['hitori', 'unique'],
    ['hitori', 'fill'],
    ['binairo', 'unique'],
    ['binairo', 'spare'],
    ['binairo', 'fill'],
  ] as const)('%s, %s', async (kind, tool) => {
    let proposed = 0
    for (let seed = 0; seed < 8; seed++) {
      const { grid, kept, drawn, grade } = await lockedGrid(kind, seed, tool !== 'spare')
      // A search for a grade that the locks rule out would take seconds.
      const aim = seed % 3 === 0 ? (tool === 'fill' ? grade : 3) : undefined
      const wishes = { aim, signs: grid.signs !== undefined }
      const items = proposalsOf(tool, grid, workshop(seed, { kept, drawn }), wishes)
      const made = (await until((all) => all.at(-1).grid, items)).at(-1)
      if (!made?.grid) continue
      proposed++
      const [before, after] = [grid, made.grid].map((one) => kept.map((place) => cluesByPlace(one)[place]))
      expect(after).toEqual(before)
      expect(drawn.filter((cell) => (kind === 'hitori' ? !made.solution[cell] : made.grid.clues[cell] < 0))).toEqual([])
      expect(await finder().find(made.grid, 2)).toEqual([made.solution])
    }
    expect(proposed).toBe(8)
  })

  it('nor does a hand, a turn or a resize', async () => {
    const { grid, kept, drawn } = await lockedGrid('binairo', 1, false)
    const [edge] = cluedPlaces(grid).filter((place) => edgeAt(grid, place))
    const work = workWith(grid, { kept: [...kept, edge], drawn })
    expect([written(work, 'clues', kept.slice(0, 1), 1), signed(work, edge, BLANK)]).toEqual([work, work])
    const lockedClues = (one) =>
      locksOf(one).kept.map((place) => `${place >= one.sketch.length} ${cluesByPlace(one.grid)[place]}`)
    const moved = [...ORIENTATIONS.map((way) => oriented(work, way)), resized(work, { width: 8, height: 7 })]
    for (const one of moved) expect(lockedClues(one).sort()).toEqual(lockedClues(work).sort())
  })
})

describe('a drawing', () => {
  const THIN = [9, 14, 22]

  it('that is too thin is finished with givens or with signs, and never on a locked blank', async () => {
    const items = proposalsOf('fill', blank('binairo', 6), workshop(1, { kept: [0, 1, 2], drawn: THIN }))
    const [offer, { isTooThin }, withSigns] = await until((all) => all.length === 3, items)
    expect(isTooThin).toBe(true)
    expect(cluedPlaces(offer.grid).filter((cell) => !THIN.includes(cell))).toEqual(offer.further)
    expect([offer.grid.signs, offer.grid.clues.slice(0, 3)]).toEqual([undefined, [BLANK, BLANK, BLANK]])
    expect(cellsWhere(withSigns.grid.clues, (clue) => clue !== BLANK)).toEqual(THIN)
  })

  it('that contradicts itself is refused with the cells', async () => {
    const grid = [0, 1, 20].reduce((more, cell) => withClue(more, cell, 1), blank('binairo', 6))
    const blocked = withClue(withClue(grid, 3, 0), 4, 0)
    const found = await until(
      () => false,
      proposalsOf('unique', blocked, workshop(1, { kept: [0, 1, 3, 4, 20], drawn: [] })),
    )
    expect(found.map(({ cells }) => cells)).toEqual([[0, 1, 3, 4]])
  })

  it('that shades a locked number is filled, or says why not where no copy of the number has room', async () => {
    const cross = [0, 1, 2, 3, 4, 5, 10, 15, 20]
    const grid = cross.reduce(
      (more, cell) => withClue(more, cell, 1 + (cell < 5 ? cell : cell / 5)),
      blank('hitori', 5),
    )
    const fill = (kept) => first(proposalsOf('fill', grid, workshop(1, { kept, drawn: [0] })))
    const made = await fill([0, 1, 2])
    expect([made.grid.clues.slice(0, 3), made.solution[0]]).toEqual([[1, 2, 3], 1])
    expect(await fill(cross)).toEqual({ obstacle: expect.stringContaining('keeps and shades r1c1'), cells: [0] })
  })

  it('of givens keeps its shape through Make unique once that is locked', async () => {
    const heart = cellsWhere(
      cellsOfPattern(motifPattern('heart', 'binairo', blank('binairo', 8))),
      (mark) => mark === DRAWN,
    )
    const grid = heart.reduce((more, cell) => withClue(more, cell, cell % 2), blank('binairo', 8))
    const locks = locksOf(withShapeLocked(workOn(puzzleOf(grid, 'p'))))
    expect(cluedPlaces((await first(proposalsOf('unique', grid, workshop(1, locks)))).grid)).toEqual(heart)
  })

  it('is taken from a pattern of another size', () => {
    const work = withPattern(workWith(withClue(blank('binairo', 2), 1, 1), { kept: [1], drawn: [] }), ['0.#', '???'])
    expect([work.grid.clues.slice(0, 3), locksOf(work)]).toEqual([[0, BLANK, BLANK], { kept: [0, 1], drawn: [2] }])
  })
})
