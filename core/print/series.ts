// One book made from another: a copy, or the next volume.
import { InputError } from '../grid/errors'
import { english } from '../phrases/english'
import { addDays, dateOf, DAYS_A_WEEK, daysBetween, isDay } from '../puzzle/dates'
import { isRecord } from '../puzzle/json'
import { withDistinctIds, type Pack, type PackHeader } from '../puzzle/pack'
import type { Puzzle } from '../puzzle/puzzle'
import { withHeading } from './heading'
import { sectionNameOf } from './manuscript'
import { MOST_VOLUMES, savedSettings, withSettings } from './settings'
import { renumbered, volumeIn } from './volume'

/** `pack` without what belongs to one book alone: its ISBN, and the cover that was exported for it. */
export function asAnotherBook({ exportedCover: _cover, ...pack }: Pack): Pack {
  if (!isRecord(pack.print)) return pack
  const { isbn: _isbn, ...print } = pack.print
  return { ...pack, print }
}

/** A new puzzle with what belongs to the place of `old`. Another's credit does not pass to a generated puzzle. */
export function inPlaceOf(old: Puzzle, made: Puzzle): Puzzle {
  const author = old.origin?.method === undefined ? undefined : old.author
  const fields = { title: old.title, author, section: old.section, date: dateOf(old) }
  return { ...made, ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) }
}

function placeInSeries(pack: PackHeader): { title: string; volume: number } {
  const { settings } = savedSettings(pack)
  const title = settings.title.trim() || (pack.title ?? '').trim()
  return { title, volume: settings.volume ?? volumeIn(title) ?? volumeIn(settings.subtitle) ?? 1 }
}

/** From the dates of one volume to those of the next. It is whole weeks, so that each weekday keeps its grade. */
function daysAVolume(puzzles: readonly Puzzle[]): number {
  const days = puzzles.flatMap((puzzle) => dateOf(puzzle) ?? []).sort()
  if (days.length === 0) return 0
  return DAYS_A_WEEK * Math.ceil((daysBetween(days[0], days[days.length - 1]) + 1) / DAYS_A_WEEK)
}

/** `pack` as the next book of its series in `library`: still with its old puzzles, but on their new dates. */
export function nextVolumeOf(pack: Pack, library: readonly PackHeader[], phrasebook = english): Pack {
  const { settings, writable, problems } = savedSettings(pack)
  if (!writable) throw new InputError(`This book’s settings cannot be carried on: ${problems.join('; ')}.`)
  const { title } = withHeading(settings, [pack], phrasebook)
  const own = placeInSeries(withSettings(pack, { title }))
  const step = daysAVolume(pack.puzzles)
  const moved = (day: string, volume: number) => (isDay(day) ? addDays(day, step * (volume - own.volume)) : day)
  const textIn = (volume: number, text: string) =>
    renumbered(text, volume).replace(/\b\d{4}-\d\d-\d\d\b/g, (day) => moved(day, volume))
  const others = library
    .map(placeInSeries)
    .filter((other) => renumbered(other.title, 1) === renumbered(textIn(other.volume, own.title), 1))
  const volume = Math.max(...[own, ...others].map((place) => place.volume)) + 1
  if (volume > MOST_VOLUMES) throw new InputError(`A series has at most ${MOST_VOLUMES} volumes.`)
  const name = pack.title?.trim() || title
  return withSettings(
    {
      ...asAnotherBook(pack),
      title: volumeIn(name) === undefined ? `${textIn(volume, name)}, Volume ${volume}` : textIn(volume, name),
      puzzles: pack.puzzles.map((puzzle) =>
        isDay(puzzle.date) ? { ...puzzle, date: moved(puzzle.date, volume) } : puzzle,
      ),
    },
    { volume, title: textIn(volume, title), subtitle: textIn(volume, settings.subtitle) },
  )
}

const gradeOf = ({ difficulty }: Puzzle) => difficulty?.grade ?? 0

/**
 * The next volume's puzzles, where `made` has one for each of `models` that could be matched. A section that rose in grade
 * rises again, unless the puzzles have dates.
 */
export function sequelTo(models: readonly Puzzle[], made: ReadonlyMap<number, Puzzle>): Puzzle[] {
  const isDated = models.some(dateOf)
  const runs: { puzzles: Puzzle[]; rises: boolean }[] = []
  models.forEach((model, index) => {
    const before = models[index - 1] as Puzzle | undefined
    if (!before || sectionNameOf(before) !== sectionNameOf(model)) runs.push({ puzzles: [], rises: !isDated })
    else if (gradeOf(model) < gradeOf(before)) runs[runs.length - 1].rises = false
    const puzzle = made.get(index)
    if (puzzle) runs[runs.length - 1].puzzles.push(inPlaceOf({ ...model, title: undefined }, puzzle))
  })
  return withDistinctIds(
    runs.flatMap(({ puzzles, rises }) => (rises ? puzzles.sort((a, b) => gradeOf(a) - gradeOf(b)) : puzzles)),
  )
}
