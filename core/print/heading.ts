import { bandOf, BANDS, GRADES, isGrade } from '../grid/grade'
import { KIND_NAMES, sizeLabel } from '../grid/grid'
import { LEVELS } from '../grid/level'
import type { Phrasebook } from '../phrases/phrasebook'
import type { Pack } from '../puzzle/pack'
import { sizeOf } from '../puzzle/puzzle'
import { DEFAULT_SETTINGS, type BookSettings } from './settings'
import { namesBeforeNoun, phrasebookOf, varietiesAmong, varietyName } from './wording'

const OUR_WORDS = new Set(
  [...KIND_NAMES, ...LEVELS, ...BANDS.map(({ name }) => name), 'grade grades graded book to and with signs puzzles']
    .join(' ')
    .toLowerCase()
    .split(' '),
)

/** Such as `Easy 8×8 Hitori`: it describes the puzzles of its own pack, and nobody chose it. */
function isAutomatic(title: string): boolean {
  const words = title.toLowerCase().replace(/\d[×x]\d/g, '')
  return (
    (words.match(/\p{L}+/gu) ?? []).every((word) => OUR_WORDS.has(word)) &&
    /hitori|binairo/.test(words) &&
    /\d[×x]\d/.test(title)
  )
}

type Heading = Pick<Pack, 'title' | 'author' | 'puzzles'>

function titleByKinds(packs: readonly Heading[], settings: BookSettings): string {
  const phrasebook = phrasebookOf(settings)
  const names = namesBeforeNoun(varietiesAmong(packs.flatMap(({ puzzles }) => puzzles)), settings, phrasebook)
  return phrasebook.say(names.length > 0 ? 'book.title.kinds' : 'book.title.plain', { names })
}

/** For one pack made of several: the first one's title, unless that only describes its own puzzles. */
export function jointTitle(packs: readonly Heading[]): string | undefined {
  const title = packs.find((pack) => pack.title !== undefined)?.title
  return title && isAutomatic(title) ? titleByKinds(packs, DEFAULT_SETTINGS) : title
}

/** Whether an automatic title still holds, now that its pack may have grown, or only a part of it is printed. */
function describes(title: string, puzzles: Heading['puzzles']): boolean {
  const words = title.toLowerCase()
  const [, difficulty, size] = /^(.*?) ?(\d+[×x]\d+)/.exec(words) ?? []
  const isNamed = ({ level, grade }: NonNullable<Heading['puzzles'][number]['difficulty']>) =>
    level === difficulty ||
    (isGrade(grade) &&
      [-1, 1].some((side) => bandOf(grade + side * GRADES.tolerance).name.toLowerCase() === difficulty))
  const namesDifficulty = /^\D+$/.test(difficulty)
  const grades = puzzles.flatMap((puzzle) => puzzle.difficulty?.grade ?? [])
  const range = /grades? ([\d.]+)[–-]([\d.]+)/.exec(words)?.slice(1).map(Number) ?? []
  const ends = grades.length > 0 ? [Math.min(...grades), Math.max(...grades)] : range
  return (
    range.every((end, side) => Math.abs(end - ends[side]) <= 2 * GRADES.tolerance) &&
    puzzles.every(
      (puzzle) =>
        words.includes(puzzle.kind) &&
        sizeLabel(sizeOf(puzzle)) === size.replace('x', '×') &&
        (!namesDifficulty || !puzzle.difficulty || isNamed(puzzle.difficulty)),
    )
  )
}

/** What the generator stores as a pack's title, in English whatever the language of a book. */
const GENERATED_TITLE = /^(?:(\D+) )?(\d+×\d+) (?:Hitori|Binairo)(?: with signs)?(?:, grade ([\d.]+)–([\d.]+))?$/

/** An automatic title in the book's words. One that the user has changed keeps all but the puzzle's `name`. */
function reworded(title: string, name: string, phrasebook: Phrasebook): string {
  const [, rating, size, first, last] = GENERATED_TITLE.exec(title) ?? []
  const band = BANDS.find((one) => one.name === rating)
  if (band && !first) return phrasebook.say('book.title.rated', { difficulty: phrasebook.say(band.key), size, name })
  if (!size || rating) return title.replace(/Hitori|Binairo( with signs)?/i, () => name)
  if (!first) return phrasebook.say('book.title.sized', { size, name })
  return phrasebook.say('book.title.ramp', { size, name, firstGrade: Number(first), lastGrade: Number(last) })
}

function titleOf(packs: readonly Heading[], settings: BookSettings): string {
  const [{ title = '', puzzles }] = packs
  if (title.trim() === '') return packs.length > 1 || settings.titlePage ? titleByKinds(packs, settings) : ''
  if (!isAutomatic(title)) return title
  const varieties = varietiesAmong(puzzles)
  if (packs.length > 1 || varieties.length > 1 || !describes(title, puzzles)) return titleByKinds(packs, settings)
  if (varieties.length === 0) return title
  const phrasebook = phrasebookOf(settings)
  // The printed name is the user's choice, and for puzzles with signs it is nobody's trademark.
  return reworded(title, varietyName(varieties[0], settings, phrasebook), phrasebook)
}

/** `settings` with a title and an author from the book's packs, where they name none. */
export function withHeading(settings: BookSettings, packs: readonly Heading[]): BookSettings {
  const either = (own: string, other = '') => own.trim() || other.trim().replace(/^(.{399}).{2,}$/s, '$1…')
  const title = either(settings.title, titleOf(packs, settings))
  return { ...settings, title, author: either(settings.author, packs[0].author) }
}
