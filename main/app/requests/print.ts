import { basename, join } from 'node:path'
import { InputError } from '../../../core/grid/errors'
import type { PrintProgress } from '../../../core/print/preview'
import type { BookSettings } from '../../../core/print/settings'
import type { printRequests } from '../../../preload/requests/print'
import { fileStem, writeAtomically } from '../../files/disk'
import { Cancelled } from '../../jobs/errors'
import { BookMaker, PROOF_TIMEOUT_MS } from '../../print/book-maker'
import { UserFonts } from '../../print/user-fonts'
import type { RepeatInput } from '../../worker/handlers/print'
import type { Call, Handlers, Services } from './handler'

const FONT_TRIAL_MS = 20_000

interface BookRequest {
  readonly book: string
  readonly settings: BookSettings
}

export function printHandlers(services: Services): Handlers<typeof printRequests> {
  const { batchPool, quickPool, files, activity } = services
  const fonts = new UserFonts(join(services.dataFolder, 'fonts'))
  let current: BookMaker | undefined

  function bookOf({ book }: BookRequest): BookMaker {
    // The window has moved on to other puzzles, and no longer wants this answer.
    if (current?.id !== book) throw new Cancelled()
    return current
  }

  function prepare(
    book: BookMaker,
    settings: BookSettings,
    { signal, onProgress }: Call<PrintProgress>,
  ): Promise<void> {
    const options = { timeoutMs: PROOF_TIMEOUT_MS, signal, onProgress: (item: PrintProgress) => onProgress([item]) }
    return book.prepare(batchPool, settings, options)
  }

  /** Sends the puzzles only if the worker does not hold them already. */
  async function repeat<T>(request: BookRequest, run: (input: RepeatInput) => Promise<T | undefined>): Promise<T> {
    const book = bookOf(request)
    const { settings } = request
    const input = () => ({
      key: [book.id, book.revision, settings.walkthroughs, settings.sections].join(),
      settings,
      font: fonts.find(settings.font),
    })
    return (await run(input())) ?? ((await run({ ...input(), entries: book.entries(settings) })) as T)
  }

  return {
    'print.open': (puzzles) => (current = new BookMaker(puzzles, current)).id,
    'print.prepare': (request, call) => prepare(bookOf(request), request.settings, call),
    async 'print.preview'({ page, pair, ...request }, { signal }) {
      const preview = await repeat(request, (input) =>
        quickPool.run('print.preview', { ...input, page, pair }, { signal }),
      )
      return { ...preview, fontFound: fonts.find(request.settings.font) !== undefined }
    },
    'print.preflight': (request, { signal }) =>
      repeat(request, (input) => quickPool.run('print.inspect', input, { signal })),

    async 'print.export'({ confirmed, ...request }, call) {
      const book = bookOf(request)
      const { settings } = request
      const path = await files.chooseToSave({
        title: 'Export PDF',
        defaultPath: `${fileStem(settings.title)}.pdf`,
        filters: [{ name: 'PDF', extensions: ['pdf'] }],
      })
      if (path === undefined) return undefined
      return activity.during('exporting a book', async () => {
        await prepare(book, settings, call)
        const input = { entries: book.entries(settings), settings, font: fonts.find(settings.font), confirmed }
        const { pdf } = await batchPool.run('print.write', input, call)
        if (!pdf) throw new InputError('Some puzzles are not unique or too large, and printing them was not confirmed')
        await writeAtomically(path, pdf)
        return basename(path)
      })
    },

    async 'print.chooseFont'(_input, { signal }) {
      const filters = [{ name: 'Fonts', extensions: ['ttf', 'otf', 'ttc'] }]
      const file = (await files.chooseToOpen('font', { title: 'Choose a font', filters })).at(0)
      if (!file) return undefined
      const path = files.pathOf(file.token, 'font')
      await quickPool.run('print.tryFont', { name: file.name, path }, { signal, timeoutMs: FONT_TRIAL_MS })
      return fonts.keep(path)
    },
  }
}
