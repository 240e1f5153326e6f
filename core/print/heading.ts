import { BANDS } from '../grid/grade'
import { KIND_NAMES } from '../grid/grid'
import { LEVELS } from '../grid/level'
import { listed } from '../grid/words'
import type { Pack } from '../puzzle/pack'
import type { BookSettings } from './settings'
import { varietiesAmong, varietyName } from './wording'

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

function titleByKinds(packs: readonly Heading[], settings: Pick<BookSettings, 'names'>): string {
  const varieties = varietiesAmong(packs.flatMap(({ puzzles }) => puzzles))
  return `${listed(varieties.map((variety) => varietyName(variety, settings)))} Puzzles`.trim()
}

/** For one pack made of several: the first one's title, unless that only describes its own puzzles. */
export function jointTitle(packs: readonly Heading[]): string | undefined {
  const title = packs.find((pack) => pack.title !== undefined)?.title
  return title && isAutomatic(title) ? titleByKinds(packs, { names: {} }) : title
}

function titleOf(packs: readonly Heading[], settings: BookSettings): string {
  const [{ title = '', puzzles }] = packs
  const isChosen = title.trim() !== '' && !isAutomatic(title)
  if (isChosen) return title
  const isOutgrown = title.trim() !== '' && puzzles.some(({ kind }) => !title.toLowerCase().includes(kind))
  if (packs.length > 1 || isOutgrown) return titleByKinds(packs, settings)
  const varieties = varietiesAmong(puzzles)
  // Puzzles with signs go by their printed name, which is nobody's trademark.
  const allSigned = varieties.includes('signs') && !varieties.includes('binairo')
  return allSigned ? title.replace(/Binairo( with signs)?/i, () => varietyName('signs', settings)) : title
}

/** `settings` with a title and an author from the book's packs, where they name none. */
export function withHeading(settings: BookSettings, packs: readonly Heading[]): BookSettings {
  const either = (own: string, other = '') => own.trim() || other.trim().replace(/^(.{399}).{2,}$/s, '$1…')
  const title = either(settings.title, titleOf(packs, settings))
  return { ...settings, title, author: either(settings.author, packs[0].author) }
}
