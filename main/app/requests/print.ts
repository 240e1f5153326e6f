import { basename, join } from 'node:path'
import { InputError } from '../../../core/grid/errors'
import { printedIds } from '../../../core/print/book-order'
import { coverFitOf } from '../../../core/print/cover/exported'
import type { PrintProgress } from '../../../core/print/preview'
import { explainingKey } from '../../../core/print/sections'
import type { BookSettings, FileChoice } from '../../../core/print/settings'
import { printRequests } from '../../../preload/requests/print'
import { fileStem, readBytes, writeAtomically } from '../../files/disk'
import { Cancelled } from '../../jobs/errors'
import { BookMaker, PROOF_TIMEOUT_MS } from '../../print/book-maker'
import { KeptFiles } from '../../print/kept-files'
import type { RepeatInput } from '../../worker/handlers/print'
import { feature, type Call, type Feature, type Services } from './handler'

const TRIAL_MS = 20_000
const CHOICES = {
  font: { title: 'Choose a font', filters: [{ name: 'Fonts', extensions: ['ttf', 'otf', 'ttc'] }] },
  picture: { title: 'Choose a picture', filters: [{ name: 'Pictures', extensions: ['jpg', 'jpeg', 'png'] }] },
}

interface BookRequest {
  readonly book: string
  readonly settings: BookSettings
}

export function printFeature(services: Services): Feature {
  const { batchPool, quickPool, files, activity } = services
  const kept = {
    font: new KeptFiles(join(services.dataFolder, 'fonts')),
    picture: new KeptFiles(join(services.dataFolder, 'pictures')),
  }
  let current: BookMaker | undefined

  function bookOf({ book }: BookRequest): BookMaker {
    // The window has moved on to other puzzles, and no longer wants this answer.
    if (current?.id !== book) throw new Cancelled()
    return current
  }

  function sourcesOf({ font, boldFont, coverDesign, coverPicture }: BookSettings) {
    return {
      font: kept.font.find(font),
      boldFont: kept.font.find(boldFont),
      picture: kept.picture.find(coverDesign === 'picture' ? coverPicture : null),
    }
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
      key: [book.id, book.revision, explainingKey(settings)].join(),
      settings,
      ...sourcesOf(settings),
    })
    return (await run(input())) ?? ((await run({ ...input(), entries: book.entries(settings) })) as T)
  }

  return feature(printRequests, {
    'print.open': (puzzles) => (current = new BookMaker(puzzles, current)).id,
    'print.prepare': (request, call) => prepare(bookOf(request), request.settings, call),
    async 'print.preview'({ page, pair, ...request }, { signal }) {
      const preview = await repeat(request, (input) =>
        quickPool.run('print.preview', { ...input, page, pair }, { signal }),
      )
      const { font, boldFont } = sourcesOf(request.settings)
      return { ...preview, found: { font: font !== undefined, boldFont: boldFont !== undefined } }
    },
    'print.previewCover': (request, { signal }) =>
      repeat(request, (input) => quickPool.run('print.previewCover', input, { signal })),
    async 'print.preflight'({ comparison, ...request }, { signal }) {
      const order = printedIds(bookOf(request).entries(request.settings), request.settings)
      const preflight = await repeat(request, (input) =>
        quickPool.run('print.inspect', { ...input, comparison }, { signal }),
      )
      return { ...preflight, order }
    },

    async 'print.export'({ confirmed, part, ...request }, call) {
      const book = bookOf(request)
      const { settings } = request
      const path = await files.chooseToSave({
        title: part === 'cover' ? 'Export the cover' : 'Export PDF',
        defaultPath: `${fileStem(settings.title)}${part === 'cover' ? '-cover' : ''}.pdf`,
        filters: [{ name: 'PDF', extensions: ['pdf'] }],
      })
      if (path === undefined) return undefined
      return activity.during('exporting a book', async () => {
        await prepare(book, settings, call)
        const input = { entries: book.entries(settings), settings, ...sourcesOf(settings), confirmed }
        const { pdfs, preflight } = await batchPool.run('print.write', { ...input, parts: [part] }, call)
        const pdf = pdfs[part]
        if (!pdf) throw new InputError('Some puzzles are not unique or too large, and printing them was not confirmed')
        await writeAtomically(path, pdf)
        return { name: basename(path), fit: coverFitOf(settings, preflight.pageCount, input.entries.length) }
      })
    },

    async 'print.chooseFile'(purpose, { signal }): Promise<FileChoice | undefined> {
      const file = (await files.chooseToOpen(purpose, CHOICES[purpose])).at(0)
      if (!file) return undefined
      const path = files.pathOf(file.token, purpose)
      await quickPool.run('print.tryFiles', { [purpose]: { name: file.name, path } }, { signal, timeoutMs: TRIAL_MS })
      return kept[purpose].keep(path)
    },
    async 'print.picture'(choice) {
      const source = kept.picture.find(choice)
      return source && readBytes(source.path)
    },
  })
}
