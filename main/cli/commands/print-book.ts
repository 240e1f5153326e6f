import { basename, resolve } from 'node:path'
import { InputError, quote } from '../../../core/grid/errors'
import { checkPuzzleCount } from '../../../core/grid/limits'
import { counted, listed } from '../../../core/grid/words'
import { settle, type Entry } from '../../../core/print/manuscript'
import { paperOf } from '../../../core/print/paper'
import { needsConfirmation, type Preflight } from '../../../core/print/preflight'
import { STAGES, type PrintProgress } from '../../../core/print/preview'
import { sectionKey, sectionsOf, type Section } from '../../../core/print/sections'
import { BOOK_PARTS, type BookPart, type BookSettings } from '../../../core/print/settings'
import { BookMaker } from '../../print/book-maker'
import { readPacks, type InputOptions } from '../input'
import { checkOutput, placeAmong, writeOutput } from '../output'
import { EXIT, print, showProgress, tell } from '../terminal'
import { withPool } from '../workers'
import { LONG_TEXTS, settingsFor, type SettingFlags } from './print-settings'

export type PrintOptions = InputOptions &
  SettingFlags & {
    readonly output?: string
    readonly cover?: string
    readonly force?: boolean
    readonly preflight?: boolean
    readonly json?: boolean
    readonly timeout: number
    readonly jobs: number
  }

const STATUS_WORDS = { pass: 'ok  ', warn: 'WARN', confirm: 'STOP' }

function checkPipe({ json }: PrintOptions): void {
  if (json) throw new InputError('the PDF and --json cannot both go to standard output')
  if (process.stdout.isTTY) throw new InputError('a PDF cannot be shown in a terminal; pipe it, or name a file with -o')
}

function preflightText({ checks }: Preflight): string {
  const lines = checks.flatMap(({ status, summary, findings }) => [
    `  ${STATUS_WORDS[status]}  ${summary}`,
    ...findings.map(({ text, page }) => `          ${page === undefined ? 'cover' : `page ${page}`}: ${text}`),
  ])
  return ['Preflight', ...lines].join('\n')
}

/** Where each part goes, once it is clear that it can. */
async function outputsOf(files: readonly string[], options: PrintOptions): Promise<Partial<Record<BookPart, string>>> {
  if (options.preflight) return {}
  const { output, cover } = options
  const paths = [output, cover].filter((path) => path !== undefined)
  if (paths.length === 0) throw new InputError('name the file to write with -o, or pass --preflight to only check')
  if (output && cover && (resolve(output) === resolve(cover) || placeAmong(cover, [output]) >= 0))
    throw new InputError('the cover needs a file of its own, not that of -o')
  const others = [
    options.font,
    options.boldFont,
    options.coverPicture,
    options.wording || undefined,
    ...LONG_TEXTS.map((key) => options[`${key}File`]),
  ]
  for (const path of paths) {
    if (path === '-') checkPipe(options)
    else await checkOutput(path, [...files, ...others.filter((other) => other !== undefined)])
  }
  return { pages: output, cover }
}

function checkCoverFlags(settings: BookSettings, { coverPicture }: PrintOptions): void {
  if (!paperOf(settings).bound) {
    throw new InputError(
      'only a bound book has a cover; use --preset kdp-6x9, kdp-8.5x11 or large-print, without --worksheet or --booklet',
    )
  }
  if (settings.coverDesign === 'picture' && coverPicture === undefined) {
    const picture = settings.coverPicture ? `the picture ${quote(settings.coverPicture.name)}` : 'a picture'
    throw new InputError(`this cover needs ${picture}; pass it with --cover-picture, or choose another --cover-design`)
  }
}

/** Which sections a book has is known only once its puzzles are rated. */
function tellOfUnusedNames(sections: readonly Section[], { sectionName = {} }: PrintOptions): void {
  const keys = sections.flatMap(({ key }) => key || [])
  for (const name of Object.keys(sectionName).filter((name) => !keys.includes(sectionKey(name)))) {
    tell(`There is no section ${quote(name)} to rename; the book has ${listed(keys.map(quote)) || 'none'}.`)
  }
}

