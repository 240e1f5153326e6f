import { basename } from 'node:path'
import { BrowserWindow, clipboard, dialog } from 'electron'
import { asFile, FORMATS, isPicture, makesSet, memberNoun } from '../../../core/formats/catalogue'
import { makeWording, readWording } from '../../../core/formats/wording'
import { InputError } from '../../../core/grid/errors'
import { loadPhrasebook } from '../../../core/phrases/languages'
import { parsePack } from '../../../core/puzzle/pack'
import { filesRequests, type ExportChoice, type Exported } from '../../../preload/requests/files'
import { fileStem, readBytes, writeAtomically } from '../../files/disk'
import { DailySet } from '../../transfer/daily-set'
import type { ExportRun } from '../../transfer/examine'
import { describeFiles, withPuzzlesCredited } from '../../transfer/file-set'
import { makeFile } from '../../transfer/one-file'
import { setOf } from '../../transfer/picture-set'
import { feature, type Feature, type Services } from './handler'

async function mayReplace(folder: string, clashes: readonly string[]): Promise<boolean> {
  const question = {
    type: 'warning' as const,
    message: `${basename(folder)} already holds ${describeFiles(clashes)}.`,
    detail: 'Exporting there replaces the files of the same names. Others are left alone.',
    buttons: ['Cancel', 'Replace'],
    defaultId: 0,
    cancelId: 0,
  }
  const window = BrowserWindow.getFocusedWindow()
  const { response } = await (window ? dialog.showMessageBox(window, question) : dialog.showMessageBox(question))
  return response === 1
}

const creditedPuzzles = (json: string) => withPuzzlesCredited(parsePack(json)).puzzles

export function filesFeature({ files, quickPool, batchPool, activity }: Services): Feature {
  const chooseFile = (stem: string, name: string, extensions: string[]) =>
    files.chooseToSave({ title: 'Export', defaultPath: `${stem}.${extensions[0]}`, filters: [{ name, extensions }] })

  async function exportFile(choice: ExportChoice, run: ExportRun): Promise<Exported | undefined> {
    const { json, format, subject, look, title, extension, target } = choice
    const solved = subject !== 'puzzles'
    const solvesMany = ['html', 'penpa', 'jsonl'].includes(format) || (solved && !isPicture(format))
    const { data, faults } = await activity.during('exporting', () =>
      makeFile(solvesMany ? batchPool : quickPool, { json, format, solved, look }, run),
    )
    if (target === 'clipboard') {
      if (typeof data !== 'string') throw new InputError('Only text can be copied')
      await clipboard.writeText(data)
      return { notes: faults.notes }
    }
    const { label, extensions } = FORMATS[format]
    const preferred = extensions.toSorted((a, b) => Number(b === extension) - Number(a === extension))
    const path = await chooseFile(`${fileStem(title)}${solved ? '-solution' : ''}`, label, preferred)
    if (path === undefined) return undefined
    await writeAtomically(path, asFile(data, format))
    return { name: basename(path), notes: faults.notes }
  }

  async function exportPictures(choice: ExportChoice, run: ExportRun): Promise<Exported | undefined> {
    const { json, among = json, format, subject, look, title, target } = choice
    if (!makesSet(format)) throw new InputError('Only pictures and instances go into a folder or a zip')
    const set = setOf(creditedPuzzles(json), look.daily ? creditedPuzzles(among) : [], { format, subject, look })
    const path = await (target === 'zip'
      ? chooseFile(fileStem(title), 'Zip archive', ['zip'])
      : files.chooseFolder({ title: `Choose a folder for the ${memberNoun(format)}s`, buttonLabel: 'Export' }))
    if (path === undefined) return undefined
    const { clashes = [], notes = [] } = target === 'zip' ? {} : await set.lookInto(path)
    if (clashes.length > 0 && !(await mayReplace(path, clashes))) return undefined
    await activity.during(`exporting ${memberNoun(format)}s`, () =>
      target === 'zip' ? set.writeZip(batchPool, path, run) : set.writeFolder(batchPool, path, run),
    )
    return { name: basename(path), pictures: set.written, notes: [...notes, ...set.faults.notes] }
  }

  return feature(filesRequests, {
    'files.choose': () =>
      files.chooseToOpen('puzzles', { title: 'Import puzzles', properties: ['openFile', 'multiSelections'] }),
    async 'files.read'({ source, choices }, { signal }) {
      const content = 'text' in source ? source.text : await readBytes(files.pathOf(source.token, 'puzzles'))
      return quickPool.run('files.read', { content, choices }, { signal })
    },
    async 'files.previewDay'({ json, format, look }, { signal }) {
      const puzzles = creditedPuzzles(json)
      const set = new DailySet(puzzles.slice(-1), puzzles, { format, look })
      const block = await set.firstBlock(quickPool, { signal, onProgress() {} })
      return `data:image/${format === 'svg' ? 'svg+xml' : format};base64,${Buffer.from(block).toString('base64')}`
    },
    async 'files.chooseWording'(language) {
      const filters = [{ name: 'Wording', extensions: ['json'] }]
      const file = (await files.chooseToOpen('wording', { title: 'Choose a wording', filters })).at(0)
      return file && readWording(await readBytes(files.pathOf(file.token, 'wording')), file.name, language)
    },
    async 'files.saveWording'(choice) {
      const phrasebook = await loadPhrasebook(choice)
      const path = await chooseFile(`wording-${phrasebook.tag}`, 'Wording', ['json'])
      if (path !== undefined) await writeAtomically(path, makeWording(phrasebook))
      return path && basename(path)
    },
    'files.export'(choice, { signal, onProgress }) {
      const run: ExportRun = { signal, onProgress: (progress) => onProgress([progress]) }
      return choice.target === 'folder' || choice.target === 'zip'
        ? exportPictures(choice, run)
        : exportFile(choice, run)
    },
  })
}
