import { techniquesOf } from '../generation/techniques'
import { sizeLabel } from '../grid/grid'
import { english } from '../phrases/english'
import type { Phrasebook } from '../phrases/phrasebook'
import { rankId, rankName, rankOf, ranksOf, techniqueName, type RankNames, type Scale } from './difficulty'
import { settle, type Entry, type Settled } from './manuscript'
import { quoting } from './quotes'
import { LONGEST_NAME, LONGEST_TITLE, type BookSettings } from './settings'
import { plainText } from './text'
import { sectionTitle, VARIETIES, varietyName, varietyOf } from './wording'

export interface SectionName {
  /** What `sectionNames` knows it by, in every language. */
  readonly key: string
  /** Its name unless the user gives another. */
  readonly ownName: string
}

export interface Section extends SectionName {
  /** Empty in a book without sections. */
  readonly name: string
  /** Its band or level, if the sections go by difficulty. */
  readonly rank?: number
  readonly entries: readonly Entry[]
}

/** Which section a puzzle belongs in. Sections of equal `place` stand in the order in which the pack begins them. */
type Shelf = Pick<Section, 'key' | 'ownName' | 'rank'> & { readonly place: number }

const LAST = Number.MAX_SAFE_INTEGER
const UNNAMED = 'more puzzles'

/** The same for all the ways to type a name: `Very hard` and `very-hard`, `8×8` and `8x8`. */
export function sectionKey(name: string): string {
  return plainText(name).toLowerCase().replaceAll('×', 'x').replaceAll('-', ' ')
}

function shelfOf(entry: Entry, settings: Settled, phrasebook: Phrasebook): Shelf {
  const { grid, proof, section } = entry
  const by = settings.sections
  const named = (ownName: string, place: number) => ({ key: sectionKey(ownName), ownName, place })
  if (by === 'none') return named('', 0)
  if (by === 'size') return named(sizeLabel(grid), grid.width * grid.height)
  if (by === 'kind') {
    const variety = varietyOf(grid)
    return { key: variety, ownName: varietyName(variety, settings, phrasebook), place: VARIETIES.indexOf(variety) }
  }
  if (by === 'pack') {
    const ownName = plainText(section?.slice(0, LONGEST_TITLE) ?? '')
    if (ownName) return { ...named(ownName, 0), ownName: sectionTitle(ownName, phrasebook) }
    return { key: UNNAMED, ownName: phrasebook.say('book.section.unnamed'), place: LAST }
  }
  const rank = rankOf(proof, by)
  if (rank === undefined) return { key: 'unrated', ownName: phrasebook.say('book.section.unrated'), place: LAST }
  if (by === 'technique') {
    const { technique = '' } = proof
    const place = technique ? techniquesOf(grid.kind).indexOf(technique) : LAST - 1
    return { key: sectionKey(technique || 'search'), ownName: techniqueName(entry, phrasebook) ?? '', place }
  }
  return { key: rankId(rank, by), ownName: rankName(rank, by, phrasebook), rank, place: rank }
}

/** Named sections are as hard as their middle puzzles. They get no rank if that does not tell them apart. */
function withMedianRanks(sections: Section[], scale: Scale): Section[] {
  const medians = sections.map(({ entries }) => ranksOf(entries, scale)).map((ranks) => ranks.at(ranks.length >> 1))
  return new Set(medians).size > 1 ? sections.map((section, at) => ({ ...section, rank: medians[at] })) : sections
}

/** The puzzles in the order of the book, which is the same in every language. */
export function sectionsOf(entries: readonly Entry[], settings: Settled, phrasebook = english): Section[] {
  const names = new Map(Object.entries(settings.sectionNames).map(([key, name]) => [sectionKey(key), plainText(name)]))
  const shelves = new Map<string, Shelf & { entries: Entry[] }>()
  for (const entry of entries) {
    const shelf = shelfOf(entry, settings, phrasebook)
    const { key } = shelf
    if (!shelves.has(key)) shelves.set(key, { ...shelf, entries: [] })
    shelves.get(key)?.entries.push(entry)
  }
  const byGrade = (a: Entry, b: Entry) => (a.proof.grade ?? LAST) - (b.proof.grade ?? LAST)
  const sections = [...shelves]
    .sort(([, a], [, b]) => a.place - b.place)
    .map(([key, { ownName, rank, entries }]) => ({
      key,
      ownName,
      name: ownName && quoting(settings, phrasebook)(names.get(key) || ownName),
      rank,
      entries: settings.order === 'rising' ? entries.sort(byGrade) : entries,
    }))
  return settings.sections === 'pack' ? withMedianRanks(sections, settings.scale) : sections
}

/** A pack's section stands for a band if each holds this share of the other's puzzles. A ramp leaves a few strays. */
const SHARE_OF_A_BAND = 0.75

/** The names of the sections that stand for a band or a level, where they are not its usual name. */
export function rankNamesOf(sections: readonly Section[], { sections: by, scale }: Settled): RankNames {
  const names = new Map<number, string>()
  if (by !== scale && by !== 'pack') return names
  const all = ranksOf(
    sections.flatMap(({ entries }) => entries),
    scale,
  )
  for (const { key, name, ownName, entries } of sections) {
    const own = ranksOf(entries, scale)
    const rank = own.at(own.length >> 1)
    if (rank === undefined || name.length > LONGEST_NAME) continue
    const isUsual = key === rankId(rank, scale)
    if (isUsual && name !== ownName) names.set(rank, name)
    if (isUsual || by !== 'pack' || sections.length < 2 || key === UNNAMED) continue
    const count = (ranks: number[]) => ranks.filter((one) => one === rank).length
    if (count(own) >= SHARE_OF_A_BAND * Math.max(own.length, count(all))) names.set(rank, name)
  }
  return names
}

/** The puzzles that get a walkthrough. A sample is the first of its variety and difficulty in the book. */
export function entriesToExplain(entries: readonly Entry[], chosen: BookSettings): Entry[] {
  const settings = settle(chosen, entries)
  if (settings.walkthroughs === 'none') return []
  const seen = new Set<string>()
  return sectionsOf(entries, settings)
    .flatMap((section) => section.entries)
    .filter(({ grid, proof }) => {
      const group = `${varietyOf(grid)} ${rankOf(proof, settings.scale)}`
      if (proof.status !== 'unique' || (settings.walkthroughs === 'samples' && seen.has(group))) return false
      seen.add(group)
      return true
    })
}

/** Equal for two settings that explain the same puzzles. */
export function explainingKey({ walkthroughs, layout, preset, sections, order, scale }: BookSettings): string {
  return walkthroughs === 'none' ? '' : [walkthroughs, layout, preset, sections, order, scale].join()
}
