import { join } from 'node:path'
import type { Choices } from '../../../core/formats/choices'
import {
  asFile,
  FORMATS,
  isPicture,
  isWorded,
  makesSet,
  memberNoun,
  type FormatName,
  type SetFormat,
  type Subject,
} from '../../../core/formats/catalogue'
import { embedding } from '../../../core/formats/embedding'
import type { Heading, PictureLook } from '../../../core/formats/picture-look'
import { checkCount, isTextFormat, lossIn, writePuzzles } from '../../../core/formats/write'
import { InputError, quote } from '../../../core/grid/errors'
import { counted } from '../../../core/grid/words'
import { savedSettings, withSettings } from '../../../core/print/settings'
import { inDateOrder } from '../../../core/puzzle/dates'
import { makePack, type Pack } from '../../../core/puzzle/pack'
import { DailySet } from '../../transfer/daily-set'
import type { ExportProgress, Faults } from '../../transfer/examine'
import { describeFiles, withPuzzlesCredited } from '../../transfer/file-set'
import { makeFile } from '../../transfer/one-file'
import { setOf } from '../../transfer/picture-set'
import { puzzleNamed, readPacks } from '../input'
import { languageFor, type LanguageFlags } from '../language'
import { checkOutput, checkRewrite, placeAmong, writeOutput } from '../output'
import { EXIT, print, showProgress, tell } from '../terminal'
import { withPool } from '../workers'
import { formerHeadings, merged } from './convert-merge'

export interface Conversion {
  readonly files: readonly string[]
  readonly choices: Choices & LanguageFlags
  readonly id?: string
  readonly output: string
  readonly format: FormatName
  readonly target: 'file' | 'folder' | 'zip'
  readonly subject: Subject
  readonly look: PictureLook
  readonly heading: Heading
  /** The address that a web page will have, if a snippet to embed it is wanted. */
  readonly embedAt?: string
  readonly replace: boolean
  readonly jobs: number
}

function narrowed(pack: Pack, id: string | undefined): Pack {
  if (id === undefined) return pack
  const puzzle = puzzleNamed(pack.puzzles, id) ?? pack.puzzles.find(({ date }) => date === id)
  if (!puzzle) throw new InputError(`no puzzle has the id or the number ${quote(id)}`)
  return { ...pack, puzzles: [puzzle] }
}

const namesLanguage = ({ language, wording }: LanguageFlags) => (language ?? wording) !== undefined

async function lookFor(pack: Pack, { format, look, choices }: Conversion): Promise<PictureLook> {
  if (isWorded(format)) return { ...look, ...(await languageFor(pack, choices)) }
  if (format !== 'pack' && namesLanguage(choices))
    tell(`Note: ${FORMATS[format].label} has no words to put in a language`)
  return look
}

/** A pack keeps the language that it is given. */
async function inLanguage(pack: Pack, { format, choices }: Conversion): Promise<Pack> {
  if (format !== 'pack' || !namesLanguage(choices)) return pack
  const { writable, problems } = savedSettings(pack)
  if (!writable) throw new InputError(`the pack's print settings cannot take a language: ${problems[0]}`)
  return withSettings(pack, await languageFor(pack, choices))
}

const onProgress = ({ done, total }: ExportProgress) => showProgress(done, total, 'puzzles')

function tellFaults({ notes, lacksSolutions }: Faults): void {
  for (const note of notes) tell(`Note: ${note}`)
  if (lacksSolutions) process.exitCode = EXIT.shortfall
}

