// A daily page goes by the visitor's own calendar.
import type { Playable } from '../../core/formats/playable'
import { dateValue, today } from '../../core/puzzle/dates'
import { pack, phrases } from './pack'
import { loadGame } from './saved-game'

/** Those whose day has come, which are the first of the pack. */
export function openPuzzles(): readonly Playable[] {
  const now = today()
  return pack.isDaily ? pack.puzzles.filter(({ date = now }) => date <= now) : pack.puzzles
}

/** -1 on a day without a puzzle. */
export function todaysIndex(): number {
  const now = today()
  return pack.isDaily ? pack.puzzles.findIndex(({ date }) => date === now) : -1
}

/** Solved on its own day, or before it on another page of the site. */
export function isOnTime(puzzle: Playable): boolean {
  const day = loadGame(puzzle).result?.day
  return day !== undefined && puzzle.date !== undefined && day <= puzzle.date
}

/** How many puzzles in a row were solved on their own day. A day without one breaks no streak, nor does today yet. */
export function streakNote(): string | undefined {
  const due = openPuzzles().filter((puzzle) => puzzle.date !== today() || isOnTime(puzzle))
  const count = due.length - 1 - due.findLastIndex((puzzle) => !isOnTime(puzzle))
  return count > 0 ? phrases.say('page.daily.streak', { count }) : undefined
}

/** When there is more to play. */
export function comingNote(): string {
  const { length } = openPuzzles()
  const date = pack.puzzles.at(length)?.date
  if (!date) return phrases.say('page.daily.over')
  return phrases.say(length === 0 ? 'page.daily.first' : 'page.daily.next', { date: dateValue(date) })
}
