import { FORMATS, isPicture, type FormatName } from '../../core/formats/catalogue'
import type { PictureLook } from '../../core/formats/picture-look'
import { checkCount, puzzleName } from '../../core/formats/write'
import { drawnGridOf } from '../../core/puzzle/motif'
import { parsePack } from '../../core/puzzle/pack'
import type { Pool } from '../jobs/pool'
import { examine, Faults, type ExportRun } from './examine'

/** No smaller pack comes near a limit when it is written as text, with solutions. */
const LARGE_PACK_BYTES = 3_000_000

export interface FileOrder {
  /** A pack. */
  readonly json: string
  readonly format: FormatName
  /** A picture shows the solution, and text has it after each puzzle. */
  readonly solved: boolean
  readonly look: PictureLook
}

/** What one file of any format is to hold. Puzzles are solved or graded first, if it needs that. */
export async function makeFile(
  pool: Pool,
  { json, format, solved, look }: FileOrder,
  run: ExportRun,
): Promise<{ data: string | Uint8Array; faults: Faults }> {
  const { signal } = run
  const faults = new Faults()
  if (!isPicture(format) && format !== 'html' && format !== 'penpa' && format !== 'jsonl' && !solved) {
    return { data: await pool.run('files.write', { json, format }, { signal }), faults }
  }
  const pack = parsePack(json)
  const { puzzles } = pack
  checkCount(pack, format)

  if (isPicture(format)) {
    const [puzzle] = puzzles
    const [examination = {}] = solved ? await examine(pool, puzzles, { solution: true }, run) : []
    if (solved && !examination.solution)
      throw new Error(`${puzzleName(puzzle)} ${examination.fault}, so none can be drawn`)
    if (solved) faults.addSolved(puzzle, examination)
    const drawing = { grid: drawnGridOf(puzzle), solution: examination.solution, title: puzzle.title, format, look }
    return { data: await pool.run('files.draw', drawing, { signal }), faults }
  }
  if (format !== 'html' && FORMATS[format].listsSolutions && json.length > LARGE_PACK_BYTES) {
    // Any marks take as much room as the solutions, so too large a file is refused before they are looked for.
    const solutions = puzzles.map(({ rows }) => new Int8Array(rows.length * rows[0].length))
    await pool.run('files.write', { json, format, solutions }, { signal })
  }
  const needs = { solution: format !== 'html', grade: format === 'html' || format === 'jsonl' }
  const examinations = await examine(pool, puzzles, needs, run)
  examinations.forEach((examination, index) => {
    if (needs.grade) faults.add(puzzles[index], examination)
    else if (format === 'penpa') faults.add(puzzles[index], examination, 'its link has no answer check')
    else faults.addSolved(puzzles[index], examination)
  })
  if (format === 'html') {
    const order = { json, grades: examinations.map(({ grade }) => grade), look }
    return { data: await pool.run('files.writeWebPage', order, { signal }), faults }
  }
  if (format === 'jsonl') {
    return { data: await pool.run('programs.writeDataSet', { json, checks: examinations }, { signal }), faults }
  }
  // An answer check would turn down a second solution that is just as right.
  const solutions = examinations.map(({ solution, fault }) => (format === 'penpa' && fault ? undefined : solution))
  return { data: await pool.run('files.write', { json, format, solutions, look }, { signal }), faults }
}
