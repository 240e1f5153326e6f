import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { basename, dirname, isAbsolute, join } from 'node:path'
import { app, dialog, type BrowserWindow, type OpenDialogOptions, type SaveDialogOptions } from 'electron'
import * as z from 'zod'
import { InputError } from '../../core/grid/errors'
import type { FileRef } from '../../preload/contract'
import type { Settings } from './settings'

/** What a file was chosen for. A dropped puzzle file can never be used as a program to start. */
export type Purpose = 'puzzles' | 'run' | 'font' | 'picture' | 'program' | 'wording'

/** The only source of paths: dialogs, drops and the command line. The window holds tokens in their place. */
export class FileAccess {
  private readonly granted = new Map<string, { path: string; purpose: Purpose }>()

  constructor(
    private readonly window: BrowserWindow,
    private readonly settings: Settings,
  ) {}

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
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      properties: ['openFile'],
      ...options,
      defaultPath: this.lastFolder(purpose),
    })
    if (!canceled) this.remember(purpose, filePaths.at(0))
    return canceled ? [] : filePaths.map((path) => this.grant(path, purpose))
  }

  /** The path to write, which stays in the main process. */
  async chooseToSave(options: SaveDialogOptions): Promise<string | undefined> {
    const properties: SaveDialogOptions['properties'] = ['createDirectory', 'showOverwriteConfirmation']
    const defaultPath = join(this.lastFolder('output'), basename(options.defaultPath ?? ''))
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, { properties, ...options, defaultPath })
    if (!canceled) this.remember('output', filePath)
    return canceled ? undefined : filePath
  }

  /** A folder to write into. */
  async chooseFolder(options: OpenDialogOptions): Promise<string | undefined> {
    const properties: OpenDialogOptions['properties'] = ['openDirectory', 'createDirectory']
    const defaultPath = this.lastFolder('output')
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, { properties, ...options, defaultPath })
    if (!canceled) this.remember('output', filePaths.at(0))
    return canceled ? undefined : filePaths.at(0)
  }

  /** From Electron 43, a dialog starts in Downloads unless it is told otherwise. */
  private lastFolder(use: Purpose | 'output'): string {
    const folder = this.settings.get('app', `folder.${use}`, z.string())
    return folder && isAbsolute(folder) && existsSync(folder) ? folder : app.getPath('documents')
  }

  private remember(use: Purpose | 'output', path: string | undefined): void {
    // A folder that is not remembered is no reason to fail what the user chose it for.
    if (path) this.settings.set('app', `folder.${use}`, dirname(path)).catch(() => undefined)
  }
}
