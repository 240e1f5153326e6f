import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Ambiguity } from '../../core/formats/choices'
import { readPuzzles } from '../../core/formats/read'
import { writePuzzles } from '../../core/formats/write'
import { parsePack } from '../../core/puzzle/pack'
import { gridOf } from '../../core/puzzle/puzzle'
import { SHARED } from '../support/cli'
import { spell, spellingOf } from '../support/spellings'

const FOLDER = join(SHARED, 'samples')
const expected = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'))

/** The samples that we refuse, each with its cause. */
const REFUSED = {
  'hitori-asp-facts.lp': /list of facts/,
  'binairo-coordinate-list.txt': /list of coordinates/,
  'binairo-binoxxo-runs.box': /line \d+: has \d+ cells/,
}

test.each(Object.keys(expected))('%s', async (name) => {
  const reading = readPuzzles(readFileSync(join(FOLDER, name)))
  if (name in REFUSED) {
    expect(expected[name].mayRefuse).toBe(true)
    await expect(reading).rejects.toThrow(REFUSED[name])
  } else expect((await reading).pack.puzzles).toMatchObject(expected[name].puzzles)
})

test.each(Object.keys(expected).filter((name) => !name.includes('65x65')))('%s, saved in other ways', async (name) => {
  const puzzles = expected[name].puzzles.slice(0, 1)
  for (let seed = 0; seed < 60; seed++) {
    const spelling = spellingOf(seed, puzzles[0].kind)
    const read = await readPuzzles(spell(puzzles, spelling)).catch((error) => error)
    // Where spaces are blanks, a stray line may be a row. That may be asked about, but never misread.
    if (read instanceof Ambiguity && spelling.blank === ' ' && spelling.stray) continue
    expect(read.pack?.puzzles ?? read, JSON.stringify(spelling)).toMatchObject(puzzles)
  }
})

const LINKS = JSON.parse(readFileSync(join(SHARED, 'penpa/expected.json'), 'utf8'))

test.each(Object.keys(LINKS))('the Penpa+ link %s', async (name) => {
  const { kind, rows } = LINKS[name]
  expect((await readPuzzles(readFileSync(join(SHARED, 'penpa', name)))).pack.puzzles).toMatchObject([{ kind, rows }])
})

const withSigns = (name, choices = {}) => readPuzzles(readFileSync(join(SHARED, name)), choices)

test.each([
  ['penpa/signs-example.txt', 8],
  ['signs/files/box-drawing.txt', 5],
  ['signs/files/grid-then-list.txt', 6],
  ['signs/files/interleaved-zero-blank.txt', 8],
])('%s has %i signs', async (name, count) => {
  expect((await withSigns(name)).pack.puzzles[0].signs).toHaveLength(count)
})

test('lists of givens and signs are read once their order is known, and refused without a size', async () => {
  await expect(withSigns('signs/files/commands.in')).rejects.toThrow('signs')
  await expect(withSigns('signs/files/lists-from-zero.json')).rejects.toThrow(Ambiguity)
  const listed = await withSigns('signs/files/lists-from-zero.json', { coordinates: 'row-0' })
  const drawn = await withSigns('signs/files/box-drawing.txt')
  expect(listed.pack.puzzles.map(gridOf)).toEqual(drawn.pack.puzzles.map(gridOf))
})

test.each(['text', 'csv', 'penpa'] as const)('published puzzles with signs come back from %s', async (format) => {
  const pack = parsePack(readFileSync(join(SHARED, 'signs/tango-linkedin.json'), 'utf8'))
  expect((await readPuzzles(writePuzzles(pack, format))).pack.puzzles.map(gridOf)).toEqual(pack.puzzles.map(gridOf))
})
