import { shallowReactive } from 'vue'
import type { ProgramInput } from '../../core/solving/program'
import type { FileRef } from '../../preload/contract'
import { reportError } from '../shell/notices'
import { request } from '../shell/request'

/** The file behind each program, by its name in `programsOf`. None is stored, so only a dialog can name one. */
export const programFiles = shallowReactive(new Map<string, FileRef>())
export const programInputs = shallowReactive(new Map<string, ProgramInput>())

/** Nothing when the user cancels. */
export async function askForProgram(solver?: string): Promise<FileRef | undefined> {
  try {
    return await request('solving.chooseProgram', solver === undefined ? undefined : { solver })
  } catch (error) {
    reportError(error)
    return undefined
  }
}

/** False when the user cancels. */
export async function chooseProgram(name: string): Promise<boolean> {
  const file = await askForProgram(name)
  if (file) programFiles.set(name, file)
  return file !== undefined
}
