import { shallowRef } from 'vue'
import type { Choices } from '../../core/formats/choices'
import { messageOf } from '../../core/grid/errors'
import { counted } from '../../core/grid/words'
import { makePack, parseCheckedPack, type Pack } from '../../core/puzzle/pack'
import type { FileRef } from '../../preload/contract'
import type { Question, Source } from '../../preload/requests/files'
import { usePackHistory } from '../library/history'
import { useLibrary } from '../library/library'
import { showView } from '../shell/navigation'
import { notify, reportError } from '../shell/notices'
import { request } from '../shell/request'

export interface OpenQuestion extends Question {
  /** Of the file in doubt. */
  readonly name: string
  /** Without `choices`, the user has backed out. */
  settle(choices?: Choices): void
}

/** What the dialogs of `TransferHost` show. */
export const openQuestion = shallowRef<OpenQuestion>()
export const notesToShow = shallowRef<{ name: string; notes: readonly string[] }>()
export const packToExport = shallowRef<Pack>()

let lastReading: Promise<unknown> = Promise.resolve()

async function ask(name: string, question: Question): Promise<Choices | undefined> {
  const choices = await new Promise<Choices | undefined>(
    (settle) => (openQuestion.value = { ...question, name, settle }),
  )
  openQuestion.value = undefined
  return choices
}

function tellNotes(name: string, notes: readonly string[]): void {
  if (notes.length === 0) return
  const action = { label: `All ${notes.length} notes`, run: () => (notesToShow.value = { name, notes }) }
  notify(`In ${name}, ${notes[0]}.`, notes.length > 1 ? { action } : {})
}

async function readAsking(name: string, source: Source, choices: Choices): Promise<Pack | undefined> {
  const outcome = await request('files.read', { source, choices })
  if ('doubt' in outcome) {
    const answer = await ask(name, outcome)
    return answer && readAsking(name, source, { ...choices, ...answer })
  }
  tellNotes(name, outcome.notes)
  return parseCheckedPack(outcome.json)
}

/** One at a time, so that questions never overlap. */
function read(name: string, source: Source): Promise<Pack | undefined> {
  const reading = lastReading
    .then(() => readAsking(name, source, {}))
    .catch((error: unknown) => void reportError(`Cannot import ${name}: ${messageOf(error)}`))
  lastReading = reading
  return reading
}

/** The library grades a pack after its import, which does not make it another pack. */
function ungraded(pack: Pack): string {
  return makePack({ ...pack, puzzles: pack.puzzles.map((puzzle) => ({ ...puzzle, difficulty: undefined })) })
}

function addToLibrary(read: Pack, name: string): void {
  const library = useLibrary()
  const pack = { ...read, title: read.title ?? name.replace(/(?<=.)\.\w+$/, '') }
  const known = library.packs.find(
    (entry) => entry.header.title === pack.title && ungraded(entry.pack) === ungraded(pack),
  )
  showView('packs')
  if (known) {
    library.currentKey = known.key
    return notify(`The puzzles of ${name} are in your library already.`)
  }
  usePackHistory().record('import', () => library.create(pack))
  notify(`Imported ${counted(pack.puzzles.length, 'puzzle')} from ${name}.`)
}

/** Makes each file a pack of the library. */
export async function importFiles(files: readonly FileRef[]): Promise<void> {
  for (const { name, token } of files) {
    const pack = await read(name, { token })
    if (pack) addToLibrary(pack, name)
  }
}

/** Makes a dropped link or grid a pack of the library. */
export async function importText(text: string): Promise<void> {
  const pack = await read('the dropped text', { text })
  if (pack) addToLibrary({ title: 'Dropped puzzles', ...pack }, 'the dropped text')
}

/** Asks for files, and makes each a pack of the library. */
export async function chooseAndImport(): Promise<void> {
  await importFiles(await request('files.choose', undefined))
}

/** Reads pasted text in any format, asking if it is ambiguous. `undefined` if the user backs out or it is refused. */
export function readPasted(text: string): Promise<Pack | undefined> {
  return read('the pasted text', { text })
}

/** Opens the export dialog: any format, to a file or the clipboard. */
export function exportPack(pack: Pack): void {
  packToExport.value = pack
}
