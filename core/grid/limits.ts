import { InputError } from './errors'
import { grouped } from './words'

export const LIMITS = {
  minSide: 2,
  maxSide: 100,
  maxHitoriNumber: 999,
  maxPuzzlesPerPack: 20_000,
  maxFileBytes: 64 * 1024 * 1024,
  /** Unknown fields survive a save, so they must stay shallow enough to be written and sent between processes. */
  maxNesting: 64,
} as const

export function checkSides(width: number, height: number): void {
  const fits = (side: number) => Number.isInteger(side) && side >= LIMITS.minSide && side <= LIMITS.maxSide
  if (fits(width) && fits(height)) return
  throw new InputError(`the grid is ${width}×${height}, but sides must be from ${LIMITS.minSide} to ${LIMITS.maxSide}`)
}

export function checkPuzzleCount(count: number): void {
  if (count > LIMITS.maxPuzzlesPerPack) {
    throw new InputError(`${grouped(count)} puzzles are over the limit of 20,000 a pack`)
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.maxFileBytes) throw new InputError('the file is over the limit of 64 MB')
}
