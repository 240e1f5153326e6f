import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32, deflateSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { contrast } from '../../../core/drawing/colour'
import { SYMBOL_SETS } from '../../../core/phrases/phrasebook'
import { checkCover } from '../../../core/print/cover/checks'
import { layOutCover } from '../../../core/print/cover/cover'
import { samplesFor } from '../../../core/print/cover/samples'
import { COVER_DESIGNS } from '../../../core/print/settings'
import { identityOf } from '../../../core/puzzle/identity'
import { gridOf, isSolution, withGrid } from '../../../core/puzzle/puzzle'
import { varietyOf } from '../../../core/print/wording'
import { openPicture } from '../../../main/worker/pdf/cover-picture'
import { writeCoverPdf } from '../../../main/worker/pdf/pdf'
import { mixedPuzzles, puzzleFor } from '../../support/books'
import { ROOT, scratchFolder } from '../../support/cli'
import { readCover } from '../../support/read-cover'
import { bookOf, openInter, SIGNED } from './support'

const puzzles = [...(await mixedPuzzles()), await puzzleFor('hitori 14'), SIGNED]
const measure = await openInter(undefined, '800ExtraBold')

/** The cover of a book that is said to have `pageCount` pages. */
async function coverOf(changes, pageCount = 224, some = puzzles, picture?) {
  const { book: thin } = await bookOf(
    some,
    { preset: 'kdp-6x9', author: 'The Setter', rules: false, ...changes },
    measure,
  )
  const book = { ...thin, pageCount }
  const cover = layOutCover(book, await samplesFor(book), measure, picture)
  const bytes = async () => writeCoverPdf(cover, await openInter(undefined, '800ExtraBold'), picture?.printable?.())
  return { book, cover, bytes, check: checkCover(cover, book, measure), read: async () => readCover(await bytes()) }
}

/** Black at half strength, with an alpha channel. */
function png(width: number, height: number): Buffer {
  const chunk = (type: string, data: Buffer) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)])
    bytes.writeUInt32BE(data.length)
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
    return bytes
  }
  const header = Buffer.from([0, 0, width >> 8, width, 0, 0, height >> 8, height, 8, 4, 0, 0, 0])
  const rows = Buffer.alloc((2 * width + 1) * height, Buffer.from([0, ...new Array(width).fill([0, 128]).flat()]))
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(rows)), chunk('IEND', Buffer.alloc(0))]
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks])
}

function pictureOf(bytes: Buffer) {
  const path = join(scratchFolder(onTestFinished), 'mine.png')
  writeFileSync(path, bytes)
  return openPicture({ name: 'mine.png', path })
}

test.each([
  ['white', 17.254, 'a spine of 0.504 in'],
  ['cream', 17.31, 'a spine of 0.56 in'],
])('8.25 × 11 in with 224 %s pages is %d in wide', async (paperType, inches, spine) => {
  const { read, check } = await coverOf({ pageSize: '8.25x11in', paperType })
  const { pageCount, width, height, hasTransparency } = await read()
  expect([pageCount, (width / 72).toFixed(3), height / 72, hasTransparency]).toEqual([
    1,
    inches.toFixed(3),
    11.25,
    false,
  ])
  expect(check).toMatchObject({ status: 'pass', summary: expect.stringContaining(spine) })
})