async function convertToFile(conversion: Conversion): Promise<void> {
  const { files, choices, id, output, format, subject, heading, embedAt, jobs } = conversion
  const own = isPicture(format) || format === 'html' ? -1 : placeAmong(output, files)
  await checkOutput(output, own < 0 ? files : [])
  const read = await readPacks(files, choices)
  const whole = merged(read, heading, own < 0 ? undefined : read[own])
  const all = conversion.look.daily && isPicture(format) ? withPuzzlesCredited(whole) : whole
  const pack = await inLanguage(narrowed(all, id), conversion)
  const look = {
    ...(await lookFor(all, conversion)),
    ...(format === 'html' && { formerHeadings: formerHeadings(read) }),
  }
  if (choices.wording) await checkOutput(output, [choices.wording])
  if (pack.puzzles.length < all.puzzles.length) await checkOutput(output, files)
  if (look.daily) inDateOrder(pack.puzzles)
  try {
    checkCount(pack, format)
  } catch (error) {
    const others = makesSet(format) ? ', or write them all with -o FOLDER/ or -o NAME.zip' : ''
    const book = format === 'pdf' ? '; "print" makes a book' : ''
    if (error instanceof InputError && pack.puzzles.length > 1)
      error.message += `; choose one with --id${others}${book}`
    throw error
  }

  async function deliver(data: string | Uint8Array): Promise<void> {
    if (own >= 0) await checkRewrite(output, String(data), format === 'pack', choices)
    await writeOutput(output, output === '-' ? data : asFile(data, format))
    if (output !== '-') tell(`Wrote ${counted(pack.puzzles.length, 'puzzle')} to ${output}`)
    if (embedAt) print(embedding(embedAt, pack.title ?? embedAt).trimEnd())
    const loss = lossIn(pack, format)
    if (loss) tell(`Note: ${loss}`)
  }

  const solved = subject !== 'puzzles'
  const needsWorker = solved || format === 'penpa' || format === 'jsonl' || isPicture(format)
  if (isTextFormat(format) && !needsWorker) return deliver(writePuzzles(pack, format))
  await withPool(Math.min(jobs, pack.puzzles.length), async (pool, signal) => {
    const run = { signal, onProgress }
    const day = look.daily && isPicture(format) && new DailySet(pack.puzzles, all.puzzles, { format, look })
    const { data, faults } = day
      ? { data: await day.firstBlock(pool, run), faults: day.faults }
      : await makeFile(pool, { json: makePack(pack), format, solved, look }, run)
    await deliver(data)
    tellFaults(faults)
  })
}

async function convertToPictures(conversion: Conversion, format: SetFormat): Promise<void> {
  const { files, choices, id, output, target, subject, replace, jobs } = conversion
  if (target === 'zip') await checkOutput(output, files)
  const all = withPuzzlesCredited(merged(await readPacks(files, choices), conversion.heading))
  const look = await lookFor(all, conversion)
  const set = setOf(narrowed(all, id).puzzles, all.puzzles, { format, subject, look })
  const { clashes = [], notes = [] } = target === 'folder' ? await set.lookInto(output) : {}
  for (const name of clashes) await checkOutput(join(output, name), files)
  if (clashes.length > 0 && !replace) {
    throw new InputError(`${output} already holds ${describeFiles(clashes)}; add --replace, or name another folder`)
  }

  await withPool(jobs, async (pool, signal) => {
    const pictures = () => `${counted(set.written, memberNoun(format))} and an index`
    try {
      if (target === 'zip') await set.writeZip(pool, output, { signal, onProgress })
      else await set.writeFolder(pool, output, { signal, onProgress })
    } catch (error) {
      tell(target === 'folder' && set.written > 0 ? `Stopped after ${pictures()}.` : 'Stopped; nothing was written.')
      throw error
    }
    tell(`Wrote ${pictures()} to ${output}${clashes.length > 0 ? `, replacing ${describeFiles(clashes)}` : ''}`)
    for (const note of notes) tell(`Note: ${note}`)
    tellFaults(set.faults)
  })
}

/** `gridwright convert` */
export function convert(conversion: Conversion): Promise<void> {
  const { format, target } = conversion
  return makesSet(format) && target !== 'file' ? convertToPictures(conversion, format) : convertToFile(conversion)
}
