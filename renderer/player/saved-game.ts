import type { Playable } from '../../core/formats/playable'
import { isDay, type Day } from '../../core/puzzle/dates'
import { isRecord } from '../../core/puzzle/json'
import { keep, recall } from './storage'

/** What one move changed, as each spot with the mark that it had. The spots are the cells, and then their pencil marks. */
export type Move = readonly (readonly [spot: number, mark: number])[]

/** How a puzzle was first solved. Nothing takes it away. A game from an earlier page has no day and no time. */
export interface Result {
  readonly day?: Day
  readonly ms: number
  readonly hints: number
}

export interface SavedGame {
  readonly marks: string
  readonly pencil: string
  /** The last moves, so that they can be undone on a later visit. */
  readonly moves: readonly Move[]
  readonly ms: number
  readonly hints: number
  /** When the last move was made, in milliseconds since 1970. */
  readonly playedAt: number
  readonly result?: Result
}

const keyOf = ({ id }: Playable) => `play.${id}`
const text = (value: unknown) => (typeof value === 'string' ? value : '')
const amount = (value: unknown) => (typeof value === 'number' && value > 0 ? value : 0)
const isChange = (value: unknown) => Array.isArray(value) && Number.isInteger(value[0]) && [-1, 0, 1].includes(value[1])
const isMove = (value: unknown): value is Move => Array.isArray(value) && value.every(isChange)

function fieldsOf(stored = '{}'): Record<string, unknown> {
  try {
    const parsed: unknown = JSON.parse(stored)
    return isRecord(parsed) ? parsed : {}
  } catch {
    return {}
  }
}

/** A move has been made, even if it was taken back. A glance at the puzzle is no game. */
export function hasGame(puzzle: Playable): boolean {
  return loadGame(puzzle).marks !== ''
}

/** What is missing or damaged is as in a new game. */
export function loadGame(puzzle: Playable): SavedGame {
  const { marks, pencil, moves, ms, hints, playedAt, result } = fieldsOf(recall(keyOf(puzzle)))
  return {
    marks: text(marks),
    pencil: text(pencil),
    moves: Array.isArray(moves) && moves.every(isMove) ? moves : [],
    ms: amount(ms),
    hints: amount(hints),
    playedAt: amount(playedAt),
    result: isRecord(result)
      ? { day: isDay(result.day) ? result.day : undefined, ms: amount(result.ms), hints: amount(result.hints) }
      : undefined,
  }
}

/** Changes only the fields that are given, so a tab that counts time cannot write old marks over another's. */
export function saveGame(puzzle: Playable, changed: Partial<SavedGame>): void {
  keep(keyOf(puzzle), JSON.stringify({ ...fieldsOf(recall(keyOf(puzzle))), ...changed }))
}

export type Progress = 'solved' | 'begun' | undefined

export function progressOf({ marks, pencil, result }: SavedGame): Progress {
  if (result) return 'solved'
  return /[01]/.test(marks + pencil) ? 'begun' : undefined
}
