import { randomUUID } from 'node:crypto'
import { basename } from 'node:path'
import { dialog, type BrowserWindow, type OpenDialogOptions, type SaveDialogOptions } from 'electron'
import { InputError } from '../../core/grid/errors'
import type { FileRef } from '../../preload/contract'

/** What a file was chosen for. A dropped puzzle file can never be used as a program to start. */
export type Purpose = 'puzzles' | 'run' | 'font' | 'program'

/** The only source of paths: dialogs, drops and the command line. The window holds tokens in their place. */
export class FileAccess {
  private readonly granted = new Map<string, { path: string; purpose: Purpose }>()

  constructor(private readonly window: BrowserWindow) {}

  grant(path: string, purpose: Purpose): FileRef {
    const token = randomUUID()
    this.granted.set(token, { path, purpose })
    return { token, name: basename(path) }
  }

  pathOf(token: string, purpose: Purpose): string {
    const file = this.granted.get(token)
    if (file?.purpose !== purpose) throw new InputError('That file is not open any more; choose it again')
    return file.path
  }

  /** Empty when the user cancels. */
  async chooseToOpen(purpose: Purpose, options: OpenDialogOptions): Promise<FileRef[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, { properties: ['openFile'], ...options })
    return canceled ? [] : filePaths.map((path) => this.grant(path, purpose))
  }

  /** The path to write, which stays in the main process. */
  async chooseToSave(options: SaveDialogOptions): Promise<string | undefined> {
    const properties: SaveDialogOptions['properties'] = ['createDirectory', 'showOverwriteConfirmation']
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, { properties, ...options })
    return canceled ? undefined : filePath
  }
}
