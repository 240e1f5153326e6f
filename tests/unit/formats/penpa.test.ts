import { deflateRawSync, inflateRawSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { makePenpa } from '../../../core/formats/penpa-write'
import { readPuzzles } from '../../../core/formats/read'
import { plainWords } from '../../../core/formats/text/write'
import { english } from '../../../core/phrases/english'
import { Phrasebook } from '../../../core/phrases/phrasebook'
import { gridOf, puzzleOf } from '../../../core/puzzle/puzzle'
import { anyGrid, anySignedGrid } from './grids'

const HITORI = {
  id: 'h',
  kind: 'hitori' as const,
  rows: [
    [2, 2, 1],
    [1, 3, 2],
    [3, 1, 1],
  ],
}
const BINAIRO = {
  id: 'b',
  kind: 'binairo' as const,
  rows: ['0.', '..'],
  signs: [{ row: 1, column: 2, to: 'down' as const, sign: 'x' as const }],
}

const part = (link, name) =>
  inflateRawSync(Buffer.from(new RegExp(`&${name}=([^&]*)`).exec(link)[1], 'base64')).toString()
const linkTo = (text) => `https://example.org/penpa-edit/?m=edit&p=${deflateRawSync(text).toString('base64')}`
const changed = (puzzle, from, to) => linkTo(part(makePenpa(puzzle, undefined), 'p').replace(from, to))

test('links give back what was written, several to a text', async () => {
  const words = fc.oneof(fc.string(), fc.constantFrom('Quiz1, "line" null', '<b>%2C &lt; & zZ', 'Zoë 🌙'))
  const entry = fc.record({
    grid: fc.oneof(anyGrid('hitori'), anyGrid('binairo'), anySignedGrid()),
    title: words,
    author: words,
  })
  const property = fc.asyncProperty(fc.array(entry, { minLength: 1, maxLength: 3 }), async (written) => {
    const links = written.map(({ grid, ...credits }) => makePenpa({ ...puzzleOf(grid, 'p'), ...credits }, undefined))
    const { pack, notes } = await readPuzzles(links.join('\n'))
    expect(pack.puzzles.map((one) => [gridOf(one), one.title ?? '', one.author ?? ''])).toEqual(
      written.map(({ grid, title, author }) => [grid, plainWords(title), plainWords(author)]),
    )
    expect(notes.filter((note) => !note.includes('twice'))).toEqual([])
  })
  await fc.assert(property, { seed: 3, numRuns: 60 })
})

test('a link carries the answer check, in the order of Penpa+', async () => {
  const hitori = makePenpa(HITORI, Int8Array.of(1, 0, 0, 0, 0, 0, 0, 0, 1))
  const binairo = makePenpa(BINAIRO, Int8Array.of(0, 1, 1, 0))
  expect(part(hitori, 'a')).toBe('[["16","32"],[],[],[],[],[]]')
  expect(part(binairo, 'a')).toBe('[[],[],[],[],[],["15,2A","20,2A","21,1A"]]')
  expect(part(binairo, 'p')).toContain('zN:{"87":["×",1,"6"]}')
  expect(part(binairo, 'p')).toContain('z4:{"50,51":1}')
  const { puzzles } = (await readPuzzles(`Try <${hitori}> and ${binairo}.`)).pack
  expect(puzzles.map(({ solution }) => solution)).toEqual([
    ['#..', '...', '..#'],
    ['01', '10'],
  ])
})

test('a link checks only the marks that its rules ask for, and has a tag so that none is guessed from its title', () => {
  const [hitori, binairo] = [HITORI, BINAIRO].map((puzzle) => part(makePenpa(puzzle, undefined), 'p').split('\n'))
  expect([hitori[7], binairo[7]]).toEqual(['{"sol_surface":true}', '{"sol_circle":true}'])
  expect([hitori[17], binairo[17]].map((tags) => JSON.parse(tags)[0])).toEqual(['hitori', 'binairo'])
  expect(binairo[0]).toContain('Fill every cell with ○ or ●.')
  expect(binairo[0].split(',')[18].replace(/%2./g, '')).not.toMatch(/\d/)
})

test('the rules come back in any language, also from a link that has lost its tags', async () => {
  const puzzle = {
    ...BINAIRO,
    rows: ['0..', '...', '..1'],
    rules: { distinctLines: true, oddLines: 'extra-one' as const },
  }
  const other = new Phrasebook({
    ...english.templates,
    'rule.distinctLines': 'Keine Zeile kommt doppelt vor.',
    'rule.linesMayRepeat': 'Zeilen dürfen gleich sein.',
  })
  for (const rules of [puzzle.rules, { ...puzzle.rules, distinctLines: false }]) {
    const links = [english, other].map((words) => makePenpa({ ...puzzle, rules }, undefined, words))
    for (const link of [...links, ...links.map((tagged) => linkTo(part(tagged, 'p').replace(/.*$/, '[]')))])
      expect(await readPuzzles(link)).toMatchObject({ pack: { puzzles: [{ rules }] }, notes: [] })
  }
})

test.each([
  ['zN:{},', 'zN:{"87":["ｘ",1,"1"]},'],
  ['zY:{', 'zY:{"87":[8,"math_G",2],'],
  ['zE:{}', 'zE:{"87":98}'],
])('a sign may be drawn in other ways (%#)', async (from, to) => {
  const { puzzles } = (await readPuzzles(changed({ ...BINAIRO, signs: [] }, from, to))).pack
  expect(puzzles).toMatchObject([{ rows: BINAIRO.rows, signs: BINAIRO.signs }])
})

test('a title is no markup in Penpa+', () => {
  expect(part(makePenpa({ ...HITORI, title: '<img src=x>, a' }, undefined), 'p')).toContain(
    'Title: &lt;img src=x>%2C a,',
  )
})

test('a margin and an outline are no part of the puzzle', async () => {
  const text = part(makePenpa({ ...BINAIRO, rows: ['...', '.1.', '...'], signs: [] }, undefined), 'p')
  const link = linkTo(text.replace(/\[16,.*/, '[24,1,6,1]').replace('zE:{}', 'zE:{"65,66":2}'))
  expect((await readPuzzles(link)).pack.puzzles[0].rows).toEqual(['1.', '..'])
})

test.each([
  [changed(HITORI, 'square', 'hex'), /type "hex"/],
  [changed(HITORI, 'zS:{}', 'zS:{"16":1}'), /shaded cells/],
  [changed(HITORI, 'zE:{}', 'zE:{"65,66":2}'), /region borders/],
  [changed(HITORI, 'zT:[]', 'zT:[[16,17]]'), /thermometers/],
  [changed(HITORI, '["3"', '["A"'), /row 2, column 2 holds "A"/],
  [changed(HITORI, '[16,1,1,5,1,1', '[16,1,1,5,2'), /holes/],
  [changed(HITORI, /.*$/, '["nurikabe"]'), /tagged "nurikabe"/],
  [changed(BINAIRO, '"×"', '"<"'), /"<" on an edge/],
  [changed(BINAIRO, 'circle_M', 'star'), /shape "star"/],
  [makePenpa(HITORI, undefined).slice(0, -40), /cut short/],
  [linkTo(Buffer.alloc(40_000_000)), /limit of 8 MB/],
])('what is no clue is refused by name (%#)', async (link, cause) => {
  await expect(readPuzzles(link)).rejects.toThrow(cause)
})
