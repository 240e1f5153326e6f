import fc from 'fast-check'
import { expect, test } from 'vitest'
import { jointTitle, withHeading } from '../../../core/print/heading'
import { isbnFault } from '../../../core/print/isbn'
import { settle } from '../../../core/print/manuscript'
import { makePageSize, parsePageSize } from '../../../core/print/paper'
import { DEFAULT_SETTINGS, savedSettings, settingsSchema, withSettings } from '../../../core/print/settings'
import { newPack } from '../../../core/puzzle/pack'
import first from '../../fixtures/print/settings-v1.json'
import second from '../../fixtures/print/settings-v2.json'
import third from '../../fixtures/print/settings-v3.json'

const AS_RELEASED = { order: 'pack', scale: 'level', copyrightPage: false, techniques: false }
const AS_SAVED = { ...DEFAULT_SETTINGS, steadyLayout: false, curlyQuotes: false }

test('settings of version 1 are read, and mean what they meant', () => {
  const { version: _version, ...settings } = first
  expect(savedSettings({ print: first })).toMatchObject({
    settings: { ...settings, ...AS_RELEASED },
    problems: [],
    writable: true,
  })
})

test('what version 1 left unsaid keeps its meaning, also after a change', () => {
  const pack = { ...newPack('A'), print: { version: 1, preset: 'kdp-6x9' } }
  for (const saved of [pack, withSettings(pack, { perPage: 2 })]) {
    expect(settle(savedSettings(saved).settings, [{ section: 'One' }])).toMatchObject({
      ...AS_RELEASED,
      sections: 'none',
    })
  }
  const fresh = savedSettings(withSettings(newPack('A'), { preset: 'kdp-6x9' })).settings
  expect(settle(fresh, [])).toMatchObject({ sections: 'grade', order: 'rising', scale: 'grade', copyrightPage: true })
})

test('settings of version 2 are read', () => {
  const { version: _version, ...settings } = second
  expect(savedSettings({ print: second })).toEqual({
    settings: { ...AS_SAVED, ...settings },
    problems: [],
    writable: true,
  })
})

test('settings of version 3 are read', () => {
  const { version: _version, ...settings } = third
  expect(savedSettings({ print: third })).toEqual({
    settings: { ...DEFAULT_SETTINGS, ...settings },
    problems: [],
    writable: true,
  })
})

test('a book is saved as version 3 for just as long as version 2 would misprint it', () => {
  expect(withSettings(newPack('A'), { perPage: 2 }).print).toEqual({ version: 3, perPage: 2 })
  const saved = { ...newPack('A'), print: second }
  const grey = withSettings(saved, { greySolutions: true })
  expect(grey.print).toMatchObject({ version: 3, steadyLayout: false, curlyQuotes: false })
  expect(withSettings(grey, { greySolutions: false }).print).toEqual(second)
})

test('every setting that version 2 lacks needs version 3', () => {
  for (const key of Object.keys(DEFAULT_SETTINGS).filter((key) => !(key in second))) {
    const { print } = withSettings({ ...newPack('A'), print: second }, { [key]: 'changed' })
    expect([key, print.version]).toEqual([key, 3])
  }
})

test.each([
  ['978-0-306-40615-7', undefined],
  ['ISBN-13: 9780306406157', undefined],
  ['0-8044-2957-x', undefined],
  ['978-0-306-40615-8', 'check digit'],
  ['0-306-40651-2', 'check digit'],
  ['4006381333931', '978 or 979'],
  ['978-0-306', '13 digits'],
])('the ISBN %s', (isbn, fault) => {
  expect(isbnFault(isbn)).toEqual(fault && expect.stringContaining(fault))
})

test('a stored title that names a level is printed with the band that its puzzles have', () => {
  const titleOver = (title: string, difficulties, settings = {}, origin = {}) => {
    const puzzles = difficulties.map((difficulty) => ({
      kind: 'binairo',
      rows: Array(8).fill('........'),
      difficulty,
      origin,
    }))
    return withHeading({ ...DEFAULT_SETTINGS, ...settings }, [{ title, puzzles }]).title
  }
  const easyLevel = [3.2, 4.1].map((grade) => ({ level: 'easy', grade }))
  expect(titleOver('Easy 8×8 Binairo', easyLevel)).toBe('Medium 8×8 Binairo')
  expect(titleOver('Easy 8×8 Binairo', [{ level: 'easy', score: 80 }])).toBe('8×8 Binairo')
  expect(titleOver('Easy 8×8 Binairo', easyLevel, { scale: 'level' })).toBe('Easy 8×8 Binairo')
  expect(titleOver('Medium 8×8 Binairo', easyLevel, { scale: 'level' })).toBe('8×8 Binairo')
  expect(titleOver('8×8 Binairo: Quota', easyLevel, {}, { technique: 'Quota' })).toBe('8×8 Binairo: Quota')
  expect(titleOver('8×8 Binairo: Quota', easyLevel)).toBe('Medium 8×8 Binairo')
  expect(titleOver('8×8 Binairo: For Ann', easyLevel)).toBe('8×8 Binairo: For Ann')
})

