import { InputError } from '../grid/errors'
import { BLANK } from '../grid/grid'
import { LIMITS } from '../grid/limits'
import type { Intake } from './intake'

/** A cell as puzz.link and its relatives have it, where 0 is a number and "?" is a number kept secret. */
export type PzprCell = number | '?' | '.'

export function hitoriClues(cells: readonly PzprCell[], width: number, intake: Intake): number[] {
  return cells.map((cell, index) => {
    if (cell === '?') intake.note('"?" clues were read as cells with no number')
    if (typeof cell !== 'number') return BLANK
    if (cell >= 1 && cell <= LIMITS.maxHitoriNumber) return cell
    const place = `row ${Math.floor(index / width) + 1}, column ${(index % width) + 1}`
    throw new InputError(
      `${place} holds the number ${cell}, but Hitori numbers are from 1 to ${LIMITS.maxHitoriNumber}`,
    )
  })
}
