// Puzzles and packs for the tests of printing.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generatePuzzle } from '../../core/generation/generate'
import { DEFAULT_RULES, parseSize } from '../../core/grid/grid'
import { makePack, newPack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'

export const AMBIGUOUS: Puzzle = { id: 'loose', kind: 'binairo', rows: ['1...', '....', '....', '....'] }
export const IMPOSSIBLE: Puzzle = { id: 'broken', kind: 'binairo', rows: ['111.', '....', '....', '....'] }

/** A generated puzzle with its solution and level, from words such as `hitori 8x5 medium`. */
export async function puzzleFor(words: string, seed = 'print', rules = {}): Promise<Puzzle> {
  const [kind, size, level = 'easy'] = words.split(' ')
  const order = { kind, ...parseSize(size), level, method: 'studio', rules: { ...DEFAULT_RULES, ...rules } }
  return (await generatePuzzle(order as Parameters<typeof generatePuzzle>[0], seed)).puzzle
}

/** Both kinds, three levels, oblong grids and two-digit numbers. */
export function mixedPuzzles(): Promise<Puzzle[]> {
  const orders = [
    'hitori 6 medium',
    'binairo 8x6',
    'hitori 11x7',
    'binairo 6x10 medium',
    'binairo 8 hard',
    'hitori 5x8',
    'binairo 6',
  ]
  return Promise.all(orders.map((words) => puzzleFor(words)))
}

export function repeated(puzzles: Puzzle[], count: number): Puzzle[] {
  return Array.from({ length: count }, (_, index) => ({ ...puzzles[index % puzzles.length], id: `p${index + 1}` }))
}

export function savePack(folder: string, puzzles: Puzzle[], header = {}, name = 'pack.json'): string {
  const path = join(folder, name)
  writeFileSync(path, makePack({ ...newPack('Weekend', puzzles), ...header }))
  return path
}
