import { readFileSync } from 'node:fs'
import { Budget } from '../../../core/grid/budget'
import { explain } from '../../../core/logic/driver'
import { layOutBook } from '../../../core/print/book'
import { examplesFor } from '../../../core/print/examples'
import { entriesToExplain, type Entry } from '../../../core/print/manuscript'
import { preflight } from '../../../core/print/preflight'
import { DEFAULT_SETTINGS, type BookSettings } from '../../../core/print/settings'
import { gridOf, parseSolution, type Puzzle } from '../../../core/puzzle/puzzle'
import { writePdf } from '../../../main/worker/pdf/pdf'
import { Typeface } from '../../../main/worker/pdf/typeface'
import { ROOT } from '../../support/cli'
import { readPdf } from '../../support/read-pdf'

export function interFile(weight: string) {
  const name = `Inter_${weight}.ttf`
  return { name, bytes: readFileSync(`${ROOT}/node_modules/@expo-google-fonts/inter/${weight}/${name}`) }
}

export function openInter(extra?) {
  return Typeface.open({ regular: interFile('400Regular'), bold: interFile('600SemiBold'), extra })
}

/** Lays out generated puzzles, whose stored solutions the generator has just proved. */
export async function bookOf(puzzles: Puzzle[], changes: Partial<BookSettings> = {}, typeface?: Typeface) {
  typeface ??= await openInter()
  const settings = { ...DEFAULT_SETTINGS, title: 'Weekend', ...changes }
  const proved: Entry[] = puzzles.map((puzzle) => {
    const grid = gridOf(puzzle)
    const solution = parseSolution(grid, puzzle.solution)
    return { ...puzzle, grid, proof: { status: 'unique', solution, level: puzzle.difficulty.level } }
  })
  const explained = entriesToExplain(proved, settings)
  const entries = proved.map((entry) =>
    explained.includes(entry) ? { ...entry, walkthrough: explain(entry.grid, new Budget({})) } : entry,
  )
  const book = layOutBook({ settings, entries, examples: await examplesFor(entries, settings) }, typeface)
  return {
    book,
    checks: () => Object.fromEntries(preflight(book, typeface).checks.map((check) => [check.check, check])),
    read: async () => readPdf(await writePdf(book, settings, typeface, () => {})),
  }
}
