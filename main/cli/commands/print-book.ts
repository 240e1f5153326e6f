import { basename } from 'node:path'
import { InputError, quote } from '../../../core/grid/errors'
import { checkPuzzleCount } from '../../../core/grid/limits'
import { counted } from '../../../core/grid/words'
import { needsConfirmation, type Preflight } from '../../../core/print/preflight'
import { STAGES, type PrintProgress } from '../../../core/print/preview'
import { savedSettings, settingsSchema, withPackHeading, type BookSettings } from '../../../core/print/settings'
import type { Pack } from '../../../core/puzzle/pack'
import { parseWith } from '../../../core/puzzle/schemas'
import { BookMaker } from '../../print/book-maker'
import { readPacks, type ReadingOptions } from '../input'
import { checkOutput, writeOutput } from '../output'
import { EXIT, print, showProgress, tell } from '../terminal'
import { withPool } from '../workers'

export type PrintOptions = ReadingOptions &
  Partial<Omit<BookSettings, 'font' | 'names'>> & {
    readonly output?: string
    readonly name?: Record<string, string>
    readonly font?: string
    readonly ignoreSaved?: boolean
    readonly force?: boolean
    readonly preflight?: boolean
    readonly json?: boolean
    readonly timeout: number
    readonly jobs: number
  }

const STATUS_WORDS = { pass: 'ok  ', warn: 'WARN', confirm: 'STOP' }

function settingsFor(pack: Pack, { name, font: _font, ...flags }: PrintOptions): BookSettings {
  const { settings, problems } = savedSettings(flags.ignoreSaved ? {} : pack)
  if (problems.length > 0) {
    throw new InputError(`the pack's print settings cannot be used: ${problems[0]}; add --ignore-saved to do without`)
  }
  // A preset that is asked for by name means its own page size too.
  const pageSize = flags.pageSize ?? (flags.preset ? null : settings.pageSize)
  const names = { ...settings.names, ...name }
  return withPackHeading(parseWith(settingsSchema, { ...settings, ...flags, pageSize, names }), pack)
}

function checkPipe({ json }: PrintOptions): void {
  if (json) throw new InputError('the PDF and --json cannot both go to standard output')
  if (process.stdout.isTTY) throw new InputError('a PDF cannot be shown in a terminal; pipe it, or name a file with -o')
}

function preflightText({ checks }: Preflight): string {
  const lines = checks.flatMap(({ status, summary, findings }) => [
    `  ${STATUS_WORDS[status]}  ${summary}`,
    ...findings.map(({ text, page }) => `          page ${page}: ${text}`),
  ])
  return ['Preflight', ...lines].join('\n')
}

/** `gridwright print` */
export async function printBook(files: readonly string[], options: PrintOptions): Promise<void> {
  const output = options.preflight ? undefined : options.output
  if (output === '-') checkPipe(options)
  else if (output !== undefined) await checkOutput(output, options.font ? [...files, options.font] : files)
  else if (!options.preflight) throw new InputError('name the file to write with -o, or pass --preflight to only check')
  const packs = await readPacks(files, options)
  const puzzles = packs.flatMap((pack) => pack.puzzles)
  if (puzzles.length === 0) throw new InputError('there are no puzzles to print')
  checkPuzzleCount(puzzles.length)
  const settings = settingsFor(packs[0], options)
  const font = options.font === undefined ? undefined : { name: basename(options.font), path: options.font }

  await withPool(options.jobs, async (pool, signal) => {
    const show = ({ stage, done, total }: PrintProgress) => showProgress(done, total, STAGES[stage])
    if (settings.font && !font)
      tell(`This book was set up with the font ${quote(settings.font.name)}; pass it with --font.`)
    if (font) await pool.run('print.tryFont', font, { signal })
    const book = new BookMaker(puzzles)
    await book.prepare(pool, settings, { timeoutMs: options.timeout * 1000, signal, onProgress: show })
    const input = { entries: book.entries(settings), settings, font }
    const confirmed = options.force ?? false
    const { preflight, pdf } =
      output === undefined
        ? { preflight: (await pool.run('print.inspect', { ...input, key: book.id }, { signal })) as Preflight }
        : await pool.run('print.write', { ...input, confirmed }, { signal, onProgress: (items) => items.forEach(show) })

    if (options.json) print(JSON.stringify(preflight))
    else if (output === undefined) print(preflightText(preflight))
    else tell(preflightText(preflight))
    if (needsConfirmation(preflight) && !confirmed) {
      process.exitCode = EXIT.shortfall
      if (output !== undefined)
        tell('Nothing was written. Mend the puzzles marked STOP, or add --force to print them as they are.')
    } else if (pdf && output !== undefined) {
      await writeOutput(output, pdf)
      if (output !== '-')
        tell(`Wrote ${output}: ${counted(puzzles.length, 'puzzle')} on ${counted(preflight.pageCount, 'page')}.`)
    }
  })
}