/** A puzzle's number in the book is then not its place in the pack, which a script or an answer key may count on. */
function tellOfNewOrder(sections: readonly Section[], entries: readonly Entry[], settings: BookSettings): void {
  const ordered = sections.flatMap((section) => section.entries)
  if (
    settings.order === 'auto' &&
    settings.sections === 'auto' &&
    ordered.some((entry, place) => entry !== entries[place])
  )
    tell('The puzzles are numbered in rising difficulty; --sections none keeps the order of the pack.')
}

/** `gridwright print` */
export async function printBook(files: readonly string[], options: PrintOptions): Promise<void> {
  if ((options.boldFont !== undefined || options.fontThroughout) && options.font === undefined)
    throw new InputError('--bold-font and --font-throughout need a font; name it with --font')
  const outputs = await outputsOf(files, options)
  const parts = BOOK_PARTS.filter((part) => outputs[part] !== undefined)
  const packs = await readPacks(files, options)
  const puzzles = packs.flatMap((pack) => pack.puzzles)
  if (puzzles.length === 0) throw new InputError('there are no puzzles to print')
  checkPuzzleCount(puzzles.length)
  const settings = await settingsFor(packs, files, options)
  if (options.cover !== undefined) checkCoverFlags(settings, options)
  const [font, boldFont, picture] = [options.font, options.boldFont, options.coverPicture].map((path) =>
    path === undefined ? undefined : { name: basename(path), path },
  )

  await withPool(options.jobs, async (pool, signal) => {
    const show = ({ stage, done, total }: PrintProgress) => showProgress(done, total, STAGES[stage])
    if (settings.font && !font)
      tell(
        `This book was set up with the font ${quote(settings.font.name)}; pass it with --font, or its pages may differ.`,
      )
    if (settings.font && settings.boldFont && !boldFont)
      tell(`This book was set up with the bold font ${quote(settings.boldFont.name)}; pass it with --bold-font.`)
    if (font ?? picture) await pool.run('print.tryFiles', { font, boldFont, picture }, { signal })
    const book = new BookMaker(puzzles)
    await book.prepare(pool, settings, { timeoutMs: options.timeout * 1000, signal, onProgress: show })
    const input = { entries: book.entries(settings), settings, font, boldFont, picture }
    const sections = sectionsOf(input.entries, settle(settings, input.entries))
    tellOfUnusedNames(sections, options)
    tellOfNewOrder(sections, input.entries, settings)
    const confirmed = options.force ?? false
    const { preflight, pdfs } = options.preflight
      ? {
          preflight: (await pool.run('print.inspect', { ...input, key: book.id }, { signal })) as Preflight,
          pdfs: undefined,
        }
      : await pool.run(
          'print.write',
          { ...input, parts, confirmed },
          { signal, onProgress: (items) => items.forEach(show) },
        )

    if (options.json) print(JSON.stringify(preflight))
    else if (options.preflight) print(preflightText(preflight))
    else tell(preflightText(preflight))
    if (needsConfirmation(preflight) && !confirmed) {
      process.exitCode = EXIT.shortfall
      if (!options.preflight)
        tell('Nothing was written. Mend the puzzles marked STOP, or add --force to print them as they are.')
    }
    const pages = counted(preflight.pageCount, 'page')
    const contents = { pages: `${counted(puzzles.length, 'puzzle')} on ${pages}`, cover: `the cover for ${pages}` }
    for (const part of parts) {
      const [output, pdf] = [outputs[part], pdfs?.[part]]
      if (output === undefined || !pdf) continue
      await writeOutput(output, pdf)
      if (output !== '-') tell(`Wrote ${output}: ${contents[part]}.`)
    }
  })
}
