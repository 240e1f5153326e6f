// One book made from another: a copy, or the next volume.
import { InputError } from '../grid/errors'
import { english } from '../phrases/english'
import { addDays, dateOf, DAYS_A_WEEK, daysBetween } from '../puzzle/dates'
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
  const fields = { title: old.title, author: old.origin && old.author, section: old.section, date: dateOf(old) }
  return { ...made, ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) }
}

function placeInSeries(pack: PackHeader): { series: string; volume: number } {
  const { settings } = savedSettings(pack)
  const title = settings.title.trim() || (pack.title ?? '').trim()
  return {
    series: renumbered(title, 1),
    volume: settings.volume ?? volumeIn(title) ?? volumeIn(settings.subtitle) ?? 1,
  }
}

/** `pack` as the next book of its series in `library`, still with its old puzzles. */
export function nextVolumeOf(pack: Pack, library: readonly PackHeader[], phrasebook = english): Pack {
  const { settings, writable, problems } = savedSettings(pack)
  if (!writable) throw new InputError(`This book’s settings cannot be carried on: ${problems.join('; ')}.`)
  const { title } = withHeading(settings, [pack], phrasebook)
  const own = placeInSeries(withSettings(pack, { title }))
  const others = library.map(placeInSeries).filter(({ series }) => series === own.series)
  const volume = Math.max(...[own, ...others].map((place) => place.volume)) + 1
  if (volume > MOST_VOLUMES) throw new InputError(`A series has at most ${MOST_VOLUMES} volumes.`)
  const name = pack.title?.trim() || title
  return withSettings(
    {
      ...asAnotherBook(pack),
      title: volumeIn(name) === undefined ? `${name}, Volume ${volume}` : renumbered(name, volume),
    },
    { volume, title: renumbered(title, volume), subtitle: renumbered(settings.subtitle, volume) },
  )
}

const gradeOf = ({ difficulty }: Puzzle) => difficulty?.grade ?? 0

/**
 * The next volume's puzzles, where `made` has one for each of `models` that could be matched. A section that rose in grade
 * rises again, and dates go on by whole weeks, so that each weekday keeps its grade.
 */
export function sequelTo(models: readonly Puzzle[], made: ReadonlyMap<number, Puzzle>): Puzzle[] {
  const days = models.flatMap((model) => dateOf(model) ?? []).sort()
  const weeks = days.length > 0 ? Math.ceil((daysBetween(days[0], days[days.length - 1]) + 1) / DAYS_A_WEEK) : 0
  const runs: { puzzles: Puzzle[]; rises: boolean }[] = []
  models.forEach((model, index) => {
    const before = models[index - 1] as Puzzle | undefined
    if (!before || sectionNameOf(before) !== sectionNameOf(model)) runs.push({ puzzles: [], rises: days.length === 0 })
    else if (gradeOf(model) < gradeOf(before)) runs[runs.length - 1].rises = false
    const [puzzle, day] = [made.get(index), dateOf(model)]
    const place = { ...model, title: undefined, date: day && addDays(day, weeks * DAYS_A_WEEK) }
    if (puzzle) runs[runs.length - 1].puzzles.push(inPlaceOf(place, puzzle))
  })
  return withDistinctIds(
    runs.flatMap(({ puzzles, rises }) => (rises ? puzzles.sort((a, b) => gradeOf(a) - gradeOf(b)) : puzzles)),
  )
}
