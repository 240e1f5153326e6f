import { nameKeyOf, techniquesOf } from '../generation/techniques'
import { GRADED_TITLE, gradeSpan, MIXED_TITLE, orderedTechnique, titleFor } from '../generation/titles'
import { bandOf, BANDS, GRADES } from '../grid/grade'
import { KIND_NAMES, sizeLabel, type KindName } from '../grid/grid'
import { levelNamed, LEVELS } from '../grid/level'
import { english } from '../phrases/english'
import type { Phrasebook } from '../phrases/phrasebook'
import type { Pack } from '../puzzle/pack'
import { sizeOf } from '../puzzle/puzzle'
import type { Scale } from './difficulty'
import { settle } from './manuscript'
import { DEFAULT_SETTINGS, type BookSettings } from './settings'
import { namesBeforeNoun, varietiesAmong, varietyName } from './wording'

const OUR_WORDS = new Set(
  [...KIND_NAMES, ...LEVELS, ...BANDS.map(({ name }) => name), 'grade grades graded book to and with signs puzzles']
    .join(' ')
    .toLowerCase()
    .split(' '),
)

const anyOf = (names: readonly string[]) => `(${names.join('|')})`

/** What the generator stores as a pack's title, in English whatever the language of a book. */
const GENERATED_TITLE = new RegExp(
  `^(?:${anyOf(BANDS.map(({ name }) => name))} )?(\\d+×\\d+) (?:Hitori|Binairo)(?: with signs)?` +
    `(?:, grade ([\\d.]+)–([\\d.]+)|: ${anyOf(KIND_NAMES.flatMap(techniquesOf))})?$`,
)

/** Such as `Easy 8×8 Hitori`: it describes the puzzles of its own pack, and nobody chose it. */
function isAutomatic(title: string): boolean {
  if (GENERATED_TITLE.test(title)) return true
  const words = title.toLowerCase().replace(/\d[×x]\d/g, '')
  return (
    (words.match(/\p{L}+/gu) ?? []).every((word) => OUR_WORDS.has(word)) &&
    /hitori|binairo/.test(words) &&
    /\d[×x]\d/.test(title)
  )
}

type Heading = Pick<Pack, 'title' | 'author' | 'puzzles'>

function titleByKinds(packs: readonly Heading[], settings: BookSettings, phrasebook: Phrasebook): string {
  const names = namesBeforeNoun(varietiesAmong(packs.flatMap(({ puzzles }) => puzzles)), settings, phrasebook)
  return phrasebook.say(names.length > 0 ? 'book.title.kinds' : 'book.title.plain', { names })
}

/** For one pack made of several: the first one's title, unless that only describes its own puzzles. */
export function jointTitle(packs: readonly Heading[]): string | undefined {
  const title = packs.find((pack) => pack.title !== undefined)?.title
  return title && isAutomatic(title) ? titleByKinds(packs, DEFAULT_SETTINGS, english) : title
}

/** Whether the puzzles are of the kind and the size that a title names. */
function fitsShape(title: string, puzzles: Heading['puzzles']): boolean {
  const words = title.toLowerCase()
  const size = /\d+[×x]\d+/.exec(words)?.[0].replace('x', '×')
  return puzzles.every((puzzle) => words.includes(puzzle.kind) && sizeLabel(sizeOf(puzzle)) === size)
}

/** Whether what a title says of difficulty is true. Releases have stored titles that name a level, not a band. */
function fitsDifficulty(title: string, puzzles: Heading['puzzles'], scale: Scale): boolean {
  const [, rating, , , , technique] = GENERATED_TITLE.exec(title) ?? /^(\D+) \d+[×x]/.exec(title) ?? []
  const range = /grades? ([\d.]+)[–-]([\d.]+)/i.exec(title)?.slice(1).map(Number)
  if (technique) return technique === orderedTechnique(puzzles)
  if (!rating && !range) return true
  if (rating && scale === 'level') return puzzles.every(({ difficulty }) => difficulty?.level === rating.toLowerCase())
  const span = gradeSpan(puzzles)
  if (!span) return false
  if (!range) return span.every((grade) => bandOf(grade).name.toLowerCase() === rating.toLowerCase())
  const slack = [span[0] - range[0], range[1] - span[1]]
  return slack.every((margin) => margin >= 0 && margin <= 2 * GRADES.tolerance)
}

/** A generated title in the book's words. */
function reworded(title: string, kind: KindName, name: string, scale: Scale, phrasebook: Phrasebook): string {
  const [, rating, size, first, last, technique] = GENERATED_TITLE.exec(title) ?? []
  const band = BANDS.find((one) => one.name === rating)
  if (technique && techniquesOf(kind).includes(technique))
    return phrasebook.say('book.title.technique', { size, name, technique: phrasebook.say(nameKeyOf(kind, technique)) })
  if (first)
    return phrasebook.say('book.title.ramp', { size, name, firstGrade: Number(first), lastGrade: Number(last) })
  if (!band) return phrasebook.say('book.title.sized', { size, name })
  const level = scale === 'level' && levelNamed(rating)
  return phrasebook.say('book.title.rated', {
    difficulty: phrasebook.say(level ? `level.${level}` : band.key),
    size,
    name,
  })
}

function titleOf(packs: readonly Heading[], settings: BookSettings, phrasebook: Phrasebook): string {
  const [{ title = '', puzzles }] = packs
  const byKinds = () => titleByKinds(packs, settings, phrasebook)
  const isEnglish = phrasebook.tag === english.tag
  if (title.trim() === '') return packs.length > 1 || settings.titlePage ? byKinds() : ''
  if (title === MIXED_TITLE) return phrasebook.say('book.title.mixed')
  if (title === GRADED_TITLE) return phrasebook.say('book.title.graded')
  if (!isEnglish && title === titleByKinds(packs, DEFAULT_SETTINGS, english)) return byKinds()
  if (!isAutomatic(title)) return title
  const varieties = varietiesAmong(puzzles)
  if (packs.length > 1 || varieties.length > 1 || !fitsShape(title, puzzles)) return byKinds()
  if (varieties.length === 0) return title
  // The printed name is the user's choice, and for puzzles with signs it is nobody's trademark.
  const name = varietyName(varieties[0], settings, phrasebook)
  const { scale } = settle(settings, puzzles)
  const isTrue = fitsDifficulty(title, puzzles, scale)
  const isGenerated = GENERATED_TITLE.test(title)
  if (!isGenerated && isEnglish) return isTrue ? title.replace(/Hitori|Binairo( with signs)?/i, () => name) : byKinds()
  // Above captions that name levels, a title cannot name a band.
  const fresh = scale === 'level' ? titleFor(puzzles).replace(/^\D+/, '') : titleFor(puzzles)
  return reworded(isTrue && isGenerated ? title : fresh, puzzles[0].kind, name, scale, phrasebook)
}

/** `settings` with a title and an author from the book's packs, where they name none. */
export function withHeading(settings: BookSettings, packs: readonly Heading[], phrasebook = english): BookSettings {
  const either = (own: string, other = '') => own.trim() || other.trim().replace(/^(.{399}).{2,}$/s, '$1…')
  const title = either(settings.title, titleOf(packs, settings, phrasebook))
  return { ...settings, title, author: either(settings.author, packs[0].author) }
}
