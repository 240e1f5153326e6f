// A book's number in its series. Its maker may have typed one into the title long before there was a setting for it.
import type { Phrasebook } from '../phrases/phrasebook'
import type { BookSettings } from './settings'

const SPELT = [
  ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'],
  ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'],
]

/** The number ends its clause, which tells "Book 2" from "Book 100 Puzzles". */
const TYPED_NUMBER = new RegExp(
  String.raw`(?<=\b(?:vol(?:ume)?|book|part|no|band|tome|deel)(?:\.\s*|\s+)|#)(?:\d{1,3}|${SPELT.flat().join('|')})(?=\s*$|\s*[:,.()|\p{Pd}](?!\d))`,
  'iu',
)

/** The 2 of `Hitori, Vol. 2` or `Book Two: harder ones`. */
export function volumeIn(text: string): number | undefined {
  const typed = TYPED_NUMBER.exec(text)?.[0].toLowerCase()
  if (typed === undefined) return undefined
  return Number(typed) || Math.max(...SPELT.map((words) => words.indexOf(typed) + 1))
}

/** `text` with another number in place of its own, if it has one, written the same way as far as that goes. */
export function renumbered(text: string, volume: number): string {
  return text.replace(TYPED_NUMBER, (typed) => {
    const word = SPELT.find((words) => words.includes(typed.toLowerCase()))?.[volume - 1] ?? String(volume)
    if (typed === typed.toUpperCase()) return word.toUpperCase()
    return typed === typed.toLowerCase() ? word : word[0].toUpperCase() + word.slice(1)
  })
}

/** `Volume 2`. Empty outside a series, or if one of the texts that it stands `beside` says so already. */
export function volumeLine(
  { volume, title, subtitle }: BookSettings,
  phrasebook: Phrasebook,
  beside = [title, subtitle],
): string {
  const isSaid = volume === null || beside.some((text) => volumeIn(text) === volume)
  return isSaid ? '' : phrasebook.say('book.volume', { number: volume })
}
