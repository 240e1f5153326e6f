import { InputError } from './errors'
import { grouped } from './words'

export const LIMITS = {
  minSide: 2,
  maxSide: 100,
  maxHitoriNumber: 999,
  maxPuzzlesPerPack: 20_000,
  maxPuzzlesPerSheet: 12,
  maxFileBytes: 64 * 1024 * 1024,
  /** These two are of JSON, and keep it within a 512 MB heap. */
  maxFields: 1_500_000,
  maxContainers: 3_000_000,
  maxLines: 1_500_000,
  /** Outside packs. A digit of text takes eight bytes once it is read, which must fit that heap too. */
  maxNumbers: 20_000_000,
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

export function checkLineCount(count: number): void {
  if (count > LIMITS.maxLines) throw new InputError('over the limit of 1,500,000 lines a file')
}

export function checkNumberCount(count: number): void {
  if (count > LIMITS.maxNumbers) throw new InputError('over the limit of 20,000,000 numbers a file')
}

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.maxFileBytes) throw new InputError('the file is over the limit of 64 MB')
}