test('in any design, colour and trim, every word is legible and in its safe zone, and the barcode area is free', async () => {
  const words = (most: number) =>
    fc
      .array(fc.constantFrom('Wide', 'gypsy', 'Ǻngström', 'Mmmmmmmmmmmmmmmm'), { maxLength: most, size: 'max' })
      .map((some) => some.join(' '))
  const colour = fc.oneof(
    fc.constantFrom('#ffffff', '#000000', '#777777', '#ffff00', '#ff0000', '#00ffff'),
    fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`),
  )
  const settings = fc.record({
    coverColour: colour,
    pageSize: fc.constantFrom('6x9in', '8.5x11in', '4x6in', '8.25x6in', '8.5x8.5in', '4x11in'),
    symbols: fc.constantFrom(...SYMBOL_SETS),
    ...{ title: words(9), subtitle: words(12), author: words(3), backText: words(150) },
  })
  const pages = fc.constantFrom(24, 110, 224, 800)
  for (const [seed, coverDesign] of COVER_DESIGNS.entries()) {
    const property = fc.asyncProperty(
      settings,
      pages,
      fc.subarray(puzzles, { minLength: 1 }),
      async (changes, pageCount, some) => {
        const { width, height, words, colourAt } = await (
          await coverOf({ ...changes, coverDesign }, pageCount, some)
        ).read()
        const [backFold, frontFold] = [-1, 1].map((side) => width / 2 + (side * pageCount * 0.002252 * 72) / 2)
        const zones = [
          [27, backFold - 4.5],
          [backFold + 4.5, frontFold - 4.5],
          [frontFold + 4.5, width - 27],
        ]
        const isSafe = ({ corners }) =>
          zones.some(([left, right]) =>
            corners.every(([x, y]) => x > left - 0.01 && x < right + 0.01 && y > 27 && y < height - 27),
          )
        expect(words.length).toBeGreaterThan(0)
        expect(words.filter((word) => !isSafe(word) || word.size < 7)).toEqual([])
        expect(words.filter(({ colour, ground }) => !(contrast(colour, ground) >= 4.5))).toEqual([])
        const barcode = { left: backFold - 18 - 144, top: height - 27 - 86.4 }
        const corners = [1, 143].flatMap((x) => [1, 85].map((y) => colourAt([barcode.left + x, barcode.top + y])))
        expect(corners).toEqual(new Array(4).fill('#ffffff'))
        expect(
          words.filter(({ corners }) =>
            corners.some(([x, y]) => x > barcode.left && x < backFold - 18 && y > barcode.top),
          ),
        ).toEqual([])
      },
    )
    await fc.assert(property, { seed, numRuns: Number(process.env.GRIDWRIGHT_RUNS ?? 5), endOnFailure: true })
  }
}, 600_000)

test('a cover shows each variety of the book, and none of its puzzles', async () => {
  const samplesOf = async (some) => samplesFor((await coverOf({ sections: 'none' }, 224, some)).book)
  const { specimens, spares } = await samplesOf(puzzles)
  expect(specimens.map(({ grid }) => varietyOf(grid))).toEqual(['hitori', 'binairo', 'signs'])
  const shown = [...specimens, ...spares]
  expect(shown.filter(({ grid, marks }) => !isSolution(grid, marks))).toEqual([])

  const withThem = [
    ...puzzles,
    ...shown.map(({ grid }) => ({ ...withGrid({ kind: grid.kind }, grid), id: 'shown', solution: [] })),
  ]
  const printed = withThem.map((puzzle) => identityOf(gridOf(puzzle)))
  const again = Object.values(await samplesOf(withThem)).flat()
  expect(again.filter(({ grid }) => printed.includes(identityOf(grid)))).toEqual([])
})

test('the cover has the names that the user gave to the sections', async () => {
  const { text } = await (await coverOf({ sectionNames: { easy: 'First Steps' } })).read()
  expect(text).toMatch(/puzzles · First Steps to [^]*Difficulty: First Steps to /)
})

test('the spine has text only when it is thick enough', async () => {
  const onSpine = async (pageCount: number) => {
    const { words, width } = await (await coverOf({}, pageCount)).read()
    return words.flatMap(({ text, corners }) => (corners.every(([x]) => Math.abs(x - width / 2) < 12) ? text : []))
  }
  expect([await onSpine(78), await onSpine(90), await onSpine(110)]).toEqual([[], [], ['Weekend', 'The', 'Setter']])
})

test('a long title takes two lines of a thick spine', async () => {
  const title = 'The Absolutely Enormous Large Print Book of Logic Puzzles for Adults and Seniors Everywhere, Volume 12'
  const cutOn = async (pageCount: number) => (await coverOf({ title, pageSize: '4x6in' }, pageCount)).cover.cut
  expect([await cutOn(110), await cutOn(460)]).toEqual([[expect.stringContaining('On the spine')], []])
})

test('the back has the user’s text, or else says only what is true of the book', async () => {
  const backOf = async (changes) => (await (await coverOf(changes)).read()).text
  expect(await backOf({ backText: 'A <b>fine</b> book.' })).toContain('A <b>fine</b> book.')
  expect(await backOf({})).toContain('Solutions at the back')
  expect(await backOf({ solutions: false })).not.toContain('Solutions')
})

test('the preflight finds text that is cut, outside its zone or over the barcode', async () => {
  const { check } = await coverOf({ backText: 'On and on. '.repeat(1500) })
  expect(check).toMatchObject({ status: 'warn', findings: [{ text: expect.stringContaining('cut short') }] })
  const { cover, book } = await coverOf({})
  const faultsAt = (x: number, y: number) => {
    const operations = [{ type: 'text', text: 'Hi', x, y, style: { size: 9, weight: 'bold', ink: 0 } }]
    return checkCover({ ...cover, layers: [{ operations }] }, book, measure).findings.map(({ text }) => text)
  }
  expect([faultsAt(99, 99), faultsAt(26, 99), faultsAt(430, 99), faultsAt(350, 600)]).toEqual([
    [],
    ['"Hi" is outside the safe zone'],
    ['"Hi" is outside the safe zone'],
    ['"Hi" is in the barcode area'],
  ])
})

test('a picture is laid on white, and one under 300 dpi is warned of', async () => {
  const made = await coverOf(
    { coverDesign: 'picture', titleOnPicture: false },
    224,
    puzzles,
    await pictureOf(png(613, 925)),
  )
  expect(made.check.findings).toEqual([{ text: expect.stringMatching(/has 100 dpi.* 1838 × 2775 pixels/) }])
  const pdf = Buffer.from(await made.bytes())
  expect(await readCover(pdf)).toMatchObject({ hasPicture: true, hasTransparency: false })
  const { data } = (await readCover(pdf)).picture
  expect([data.length, new Set(data)]).toEqual([613 * 925 * 3, new Set([127])])
  const statusWith = async (pixels) => (await coverOf({ coverDesign: 'picture' }, 224, puzzles, pixels)).check.status
  expect([await statusWith({ width: 1838, height: 2775 }), await statusWith(undefined)]).toEqual(['pass', 'warn'])
})

test.each([
  ['transparent-key-colour', 'ffffff'],
  ['interlaced-2bit', '0000ff'],
])('%s.png prints %s on its left half and red on its right', async (name, left) => {
  const file = readFileSync(`${ROOT}/tests/fixtures/print/${name}.png`)
  const mine = await pictureOf(Buffer.concat([file, Buffer.from('a trailer')]))
  const { picture, hasTransparency } = await (await coverOf({ coverDesign: 'picture' }, 224, puzzles, mine)).read()
  const row = Buffer.from(left.repeat(300) + 'ff0000'.repeat(300), 'hex')
  expect([Buffer.alloc(row.length * 900, row).equals(picture.data), hasTransparency]).toEqual([true, false])
})

test.each([
  [Buffer.from('GIF89a'), 'it is not a JPEG or PNG file'],
  [png(50, 50).subarray(0, 60), 'it is damaged or cut short'],
  [Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 16]), 'it is damaged or cut short'],
])('bad picture %# is refused', async (bytes, reason) => {
  await expect(pictureOf(bytes)).rejects.toThrow(`Cannot use the picture mine.png: ${reason}`)
})