test('an automatic title serves its own pack alone, and names no trademark for signs', () => {
  const titleOf = (...packs) => withHeading(DEFAULT_SETTINGS, packs).title
  const blank = (kind: string, side: number, more = {}) => ({
    kind,
    rows: Array(side).fill(kind === 'hitori' ? Array(side).fill(0) : '.'.repeat(side)),
    ...more,
  })
  const pack = (title: string, kind: string, signs?) => ({
    title,
    puzzles: [blank(kind, Number(/(\d+)×/.exec(title)?.[1] ?? 4), { signs, difficulty: { grade: 6 } })],
  })
  const other = pack('Hard 10×10 Binairo', 'binairo')
  expect(titleOf(other)).toBe('Hard 10×10 Binairo')
  expect(titleOf(pack('Easy 8×8 Hitori', 'hitori'), other)).toBe('Hitori and Binairo Puzzles')
  expect(titleOf(pack('8×8 Hitori, grade 1–9', 'hitori'), other)).toBe('Hitori and Binairo Puzzles')
  expect(titleOf(pack('100 Hard Hitori Puzzles', 'hitori'), other)).toBe('100 Hard Hitori Puzzles')
  const graded = (grade: number) => blank('hitori', 8, { difficulty: { level: 'medium', grade } })
  const easyWith = (puzzle) => titleOf({ title: 'Easy 8×8 Hitori', puzzles: [graded(2.9), puzzle] })
  expect(easyWith(graded(1))).toBe('Easy 8×8 Hitori')
  expect(easyWith(blank('binairo', 8))).toBe('Hitori and Binairo Puzzles')
  expect([easyWith(blank('hitori', 9)), easyWith(graded(4))]).toEqual(['Hitori Puzzles', '8×8 Hitori, grade 2.9–4'])
  const rampOf = (...grades) => titleOf({ title: '8×8 Hitori, grade 1–9', puzzles: grades.map(graded) })
  expect([rampOf(1.1, 8.8), rampOf(1.1, 2)]).toEqual(['8×8 Hitori, grade 1–9', 'Easy 8×8 Hitori'])
  expect(withHeading({ ...DEFAULT_SETTINGS, names: { binairo: 'Binary' } }, [other]).title).toBe('Hard 10×10 Binary')
  expect(titleOf(pack('', 'hitori'))).toBe('Hitori Puzzles')
  expect(jointTitle([pack('Easy 8×8 Hitori', 'hitori'), other])).toBe('Hitori and Binairo Puzzles')
  expect(jointTitle([pack('Weekend', 'hitori'), other])).toBe('Weekend')
  expect(titleOf(pack('Hitori for 2', 'hitori'), other)).toBe('Hitori for 2')
  expect(titleOf(pack('6×6 Binairo with signs', 'binairo', [{}]))).toBe('6×6 Binary with Signs')
})

test('a change keeps the keys that we do not know', () => {
  const pack = withSettings({ ...newPack('A'), print: { version: 2, bleed: [3], perPage: 4 } }, { preset: 'letter' })
  expect(pack.print).toEqual({ bleed: [3], perPage: 4, preset: 'letter', version: 2 })
})

test('a later version is refused by name and left untouched', () => {
  const pack = { ...newPack('A'), print: { version: 4, preset: 'letter' } }
  expect(savedSettings(pack)).toMatchObject({
    settings: DEFAULT_SETTINGS,
    problems: [expect.stringContaining('version 4')],
  })
  expect(withSettings(pack, { perPage: 2 })).toBe(pack)
})

test('a bad value is named, and the good ones stand', () => {
  const font = { name: 'a', sha256: '../settings.json' }
  const { settings, problems } = savedSettings({
    print: { version: 3, preset: 'letter', perPage: 3, pageSize: '1x1in', font },
  })
  expect(settings).toEqual({ ...DEFAULT_SETTINGS, preset: 'letter' })
  expect(problems.map((problem) => problem.split(' ')[0])).toEqual(['"pageSize"', '"perPage"', '"font.sha256"'])
})

test('whatever a pack holds, the settings that come of it are valid', () => {
  const print = fc.dictionary(
    fc.constantFrom('version', ...Object.keys(DEFAULT_SETTINGS)),
    fc.jsonValue({ maxDepth: 2 }),
  )
  const title = fc.string({ unit: 'binary', maxLength: 900, size: 'max' })
  const property = fc.property(fc.oneof(print, fc.jsonValue()), title, (print, title) => {
    expect(
      settingsSchema.safeParse(withHeading(savedSettings({ print }).settings, [{ title, puzzles: [] }])).error,
    ).toBeUndefined()
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})

test('page sizes are read in any unit, within limits', () => {
  expect(parsePageSize('5.5 x 8.5 in')).toEqual({ width: 396, height: 612 })
  expect(makePageSize(parsePageSize('21x29.7cm'), 'mm')).toBe('210x297mm')
  expect(makePageSize(parsePageSize('100x1200mm'), 'in')).toBe('3.94x47.24in')
  expect(() => parsePageSize('6x9')).toThrow('is not a page size')
  expect(() => parsePageSize('99x200mm')).toThrow('from 100 to 1200 mm')
})
