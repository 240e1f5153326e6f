import { readFileSync } from 'node:fs'
import { Budget } from '../../../core/grid/budget'
import { explain, rate } from '../../../core/logic/driver'
import { layOutBook } from '../../../core/print/book'
import { imposed } from '../../../core/print/booklet'
import { manuscriptOf } from '../../../core/print/examples'
import { printedSteps } from '../../../core/print/key-steps'
import type { Entry } from '../../../core/print/manuscript'
import { preflight } from '../../../core/print/preflight'
import { entriesToExplain } from '../../../core/print/sections'
import { DEFAULT_SETTINGS, type BookSettings } from '../../../core/print/settings'
import { gridOf, parseSolution, type Puzzle } from '../../../core/puzzle/puzzle'
import { writePdf } from '../../../main/worker/pdf/pdf'
import { Typeface } from '../../../main/worker/pdf/typeface'
import { puzzleFor } from '../../support/books'
import { ROOT } from '../../support/cli'
import { readPdf } from '../../support/read-pdf'

const plain = await puzzleFor('binairo 6', 'signs', { distinctLines: false })
/** With the signs that its solution gives along the diagonal. */
export const SIGNED: Puzzle = {
  ...plain,
  signs: [0, 2, 4].map((at) => {
    const sign = plain.solution[at][at] === plain.solution[at][at + 1] ? '=' : 'x'
    return { row: at + 1, column: at + 1, to: 'right', sign }
  }),
}

export function interFile(weight: string) {
  const name = `Inter_${weight}.ttf`
  return { name, bytes: readFileSync(`${ROOT}/node_modules/@expo-google-fonts/inter/${weight}/${name}`) }
}

export function openInter(extra?, bold = '600SemiBold') {
  return Typeface.open({ regular: interFile('400Regular'), bold: interFile(bold), extra })
}

/** Lays out generated puzzles, whose stored solutions the generator has just proved. */
export async function bookOf(puzzles: Puzzle[], changes: Partial<BookSettings> = {}, typeface?: Typeface) {
  typeface ??= await openInter()
  const settings = { ...DEFAULT_SETTINGS, title: 'Weekend', ...changes }
  const proved: Entry[] = puzzles.map((puzzle) => {
    const grid = gridOf(puzzle)
    const solution = parseSolution(grid, puzzle.solution)
    const techniques = settings.techniques ? Object.keys(rate(grid, new Budget({})).techniques) : []
    return { ...puzzle, grid, proof: { status: 'unique', solution, techniques, ...puzzle.difficulty } }
  })
  const explained = entriesToExplain(proved, settings)
  const entries = proved.map((entry) =>
    explained.includes(entry)
      ? { ...entry, walkthrough: printedSteps(entry.grid, explain(entry.grid, new Budget({}))) }
      : entry,
  )
  const book = layOutBook(await manuscriptOf(entries, settings), typeface)
  return {
    book,
    checks: () => Object.fromEntries(preflight(book, typeface).checks.map((check) => [check.check, check])),
    read: async () => readPdf(await writePdf(imposed(book), settings, typeface, () => {})),
  }
}
